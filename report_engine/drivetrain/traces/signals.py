"""These functions find rests, starts and ramps in a sampled speed. A step runs from one sample to the next."""

import numpy as np

from ...sheet.arrays import Array

LONG_STEP = 0.02
"""A step at rest that is longer than this share of the cycle was typed as a pause, and its ends count as they are."""
_LEAST_RAMP = 0.1
"""A ramp must reach this share of the peak acceleration and of the largest change of speed."""
_STEPS_EXAMINED = 100_000


def run_starts(values: Array) -> Array:
    """Give the index at which each run of equal values begins."""
    return np.concatenate([[0], np.flatnonzero(values[1:] != values[:-1]) + 1])


def run_lengths(time: Array, of_steps: Array) -> Array:
    """Give for each step how long its run of equal values lasts."""
    edges = np.append(run_starts(of_steps), len(of_steps))
    return np.repeat(np.diff(time[edges]), np.diff(edges))


def still_steps(speed: Array, rest: float) -> Array:
    """Mark the steps at rest. The foot of a ramp is slower than `rest` too, but its torque is no weight."""
    pace = np.abs(speed)
    is_slow = np.maximum(pace[:-1], pace[1:]) <= rest
    return np.asarray(is_slow & ~_ends_a_ramp(pace, rest) & ~_ends_a_ramp(pace[::-1], rest)[::-1])


def _ends_a_ramp(pace: Array, rest: float) -> Array:
    """Mark the steps in which the speed has kept falling since it was above `rest`."""
    falls = pace[1:] < pace[:-1]
    since = np.maximum.accumulate(np.where(falls, 0, np.arange(1, len(pace))))
    return np.asarray(falls & (pace[since] > rest))


def settled_samples(time: Array, is_still: Array) -> Array:
    """Mark the samples well inside a rest. The sample at which a move begins or ends may have the ramp's torque."""
    is_long = is_still & (np.diff(time) > LONG_STEP * time[-1])
    inside = np.concatenate([[False], is_still[:-1] & is_still[1:], [False]])
    return np.asarray(inside | np.append(is_long, False) | np.insert(is_long, 0, False))


def time_above(time: Array, speed: Array, rest: float) -> float:
    """Give the time for which the axis is faster than `rest`, in either direction. Each step is a straight line."""
    low, high = np.minimum(speed[:-1], speed[1:]), np.maximum(speed[:-1], speed[1:])
    is_ramp = high > low
    share_at_rest = (np.clip(high, -rest, rest) - np.clip(low, -rest, rest)) / np.where(is_ramp, high - low, 1)
    share_above = np.where(is_ramp, 1 - share_at_rest, np.abs(low) > rest)
    return float(np.sum(np.diff(time) * share_above))


def senses(speed: Array, low: float, high: float) -> Array:
    """Give each sample's direction, or 0. A move lasts while the speed is beyond `low`, and must pass `high`."""
    found = np.sign(speed).astype(np.int8) * (np.abs(speed) > low)
    firsts = run_starts(found)
    is_move = np.maximum.reduceat(np.abs(speed), firsts) > high
    return np.asarray(found * np.repeat(is_move, np.diff(firsts, append=len(speed))))


def usual_step(time: Array) -> float:
    """Give the median time between two samples."""
    return float(np.median(np.diff(time[:_STEPS_EXAMINED])))


def areas(time: Array, values: Array) -> Array:
    """Give the integral over each step."""
    return np.asarray((values[:-1] + values[1:]) / 2 * np.diff(time))


def at_samples(acceleration: Array, torque: Array) -> Array:
    """Give each sample an acceleration from its two steps. Where that jumps, the torque shows which side it is on."""
    changes = np.abs(np.diff(torque))
    before, after = np.append(changes[-1], changes), np.append(changes, changes[0])
    share = np.divide(before, before + after, out=np.full(len(torque), 0.5), where=before + after > 0)
    earlier, later = np.append(acceleration[-1], acceleration), np.append(acceleration, acceleration[0])
    return np.asarray(earlier + share * (later - earlier))


def moving_mean(time: Array, values: Array, width: float) -> Array:
    """Give the mean over `width` seconds around each sample.

    Before the first sample and after the last, the values are taken to stay as they are.
    """
    half = width / 2
    totals = np.concatenate([[0], np.cumsum(areas(time, values))])

    def area_until(ends: Array) -> Array:
        inside = np.clip(ends, time[0], time[-1])
        step = np.minimum(np.searchsorted(time, inside, "right") - 1, len(time) - 2)
        there = np.interp(inside, time, values)
        within_step = (values[step] + there) / 2 * (inside - time[step])
        beyond_samples = there * (ends - inside)
        return np.asarray(totals[step] + within_step + beyond_samples)

    return np.asarray((area_until(time + half) - area_until(time - half)) / width)


def shortest_ramp(time: Array, smoothed: Array, acceleration: Array, width: float) -> float | None:
    """Estimate how many seconds the shortest ramp lasted before the smoothing, or give None if there is no ramp.

    The smoothing widens a ramp by about four fifths of its `width`.
    """
    signs = np.sign(acceleration) * (np.abs(acceleration) > _LEAST_RAMP * np.abs(acceleration).max())
    edges = np.append(run_starts(signs), len(signs))
    changes = np.abs(np.diff(smoothed[edges]))
    is_ramp = (signs[edges[:-1]] != 0) & (changes >= _LEAST_RAMP * changes.max()) & (changes > 0)
    if not is_ramp.any():
        return None
    shortest = float(np.diff(time[edges])[is_ramp].min())
    return max(shortest - 0.8 * width, 0.2 * shortest)
