"""A recorded speed shows when its axis rests, creeps and starts. A step runs from one sample to the next."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....sheet.arrays import Array
from .. import signals
from .noise import MOST_DISTURBANCE, NEGLIGIBLE, Calmed, calmed, offset_of, widely_calmed

# These are shares of the top speed.
_REST = 0.01
_HIGHEST_THRESHOLD = 0.12
_DIP = 0.07
_HARMLESS = 1e-3
"""A speed at rest below this changes no check, and is left as it is."""

_SHORTEST_MOVE = 0.1
"""A move that is no faster than noise can be must last so many seconds."""
_LONGEST_FOOT = 0.5
_CREEP = 0.01
"""A slow stretch creeps if it covers more than this share of the cycle's way."""
_MOVES_OF_A_CYCLE = 4
"""A recording with more may hold several cycles, and its whole way would hide a creep."""


@dataclass(frozen=True, eq=False)
class Rests:
    """This tells where a cycle rests and where it moves.

    Its speeds are in 1/min, and its running time is in seconds.
    """

    speed: Array
    """If `is_cleaned`, this speed is 0 at rest and has no offset there. Otherwise it is the recorded one."""
    is_cleaned: bool
    threshold: float
    noise: float
    offset: float
    senses: Array
    """Each sample has 1 for forwards, −1 for backwards, or 0 at rest."""
    is_still: Array
    """This marks the steps at rest."""
    creeps: Array
    """This marks the steps that are slower than the threshold, but clearly not at rest."""
    travels: Array
    """This marks the steps of a slow stretch that goes too far for a closed brake, if its speed is no offset."""
    holds: Array
    """This marks the samples that lie well inside a rest or a creep, so that their torque is a weight's."""
    running_time: float

    @cached_property
    def stands(self) -> Array:
        """Mark the steps that lie well inside a rest."""
        return np.asarray(self.holds[:-1] & self.holds[1:] & self.is_still)

    @cached_property
    def starts(self) -> Array:
        """Give the samples at which the axis starts from rest or reverses. The last sample precedes the first."""
        return np.flatnonzero((self.senses != 0) & (self.senses != np.roll(self.senses, 1)))


def find_rests(time: Array, recorded: Array, given_threshold: float | None = None) -> Rests:
    """Tell the moves of a recorded speed from its rests. Without a given threshold, one is found from the noise."""
    top, calm = float(np.abs(recorded).max()), calmed(time, recorded)
    offset = offset_of(time, recorded, calm, given_threshold)
    moving = calm.speed - offset
    low, high = _thresholds(top, calm, offset, given_threshold)
    senses = signals.senses(moving, low, high)
    stray = 0.0 if given_threshold else _drop_stray_peaks(time, moving, senses, top)
    if calm.noise and not given_threshold:
        _part_at_dips(time, np.abs(moving), senses, max(high, _DIP * top))
    bounded = np.where(senses != 0, moving, np.clip(moving, -low, low))
    is_slow = signals.still_steps(bounded, low)
    if calm.noise:
        is_slow &= ~_feet_of_ramps(time, moving, senses, calm, low, high)
    creep, travels = _creep(time, recorded, offset, calm, senses, is_slow)
    creeps = is_slow & ((creep[:-1] != 0) | (creep[1:] != 0))
    holds = signals.settled_samples(time, is_slow)
    is_still = is_slow & ~creeps
    at_rest = (np.append(is_still, False) | np.insert(is_still, 0, False)) & (holds | bool(calm.noise))
    is_cleaned = bool(calm.noise or offset or stray or np.abs(recorded[at_rest]).max(initial=0) > _HARMLESS * top)
    speed = recorded
    if is_cleaned:
        # A move keeps its recorded speed, unless a large offset makes it seem slower than it is.
        seems_slower = senses * offset < -_REST * top
        speed = np.where((senses == 0) | seems_slower, recorded - offset, recorded)
        between_moves = np.where(creep != 0, creep, speed * ~at_rest)
        speed = np.where(senses != 0, senses * np.abs(speed), between_moves) + 0.0  # the sum turns −0 into 0
    running = signals.time_above(time, bounded, low) + float(np.diff(time)[creeps].sum())
    threshold = given_threshold or abs(offset) + max(high, stray)
    senses += np.sign(creep).astype(np.int8)
    return Rests(speed, is_cleaned, threshold, calm.noise, offset, senses, is_still, creeps, travels, holds, running)


def _thresholds(top: float, calm: Calmed, offset: float, given: float | None) -> tuple[float, float]:
    """Give two speeds so far apart that noise cannot span the gap.

    A move must pass the second, and lasts while it is above the first.
    """
    gap = 5 * calm.noise_left
    if given:
        high = max(given - abs(offset), given / 100)
        return min(high, max(high - gap, calm.noise_left)), high
    low = max(_REST * top, calm.noise_left)
    return low, max(low, min(low + gap, _HIGHEST_THRESHOLD * top))


def _drop_stray_peaks(time: Array, moving: Array, senses: Array, top: float) -> float:
    """Take the moves that are both small and brief out of `senses`, and give the highest of them."""
    firsts = signals.run_starts(senses)
    counts = np.diff(firsts, append=len(time))
    peaks = np.maximum.reduceat(np.abs(moving), firsts)
    if senses[0] == senses[-1]:  # the cycle's end runs on into its start
        peaks[[0, -1]] = max(peaks[0], peaks[-1])
    is_stray = (senses[firsts] != 0) & (peaks <= MOST_DISTURBANCE * top) & _are_brief(time, firsts, counts)
    senses[np.repeat(is_stray, counts)] = 0
    return float(peaks[is_stray].max(initial=0))


