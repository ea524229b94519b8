"""The service factor is the case's, a company's, or our estimate from Marbaise's tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ....framework.openings import OwnTable, Replaceable
from ....sheet import units as u
from ....sheet.arrays import Array, solved
from ....sheet.builder import SheetBuilder
from ....sheet.equations import exceeds
from ....sheet.expressions import Symbol, Value
from ....sheet.pruning import pruned
from ....sheet.quantity import Quantity
from ....sheet.text import say
from ... import symbols as sym
from ...motors.induction.equations import f_a
from ...rules import Rule
from ..service_factors import FACTOR_TABLES, LOAD_FACTORS, START_FACTORS, TEMPERATURE_FACTORS
from . import equations as eq

_CLASSES = tuple(LOAD_FACTORS)
_HIGHEST_INERTIA_FACTORS = 0.2, 3
"""Up to these, SEW counts a drive in the first and the second class."""

OWN_TABLES = {
    "f_B": Replaceable(
        over={"hours_per_day": eq.hours, "ambient": sym.theta, "starts_per_hour": sym.Z, "Z": sym.Z},
        by={"load_class": _CLASSES},
        least=1,
    )
}
PLAUSIBLE = Rule(eq.PLAUSIBLE, listed="if_missed")


@dataclass(frozen=True, eq=False)
class ServiceFactor:
    """`conditions` is a sheet with the hours a day, the ambient and the starts an hour."""

    conditions: SheetBuilder
    load_class: str
    on_mains: bool
    given: float | None
    own_table: OwnTable | None

    def _class_at(self, inertia_factor: float) -> str:
        """Give the load class. On the mains, a large inertia makes each start a shock."""
        by_inertia = sum(exceeds(inertia_factor, highest) for highest in _HIGHEST_INERTIA_FACTORS)
        return _CLASSES[max(_CLASSES.index(self.load_class), by_inertia)]

    def _factors(self, load_class: str, is_worm: bool) -> dict[Symbol, tuple[float, Symbol]]:
        """Give the factors that apply, each with the column that it is read by."""
        tables = {eq.f_1: (LOAD_FACTORS[load_class], eq.hours)}
        if is_worm:
            tables[eq.f_2] = TEMPERATURE_FACTORS, sym.theta
        if self.on_mains:
            tables[eq.f_3] = START_FACTORS, sym.Z
        return {factor: (table.at(self.conditions[column]), column) for factor, (table, column) in tables.items()}

    def _estimate(self, load_class: str, is_worm: bool) -> float | None:
        """Give our factor or the company's. It is None beyond the company's table."""
        if self.own_table:
            return self.own_table.at(self.conditions, load_class)
        factors = {factor: number for factor, (number, _) in self._factors(load_class, is_worm).items()}
        return float(solved(eq.SERVICE_FACTOR, {eq.f_2: 1, eq.f_3: 1} | factors))

    @cached_property
    def _estimates(self) -> Array:
        """Give a row for each class, with the factor of any other gear and then that of a worm gear."""
        return np.array([[self._estimate(name, is_worm) or 1 for is_worm in (False, True)] for name in _CLASSES])

    def demands(self, inertia_factors: Array | None, are_worms: Array) -> Mapping[Symbol, Any]:
        """Give the factor for each gear. Without inertia factors, the case's class counts."""
        classes = np.full(len(are_worms), _CLASSES.index(self.load_class))
        if inertia_factors is not None:
            by_inertia = sum(inertia_factors > highest * (1 + 1e-9) for highest in _HIGHEST_INERTIA_FACTORS)
            classes = np.maximum(classes, by_inertia)
        estimates = self._estimates[classes, are_worms.astype(int)]
        return {eq.f_B: self.given or estimates, eq.f_B_least: eq.LEAST_SHARE_OF_ESTIMATE * estimates}

    def write(self, sheet: SheetBuilder, is_worm: bool) -> None:
        load_class = self._class_at(sheet[f_a] if self.on_mains else 0)
        if self.given:
            sheet.look_up(eq.f_B, sheet[eq.f_B], say("origin.given"))
            if estimate := self._estimate(load_class, is_worm):
                sheet.put(eq.f_B_least, eq.LEAST_SHARE_OF_ESTIMATE * estimate, exact=False)
                PLAUSIBLE.check(sheet, None, estimate=Value(eq.f_B, estimate))
            return
        if load_class != self.load_class:
            sheet.note(
                "assumption.class_by_inertia", load_class=say(f"load_class.{load_class}"), factor=sheet.value(f_a)
            )
        if self.own_table:
            self.own_table.look_up(sheet, eq.f_B, load_class)
            return
        factors = self._factors(load_class, is_worm)
        for factor, (number, column) in factors.items():
            origin = say("origin.factor_table", at=sheet.value(column))
            sheet.look_up(factor, Quantity.of(number, u.ONE), origin, FACTOR_TABLES)
        sheet.solve(pruned(eq.SERVICE_FACTOR, {factor: 1 for factor in (eq.f_2, eq.f_3) if factor not in factors}))
