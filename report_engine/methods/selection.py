"""Choosing a product, in the same way for every method."""

import math
from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple

from ..sheet.records import Sheet
from ..sheet.sizing import Part, Pick, Trial
from ..sheet.verdicts import Verdict
from .case import R, Ratings
from .slots import Slot

NEIGHBOURS = 5
"""So many smaller products are shown beside the selected one."""

Calculator = Callable[[R | None], Sheet]
"""Gives the sheet for one product, or for none."""


class Selection(NamedTuple, Generic[R]):
    """A slot's product with its sheet, and the others that could have been taken."""

    slot: Slot
    sheet: Sheet
    product: R | None
    """Named, selected or the nearest miss. None when no product fits."""
    named: bool = False
    candidates: Sequence[R] = ()
    """In the order tried."""
    place: int = 0
    """Of the product among them."""
    rejected: tuple[Trial, ...] = ()
    deciding: Callable[[], Sequence[R]] | None = None
    """For a product that is selected together with another: the candidates that the outcome rests on."""

    @property
    def pick(self) -> Pick:
        label = self.product.label() if self.product else None
        return Pick(self.slot.name, self.slot.title, label, self.named, self.sheet.verdict.holds, self.rejected)

    def as_part(self) -> Part:
        return Part(self.slot.kind, self.slot.title, self.sheet, (self.pick,), self.slot.name)

    def nearest_candidates(self, each_side: int) -> Sequence[R]:
        """A catalogue that gives the same selection again."""
        if self.deciding:
            return self.deciding()
        return self.candidates[max(self.place - each_side, 0) : self.place + each_side + 1]


def choose(slot: Slot, calculate: Calculator[R], named: R | None, fitting: Sequence[R]) -> Selection[R]:
    candidates = sorted(fitting, key=lambda product: product.order)
    if named:
        place = sum(product.order < named.order for product in candidates)
        return Selection(slot, calculate(named), named, True, candidates, place)
    if not candidates:
        return Selection(slot, calculate(None), None)
    trials: list[Trial] = []
    best: tuple[_Standing, int, Sheet] | None = None
    size = 0
    for index, product in enumerate(candidates):
        if index and not _same_size(candidates[index - 1], product):
            size += 1
            if best and best[0].is_clear:
                break
        sheet = calculate(product)
        missed = tuple(check for check in sheet.checks if check.verdict is not Verdict.PASS)
        trials.append(Trial(product.label(), sheet.verdict, missed))
        standing = _standing(sheet, size)
        if best is None or standing < best[0]:
            best = standing, index, sheet
        if sheet.verdict is Verdict.PASS:
            break
    assert best
    _, index, sheet = best
    rejected = (*trials[max(index - NEIGHBOURS, 0) : index], *trials[index + 1 : index + 3])
    return Selection(slot, sheet, candidates[index], False, candidates, index, rejected)


def _same_size(one: Ratings, other: Ratings) -> bool:
    """Of two products without a size, the second may be any amount larger."""
    return one.order == other.order != math.inf


class _Standing(NamedTuple):
    """Lower is better, field by field."""

    rank: int
    """0 for a product that holds."""
    open_checks: int = 0
    overload: float = 1
    warnings: int = 0
    size: int = 0
    warnings_within_size: int = 0

    @property
    def is_clear(self) -> bool:
        """No larger size can do better."""
        return self.rank == 0 and self.warnings == 0


def _standing(sheet: Sheet, size: int) -> _Standing:
    if sheet.verdict is Verdict.FAIL:
        use = sheet.peak_utilisation
        return _Standing(sheet.verdict.rank, overload=math.inf if use is None else use)
    unproved = [check for check in sheet.checks if check.verdict is Verdict.INCOMPLETE]
    warned = [check.condition for check in sheet.checks if check.verdict is Verdict.WARNING]
    return _Standing(
        rank=0 if sheet.verdict.holds else sheet.verdict.rank,
        open_checks=len(unproved),
        overload=max([1, *(check.utilisation or 0 for check in unproved)]),
        warnings=sum(condition.favours_larger_size for condition in warned),
        size=size,
        warnings_within_size=len(warned),
    )
