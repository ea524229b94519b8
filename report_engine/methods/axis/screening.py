"""One gearbox against all motors at once.

It finds only what is certain: a pair that misses a check here misses it on its sheet too. So it saves most sheets,
and decides nothing that a sheet could contradict.
"""

import math
from collections import ChainMap, defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np

from ...sheet.arrays import Array, solved
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Condition
from ...sheet.expressions import Symbol
from ...sheet.records import Check
from ...sheet.verdicts import Verdict
from ..servo import equations as gear
from . import equations as eq
from . import limits, motor
from .cycle import Cycle
from .loading import Demand
from .ratings import Motor

_SURELY = 1 + 1e-9
_BLOCKS = 48
_SLICES = 256


class Standing:
    """At least what each motor misses."""

    def __init__(self, motors: int, of_gearbox: Sequence[Check]) -> None:
        verdicts = [check.verdict for check in of_gearbox]
        self.fails = np.full(motors, Verdict.FAIL in verdicts)
        self.open = np.full(motors, verdicts.count(Verdict.INCOMPLETE))
        self.warnings = np.full(motors, verdicts.count(Verdict.WARNING))
        uses = (check.utilisation or 1 for check in of_gearbox if not check.verdict.holds)
        self.overload = np.full(motors, max([1.0, *uses]))

    @property
    def may_hold(self) -> Array:
        return np.asarray(~self.fails & (self.open == 0))

    def add(self, use: Any, otherwise: Verdict, unknown: Any = None) -> None:
        """`use` is the demand over the limit, and NaN where a rating is missing."""
        missed = use > _SURELY
        is_open = np.isnan(use) if unknown is None else unknown
        if otherwise is Verdict.WARNING:
            self.warnings += missed
        else:
            self.overload = np.fmax(self.overload, use)
            self.fails |= missed & (otherwise is Verdict.FAIL)
            is_open = is_open | (missed & (otherwise is Verdict.INCOMPLETE))
        self.open += is_open


class _Lines:
    """A line for each motor, read at the same speeds."""

    def __init__(self, lines: Sequence[limits.Line | None]) -> None:
        known = [line or limits.Line((0, 1), (math.nan, math.nan)) for line in lines]
        points = max(len(line.speeds) for line in known)
        self._speeds, self._torques = (
            np.array([[*row, *[row[-1]] * (points - len(row))] for row in rows]) for rows in zip(*known, strict=True)
        )
        self.ends = np.where(np.isnan(self._torques[:, 0]), math.nan, self._speeds[:, -1])

    def at(self, speeds: Array) -> Array:
        widths, torques = np.diff(self._speeds), self._torques[:, :1]
        slopes = np.diff(self._torques) / np.where(widths > 0, widths, 1)
        for at in range(widths.shape[1]):
            torques = torques + slopes[:, at, None] * np.clip(
                speeds - self._speeds[:, at, None], 0, widths[:, at, None]
            )
        return np.asarray(np.maximum(torques, 1e-12))


