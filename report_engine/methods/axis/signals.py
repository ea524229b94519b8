"""What a sampled speed shows: rests, starts and ramps. A step runs from one sample to the next."""

import numpy as np

from ...sheet.arrays import Array

_LONG_STEP = 0.02
"""Of the cycle. Such a step at rest was typed as a pause, and its ends count as they are."""
_LEAST_RAMP = 0.1
"""Of the peak acceleration and of the peak speed."""


def run_starts(values: Array) -> Array:
    """Where each run of equal values begins."""
    return np.concatenate([[0], np.flatnonzero(values[1:] != values[:-1]) + 1])


def run_lengths(time: Array, of_steps: Array) -> Array:
    """For each step, how long its run of equal values lasts."""
    edges = np.append(run_starts(of_steps), len(of_steps))
    return np.repeat(np.diff(time[edges]), np.diff(edges))


def still_steps(speed: Array, rest: float) -> Array:
    """The foot of a ramp is slower than `rest` too, but its torque is no weight."""
    pace = np.abs(speed)
    is_slow = np.maximum(pace[:-1], pace[1:]) <= rest
    return np.asarray(is_slow & ~_ends_a_ramp(pace, rest) & ~_ends_a_ramp(pace[::-1], rest)[::-1])


def _ends_a_ramp(pace: Array, rest: float) -> Array:
    """The steps in which the speed has kept falling since it was above `rest`."""
    falls = pace[1:] < pace[:-1]
    since = np.maximum.accumulate(np.where(falls, 0, np.arange(1, len(pace))))
    return np.asarray(falls & (pace[since] > rest))


def settled_samples(time: Array, is_still: Array) -> Array:
    """Those well inside a rest. The sample at which a move begins or ends may have the ramp's torque."""
    is_long = is_still & (np.diff(time) > _LONG_STEP * time[-1])
    inside = np.concatenate([[False], is_still[:-1] & is_still[1:], [False]])
    return np.asarray(inside | np.append(is_long, False) | np.insert(is_long, 0, False))


def time_above(time: Array, speed: Array, rest: float) -> float:
    low, high = np.minimum(speed[:-1], speed[1:]), np.maximum(speed[:-1], speed[1:])
    at_rest = (np.clip(high, -rest, rest) - np.clip(low, -rest, rest)) / np.where(high > low, high - low, 1)
    return float(np.sum(np.diff(time) * np.where(high > low, 1 - at_rest, np.abs(low) > rest)))


def count_starts(speed: Array, rest: float) -> int:
    """Starts from rest and reversals. The last sample precedes the first."""
    senses = np.sign(speed) * (np.abs(speed) > rest)
    return max(1, int(np.count_nonzero((senses != 0) & (senses != np.roll(senses, 1)))))


def moving_mean(time: Array, values: Array, width: float) -> Array:
    """Before the first sample and after the last, the values are taken to stay as they are."""
    steps, half = np.diff(time), width / 2
    areas = np.concatenate([[0], np.cumsum((values[:-1] + values[1:]) / 2 * steps)])

    def area_until(ends: Array) -> Array:
        inside = np.clip(ends, time[0], time[-1])
        step = np.minimum(np.searchsorted(time, inside, "right") - 1, len(steps) - 1)
        there = np.interp(inside, time, values)
        return np.asarray(areas[step] + (values[step] + there) / 2 * (inside - time[step]) + there * (ends - inside))

    return np.asarray((area_until(time + half) - area_until(time - half)) / width)


def shortest_ramp(time: Array, smoothed: Array, acceleration: Array, width: float) -> float | None:
    """As long as it was before the smoothing, which widens it by about four fifths of its width."""
    senses = np.sign(acceleration) * (np.abs(acceleration) > _LEAST_RAMP * np.abs(acceleration).max())
    edges = np.append(run_starts(senses), len(senses))
    changes = np.abs(np.diff(smoothed[edges]))
    is_ramp = (senses[edges[:-1]] != 0) & (changes >= _LEAST_RAMP * changes.max()) & (changes > 0)
    if not is_ramp.any():
        return None
    shortest = float(np.diff(time[edges])[is_ramp].min())
    return max(shortest - 0.8 * width, 0.2 * shortest)
