"""A trace: measured or simulated channels over time, from a CSV or XLSX file."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...sheet.arrays import Array
from ..errors import refusal
from ..spreadsheets import read_tables
from .layout import TIME, Wanted, find_layout
from .values import MAX_SAMPLES, Cells, line_of, read_columns


class Samples(NamedTuple):
    """All channels at the same times, each in its kind's unit."""

    file: str
    time: Array
    channels: Mapping[str, Array]
    last_line: Callable[[], int]


@lru_cache(maxsize=2)
def read_trace(
    content: bytes, file: str, wanted: tuple[Wanted, ...], sheet: str | None, encoding: str | None, decimal: str | None
) -> Samples:
    """Kept, as each variant and each point of a sweep asks again."""
    layout = find_layout(read_tables(content, file, encoding, None), file, wanted, sheet)
    cells = read_columns(layout, file, decimal)
    for index in dict.fromkeys(channel.time.index for channel in layout.channels.values()):
        times = cells[index]
        if len(times) < 3:
            raise refusal(file, "has fewer than 3 samples; wanted one whole cycle", layout.first.line, TIME)
        if len(stalled := np.flatnonzero(np.diff(times) <= 0)):
            row = int(stalled[0]) + 1
            message = f"found {times[row]:.10g} s after {times[row - 1]:.10g} s; wanted times that rise from row to row"
            raise refusal(file, message, line_of(layout, row), TIME)
    clocks = {name: cells[channel.time.index] for name, channel in layout.channels.items()}
    time = _common_times(clocks, file, lambda row: line_of(layout, row))
    channels = {name: _at(time, clocks[name], cells, channel.values.index) for name, channel in layout.channels.items()}
    last_row = len(next(iter(clocks.values()))) - 1
    return Samples(file, time, channels, lambda: line_of(layout, last_row))


def _at(time: Array, own: Array, cells: Cells, index: int) -> Array:
    return cells[index] if time is own else np.interp(time, own, cells[index])


def _common_times(clocks: Mapping[str, Array], file: str, line: Callable[[int], int]) -> Array:
    """A channel may end one of its samples early. More would leave a part of the cycle without it."""
    first, *others = clocks.values()
    if all(np.array_equal(first, other) for other in others):
        return first
    start, end = min(times[0] for times in clocks.values()), max(times[-1] for times in clocks.values())
    for name, times in clocks.items():
        starts_late = times[0] - start > 1.001 * (times[1] - times[0])
        if starts_late or end - times[-1] > 1.001 * (times[-1] - times[-2]):
            spans = f"runs from {times[0]:.10g} to {times[-1]:.10g} s, but the trace from {start:.10g} to {end:.10g} s"
            row = 0 if starts_late else len(times) - 1
            raise refusal(file, f"{spans}; wanted the same span for all channels", line(row), name)
    merged: Array = np.unique(np.concatenate(list(clocks.values())).round(9))
    if len(merged) > MAX_SAMPLES:
        raise refusal(file, f"has more than the limit of {MAX_SAMPLES:,} samples, at the times of all its channels")
    return merged
