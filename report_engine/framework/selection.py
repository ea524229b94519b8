"""A selection records which product a slot has, and which others could have been taken."""

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple

from ..sheet.records import Sheet
from ..sheet.sizing import Part, Pick, Trial
from .ratings import R
from .slots import Slot

NEIGHBOURS = 5
"""So many smaller products are shown beside the selected one."""

Calculator = Callable[[R | None], Sheet]
"""A calculator gives the sheet for one product, or for none."""


class Selection(NamedTuple, Generic[R]):
    """A selection holds a slot's product with its sheet, and the others that could have been taken."""

    slot: Slot
    sheet: Sheet
    product: R | None
    """This is the named product, the selected one or the nearest miss. It is None when no product fits."""
    named: bool = False
    candidates: Sequence[R] = ()
    """The candidates stand in the order in which they are tried."""
    place: int = 0
    """This is the product's index among the candidates."""
    rejected: tuple[Trial, ...] = ()
    deciding: Callable[[], Sequence[R]] | None = None
    """For a product that is selected together with another, this gives the candidates that the outcome rests on."""

    @property
    def pick(self) -> Pick:
        label = self.product.label() if self.product else None
        return Pick(self.slot.name, self.slot.title, label, self.named, self.sheet.verdict.holds, self.rejected)

    def as_part(self) -> Part:
        return Part(self.slot.kind, self.slot.title, self.sheet, (self.pick,), self.slot.name)

    def nearest_candidates(self, each_side: int) -> Sequence[R]:
        """List enough candidates for a catalogue that gives the same selection again."""
        if self.deciding:
            return self.deciding()
        return self.candidates[max(self.place - each_side, 0) : self.place + each_side + 1]
