"""Channels that have their own times are brought to common ones, in the span where they all overlap."""

from collections.abc import Callable, Mapping

import numpy as np

from ...sheet.arrays import Array
from ..errors import refusal
from ..messages import Message
from .remarks import Remark
from .values import MAX_SAMPLES

_FEW_SAMPLES = 20
_SMALL_SHARE, _LARGEST_SHARE = 0.01, 0.05
"""The small share of a recording may be trimmed in any case, and the largest if that is only a few samples."""


def common_times(
    clocks: Mapping[str, Array], file: str, line: Callable[[str, int], int], may_hold: bool
) -> tuple[Array, list[Remark]]:
    """Merge the channels' times, and trim the ends that not all of them cover.

    With `may_hold`, a channel that lacks only one of its samples at an end keeps its value there.
    """
    first, *others = clocks.values()
    if all(other is first or np.array_equal(first, other) for other in others):
        return first, []
    merged: Array = np.unique(np.concatenate(list(clocks.values())).round(9))
    if len(merged) > MAX_SAMPLES:
        raise refusal(file, Message("trace.too_many_times", most=MAX_SAMPLES))
    start, end = float(merged[0]), float(merged[-1])
    if may_hold and all(_lacks_one_at_most(times, start, end) for times in clocks.values()):
        return merged, []
    for name, times in clocks.items():
        late, early = times[0] - start, end - times[-1]
        few = min(_FEW_SAMPLES * float(np.median(np.diff(times))), _LARGEST_SHARE * (end - start))
        if max(late, early) > 1.001 * max(few, _SMALL_SHARE * (end - start)):
            message = Message("trace.other_span", first=float(times[0]), last=float(times[-1]), start=start, end=end)
            raise refusal(file, message, line(name, 0 if late > early else len(times) - 1), name)
    begins = round(max(times[0] for times in clocks.values()), 9)
    ends = round(min(times[-1] for times in clocks.values()), 9)
    lost = round(float(begins - start), 9), round(float(end - ends), 9)
    return merged[(merged >= begins) & (merged <= ends)], [Remark("trimmed", numbers=lost)]


def _lacks_one_at_most(times: Array, start: float, end: float) -> bool:
    first_step, last_step = times[1] - times[0], times[-1] - times[-2]
    return bool(times[0] - start <= 1.001 * first_step and end - times[-1] <= 1.001 * last_step)
