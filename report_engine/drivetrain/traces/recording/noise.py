"""The noise and the offset of a recorded speed are estimated where it is slow."""

import math
from typing import NamedTuple

import numpy as np

from ....sheet.arrays import Array
from .. import signals

# These are shares of the top speed.
MOST_DISTURBANCE = 0.055
"""An offset or a stray peak may reach 5 %, and the top speed is itself disturbed."""
NEGLIGIBLE = 1e-5
_SLOW = 0.15
_LEAST_NOISE = 2e-4
_CALM = 0.005

_FEWEST = 8
"""So many samples or turning points make a statistic."""
_MOST_EXAMINED = 100_000
_MOST_AVERAGED, _WIDEST_MEAN = 16, 0.05
"""A mean spans at most so many samples and so many seconds. A wider one would swallow short pauses."""
_WIDE_MEAN = 0.2
_LONGEST_SWING, _LONGEST_LAG = 0.1, 0.025
"""Both are in seconds. What changes more slowly is motion."""
_MEDIAN_OF_NORMAL = 0.6745


class Calmed(NamedTuple):
    """This is a speed after the moving mean that lessens its noise."""

    speed: Array
    noise: float
    """This is the standard deviation of the recorded speed. It is 0 for a clean one, which is left as it is."""
    noise_left: float
    width: float
    """The moving mean spans so many seconds."""


def calmed(time: Array, speed: Array) -> Calmed:
    """Average the speed over as few samples as its noise demands."""
    top = np.abs(speed).max()
    is_slow = np.abs(speed) <= _SLOW * top
    noise = _jitter(time, speed, is_slow) or _flicker(time, speed, is_slow)
    if noise < _LEAST_NOISE * top:
        return Calmed(speed, 0, 0, 0)
    step = signals.usual_step(time)
    needed = math.ceil((noise / (_CALM * top)) ** 2)
    within_widest = max(3, int(_WIDEST_MEAN / step))
    count = min(needed, _MOST_AVERAGED, within_widest)
    if count == 1:
        return Calmed(speed, noise, noise, 0)
    calm = signals.moving_mean(time, speed, count * step)
    left = max(scatter(time, calm, is_slow, count), _jitter(time, calm, is_slow), noise / math.sqrt(count))
    return Calmed(calm, noise, min(left, noise), count * step)


def _is_sampled(time: Array) -> bool:
    """Tell whether the steps are even, which those of a typed table are not."""
    step = signals.usual_step(time)
    return bool(np.mean(np.abs(np.diff(time) - step) < step / 2) > 0.9)


def _jitter(time: Array, speed: Array, is_slow: Array) -> float:
    """Give the noise of a slow speed that keeps turning between rising and falling, and else 0."""
    steps, step = np.diff(time), signals.usual_step(time)
    is_inside = is_slow[:-1] & is_slow[1:]
    changes = np.sign(np.diff(speed)).astype(np.int8)
    moving = np.flatnonzero(changes)
    turns = np.count_nonzero((changes[moving[1:]] != changes[moving[:-1]]) & is_inside[moving[1:]])
    slow_time = steps[is_inside].sum()
    if turns < _FEWEST:
        return 0
    swing = slow_time / turns
    longest_swing = max(_LONGEST_SWING, 4 * step) if _is_sampled(time) else _LONGEST_SWING
    if swing > longest_swing:
        return 0
    lies_still = is_inside & (changes == 0) & (signals.run_lengths(time, changes) > _FEWEST * step)
    if steps[lies_still].sum() > slow_time / 4:
        return 0
    slow = speed[is_slow]
    spread = float(np.median(np.abs(slow - np.median(slow)))) / _MEDIAN_OF_NORMAL
    return min(scatter(time, speed, is_slow, longest_lag=max(_LONGEST_LAG, swing)), spread)


def _flicker(time: Array, speed: Array, is_slow: Array) -> float:
    """Give the noise of a coarse encoder, whose speed lies still but for jumping to the next value and back."""
    changes = np.diff(speed)
    is_jump = is_slow[1:-1] & (changes[:-1] != 0) & np.isclose(changes[:-1], -changes[1:], rtol=0.05, atol=0)
    if np.count_nonzero(is_jump) < _FEWEST or not _is_sampled(time):
        return 0
    return 0.4 * float(np.median(np.abs(changes[1:][is_jump])))


