"""`verify` and `diff` say these things of a report from an earlier revision of this method."""

from ...framework.corrections import SELECTION, Correction, Reach

CORRECTIONS = (
    SELECTION,
    Correction(
        2,
        ("bound.worm.speed", "bound.worm.cam.speed"),
        "An output speed that is outside its tolerance and more than 25 % off did not fail, and now does.",
    ),
    Correction(
        2,
        ("origin.power_to_start",),
        "The motor was sized for running only, and is now also sized to start the load.",
        enlarges="P_motor",
    ),
    Correction(
        2,
        ("reason.more_starts",),
        "A reducer no longer passes only because the case gives fewer starts than its cam makes.",
    ),
    Correction(
        3,
        ("P_motor",),
        "The order list ticked a worm gear's motor. Only its power was calculated, and its starts were not checked.",
        reach=Reach.ORDER_LIST,
    ),
)
