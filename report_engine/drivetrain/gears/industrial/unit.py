"""A gear unit is checked for its torque, its peaks, its speed, its motor's frame and the force on its shaft."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....sheet.arrays import Array, solved
from ....sheet.builder import SheetBuilder
from ....sheet.expressions import Symbol, Value
from ....sheet.rounding import rounded_down
from ....sheet.text import Text, say
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from ...chains import solve_silently, work
from ...motors import equations as motor
from ...motors.induction import equations as induction
from ...rules import Below, Rule, write_first
from . import equations as eq
from .ratings import USUAL_INPUT_SPEED, GearUnitRatings
from .service_factor import PLAUSIBLE, ServiceFactor
from .shaft import ShaftLoad


def _has_max_speed(gear: GearUnitRatings) -> bool:
    return bool(gear.max_speed)


def _has_frames(gear: GearUnitRatings) -> bool:
    return bool(gear.min_frame and gear.max_frame)


def _can_jam(gear: GearUnitRatings) -> bool:
    """Tell whether the load cannot drive it backwards."""
    return gear.efficiency is not None and gear.efficiency < 0.5


_TORQUE = Rule(eq.TORQUE, [eq.REQUIRED_TORQUE, eq.USABLE_TORQUE])
_ON_MAINS = Rule(eq.PEAK_ON_MAINS, [eq.USUAL_PEAK]), Rule(eq.PROTECTED, [eq.MOTOR_AT_OUTPUT])
_ON_INVERTER = (Rule(eq.PEAK_ON_INVERTER),)
_INPUT_SPEED = (
    Rule(eq.RATED_SPEED, is_for=_has_max_speed),
    Rule(eq.UNRATED_SPEED, [eq.KNOWN_SPEED], is_for=lambda gear: not _has_max_speed(gear)),
)
_FRAME = (
    Rule(eq.FRAME_LARGE_ENOUGH, is_for=_has_frames, listed="if_missed"),
    Rule(eq.FRAME_SMALL_ENOUGH, is_for=_has_frames, listed="if_known"),
)
_TO_JAM = motor.DRIVE_INERTIA, eq.JAMMING_INERTIA
_OF_WORM = motor.DRIVE_INERTIA, eq.REVERSE_EFFICIENCY, eq.FORWARD_STOP, eq.BACKWARD_STOP, eq.STOP_OF_WORM, eq.USUAL_PEAK
_STOP_WITHOUT_BRAKE = (Rule(eq.NO_JAM, _TO_JAM, _can_jam),)
_STOP_BY_BRAKE = (
    Rule(eq.NO_JAM, _TO_JAM, _can_jam, listed="if_missed"),
    Rule(eq.STOP, _OF_WORM, _can_jam, provided=Below(eq.J_jam, motor.J_1)),
    Rule(eq.STOP, _OF_WORM, lambda gear: gear.is_worm and not _can_jam(gear)),
    Rule(eq.STOP, [motor.DRIVE_INERTIA, motor.EMERGENCY_TORQUE, eq.USUAL_PEAK], lambda gear: not gear.is_worm),
)
_OPTIONAL_RATINGS = {"peak_torque": eq.T_P, "max_speed": eq.n_max, "min_frame": eq.frame_min, "max_frame": eq.frame_max}

COLUMN_SYMBOLS = {"ratio": sym.i, "rated_torque": eq.T_G, "input_speed": eq.n_G, "radial_force": eq.F_Ra}
"""A company's method that extends ours can use these ratings."""


def _peak_factor(gear: GearUnitRatings) -> float:
    return eq.PEAK_FACTOR_OF_WORM if gear.is_worm else eq.PEAK_FACTOR


def columns_of(gears: Sequence[GearUnitRatings]) -> dict[Symbol, Array]:
    """Give the ratings of a catalogue as arrays. A missing one is NaN."""

    def column(rating: Callable[[GearUnitRatings], float | None]) -> Array:
        return np.array([rating(gear) or math.nan for gear in gears], float)

    named = {**COLUMN_SYMBOLS, **_OPTIONAL_RATINGS, "efficiency": sym.eta, "stages": eq.stages}
    columns = {
        symbol: np.array([getattr(one, name) or math.nan for one in gears], float) for name, symbol in named.items()
    }
    columns[sym.eta] = np.where(np.isnan(columns[sym.eta]), solved(eq.EFFICIENCY, columns), columns[sym.eta])
    are_worms = np.array([gear.is_worm for gear in gears])
    return columns | {
        eq.n_G: column(lambda gear: gear.input_speed or USUAL_INPUT_SPEED),
        eq.k_P: column(_peak_factor),
        sym.J_G: np.nan_to_num(column(lambda gear: gear.inertia)),
        induction.eta_A: np.where(are_worms, solved(induction.WORM_AT_REST, columns), columns[sym.eta]),
    }


