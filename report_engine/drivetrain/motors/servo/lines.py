"""A servo motor has two limit lines, and a cycle warms it with its time constant."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ....sheet.arrays import Array
from ...cycle import Cycle
from . import equations as eq
from .ratings import CurvePoint, ServoMotorRatings

LEAST_TORQUE = 1e-12
"""A line is read as at least this, so that it can divide."""
_LARGEST_EXPONENT = 500


class Line(NamedTuple):
    """A line gives the torque over the speed. It says nothing beyond its last speed, and is read as level there."""

    speeds: Sequence[float]
    torques: Sequence[float]

    def at(self, speed: Array | float) -> Array:
        return np.asarray(np.interp(speed, self.speeds, self.torques))


def _of_curve(curve: Sequence[CurvePoint]) -> Line:
    return Line([point.speed for point in curve], [point.torque for point in curve])


def peak_line(motor: ServoMotorRatings) -> Line | None:
    """Give the limit of the peak torque. A curve never rises again, as a ramp passes every speed below its top."""
    if motor.peak_curve:
        speeds, torques = _of_curve(motor.peak_curve)
        return Line(speeds, list(accumulate(torques, min)))
    if not (motor.peak_torque and motor.rated_torque and motor.rated_speed):
        return None
    corner = motor.corner_speed or 0
    if corner >= motor.rated_speed:
        return Line((0, motor.rated_speed), (motor.peak_torque, motor.peak_torque))
    line = Line((0, corner, motor.rated_speed), (motor.peak_torque, motor.peak_torque, motor.rated_torque))
    return line if corner else Line(line.speeds[1:], line.torques[1:])


def continuous_line(motor: ServoMotorRatings) -> Line | None:
    if motor.continuous_curve:
        return _of_curve(motor.continuous_curve)
    if not (motor.rated_torque and motor.rated_speed):
        return None
    return Line((0, motor.rated_speed), (motor.standstill_torque or motor.rated_torque, motor.rated_torque))


def longest_short_cycle(motor: ServoMotorRatings) -> float:
    """Give the cycle time up to which the winding's temperature follows the mean alone."""
    constant = motor.thermal_time_constant
    return eq.SHORT_SHARE_OF_TIME_CONSTANT * constant if constant else eq.SHORT_CYCLE


def thermal_torque(cycle: Cycle, torque: Array, time_constant: float) -> float:
    """Give the root of the highest y in y' = (T² − y)/τ, once the cycle has settled."""
    lasts = cycle.steps > 0
    squares = ((torque[:-1] ** 2 + torque[1:] ** 2) / 2)[lasts]
    ends = cycle.time[1:][lasts] / time_constant
    gains = squares * -np.expm1(-cycle.steps[lasts] / time_constant)
    if ends[-1] < _LARGEST_EXPONENT:
        from_cold = np.cumsum(gains * np.exp(ends)) * np.exp(-ends)
    else:  # the same in logarithms, which is slower
        with np.errstate(divide="ignore"):
            from_cold = np.exp(np.logaddexp.accumulate(np.log(gains) + ends) - ends)
    at_start = from_cold[-1] / -np.expm1(-ends[-1])
    return float(np.sqrt((from_cold + at_start * np.exp(-ends)).max()))
