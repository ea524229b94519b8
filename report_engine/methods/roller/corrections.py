"""`verify` and `diff` say these things of a report from an earlier revision of this method."""

from ...framework.corrections import SELECTION, Correction

CORRECTIONS = (
    SELECTION,
    Correction(
        2,
        ("rho_min",),
        "Undercut was checked at the middle of the roller, and is now checked at its inner edge.",
    ),
    Correction(
        2,
        ("remedy.roller.usual.hertz",),
        "Without an allowed pressure any pressure passed; above 1500 MPa it is now incomplete.",
    ),
    Correction(
        2,
        ("bound.roller.pressure_angle",),
        "A pressure angle above 45° was only a warning, and is now incomplete, as the follower may jam.",
    ),
)
