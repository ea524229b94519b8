"""A brake must hold the torque that a recording shows at rest, and perhaps one that it only suggests."""

import math
from typing import NamedTuple

import numpy as np

from ....sheet.arrays import Array
from .. import signals
from .noise import scatter
from .rests import Rests

SHORTEST = 0.1
"""A torque that does not last so many seconds is no weight."""
_NO_WEIGHT = 0.02
"""A torque below this share of the peak is no weight, since a measured torque is never quite 0."""
_ROUNDING = 0.01
_POINTS = 40
_SPACING = 2 * SHORTEST / _POINTS
_WINDOWS_AT_ONCE = 20_000


class Weights(NamedTuple):
    """These torques may be a weight's. They are magnitudes in Nm."""

    at_rest: float | None
    """This torque lasts at rest. It is None if the axis never rests."""
    peak_at_rest: float | None
    """This higher torque at rest was too brief to count."""
    unexplained: float | None
    """The inertia leaves this torque unexplained somewhere in the cycle. It is None if the cycle is too short."""


def find_weights(time: Array, speed: Array, torque: Array, inertia: float, rests: Rests, is_noisy: bool) -> Weights:
    """Find the torque that lasts at rest, and the torque that `inertia`, in kgm², does not explain."""
    least = _NO_WEIGHT * float(np.abs(torque).max())
    steady = _without_lone_peaks(time, torque, rests.holds)
    at_rest = peak = unexplained = None
    if rests.holds.any():
        at_rest = _at_rest(time, torque, steady, rests.holds, least)
        peak = float(np.abs(torque[rests.holds]).max())
        if peak < least or math.isclose(peak, at_rest, rel_tol=_ROUNDING):
            at_rest = peak if peak >= least else 0.0
            peak = None
    if time[-1] >= 2 * SHORTEST:
        unexplained = _lasting(time, _unexplained(time, speed, steady, inertia, is_noisy))
        explained_by_rest = (1 + _ROUNDING) * at_rest + _torque_of_noise(time, inertia, rests) if at_rest else 0
        if unexplained < max(least, explained_by_rest):
            unexplained = at_rest or 0.0
    return Weights(at_rest, peak, unexplained)


def _without_lone_peaks(time: Array, torque: Array, holds: Array) -> Array:
    """Replace each sample at rest by the median of three. Those of a pause that was typed as one step stay."""
    is_short = np.diff(time) <= signals.LONG_STEP * time[-1]
    inner = np.flatnonzero(holds[1:-1] & is_short[:-1] & is_short[1:]) + 1
    before, after, steady = torque[inner - 1], torque[inner + 1], torque.copy()
    steady[inner] = np.clip(torque[inner], np.minimum(before, after), np.maximum(before, after))
    return steady


def _at_rest(time: Array, torque: Array, steady: Array, holds: Array, least: float) -> float:
    """Give the largest torque that lasts at rest. The rests are joined end to end, so that short ones count too."""
    held = np.flatnonzero(holds)
    clock = np.concatenate([[0], np.cumsum(np.diff(time[held]) * (np.diff(held) == 1))])
    usual = abs(float(np.median(steady[held])))
    noise, step = scatter(time, torque, holds), signals.usual_step(time)
    if noise and step < _SPACING:  # so that every sample has its say
        steady = signals.moving_mean(time, steady, _SPACING)
    weight = _lasting(clock, steady[held]) if clock[-1] >= 2 * SHORTEST else usual
    of_noise = 5 * noise / math.sqrt(min(max(2 * SHORTEST / step, 1), _POINTS))
    return weight if weight >= least and (weight > of_noise or usual >= least) else 0.0


def _unexplained(time: Array, speed: Array, torque: Array, inertia: float, is_noisy: bool) -> Array:
    """Give each sample's torque less that which accelerates the inertia."""
    if not is_noisy:
        acceleration = np.diff(speed) / np.diff(time) * np.pi / 30
        return np.asarray(torque - inertia * signals.at_samples(acceleration, torque))
    for _ in range(2):  # both alike, so that a ramp's torque still matches its acceleration
        speed, torque = (signals.moving_mean(time, values, SHORTEST / 2) for values in (speed, torque))
    return np.asarray(torque - inertia * np.gradient(speed, time) * np.pi / 30)


def _torque_of_noise(time: Array, inertia: float, rests: Rests) -> float:
    """Estimate what the speed's noise leaves in the unexplained torque, as its standard deviation after both means."""
    return inertia * rests.noise * math.pi / 30 * math.sqrt(2 * signals.usual_step(time) / (SHORTEST / 2) ** 3)


def _lasting(time: Array, values: Array) -> float:
    """Give the largest magnitude that lasts for `SHORTEST`, which is the median over twice that time."""
    stride = SHORTEST / 2
    near_samples = np.unique(np.rint(time / stride))
    middles = np.unique(near_samples[:, None] + np.arange(-2, 3)) * stride
    shifts = (np.arange(_POINTS) + 0.5) * _SPACING - SHORTEST
    largest = 0.0
    for first in range(0, len(middles), _WINDOWS_AT_ONCE):
        moments = (middles[first : first + _WINDOWS_AT_ONCE, None] + shifts) % time[-1]
        ordered = np.sort(np.interp(moments, time, values), axis=1)
        largest = max(largest, ordered[:, _POINTS // 2].max(), -ordered[:, _POINTS // 2 - 1].min())
    return float(largest)
