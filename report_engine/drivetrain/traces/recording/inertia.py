"""The inertia that a recording shows gives away a reversed sign, and an inertia that was typed wrongly."""

import numpy as np

from ....inputs.errors import refusal
from ....inputs.messages import Message
from ....inputs.traces import Samples
from ....sheet.arrays import Array
from .. import signals


def checked(samples: Samples, load: float | None, motor_side: float, trusts_sign: bool) -> float | None:
    """Give the load's apparent inertia if it is far from `load`. The torque still drives `motor_side` too."""
    if not samples.channels["torque"].any():
        raise refusal(samples.file, Message("recording.no_torque"), key="torque")
    if load is None:
        return None
    fits = _fits(samples)
    if not trusts_sign:
        _refuse_reversed_sign(fits, load + motor_side, samples.file)
    # Noise in the speed only ever flattens the slope.
    most = max((slope for slope, correlation in fits if correlation > 0.7), default=None)
    if motor_side and most is not None and not trusts_sign:
        if most < motor_side:
            message = Message("recording.motor_side_too_large", whole=most, motor_side=motor_side)
            raise refusal(samples.file, message, key="torque")
        if most - motor_side < load / 2:
            return most - motor_side
    least = min((slope - motor_side for slope, correlation in fits if correlation > 0.9), default=0)
    return least if least > 2 * load else None


def _refuse_reversed_sign(fits: list[tuple[float, float]], inertia: float, file: str) -> None:
    """Refuse a torque that runs against the acceleration: clearly, or faintly with about the inertia as its slope."""
    for slope, correlation in fits:
        if correlation < -0.5 or (correlation < -0.1 and -2 < slope / inertia < -0.5):
            raise refusal(file, Message("recording.reversed_torque"), key="torque")


def _fits(samples: Samples) -> list[tuple[float, float]]:
    """Give the slope of torque over acceleration and their correlation, at ever coarser steps to get past noise."""
    time, torque = samples.time, samples.channels["torque"]
    impulse = np.concatenate([[0], np.cumsum(signals.areas(time, torque))])
    coarser = [4**power for power in range(1, 10) if len(time) > 30 * 4**power]
    speed = samples.channels["speed"]
    return [_regression(time[::stride], speed[::stride], impulse[::stride]) for stride in (1, *coarser)]


def _regression(time: Array, speed: Array, impulse: Array) -> tuple[float, float]:
    """Give the slope of torque over acceleration in kgm², and their correlation. Both are 0 if either is constant."""
    steps = np.diff(time)
    torque, acceleration = (np.diff(values) / steps for values in (impulse, speed * np.pi / 30))
    mean_square = np.sum(steps * torque**2)
    torque, acceleration = (values - np.average(values, weights=steps) for values in (torque, acceleration))
    shared = np.sum(steps * (torque * acceleration))
    acceleration_spread = np.sum(steps * acceleration**2)
    torque_spread = np.sum(steps * torque**2)
    if not acceleration_spread or torque_spread < 1e-12 * mean_square:
        return 0, 0
    slope = shared / acceleration_spread
    correlation = shared / np.sqrt(acceleration_spread * torque_spread)
    return float(slope), float(correlation)
