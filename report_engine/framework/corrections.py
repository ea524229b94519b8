"""A correction is what a later revision of a method does differently. It tells why an archived report differs."""

from enum import Enum, auto
from typing import NamedTuple

FIRST_REVISION = 1


class Reach(Enum):
    """A correction's reach is what it changes in a report."""

    RESULT = auto()
    ORDER = auto()
    """It changes only what a buyer must know, such as a motor's brake. A machine's report that lacks it is faulty."""
    ORDER_LIST = auto()
    """It changes no figure and no product, but what a machine's order list claims."""


class Correction(NamedTuple):
    revision: int
    """This is the first revision that has it."""
    signs: tuple[str, ...]
    """It bears on a case whose sheet has one of these: a result's name, a condition's key, or a wording key."""
    sentence: str
    enlarges: str | None = None
    """This result is a part to order. If it has grown, the part that the report names is too small."""
    ships: tuple[str, ...] = ()
    """The shipped catalogues gained these ratings with it. An older report's copies of their rows lack them."""
    reach: Reach = Reach.RESULT


OTHER_UNIT = "another unit is chosen"
"""This is the sign of a correction to the selection, which shows on no sheet."""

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