@dataclass(frozen=True, eq=False)
class GearUnit:
    """This is laid out once for a duty, and is then checked with any product behind any motor."""

    service_factor: ServiceFactor
    shaft_load: ShaftLoad | None
    on_mains: bool
    has_brake: bool
    prints_largest_brake: bool = True
    """This is false where the machine may allow less, and prints that."""

    @cached_property
    def _on_shaft(self) -> Sequence[Rule]:
        return self.shaft_load.rules(self.on_mains) if self.shaft_load else ()

    @property
    def _of_peak(self) -> Sequence[Rule]:
        return _ON_MAINS if self.on_mains else _ON_INVERTER

    @property
    def _in_stop(self) -> Sequence[Rule]:
        return _STOP_BY_BRAKE if self.has_brake else _STOP_WITHOUT_BRAKE

    @property
    def rules(self) -> Sequence[Rule]:
        return [PLAUSIBLE, _TORQUE, *self._of_peak, *_INPUT_SPEED, *_FRAME, *self._on_shaft, *self._in_stop]

    @staticmethod
    def write_transmission(sheet: SheetBuilder, gear: GearUnitRatings) -> None:
        """Write the ratings that the motor's table needs, with the unit that they are from."""
        origin = say("origin.of_gear_unit", unit=gear.label().name)
        sheet.look_up(sym.i, gear.ratio, origin)
        if gear.efficiency:
            sheet.look_up(sym.eta, gear.efficiency, origin)
        else:
            sheet.put(eq.stages, gear.stages or 1)
            sheet.solve(eq.EFFICIENCY)
        if gear.inertia:
            sheet.look_up(sym.J_G, gear.inertia, origin)
        else:
            sheet.put(sym.J_G, 0)

    def calculate(self, sheet: SheetBuilder, gear: GearUnitRatings) -> None:
        """Write the gear unit's table. The motor's is on the sheet."""
        self._list_ratings(sheet, gear)
        self.service_factor.write(sheet, gear.is_worm)
        for rule in _TORQUE, *self._of_peak, *_INPUT_SPEED:
            rule.check(sheet, gear)
        sheet.require(Value(eq.T_G, sheet[eq.T_req] * sheet[eq.T_G] / sheet[eq.T_R]))
        write_first(_FRAME, sheet, gear)
        write_first(self._on_shaft, sheet, gear)
        sheet.close_table("table.gear_unit")

    def _list_ratings(self, sheet: SheetBuilder, gear: GearUnitRatings) -> None:
        sheet.ratings(gear, ratio=sym.i, rated_torque=eq.T_G)
        sheet.rating(eq.n_G, gear.input_speed or USUAL_INPUT_SPEED)
        if not gear.input_speed:
            sheet.note("assumption.rated_input_speed", speed=sheet.value(eq.n_G))
        sheet.ratings(gear, **{name: symbol for name, symbol in _OPTIONAL_RATINGS.items() if getattr(gear, name)})
        sheet.put(eq.k_P, _peak_factor(gear))
        if self.shaft_load:
            sheet.ratings(gear, radial_force=eq.F_Ra)

    def check_stop(self, sheet: SheetBuilder, gear: GearUnitRatings) -> None:
        """Check the gear in a stop, and write the largest brake that it bears. The brake's torque is on the sheet."""
        for rule in self._in_stop:
            if not rule.applies(sheet, gear):
                continue
            rule.work(sheet)
            advice = self._advice(sheet, gear) if rule.condition is eq.STOP else {}
            if rule.judge(sheet, **advice) is Verdict.FAIL:
                return

    def _advice(self, sheet: SheetBuilder, gear: GearUnitRatings) -> Mapping[str, Text]:
        """Write the largest brake that the gear bears, and say whether that one would still do."""
        if not sheet[sym.J_L]:  # no brake loads a gear that has nothing to stop
            return {}
        write = work if self.prints_largest_brake else solve_silently
        write(sheet, [eq.LARGEST_BRAKE_OF_WORM if gear.is_worm else eq.LARGEST_BRAKE])
        largest = rounded_down(sheet.value(eq.T_B_most))
        if largest.number > 2 * sheet[motor.T_1W]:
            return {"brake": say("cure.weaker_brake", torque=largest)}
        return {"brake": say("cure.no_weaker_brake")}
