"""What a later revision of a method does differently, so that an archived report can be told why it differs."""

from typing import NamedTuple

FIRST_REVISION = 1


class Correction(NamedTuple):
    revision: int
    """The first that has it."""
    signs: tuple[str, ...]
    """It bears on a case whose sheet has one of these: a result's name, a condition's key, or a wording key."""
    sentence: str
    enlarges: str | None = None
    """A result that is a part to order. If it has grown, the part that the report names is too small."""


OTHER_UNIT = "another unit is chosen"
"""The sign of a correction to the selection, which shows on no sheet."""

SELECTION = Correction(
    2,
    (OTHER_UNIT,),
    "Selection now takes the first unit with the fewest warnings, and no larger size for its own inertia.",
)
