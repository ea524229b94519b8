"""`verify` and `diff` say these things of a report whose trace an earlier revision understood otherwise."""

from ...framework.corrections import Correction

OF_TRACES = (
    Correction(
        3,
        ("assumption.noise",),
        "Noise or an offset in a trace's speed counted as motion and as starts, and could hide a rest and its weight.",
    ),
    Correction(
        3,
        ("notice.creep", "notice.offset_or_creep"),
        "A slow stretch of a trace counted as a pause even where it travels, and the brake now gets no credit in it.",
    ),
    Correction(
        3,
        ("origin.unexplained_torque", "reason.suspected_weight"),
        "The brake was checked only for a trace's torque at rest. Without 'trace.weight' it is now also checked for "
        "the torque that the inertia does not explain.",
    ),
    Correction(
        3,
        ("assumption.peak_at_rest",),
        "A brief peak of a trace's torque at rest counted as the weight, and no longer does.",
    ),
)
