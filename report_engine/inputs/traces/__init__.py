"""A trace holds measured or simulated channels over time. It is read from a CSV or XLSX file."""

import hashlib
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...sheet.arrays import Array
from ..errors import refusal
from ..messages import Message
from ..spreadsheets import read_tables
from .columns import TIME, Channel, Layout, Request
from .layout import find_layout
from .overlap import common_times
from .remarks import Remark, in_comments
from .values import Read, line_of, read_columns


class Samples(NamedTuple):
    """All channels have their samples at the same times, and each is in its kind's unit."""

    file: str
    time: Array
    channels: Mapping[str, Array]
    last_line: int
    remarks: tuple[Remark, ...] = ()


class _Content:
    """A file's bytes serve as the key of a cache, which keeps only their digest."""

    def __init__(self, content: bytes) -> None:
        self.bytes, self._digest = content, hashlib.sha256(content).digest()

    def __hash__(self) -> int:
        return hash(self._digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Content) and other._digest == self._digest


def read_trace(content: bytes, file: str, request: Request) -> Samples:
    """Read the channels that a case asks for, or refuse the file at its first fault."""
    key = _Content(content)
    samples = _read(key, file, request)
    key.bytes = b""
    return samples


@lru_cache(maxsize=2)
def _read(content: _Content, file: str, request: Request) -> Samples:
    """Read a trace once, though each variant and each point of a sweep asks for it again."""
    layout = find_layout(read_tables(content.bytes, file, request.encoding, None), file, request)
    read = read_columns(layout, file, request.decimal)
    clocks = {name: _times(channel, read, request.period) for name, channel in layout.channels.items()}
    starts = {name: read.starts.get(channel.values.index, 0) for name, channel in layout.channels.items()}
    for name, times in clocks.items():
        _refuse_unless_rising(times, starts[name], layout, file)

    def line_of_sample(channel: str, sample: int) -> int:
        return line_of(layout, starts[channel] + sample)

    time, trimmed = common_times(clocks, file, line_of_sample, may_hold=layout.is_scope)
    channels = {}
    for name, channel in layout.channels.items():
        values = read.cells[channel.values.index]
        channels[name] = values if clocks[name] is time else np.interp(time, clocks[name], values)
    remarks = (*in_comments(content.bytes), *layout.remarks, *read.remarks, *trimmed)
    return Samples(file, time, channels, read.last_line, remarks)


def _times(channel: Channel, read: Read, period: float | None) -> Array:
    """Give the times of the rows in which the channel has samples."""
    start, count = read.starts.get(channel.values.index, 0), len(read.cells[channel.values.index])
    if channel.time is None:
        assert period
        return (np.arange(start, start + count) * period).round(12)
    times = read.cells[channel.time.index]
    start -= read.starts.get(channel.time.index, 0)
    return times if count == len(times) else times[start : start + count]


def _refuse_unless_rising(times: Array, start: int, layout: Layout, file: str) -> None:
    if len(times) < 3:
        raise refusal(file, Message("trace.too_few_samples"), layout.first.line, TIME)
    stalled = np.flatnonzero(np.diff(times) <= 0)
    if len(stalled):
        row = int(stalled[0]) + 1
        message = Message("trace.times_do_not_rise", time=float(times[row]), before=float(times[row - 1]))
        if len(stalled) > len(times) / 3 and not layout.is_scope:
            message = Message("trace.times_may_be_rounded", fault=message)
        raise refusal(file, message, line_of(layout, start + row), TIME)
