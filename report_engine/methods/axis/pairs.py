"""Choosing gearbox and motor together."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...framework.case import Ratings
from ...sheet.builder import SheetBuilder
from ...sheet.records import Sheet
from ...sheet.verdicts import Verdict
from . import calculation
from .limits import peak_line
from .loading import Demand
from .ratings import Motor, PricedGearbox
from .screening import Screen, Standing

ALTERNATIVES = 5


class Pair(NamedTuple):
    """By their places among the candidates."""

    gearbox: int
    motor: int


class Pairs:
    """The candidates, each calculated when it is first asked for. None stands in where there is no candidate."""

    def __init__(self, demand: Demand, gearboxes: Sequence[PricedGearbox], motors: Sequence[Motor]) -> None:
        self._demand = demand
        self.gearboxes: Sequence[PricedGearbox | None] = gearboxes or [None]
        self.motors: Sequence[Motor | None] = motors or [None]
        by_size = sorted(range(len(self.gearboxes)), key=self._size_of)
        self._sizes = [list(places) for _, places in groupby(by_size, self._size_of)]
        # A cache of bound methods would be a cycle, which keeps the arrays until the garbage collector comes.
        self._with_gearbox: dict[int, SheetBuilder] = {}
        self._standings: dict[int, Standing] = {}
        self._sheets: dict[Pair, Sheet] = {}

    def _size_of(self, place: int) -> float:
        gearbox = self.gearboxes[place]
        return gearbox.order if gearbox else 0

    def _geared(self, place: int) -> SheetBuilder:
        if place not in self._with_gearbox:
            self._with_gearbox[place] = calculation.with_gearbox(self._demand, self.gearboxes[place])
        return self._with_gearbox[place]

    def sheet(self, pair: Pair) -> Sheet:
        if pair not in self._sheets:
            sheet = calculation.with_motor(self._demand, self._geared(pair.gearbox), self.motors[pair.motor])
            self._sheets[pair] = self._demand.case.extended(sheet, self.gearboxes[pair.gearbox])
        return self._sheets[pair]

    @cached_property
    def _screen(self) -> Screen:
        return Screen(self._demand, [motor or Motor.model_construct() for motor in self.motors])

    def _standing(self, place: int) -> Standing:
        if place not in self._standings:
            self._standings[place] = self._screen.standing(self._geared(place))
        return self._standings[place]

    @property
    def is_a_choice(self) -> bool:
        return len(self.gearboxes) * len(self.motors) > 1

    @cached_property
    def by_price(self) -> bool:
        """Whether all that can be chosen has a price, in one currency. A product without a rival changes no order."""
        chosen = [one for listed in (self.gearboxes, self.motors) if len(listed) > 1 for one in listed]
        currencies = set(map(currency_of, chosen))
        return bool(chosen) and None not in currencies and len(currencies - {""}) <= 1

    def _smaller_first(self, pair: Pair) -> tuple[float, ...]:
        gearbox, motor = self.gearboxes[pair.gearbox], self.motors[pair.motor]
        of_motor = (motor.order, motor.inertia or math.inf) if motor else (0, 0)
        return self._size_of(pair.gearbox), *of_motor, pair.motor, -gearbox.ratio if gearbox else 0, pair.gearbox

    def _order(self, pair: Pair) -> tuple[float, ...]:
        products = self.gearboxes[pair.gearbox], self.motors[pair.motor]
        price = sum(one.price or 0 for one in products if one) if self.by_price else 0
        return round(price, 6), *self._smaller_first(pair)

    def _hopeful(self, gearboxes: Sequence[int]) -> Iterator[Pair]:
        shared = len(self._demand.sheet.checks)
        for place in gearboxes:
            if all(check.verdict.holds for check in self._geared(place).checks[shared:]):
                yield from (Pair(place, motor) for motor in np.flatnonzero(self._standing(place).may_hold).tolist())

    def _warnings(self, pair: Pair) -> int | None:
        """None if it does not hold. What the load misses with any pair does not count against this one."""
        verdicts = [check.verdict for check in self.sheet(pair).checks[len(self._demand.sheet.checks) :]]
        if not all(verdict.holds for verdict in verdicts):
            return None
        return verdicts.count(Verdict.WARNING) + self.is_at_end_of_line(pair)

    def is_at_end_of_line(self, pair: Pair) -> bool:
        """It passes, but the least overshoot takes the motor to where its torque is not known."""
        motor = self.motors[pair.motor]
        line = motor and peak_line(motor)
        return bool(line and math.isclose(self.sheet(pair).results["n_1max"].number, line.speeds[-1]))

    @cached_property
    def _smallest(self) -> tuple[int, Pair] | None:
        """That holds, with the place of its size."""
        for size, gearboxes in enumerate(self._sizes):
            for pair in sorted(self._hopeful(gearboxes), key=self._smaller_first):
                if self._warnings(pair) is not None:
                    return size, pair
        return None

    def _best(self, gearboxes: Sequence[int], wanted: Callable[[Pair], bool] = lambda pair: True) -> Pair | None:
        """The first with the fewest warnings. The screen's count is never too high, so it tells when to stop."""
        hopeful = [
            (int(self._standing(pair.gearbox).warnings[pair.motor]), self._order(pair), pair)
            for pair in filter(wanted, self._hopeful(gearboxes))
        ]
        best = None
        for least, order, pair in sorted(hopeful):
            if best and best < (least, order, pair):
                break
            if (warnings := self._warnings(pair)) is not None:
                best = min(best, (warnings, order, pair)) if best else (warnings, order, pair)
        return best[2] if best else None

    def _kept(self, smallest_size: int) -> list[int]:
        return [place for gearboxes in self._sizes[smallest_size : smallest_size + 2] for place in gearboxes]

    @cached_property
    def taken(self) -> Pair:
        """Selected, or else the nearest miss."""
        if not self.is_a_choice:
            return Pair(0, 0)
        return (self._smallest and self._best(self._kept(self._smallest[0]))) or self._nearest_miss()

    def _nearest_miss(self) -> Pair:
        def nearest_with(place: int) -> tuple[tuple[float, ...], Pair]:
            standing = self._standing(place)
            misses = zip(
                standing.fails.tolist(),
                np.where(standing.fails, 0, standing.open).tolist(),
                standing.overload.round(6).tolist(),
                standing.warnings.tolist(),
                strict=True,
            )
            return min(
                ((*miss, self._size_of(place), warnings, *self._order(Pair(place, motor))), Pair(place, motor))
                for motor, (*miss, warnings) in enumerate(misses)
            )

        return min(map(nearest_with, range(len(self.gearboxes))))[1]

    @cached_property
    def alternatives(self) -> list[Pair]:
        """Others that hold: the smallest, then the best of further gearboxes, then of further motors and sizes."""
        if not self.is_a_choice or not self._smallest:
            return []
        size, smallest = self._smallest
        shown = list(dict.fromkeys([self.taken, smallest]))
        kept = self._kept(size)
        searches: list[tuple[Sequence[int], Callable[[Pair], bool]]] = [
            (kept, lambda pair: all(pair.gearbox != one.gearbox for one in shown)),
            *((gearboxes, lambda pair: pair not in shown) for gearboxes in (kept, *self._sizes[size + 2 :])),
        ]
        for gearboxes, wanted in searches:
            while len(shown) <= ALTERNATIVES and (found := self._best(gearboxes, wanted)):
                shown.append(found)
        return shown[1:]

    def deciding_gearboxes(self) -> list[PricedGearbox]:
        """With `deciding_motors`, a catalogue that gives the same selection and the same alternatives again."""
        places = {pair.gearbox for pair in (self.taken, *self.alternatives)}
        if self.is_a_choice and self._smallest:  # without a row of the next size, a larger one would be the next
            places |= {gearboxes[0] for gearboxes in self._sizes[self._smallest[0] + 1 :][:1]}
        return [one for place in self._with_witnesses(places, self.gearboxes) if (one := self.gearboxes[place])]

    def deciding_motors(self) -> list[Motor]:
        places = {pair.motor for pair in (self.taken, *self.alternatives)}
        return [one for place in self._with_witnesses(places, self.motors) if (one := self.motors[place])]

    def _with_witnesses(self, places: set[int], products: Sequence[Ratings | None]) -> list[int]:
        """A rival, and one row of each currency and of none, so that prices count or not as before."""
        firsts = {currency_of(products[place]): place for place in reversed(range(len(products)))}
        places = places | {*firsts.values()}
        return sorted(places if len(places) > 1 else range(min(len(products), 2)))


def currency_of(product: Ratings | None) -> str | None:
    price = getattr(product, "price", None)
    return price and price.given_unit
