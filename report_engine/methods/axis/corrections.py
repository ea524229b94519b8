"""`verify` and `diff` say these things of a report from an earlier revision of this method."""

from ...framework.corrections import POINT_AT_OFFSET, Correction, Reach
from .trace_corrections import OF_TRACES

CORRECTIONS = (
    Correction(
        3,
        ("assumption.no_load_torque",),
        "The gearbox's no-load torque was left out of the motor's torque and heating, and is now added.",
        ships=("no_load_torque",),
    ),
    Correction(
        3,
        ("remedy.axis.brake_stop", "remedy.axis.estimated.brake_stop"),
        "The brake was checked for holding the weight at rest, and must now also stop it.",
        ships=("brake_dynamic_torque", "standstill_current", "rated_current", "peak_current"),
    ),
    Correction(
        3,
        ("remedy.axis.brake_energy", "remedy.axis.level.brake_energy"),
        "The energy of a stop from the top speed was not compared with what the brake can take, and now is.",
        ships=("brake_energy", "brake_delay"),
    ),
    Correction(
        3,
        ("remedy.axis.emergency_belt", "bound.axis.emergency_belt"),
        "The belt was checked for the cycle only, and is now also checked for the brake's stop.",
    ),
    Correction(
        3,
        ("axis.belt_tension",),
        "The torque limit could allow more force than the belt's pretension, and is now capped by it.",
    ),
    Correction(
        3,
        ("origin.largest_in_crawl",),
        "A move in which the motor stays under 10/min counted as turning, and now counts as holding.",
    ),
    Correction(
        3,
        ("remedy.axis.stall.motor_hold",),
        "A motor that is overloaded for long while it hardly turns no longer passes.",
    ),
    Correction(
        3,
        ("reason.one_sided",),
        "A load that is called balanced, though one piece outweighs all the others, no longer passes.",
    ),
    Correction(
        3,
        ("axis.counterweight",),
        "An acceleration that reaches g lets a counterweight's rope go slack, and now fails.",
    ),
    Correction(
        3,
        ("origin.weight_or_empty",),
        "With a counterweight, the brake was checked only with the payload, and is now also checked without it.",
    ),
    POINT_AT_OFFSET,
    Correction(
        3,
        ("axis.brake",),
        "A motor that needs a brake was named without it. It is not sufficient unless it has that brake.",
        reach=Reach.ORDER,
    ),
    *OF_TRACES,
)
