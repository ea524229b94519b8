"""Choosing a product, in the same way for every method."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ..framework.case import R, Ratings
from ..framework.method import Sized
from ..framework.selection import NEIGHBOURS, Calculator, Selection
from ..framework.slots import Slot, Supplies
from ..sheet.records import Sheet
from ..sheet.sizing import Sizing, Trial
from ..sheet.verdicts import Verdict


def from_catalog(
    slot: Slot,
    fitting: Callable[[Any, Sequence[Any]], Sequence[Any]],
    calculator: Callable[[Any, Sequence[Any]], Calculator[Any]],
) -> Callable[[Any, Supplies], Sized]:
    """The `size` of a method that checks or selects one product.

    `fitting` gives the products that selection may try; its order holds within a size. `calculator` does what all
    products share. It gets the fitting ones, to show the neighbours in a plot.
    """

    def size(case: Any, supplies: Supplies) -> Sized:
        supply = supplies[slot.name]
        candidates = fitting(case, supply.catalog)
        calculate = calculator(case, candidates)
        selection = choose(slot, lambda one: case.extended(calculate(one), one), supply.named, candidates)
        return Sized(Sizing((selection.as_part(),)), {slot.name: selection})

    return size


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
