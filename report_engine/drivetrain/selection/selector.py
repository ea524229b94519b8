"""The selector takes the best choice that holds, or else the nearest miss.

It calculates sheets in the order of what they could at best turn out to be, and stops when none can do better.
"""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

from .candidates import Candidates, Choice

Key = tuple[float, ...]
"""Choices are compared by keys, and the lower one is better."""


class Preference(Protocol):
    """A method says with these keys which of its candidates it prefers."""

    @property
    def sizes(self) -> Sequence[Sequence[int]]:
        """Group the places of the first member's products by their size, the smallest first."""

    @property
    def competing_sizes(self) -> int:
        """Say how many sizes compete, from the smallest that holds."""

    def smaller_first(self, choice: Choice) -> Key:
        """Order the choices within one size."""

    def best_possible_rank(self, choice: Choice) -> Key:
        """Give a key that needs no sheet, and is never above the choice's rank."""

    def rank(self, choice: Choice) -> Key:
        """Rank a choice that holds."""

    def nearest_miss(self, first: int) -> tuple[Key, Choice]:
        """Give the choice with this first product that comes nearest to holding, and how near."""


class Smallest(NamedTuple):
    size: int
    """This is its place among the sizes."""
    choice: Choice


def _any_choice(choice: Choice) -> bool:
    return True


class Selector:
    def __init__(self, candidates: Candidates, preference: Preference) -> None:
        self.candidates, self._preference = candidates, preference
        self._ranks: dict[Choice, Key] = {}

    @property
    def count(self) -> int:
        """Count the combinations that there are to choose from."""
        return math.prod(len(member.products) for member in self.candidates.members)

    @cached_property
    def taken(self) -> Choice:
        """Give the selected choice, or the nearest miss if none holds."""
        if self.count == 1:
            return (0,) * len(self.candidates.members)
        if self.smallest and (best := self.best(self.competing(self.smallest.size), self.is_contender)):
            return best
        firsts = (first for of_one_size in self._preference.sizes for first in of_one_size)
        _, nearest = min(map(self._preference.nearest_miss, firsts))
        return nearest

    @cached_property
    def smallest(self) -> Smallest | None:
        """Find the smallest choice that holds."""
        for size, firsts in enumerate(self._preference.sizes):
            if choice := self.first_that_holds(firsts, self._preference.smaller_first):
                return Smallest(size, choice)
        return None

    def first_that_holds(self, firsts: Sequence[int], order: Callable[[Choice], Key]) -> Choice | None:
        """Find the first choice in this order that holds, among those that begin with one of these products."""
        return next(filter(self._holds, sorted(self._hopeful(firsts), key=order)), None)

    def is_contender(self, choice: Choice) -> bool:
        """Tell whether a choice of a competing size may be taken. A method's own selector can narrow them."""
        return True

    def competing(self, smallest_size: int) -> list[int]:
        """List the first member's products of the sizes that compete."""
        sizes = self._preference.sizes[smallest_size : smallest_size + self._preference.competing_sizes]
        return [first for firsts in sizes for first in firsts]

    def best(self, firsts: Sequence[int], is_wanted: Callable[[Choice], bool] = _any_choice) -> Choice | None:
        """Find the best choice that holds, among those that begin with one of these products."""
        wanted = filter(is_wanted, self._hopeful(firsts))
        best: tuple[Key, Choice] | None = None
        for at_best, choice in sorted((self._preference.best_possible_rank(choice), choice) for choice in wanted):
            if best and best < (at_best, choice):
                break
            if self._holds(choice):
                ranked = self._rank(choice), choice
                best = min(best, ranked) if best else ranked
        return best[1] if best else None

    def _hopeful(self, firsts: Sequence[int]) -> list[Choice]:
        return [choice for first in firsts for choice in self.candidates.hopeful((first,))]

    def _holds(self, choice: Choice) -> bool:
        return self.candidates.outcome(choice).verdict.holds

    def _rank(self, choice: Choice) -> Key:
        if choice not in self._ranks:
            self._ranks[choice] = self._preference.rank(choice)
        return self._ranks[choice]
