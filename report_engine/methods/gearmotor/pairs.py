"""Each motor is paired with the gear units that give its speed, and all of these are screened at once."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...drivetrain import symbols as sym
from ...drivetrain.figures import Figures
from ...drivetrain.gears.industrial import equations as gear_eq
from ...drivetrain.gears.industrial.ratings import GearUnitRatings
from ...drivetrain.gears.industrial.unit import columns_of
from ...drivetrain.motors.induction import equations as motor_eq
from ...drivetrain.motors.induction.ratings import InductionMotorRatings
from ...drivetrain.rules import Finding, Rule
from ...drivetrain.selection.candidates import Candidates, Member
from ...drivetrain.selection.screen import Misses, Screen
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.expressions import Symbol
from ...sheet.records import Check, Sheet
from .drive import Drive

_OF_STRENGTH = ("motor_load", "motor_start", "motor_peak")


class Powered(NamedTuple):
    """One motor hands this on to every gear unit."""

    place: int
    sheet: SheetBuilder

    @property
    def checks(self) -> Sequence[Check]:
        return self.sheet.checks


class Pairs:
    """A choice among these is the place of a motor, and then that of a gear unit."""

    def __init__(self, drive: Drive, motors: Sequence[InductionMotorRatings], gears: Sequence[GearUnitRatings]) -> None:
        self.drive, self.motors, self.gears = drive, motors, gears
        self._screen = Screen(gears)
        self._sheets: dict[int, SheetBuilder] = {}
        self._fitting: dict[int, Array] = {}

    def candidates(self, ignored: str | None = None) -> Candidates:
        """Give all pairs to a selector. With `ignored`, the check of that id counts for nothing."""

        def with_motor(shared: SheetBuilder, place: int) -> Powered:
            return Powered(place, self.sheet_of(place))

        def with_gear(powered: Powered, gear: GearUnitRatings) -> Sheet:
            sheet = self.drive.with_gear(powered.sheet, self.motors[powered.place], gear)
            return sheet._replace(checks=tuple(check for check in sheet.checks if check.condition.id != ignored))

        def screen(powered: Powered, earlier: Sequence[Check]) -> Misses:
            return self._misses(powered.place, lambda check_id: check_id != ignored)

        members = Member(range(len(self.motors)), with_motor), Member(self.gears, with_gear, screen)
        return Candidates(members, self.drive.sheet)

    def sheet_of(self, motor: int) -> SheetBuilder:
        if motor not in self._sheets:
            self._sheets[motor] = self.drive.with_motor(self.motors[motor])
        return self._sheets[motor]

    @cached_property
    def _columns(self) -> dict[Symbol, Array]:
        return columns_of(self.gears)

    @cached_property
    def _are_worms(self) -> Array:
        return np.array([gear.is_worm for gear in self.gears])

    def distance(self, motor: int, gear: int | slice) -> Any:
        """Give the share by which a pair misses the speed that fits best."""
        sheet, ratio = self.sheet_of(motor), self._columns[sym.i][gear]
        best_speed = self.drive.supply.speed_to_meet(sheet)
        if self.drive.duty.operation.on_mains:
            return np.abs(best_speed / ratio / sheet[motor_eq.n_wanted] - 1)
        return np.abs(sheet[motor_eq.n_2] * ratio / best_speed - 1)

    def fitting(self, motor: int) -> Array:
        """List the places of the gear units that give a motor its speed, or else of those with the nearest ratio."""
        if motor not in self._fitting:
            figures = Figures(self.sheet_of(motor), self._columns)
            misses = self._screen.misses([self.drive.supply.speed], figures, ())
            meets = np.array([not miss.warnings for miss in misses.of_each().values()])
            distances = self.distance(motor, slice(None))
            if (allowed := self.drive.supply.may_be_selected(figures)).any():
                meets, distances = meets & allowed, np.where(allowed, distances, np.inf)
            self._fitting[motor] = np.flatnonzero(meets if meets.any() else distances <= distances.min() * (1 + 1e-9))
        return self._fitting[motor]

    def strong_enough_with(self, motor: int) -> int | None:
        """Find a gear unit with which this motor fails neither its load, nor its start, nor its peak."""
        misses = self._misses(motor, _OF_STRENGTH.__contains__)
        return next((gear for gear, miss in misses.of_each().items() if not miss.fails), None)

    def _misses(self, motor: int, counts: Callable[[str], bool]) -> Misses:
        """Screen a motor's gear units. Only those that fail none of the quick rules are run through the whole cycle."""
        drive, places, sheet = self.drive, self.fitting(motor), self.sheet_of(motor)
        ratings = {symbol: column[places] for symbol, column in self._columns.items()}

        def counted(rules: Sequence[Rule | Finding]) -> list[Rule | Finding]:
            return [rule for rule in rules if counts(rule.condition.id)]

        quick = counted([*drive.supply.quick_rules(self.motors[motor]), *drive.gear_unit.rules, *drive.rules_of_stop])
        figures = self._quick_figures(sheet, ratings, places)
        after_quick = self._screen.misses(quick, figures.with_values({}), (), places)
        of_cycle = counted(drive.supply.cycle_rules(self.motors[motor]))
        if not of_cycle:
            return after_quick
        of_gears = [
            drive.supply.cycle_demands(
                None if miss.fails else Figures(sheet, {symbol: column[row] for symbol, column in ratings.items()})
            )
            for row, miss in enumerate(after_quick.of_each().values())
        ]
        figures.update({symbol: np.array([one[symbol] for one in of_gears], float) for symbol in of_gears[0]})
        return self._screen.misses([*quick, *of_cycle], figures, (), places)

    def _quick_figures(self, sheet: SheetBuilder, ratings: dict[Symbol, Array], places: Array) -> Figures:
        drive = self.drive
        demands = drive.supply.quick_demands(Figures(sheet, {symbol: row[:, None] for symbol, row in ratings.items()}))
        factors = drive.gear_unit.service_factor.demands(demands.get(motor_eq.f_a), self._are_worms[places])
        figures = Figures(sheet, {**ratings, **demands, **factors})
        figures.complete(*drive.supply.speed.steps, gear_eq.USABLE_TORQUE)
        drive.solve_brake_torque(figures)
        return figures
