"""A method with one product takes the smallest that holds without a warning which a larger one would clear."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from ...framework.method import Sized
from ...framework.ratings import R, Ratings
from ...framework.selection import NEIGHBOURS, Calculator, Selection
from ...framework.slots import Slot, Supplies
from ...sheet.sizing import Sizing, Trial
from ...sheet.verdicts import Verdict
from .candidates import Candidates, Choice, Member
from .selector import Key, Selector

_LARGER_NEIGHBOURS = 2


def from_catalog(
    slot: Slot,
    fitting: Callable[[Any, Sequence[Any]], Sequence[Any]],
    calculator: Callable[[Any, Sequence[Any]], Calculator[Any]],
) -> Callable[[Any, Supplies], Sized]:
    """Make the `size` of a method that checks or selects one product.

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
    """Check the named product, or else select one of the fitting ones."""
    products = sorted(fitting, key=lambda product: product.order)
    if named:
        place = sum(product.order < named.order for product in products)
        return Selection(slot, calculate(named), named, True, products, place)
    if not products:
        return Selection(slot, calculate(None), None)
    candidates = Candidates([Member(products, lambda _, product: calculate(product))])
    (place,) = Selector(candidates, _SmallestFirst(candidates)).taken
    neighbours = (*range(place - NEIGHBOURS, place), *range(place + 1, place + 1 + _LARGER_NEIGHBOURS))
    tried = {other: candidates.outcomes[other,] for other in neighbours if (other,) in candidates.outcomes}
    rejected = tuple(Trial(products[other].label(), one.verdict, one.missed) for other, one in tried.items())
    return Selection(slot, candidates.sheet((place,)), products[place], False, products, place, rejected)


class _SmallestFirst:
    """This is the `Preference` among products that are sorted by their size. All sizes compete."""

    def __init__(self, candidates: Candidates) -> None:
        self._candidates = candidates
        products = candidates.members[0].products
        self.sizes: list[list[int]] = []
        self._size_of: list[int] = []
        for place, product in enumerate(products):
            if not place or not _same_size(products[place - 1], product):
                self.sizes.append([])
            self.sizes[-1].append(place)
            self._size_of.append(len(self.sizes))
        self.competing_sizes = len(self.sizes)

    def smaller_first(self, choice: Choice) -> Key:
        return choice

    def best_possible_rank(self, choice: Choice) -> Key:
        return 0, self._size_of[choice[0]], 0

    def rank(self, choice: Choice) -> Key:
        """Put the warnings first that a larger size is worth, then the size, then all warnings."""
        missed = self._candidates.outcome(choice).missed
        warned = [check.condition for check in missed if check.verdict is Verdict.WARNING]
        return sum(condition.favours_larger_size for condition in warned), self._size_of[choice[0]], len(warned)

    def nearest_miss(self, first: int) -> tuple[Key, Choice]:
        choice = (first,)
        verdict, missed, peak_utilisation = self._candidates.outcome(choice)
        if verdict is Verdict.FAIL:
            return (verdict.rank, 0, math.inf if peak_utilisation is None else peak_utilisation), choice
        unproved = [check for check in missed if check.verdict is Verdict.INCOMPLETE]
        overload = max([1, *(check.utilisation or 0 for check in unproved)])
        return (verdict.rank, len(unproved), overload, *self.rank(choice)), choice


def _same_size(one: Ratings, other: Ratings) -> bool:
    """Tell whether two products are of one size. Of two without a size, the second may be any amount larger."""
    return one.order == other.order != math.inf