class Screen:
    def __init__(self, demand: Demand, motors: Sequence[Motor]) -> None:
        def column(rating: Callable[[Motor], float | None]) -> Array:
            return np.array([rating(one) or math.nan for one in motors], float)

        self._demand, self._cycle = demand, demand.cycle
        self._ratings = {
            eq.T_M0: column(lambda one: one.torque_at_rest),
            gear.T_M: column(lambda one: one.highest_torque),
            gear.n_M: column(lambda one: one.max_speed),
            gear.J_M: column(lambda one: one.rotor(demand.motor_has_brake)),
            gear.d_M: column(lambda one: one.shaft and one.shaft.to(gear.d_M.unit)),
            eq.T_B: column(lambda one: one.brake_torque),
            eq.tau: column(lambda one: one.thermal_time_constant),
        }
        self._peak_lines = _Lines(list(map(limits.peak_line, motors)))
        self._continuous_lines = _Lines(list(map(limits.continuous_line, motors)))
        self._is_long = self._cycle.time[-1] > _SURELY * column(limits.longest_short_cycle)
        self._instants = _telling_instants(self._cycle)
        self._heat_terms = cache(self._sliced_heat)

    def standing(self, sheet: SheetBuilder) -> Standing:
        """`sheet` has the gearbox's tables."""
        demand = self._demand
        standing = Standing(len(self._is_long), sheet.checks[len(demand.sheet.checks) :])
        known = (gear.i, gear.eta, gear.J_G, gear.n_1max, gear.n_2m, gear.T_2Not, gear.d_hub, gear.lam_max, eq.J_L)
        figures: ChainMap[Symbol, Any] = ChainMap(
            {symbol: sheet[symbol] for symbol in known if symbol in sheet}, self._ratings, defaultdict(lambda: math.nan)
        )

        def use(condition: Condition, *equations: Any) -> Any:
            figures.update((equation.result, solved(equation, figures)) for equation in equations)
            return figures[condition.actual] / figures[condition.limit]

        def check(condition: Condition, *equations: Any) -> None:
            standing.add(use(condition, *equations), condition.otherwise)

        check(eq.MOTOR_SPEED)
        check(eq.MATCHED, eq.INERTIA_RATIO)
        self._torques(standing, figures)
        figures[eq.T_W] = math.nan if demand.cycle.weight_torque is None else demand.cycle.weight_torque
        if demand.motor_has_brake:
            check(eq.BRAKE, eq.WEIGHT_AT_BRAKE, eq.ALLOWED_BRAKE_LOAD)
        elif demand.brake == "none" and demand.cycle.weight_torque:
            standing.warnings += 1
        if not demand.case.is_direct:
            check(eq.LIMITED, eq.EMERGENCY_AT_MOTOR)
            assert gear.HUB.bound
            lacks_hub = np.isfinite(figures[gear.d_M]) & np.isnan(use(gear.HUB))
            standing.add(use(gear.HUB), Verdict.WARNING, lacks_hub | (use(gear.HUB) > _SURELY * gear.HUB.bound.number))
            if demand.motor_has_brake:
                stop = use(eq.EMERGENCY, eq.DRIVE_INERTIA, eq.EMERGENCY_TORQUE)
                standing.add(stop, Verdict.FAIL, np.isfinite(figures[eq.T_B]) & np.isnan(stop))
        return standing

    def _torques(self, standing: Standing, figures: ChainMap[Symbol, Any]) -> None:
        cycle, at = self._cycle, self._instants
        instants = {eq.T_2: cycle.torque[at], eq.sigma: cycle.direction[at], eq.eps_2: cycle.acceleration[at]}
        operands = figures.new_child(instants | {gear.J_M: figures[gear.J_M][:, None]})
        torque = np.abs(solved(eq.MOTOR_TORQUE, operands)) * ~cycle.is_braked[at]
        figures[gear.T_1max] = torque.max(axis=1)
        top = figures[gear.n_1max]
        peak = (torque / self._peak_lines.at(cycle.pace[at] * figures[gear.i])).max(axis=1)
        thermal_speed = np.where(self._is_long, top, solved(eq.MEAN_MOTOR_SPEED, figures))
        heat = self._thermal_torque(figures) / self._continuous_lines.at(thermal_speed[:, None])[:, 0]
        standing.add(figures[gear.T_1max] / figures[gear.T_M], Verdict.FAIL, False)
        standing.add(np.maximum(peak, top / self._peak_lines.ends), Verdict.INCOMPLETE)
        standing.add(heat, Verdict.FAIL, np.isnan(heat) | (top > _SURELY * self._continuous_lines.ends))
        standing.add(np.maximum(peak, heat) * 100 / eq.MOST_USED, Verdict.WARNING, False)
        held = (torque * cycle.stands[at]).max(axis=1)
        standing.add(held / solved(eq.ALLOWED_AT_REST, figures), Verdict.WARNING, False)

    def _sliced_heat(self, efficiency: float) -> Array:
        """T_1² has three terms. Each is integrated over equal slices of the cycle, for a ratio and an inertia of 1."""
        cycle = self._cycle
        load, acceleration = motor.torques(cycle, 1, efficiency, 0, 0), cycle.acceleration * ~cycle.is_braked
        edges = np.linspace(0, cycle.time[-1], _SLICES + 1)
        totals = (
            np.interp(edges, cycle.time, np.concatenate([[0], np.cumsum(cycle.areas(first * second))]))
            for first, second in ((load, load), (2 * load, acceleration), (acceleration, acceleration))
        )
        return np.array([np.diff(total) for total in totals])

    def _thermal_torque(self, figures: ChainMap[Symbol, Any]) -> Array:
        i, inertia, whole = figures[gear.i], figures[gear.J_M] + figures[gear.J_G], self._cycle.time[-1]
        if math.isnan(i * figures[gear.eta]):
            return np.full(len(inertia), math.nan)
        terms = self._heat_terms(figures[gear.eta])
        factors = np.column_stack([np.full(len(inertia), i**-2), inertia, (inertia * i) ** 2])
        square = factors @ terms.sum(axis=1) / whole
        if self._is_long.any():
            # As if each slice's heat came at its start and had cooled until its end, which errs on the low side.
            constant = figures[eq.tau][:, None]
            left = np.exp(-np.arange(1, _SLICES + 1) * whole / _SLICES / constant) / -np.expm1(-whole / constant)
            settled = np.fft.irfft((factors @ np.fft.rfft(terms)) * np.fft.rfft(left / constant)).max(axis=1)
            long = np.where(np.isnan(figures[eq.tau]), figures[gear.T_1max] ** 2, np.maximum(settled, square))
            square = np.where(self._is_long, long, square)
        return np.asarray(np.sqrt(np.maximum(square, 0)))


def _telling_instants(cycle: Cycle) -> Array:
    """In each block of the cycle, those at which one motor or another is likely to have its peak."""
    count = len(cycle.time)
    if count <= 4 * _BLOCKS:
        return np.arange(count)
    torque, acceleration = (values / (np.abs(values).max() or 1) for values in (cycle.torque, cycle.acceleration))
    width, found = -(-count // _BLOCKS), [np.argmax(np.abs(torque) * (cycle.stands & ~cycle.is_braked), keepdims=True)]
    for share in 0.1, 1:
        measure = np.abs(torque + share * acceleration) * ~cycle.is_braked
        for weighted in measure * cycle.faster_first, measure * (cycle.pace + cycle.pace.max()):
            blocks = np.pad(weighted, (0, -count % width)).reshape(-1, width)
            found.append(blocks.argmax(axis=1) + np.arange(len(blocks)) * width)
    return np.unique(np.concatenate(found))