def scatter(time: Array, values: Array, where: Array, lag: int = 1, longest_lag: float = _LONGEST_LAG) -> float:
    """Estimate the standard deviation from how far a sample lies off the line between two others.

    They are `lag` samples away, and then further, since a drive's filter makes neighbouring samples alike.
    """
    gaps = np.cumsum(~where, dtype=np.int32)
    step = signals.usual_step(time)
    found = [0.0]
    needed = _FEWEST
    while len(found) == 1 or lag * step <= longest_lag:
        middle = np.arange(lag, len(time) - lag, len(time) // _MOST_EXAMINED + 1)
        middle = middle[where[middle - lag] & (gaps[middle - lag] == gaps[middle + lag])]
        if len(middle) < needed:
            break
        needed = max(needed, len(middle) * 2 // 3)  # or it would measure the ramps on both sides of short pauses
        before, after = middle - lag, middle + lag
        share = (time[middle] - time[before]) / (time[after] - time[before])
        off = values[middle] - values[before] - share * (values[after] - values[before])
        found.append(float(np.median(np.abs(off))) / _MEDIAN_OF_NORMAL / math.sqrt(1.5))
        lag *= 2
    return max(found)


def widely_calmed(time: Array, speed: Array, noise: float, where: Array) -> Calmed:
    """Average a noisy speed so widely that a creep stands out from a rest. What noise is left is estimated `where`."""
    step = signals.usual_step(time)
    count = max(_MOST_AVERAGED, round(_WIDE_MEAN / step))
    mean = signals.moving_mean(time, speed, count * step)
    return Calmed(mean, noise, max(scatter(time, mean, where, count), noise / math.sqrt(count)), count * step)


def offset_of(time: Array, recorded: Array, calm: Calmed, highest: float | None) -> float:
    """Find the speed that the axis shows at rest: of the levels at which it lingers, the one nearest to 0."""
    top = float(np.abs(calm.speed).max())
    if not calm.noise and max(abs(recorded[0]), abs(recorded[-1])) <= NEGLIGIBLE * top:
        return 0
    offset = _lowest_level(time, calm, top, highest) or 0
    if calm.noise and offset:
        wide = widely_calmed(time, recorded, calm.noise, np.abs(calm.speed) <= _SLOW * top)
        finer = _lowest_level(time, wide, top, highest)
        if finer is not None and abs(finer) < abs(offset) - 3 * wide.noise_left:
            offset = finer
    return offset if abs(offset) > NEGLIGIBLE * top else 0


def _lowest_level(time: Array, calm: Calmed, top: float, highest: float | None) -> float | None:
    """Give the level nearest to 0 at which the speed lingers, or None if it lingers at no low level."""
    whole, reach = time[-1], max(calm.noise_left, 10 * NEGLIGIBLE * top)
    levels = np.sort(np.interp(np.linspace(0, whole, _MOST_EXAMINED // 4 + len(time) // 16), time, calm.speed))

    def time_near(level: Array) -> Array:
        count = np.searchsorted(levels, level + reach, "right") - np.searchsorted(levels, level - reach)
        return np.asarray(count * whole / len(levels))

    # A ramp passes through every level, and a rest must stand out from that.
    on_ramps = max(np.median(time_near(side * top * np.linspace(0.1, 0.3, 21))) for side in (1, -1))
    tried = levels[np.abs(levels) <= min(MOST_DISTURBANCE * top + reach, highest or math.inf)]
    least = np.where(np.abs(tried) <= reach, min(0.1, 0.02 * whole), 0.02 * whole)
    lingering = tried[time_near(tried) >= np.maximum(least, 2.5 * on_ramps)]
    if not len(lingering):
        return None
    groups = np.split(lingering, np.flatnonzero(np.diff(lingering) > reach) + 1)
    level = min((float(group[np.argmax(time_near(group))]) for group in groups), key=abs)
    for _ in range(3):
        level = float(np.median(levels[np.abs(levels - level) <= 3 * reach]))
    return level
