"""`verify` and `diff` say these things of a report from an earlier revision of this method."""

from ...drivetrain.gears.indexing_steps import FRICTION_MASS
from ...framework.corrections import POINT_AT_OFFSET, SELECTION, Correction

CORRECTIONS = (
    SELECTION,
    FRICTION_MASS,
    Correction(
        2,
        ("bound.indexer.frequency_ratio",),
        "A frequency ratio below 4 was only a warning, and is now incomplete, as the vibration can build up.",
    ),
    Correction(
        2,
        ("bound.indexer.rate.table_range", "bound.indexer.life.table_range"),
        "A rate above 1000/min or a life above 100,000 h was only a warning, and is now incomplete.",
    ),
    Correction(
        2,
        ("remedy.indexer.flywheel",),
        "The flywheel was not compared with the least that continuous running needs, and now gets a warning.",
    ),
    Correction(
        2,
        ("remedy.indexer.torsion_factor",),
        "A given torsion factor below 80 % of our estimate now gets a warning.",
    ),
    POINT_AT_OFFSET,
)
