"""A whole catalogue of servo motors gets its demands at once, for the screen of selection.

Nothing is checked here. Each demand is at most what the motor's sheet finds, since it rests on fewer instants.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from ....sheet.arrays import Array
from ....sheet.expressions import Symbol
from ... import symbols as sym
from ...cycle import Cycle
from ...demand import Demand
from ...gears.base import GearInput
from .. import equations as common
from . import equations as eq
from . import lines
from .holding import is_holding
from .ratings import ServoMotorRatings

_BLOCKS = 48
_SLICES = 256
_DEMANDS = sym.T_1max, eq.T_1n, eq.T_Mn, common.T_th, eq.T_S1, eq.T_1H


class _Lines:
    """This has a line for each motor, so that all can be read at the same speeds."""

    def __init__(self, of_motors: Sequence[lines.Line | None]) -> None:
        known = [line or lines.Line((0, 1), (math.nan, math.nan)) for line in of_motors]
        points = max(len(line.speeds) for line in known)
        self._speeds = np.array([_padded(line.speeds, points) for line in known])
        self._torques = np.array([_padded(line.torques, points) for line in known])
        self.ends = np.where(np.isnan(self._torques[:, 0]), math.nan, self._speeds[:, -1])

    def at(self, speeds: Array) -> Array:
        """Give a row of torques for each motor."""
        widths, torques = np.diff(self._speeds), self._torques[:, :1]
        slopes = np.diff(self._torques) / np.where(widths > 0, widths, 1)
        for piece in range(widths.shape[1]):
            along = np.clip(speeds - self._speeds[:, piece, None], 0, widths[:, piece, None])
            torques = torques + slopes[:, piece, None] * along
        return np.asarray(np.maximum(torques, lines.LEAST_TORQUE))


def _padded(row: Sequence[float], length: int) -> list[float]:
    return [*row, *[row[-1]] * (length - len(row))]


class ServoEstimates:
    """Call this with a gear's input to get the figures that the motors' rules need."""

    def __init__(self, demand: Demand, motors: Sequence[ServoMotorRatings]) -> None:
        def column(rating: Callable[[ServoMotorRatings], float | None]) -> Array:
            return np.array([rating(motor) or math.nan for motor in motors], float)

        cycle = self._cycle = demand.cycle
        self._peak_lines = _Lines(list(map(lines.peak_line, motors)))
        self._continuous_lines = _Lines(list(map(lines.continuous_line, motors)))
        self._rotors = column(lambda motor: motor.rotor(demand.motor_has_brake))
        self._time_constants = column(lambda motor: motor.thermal_time_constant)
        self._is_long = cycle.time[-1] > (1 + 1e-9) * column(lines.longest_short_cycle)
        self._instants = _telling_instants(cycle)
        self._top_speed = float(cycle.pace.max())
        self._mean_speed = float(cycle.areas(cycle.pace).sum() / cycle.time[-1])
        self._heat_terms: dict[float, Array] = {}
        self._of_any_gear = {
            sym.T_W: math.nan if cycle.weight_for_brake is None else cycle.weight_for_brake,
            sym.J_M: self._rotors,
            sym.T_M: column(lambda motor: motor.highest_torque),
            sym.n_M: column(lambda motor: motor.max_speed),
            sym.d_M: column(lambda motor: motor.shaft and motor.shaft.to(sym.d_M.unit)),
            eq.T_M0: column(lambda motor: motor.torque_at_rest),
            common.T_B: column(lambda motor: motor.brake_torque),
            eq.T_Bd: column(lambda motor: motor.brake_dynamic_torque),
            common.E_B_max: column(lambda motor: motor.brake_energy),
            common.t_B: column(lambda motor: motor.brake_delay),
            eq.end_of_peak_line: self._peak_lines.ends,
            eq.end_of_continuous_line: self._continuous_lines.ends,
        }

    def __call__(self, gear: GearInput | None) -> Mapping[Symbol, Any]:
        return self._of_any_gear | (self._demands(gear) if gear else dict.fromkeys(_DEMANDS, math.nan))

    def _demands(self, gear: GearInput) -> dict[Symbol, Any]:
        cycle, instants = self._cycle, self._instants
        torque = np.abs(gear.torque(self._rotors[:, None], instants))
        torque[np.isnan(self._rotors)] = math.nan
        peak = torque.max(axis=1)
        available = self._peak_lines.at(cycle.pace[instants] * gear.ratio)
        nearest = np.arange(len(torque)), (torque / available).argmax(axis=1)
        thermal_speed = np.where(self._is_long, self._top_speed, self._mean_speed) * gear.ratio
        holds = is_holding(cycle.stands[instants], cycle.top_speeds[instants] * gear.ratio)
        return {
            sym.T_1max: peak,
            eq.T_1n: torque[nearest],
            eq.T_Mn: available[nearest],
            common.T_th: self._thermal_torque(gear, peak),
            eq.T_S1: self._continuous_lines.at(thermal_speed[:, None])[:, 0],
            eq.T_1H: (torque * holds).max(axis=1),
        }

    def _sliced_heat(self, efficiency: float) -> Array:
        """Integrate each term of T_1² over equal slices of the cycle.

        T_1 is the sum of load, acceleration and no-load torque. Here each has the factor 1, whatever the products.
        """
        cycle = self._cycle
        load = GearInput(cycle, ratio=1, efficiency=efficiency, inertia=0, no_load_torque=0).torque(rotor=0)
        shares = load, cycle.acceleration * ~cycle.is_braked, 1.0 * cycle.direction * ~cycle.stands
        edges = np.linspace(0, cycle.time[-1], _SLICES + 1)
        totals = (
            np.interp(edges, cycle.time, np.concatenate([[0], np.cumsum(cycle.areas(first * second))]))
            for first, second in combinations_with_replacement(shares, 2)
        )
        return np.array([np.diff(total) for total in totals])

    def _thermal_torque(self, gear: GearInput, peak: Array) -> Array:
        if gear.efficiency not in self._heat_terms:
            self._heat_terms[gear.efficiency] = self._sliced_heat(gear.efficiency)
        terms, whole, count = self._heat_terms[gear.efficiency], self._cycle.time[-1], len(peak)
        inertias = (self._rotors + gear.inertia) * gear.ratio
        of_shares = np.full(count, 1 / gear.ratio), inertias, np.full(count, gear.no_load_torque)
        pairs = combinations_with_replacement(of_shares, 2)
        factors = np.column_stack([first * second * (1 if first is second else 2) for first, second in pairs])
        square = factors @ terms.sum(axis=1) / whole
        if self._is_long.any():
            # As if each slice's heat came at its start and had cooled until its end, which errs on the low side.
            constant = self._time_constants[:, None]
            left = np.exp(-np.arange(1, _SLICES + 1) * whole / _SLICES / constant) / -np.expm1(-whole / constant)
            settled = np.fft.irfft((factors @ np.fft.rfft(terms)) * np.fft.rfft(left / constant)).max(axis=1)
            of_long_cycle = np.where(np.isnan(self._time_constants), peak**2, np.maximum(settled, square))
            square = np.where(self._is_long, of_long_cycle, square)
        return np.asarray(np.sqrt(np.maximum(square, 0)))


def _telling_instants(cycle: Cycle) -> Array:
    """In each block of the cycle, find the instants at which one motor or another is likely to have its peak."""
    count = len(cycle.time)
    if count <= 4 * _BLOCKS:
        return np.arange(count)
    torque, acceleration = (values / (np.abs(values).max() or 1) for values in (cycle.torque, cycle.acceleration))
    width = math.ceil(count / _BLOCKS)
    found = [np.argmax(np.abs(torque) * (cycle.stands & ~cycle.is_braked), keepdims=True)]
    for share_of_rotor in 0.1, 1:
        measure = np.abs(torque + share_of_rotor * acceleration) * ~cycle.is_braked
        for weighted in measure * cycle.faster_first, measure * (cycle.pace + cycle.pace.max()):
            blocks = np.pad(weighted, (0, -count % width)).reshape(-1, width)
            found.append(blocks.argmax(axis=1) + np.arange(len(blocks)) * width)
    return np.unique(np.concatenate(found))
