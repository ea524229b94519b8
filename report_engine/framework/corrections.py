"""What a later revision of a method does differently, so that an archived report can be told why it differs."""

from enum import Enum, auto
from typing import NamedTuple

FIRST_REVISION = 1


class Reach(Enum):
    """What of a report a correction changes."""

    RESULT = auto()
    ORDER = auto()
    """No figure, but what a buyer must know, such as a motor's brake. A machine's report that lacks it is faulty."""
    ORDER_LIST = auto()
    """No figure and no product, but what a machine's order list claims."""


class Correction(NamedTuple):
    revision: int
    """The first that has it."""
    signs: tuple[str, ...]
    """It bears on a case whose sheet has one of these: a result's name, a condition's key, or a wording key."""
    sentence: str
    enlarges: str | None = None
    """A result that is a part to order. If it has grown, the part that the report names is too small."""
    ships: tuple[str, ...] = ()
    """Ratings that the shipped catalogues gained with it. An older report's copies of their rows lack these."""
    reach: Reach = Reach.RESULT


OTHER_UNIT = "another unit is chosen"
"""The sign of a correction to the selection, which shows on no sheet."""

SELECTION = Correction(
    2,
    (OTHER_UNIT,),
    "Selection now takes the first unit with the fewest warnings, and no larger size for its own inertia.",
)

POINT_AT_OFFSET = Correction(
    3,
    ("assumption.point_at_offset",),
    "A point mass with a radius r and an offset e had the inertia m (r² + e²), and now has m (r + e)².",
)
