"""A servo axis prefers the pair with the fewest warnings among the two smallest gearbox sizes that can hold."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import groupby
from typing import Any

from ...drivetrain.motors.base import Motor
from ...drivetrain.selection.candidates import Candidates, Choice
from ...drivetrain.selection.selector import Key
from ...framework.ratings import Ratings
from ...sheet.verdicts import Verdict


class PairPreference:
    """This is the `Preference` among pairs of a gearbox and a motor."""

    competing_sizes = 2

    def __init__(self, candidates: Candidates, motor: Motor[Any]) -> None:
        self._candidates, self._motor = candidates, motor
        self._gearboxes, self._motors = (member.products for member in candidates.members)
        self._size_of = [gearbox.order if gearbox else 0 for gearbox in self._gearboxes]
        self._order_of_motors = [motor.order(product) if product else () for product in self._motors]
        size_of: Callable[[int], float] = self._size_of.__getitem__
        by_size = sorted(range(len(self._gearboxes)), key=size_of)
        self.sizes: Sequence[Sequence[int]] = [list(places) for _, places in groupby(by_size, size_of)]

    @cached_property
    def by_price(self) -> bool:
        """Tell whether all that can be chosen has a price, in one currency. A product without a rival needs none."""
        rivals = [one for listed in (self._gearboxes, self._motors) if len(listed) > 1 for one in listed]
        currencies = set(map(currency_of, rivals))
        return bool(rivals) and None not in currencies and len(currencies - {""}) <= 1

    def smaller_first(self, choice: Choice) -> Key:
        gearbox, motor = choice
        higher_ratio_first = -self._gearboxes[gearbox].ratio if self._gearboxes[gearbox] else 0
        return self._size_of[gearbox], *self._order_of_motors[motor], motor, higher_ratio_first, gearbox

    def _cheaper_first(self, choice: Choice) -> Key:
        price = sum(price_of(one) or 0 for one in self._candidates.products(choice)) if self.by_price else 0
        return round(price, 6), *self.smaller_first(choice)

    def best_possible_rank(self, choice: Choice) -> Key:
        gearbox, motor = choice
        return self._candidates.misses((gearbox,)).warnings[motor], *self._cheaper_first(choice)

    def rank(self, choice: Choice) -> Key:
        warnings = sum(check.verdict is Verdict.WARNING for check in self._candidates.outcome(choice).missed)
        return warnings + self.is_at_end_of_line(choice), *self._cheaper_first(choice)

    def is_at_end_of_line(self, choice: Choice) -> bool:
        _, motor = self._candidates.products(choice)
        return bool(motor) and self._motor.is_at_end_of_line(motor, self._candidates.sheet(choice))

    def nearest_miss(self, first: int) -> tuple[Key, Choice]:
        """Go by the screen alone, since a sheet for every pair would take too long."""
        nearness: list[tuple[Key, Choice]] = []
        for motor, miss in self._candidates.misses((first,)).of_each().items():
            key = *miss.distance, self._size_of[first], miss.warnings, *self._cheaper_first((first, motor))
            nearness.append((key, (first, motor)))
        return min(nearness)


def price_of(product: Ratings | None) -> Any:
    return getattr(product, "price", None)


def currency_of(product: Ratings | None) -> str | None:
    """Give the currency of a product's price. It is empty for a bare number, and None without a price."""
    price = price_of(product)
    return str(price.given_unit) if price else None
