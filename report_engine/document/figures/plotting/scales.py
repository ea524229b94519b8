"""A scale gives an axis its range and its ticks."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from matplotlib.ticker import MaxNLocator

_NOISE = 1e-10
_POINTS_PER_STEP = 16
_GAP = 4.0
"""Two numbers along an axis are at least so many points apart."""


class Scale(NamedTuple):
    ticks: Sequence[float]
    limits: tuple[float, float]
    logarithmic: bool = False


def steps_within(length: float) -> int:
    """Give the number of steps that an axis of so many points has room for."""
    return max(3, min(8, int(length / _POINTS_PER_STEP)))


def round_scale(values: Sequence[float], most_steps: int) -> Scale:
    """Give a scale that covers the values, in the smallest round step of which `most_steps` would span them."""
    return _multiples(*_round_steps(values, most_steps))


def horizontal_scale(values: Sequence[float], length: float, width_of: Callable[[float], float]) -> Scale:
    """Give a round scale with so few ticks that their numbers stand apart."""
    for most_steps in range(steps_within(length), 0, -1):
        scale = round_scale(values, most_steps)
        if max(map(width_of, scale.ticks)) + _GAP <= length / (len(scale.ticks) - 1):
            break
    return scale


def stepped_scale(values: Sequence[float], step: float) -> Scale:
    """Give a scale from zero in a given step, such as 60°."""
    return _multiples(step, 0, round(max(values) / step))


def logarithmic_scale(values: Sequence[float]) -> Scale:
    first, last = math.floor(math.log10(min(values))), math.floor(math.log10(max(values))) + 1
    ticks = [10.0**power for power in range(first, last + 1, 1 + (last - first) // 7)]
    return Scale(ticks, (10.0**first, 10.0**last), logarithmic=True)


def twin_scales(left: Sequence[float], right: Sequence[float], most_steps: int) -> tuple[Scale, Scale]:
    """Give two round scales that share their grid lines. If both have a zero, they share that too."""
    for steps in range(most_steps, 0, -1):
        both = _round_steps(left, steps), _round_steps(right, steps)
        if all(first <= 0 <= last for _, first, last in both):
            lowest, highest = min(first for _, first, _ in both), max(last for _, _, last in both)
            scales = [_multiples(step, lowest, highest) for step, _, _ in both]
        else:
            count = max(last - first for _, first, last in both)
            scales = [_multiples(step, first, first + count) for step, first, _ in both]
        if len(scales[0].ticks) <= most_steps + 2:
            break
    return scales[0], scales[1]


def _round_steps(values: Sequence[float], most_steps: int) -> tuple[float, int, int]:
    """Give a round step, and the two multiples of it between which the values lie."""
    low, high = min(values), max(values)
    if high - low <= 1e-9 * abs(high):
        high = low + max(abs(low), 1)
    # The locator sees only the span's digits. For a range that starts elsewhere, its step depends on the rcParams.
    decade = 10.0 ** math.floor(math.log10(high - low))
    locator = MaxNLocator(most_steps, steps=[1, 2, 2.5, 5, 10], min_n_ticks=1)
    step = decade * float(locator.tick_values(0, (high - low) / decade * (1 - _NOISE))[1])
    return step, math.floor(low / step + _NOISE), math.ceil(high / step - _NOISE)


def _multiples(step: float, first: int, last: int) -> Scale:
    ticks = [float(f"{index * step:.12g}") for index in range(first, last + 1)]
    return Scale(ticks, (ticks[0], ticks[-1]))
