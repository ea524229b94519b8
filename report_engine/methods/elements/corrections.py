"""The elements' later revisions do these things differently. A PDF does not embed these methods."""

from ...framework.corrections import OTHER_UNIT, Correction

CORRECTIONS = {
    "parallel-key": (
        Correction(
            3,
            ("own.key_size",),
            "A key cannot pass if its width or height is more than one size from DIN 6885-1 for its shaft.",
        ),
        Correction(3, ("missed own.shear",), "A key is now checked for shear."),
    ),
    "rolling-bearing": (
        Correction(
            3,
            ("P_rest", OTHER_UNIT),
            "A bearing's load at rest counts for its static safety, and no longer against the life formula's range.",
        ),
    ),
}