def _part_at_dips(time: Array, pace: Array, senses: Array, level: float) -> None:
    """End a move where it briefly falls to `level` and speeds up again. In noise, a short pause shows no better."""
    fast = np.flatnonzero(pace > 2 * level)
    if not len(fast):
        return
    gaps = np.flatnonzero(np.diff(fast) > 1)
    if len(gaps):
        gaps = gaps[np.minimum.reduceat(pace, fast[gaps]) <= level]
    for first, last in zip(fast[gaps], fast[gaps + 1], strict=True):
        slow = first + np.flatnonzero(pace[first:last] <= level)
        if len(slow) and senses[first:last].all() and time[slow[-1]] - time[slow[0]] < _SHORTEST_MOVE:
            senses[slow[pace[slow].argmin()]] = 0
    is_in_a_dip = pace[0] <= level and time[fast[0]] + time[-1] - time[fast[-1]] < 2 * _SHORTEST_MOVE
    if is_in_a_dip and senses[: fast[0]].all() and senses[fast[-1] :].all():  # the cycle's end runs on into its start
        senses[0] = 0


def _are_brief(time: Array, firsts: Array, counts: Array) -> Array:
    """Mark the runs of samples that are too brief for a move.

    A run lasts to the middle of the step on either side. In a slow recording, one sample is brief too.
    """
    middles = np.concatenate([time[:1], (time[:-1] + time[1:]) / 2, time[-1:]])
    durations = middles[firsts + counts] - middles[firsts]
    return np.asarray((durations < _SHORTEST_MOVE) | ((counts == 1) & (durations < signals.LONG_STEP * time[-1])))


def _feet_of_ramps(time: Array, moving: Array, senses: Array, calm: Calmed, low: float, high: float) -> Array:
    """Mark the steps beside each move in which noise may hide its ramp. The slower the ramp, the more there are."""
    firsts = signals.run_starts(senses)
    lasts = np.append(firsts[1:], len(time)) - 1
    firsts, lasts = firsts[senses[firsts] != 0], lasts[senses[firsts] != 0]
    fast = np.flatnonzero((np.abs(moving) > 2 * high) & (senses != 0))
    fast = np.concatenate([[-1], fast, [len(time)]])
    rises, falls = fast[np.searchsorted(fast, firsts)], fast[np.searchsorted(fast, lasts, "right") - 1]
    gets_fast = rises <= lasts
    rises, falls = np.where(gets_fast, rises, firsts), np.where(gets_fast, falls, lasts)
    # A smooth ramp takes about 2.5 times as long from rest to a speed as from there to twice that speed.
    share = 2.5 * (low + calm.noise_left) / (2 * high - low)
    before, after = (
        np.minimum(share * np.abs(time[inner] - time[outer]), _LONGEST_FOOT) + calm.width / 2
        for inner, outer in ((rises, firsts), (falls, lasts))
    )
    marks = np.zeros(len(time) + 1, np.int32)
    np.add.at(marks, np.maximum(np.searchsorted(time, time[firsts] - before) - 1, 0), 1)
    np.add.at(marks, np.searchsorted(time, time[lasts] + after, "right"), -1)
    return np.asarray(np.cumsum(marks, dtype=np.int32)[: len(time) - 1] > 0)


def _creep(
    time: Array, recorded: Array, offset: float, calm: Calmed, senses: Array, is_slow: Array
) -> tuple[Array, Array]:
    """Give the speed of each sample that creeps, and the steps of the slow stretches that travel."""
    is_between = senses == 0
    creep = _slow_motion(time, (recorded - offset) * is_between, is_between, calm, float(np.abs(recorded).max()))
    moves = int(np.count_nonzero(senses[signals.run_starts(senses)]))
    way = np.abs(signals.areas(time, np.where(is_between, creep, recorded - offset))).sum()
    farthest = _CREEP * way * min(1, _MOVES_OF_A_CYCLE / max(moves, 1))
    firsts = signals.run_starts(is_between)
    counts = np.diff(firsts, append=len(time))

    def goes_far(of_steps: Array) -> Array:
        ways = np.add.reduceat(np.append(of_steps * is_slow, 0), firsts)
        return np.repeat(np.abs(ways) > farthest, counts)

    creeps_far = goes_far(np.abs(signals.areas(time, creep)))
    travels = (creeps_far | goes_far(signals.areas(time, recorded)))[:-1] & is_slow
    return creep * creeps_far, travels


def _slow_motion(time: Array, speed: Array, is_between: Array, calm: Calmed, top: float) -> Array:
    """Give the speed between the moves where a wide mean shows that it is not 0."""
    mean, noise = speed, 0.0
    if calm.noise:
        wide = widely_calmed(time, speed, calm.noise, is_between)
        mean, noise = wide.speed * is_between, wide.noise_left
    floor = 10 * NEGLIGIBLE * top
    senses = signals.senses(mean, max(noise, floor), max(6 * noise, floor))
    firsts = signals.run_starts(senses)
    counts = np.diff(firsts, append=len(time))
    if calm.noise:  # what is left of the noise would break a crawl into pieces
        mean = np.repeat(np.add.reduceat(mean, firsts) / counts, counts)
    is_brief = np.repeat(_are_brief(time, firsts, counts), counts)
    return np.asarray(mean * ((senses != 0) & ~is_brief))
