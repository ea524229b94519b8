"""NumPy reads a regular trace's numbers at once. Any other trace is read cell by cell, which names a faulty row."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import dropwhile, islice
from typing import Any, NamedTuple

import numpy as np

from ...sheet.arrays import Array
from ..errors import InputError, message_of, quoted, refusal
from ..messages import Message
from ..quantities.numbers import DecimalSign, split_number
from ..spreadsheets.rows import Dated, Exact, Row, Struck, Uncalculated
from . import stamps
from .columns import TIME, Column, Layout
from .heads import is_sample
from .remarks import Remark

MAX_SAMPLES = 2_000_000
_LARGEST = 1e15
_ROWS_FOR_DECIMAL_SIGN = 2000
_MOST_ROWS_BELOW = 100
_CHARACTERS_AT_ONCE = 1_000_000
_NO_SAMPLE = ("", "nan", "NaN", "NAN", "#N/A", "#NV")
_PLAIN = {
    "point": re.compile(r"[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"),
    "comma": re.compile(r"[-+]?[0-9]+(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?"),
    None: re.compile(r"[-+]?[0-9]+"),
}


class Read(NamedTuple):
    """These are the numbers of a trace's columns, before the channels get common times."""

    cells: Mapping[int, Array]
    """Each column is found by its index, and is in its kind's unit."""
    last_line: int
    starts: Mapping[int, int] = {}
    """A column leaves so many rows of samples empty before it begins."""
    remarks: tuple[Remark, ...] = ()


def read_columns(layout: Layout, file: str, decimal: str | None) -> Read:
    """Read the layout's columns. The case's `decimal` counts only if the file shows no decimal sign itself."""
    sign = _decimal_sign(layout, islice(_samples(layout), _ROWS_FOR_DECIMAL_SIGN))
    read = _at_once(layout, sign)
    if read is None:
        read = _cell_by_cell(layout, sign or _decimal_sign(layout, _samples(layout)) or decimal, file)
    if max(map(len, read.cells.values())) > MAX_SAMPLES:
        raise refusal(file, Message("trace.too_many_samples", most=MAX_SAMPLES))
    return read


def line_of(layout: Layout, sample: int) -> int:
    """Give the file's line of a sample, which is counted from 0."""
    return next(islice(_samples(layout), sample, None), layout.first).line


def _samples(layout: Layout) -> Iterator[Row]:
    rows = dropwhile(lambda row: row.line < layout.first.line, layout.table.rows())
    return (row for row in islice(rows, MAX_SAMPLES + 200) if row.own != ["EOF"])  # TwinCAT Scope's last line


def _stamp_readers(layout: Layout) -> dict[int, Callable[[str], float]]:
    """Give a fresh reader for each column of time stamps, by the column's index."""
    times = (column.index for column in layout.columns if column.name == TIME)
    return {index: read for index in times if (read := stamps.reader_from(layout.first.cell(index)))}


def _decimal_sign(layout: Layout, rows: Iterable[Row]) -> DecimalSign | None:
    """Give the sign that the first telling cell shows. A cell that contradicts it is refused when it is read."""
    stamped = _stamp_readers(layout)
    indices = [column.index for column in layout.columns if column.index not in stamped]
    for row in rows:
        for cell in map(row.cell, indices):
            if ("." in cell or "," in cell) and not isinstance(cell, Exact | Dated) and (split := split_number(cell)):
                if layout.table.separator == "," and "," not in cell:
                    return "point"
                if layout.is_scope or layout.table.separator in (" ", ":"):  # such programs group no digits
                    return "comma" if "," in cell else "point"
                if split[0].decimal_sign:
                    return split[0].decimal_sign
    return None


def _in_unit(numbers: Array, column: Column) -> Array:
    """Convert a column's numbers to its kind's unit. Dividing keeps 123 ms the 0.123 that a person would type."""
    size = column.size
    scale = size * column.factor
    divisor = round(1 / scale) if abs(scale) > 1e-18 else 0
    scaled = numbers / divisor if divisor and abs(scale * divisor - 1) < 1e-12 else numbers * scale
    return scaled + column.offset * size


def _is_counted(layout: Layout) -> bool:
    """Tell whether the rows have no times, but begin with a number of their own. A row of sums begins with a word."""
    reads_times_or_first_column = any(column.name == TIME or column.index == 0 for column in layout.columns)
    return not reads_times_or_first_column and is_sample(layout.first.cell(0))


def _blocks(layout: Layout) -> Iterator[str]:
    """Give the text of the samples in pieces, since a copy of a whole long file takes much memory."""
    text, start = layout.table.text, 0
    for _ in range(layout.first.line - 1):
        start = text.index("\n", start) + 1
    while start < len(text):
        end = text.find("\n", start + _CHARACTERS_AT_ONCE) + 1 or len(text)
        block = text[start:end].rstrip("\n")
        yield block.removesuffix("EOF").rstrip("\n") if end == len(text) else block
        start = end


def _at_once(layout: Layout, sign: DecimalSign | None) -> Read | None:
    """Let NumPy read the samples. Give None for a file with anything unusual in it."""
    separator, columns, stamped = layout.table.separator, layout.columns, _stamp_readers(layout)
    if not separator or not all(column.unit for column in columns) or (separator, sign) == (",", "comma"):
        return None
    last_cell = layout.table.text[-1000:].rstrip().rpartition("\n")[2].partition(separator)[0]
    if any(layout.first.cells[layout.width :]) or (_is_counted(layout) and not is_sample(last_cell)):
        return None
    # Unless it is the decimal sign, a point is no part of a plain number.
    signs = {"point": {}, "comma": str.maketrans(".,", "?."), None: str.maketrans(".", "?")}[sign]
    parts: list[Array] = []
    used = [column.index for column in columns]
    converters: Any = stamped or None
    for block in filter(None, _blocks(layout)):
        lines = (block.translate(signs) if signs else block).split("\n")
        if '"' in block or block.isspace() or block.count(separator) != len(lines) * (len(layout.first.cells) - 1):
            return None
        try:
            parts.append(
                np.loadtxt(lines, comments=None, delimiter=separator, converters=converters, usecols=used, ndmin=2)
            )
        except ValueError:
            return None
        if not (np.abs(parts[-1]) <= _LARGEST).all():
            return None
        if sum(map(len, parts)) > MAX_SAMPLES:
            break
    cells = {
        column.index: _in_unit(np.concatenate([part[:, place] for part in parts]), column)
        for place, column in enumerate(columns)
    }
    return Read(cells, layout.first.line + sum(map(len, parts)) - 1)


class _ColumnReader:
    """This reads one column cell by cell. A column may begin late and end early, but it has no gap."""

    def __init__(self, column: Column, decimal: Any, stamp: Callable[[str], float] | None, file: str) -> None:
        self.column, self.numbers, self.start = column, array("d"), 0
        self._decimal, self._stamp, self._file = decimal, stamp, file
        self._size = column.size
        self._ended_in: Row | None = None

    def read(self, row: Row, is_needed: bool = False) -> None:
        """Take the row's sample. If it has none and none is needed, the column has not begun or has ended."""
        cell = row.cell(self.column.index)
        if cell in _NO_SAMPLE:
            if is_needed:
                raise self._gap(self._ended_in or row)
            if not self.numbers:
                self.start += 1
            elif not self._ended_in:
                self._ended_in = row
            return
        if self._ended_in:
            raise self._gap(self._ended_in)
        try:
            self.numbers.append(self._stamp(cell) if self._stamp else self._number(cell))
        except ValueError as error:
            raise refusal(self._file, message_of(error), row.line, self.column.name) from None

    def _gap(self, row: Row) -> InputError:
        cell = row.cell(self.column.index)
        message = Message("trace.no_sample", cell=quoted(cell)) if cell else Message("trace.empty_cell")
        return refusal(self._file, message, row.line, self.column.name)

    def _number(self, cell: str) -> float:
        """Give the cell's number, in the column's unit if that has one."""
        if isinstance(cell, Dated | Uncalculated | Struck):
            raise ValueError(_why_no_number(cell))
        column, decimal = self.column, "point" if isinstance(cell, Exact) else self._decimal
        if column.unit and _PLAIN[decimal].fullmatch(cell) and abs(number := float(cell.replace(",", "."))) <= _LARGEST:
            return number
        split = split_number(cell)
        if split and decimal and split[0].decimal_sign not in (None, decimal):
            if decimal == "comma":
                raise ValueError(Message("trace.point_among_commas", cell=quoted(cell)))
            raise ValueError(Message("trace.comma_among_points", cell=quoted(cell)))
        if cell.lstrip()[:1] in "≤<":
            raise ValueError(Message("trace.only_a_bound", cell=quoted(cell)))
        if split and split[1] and column.unit and column.factor != 1:
            raise ValueError(Message("trace.unit_beside_factor", cell=quoted(cell)))
        return column.measure.unbounded(cell, decimal, column.unit) / self._size


def _why_no_number(cell: Dated | Uncalculated | Struck) -> Message:
    if isinstance(cell, Dated):
        return Message("trace.date_cell", cell=quoted(cell))
    if isinstance(cell, Uncalculated):
        return Message("trace.formula_cell", cell=quoted(cell))
    return Message("trace.struck_cell", cell=quoted(cell))


def _cell_by_cell(layout: Layout, decimal: Any, file: str) -> Read:
    stamped = _stamp_readers(layout)
    readers = [_ColumnReader(column, decimal, stamped.get(column.index), file) for column in layout.columns]
    channels_timed_by = {
        reader: [channel.values.index for channel in layout.channels.values() if channel.time == reader.column]
        for reader in readers
    }
    telling = _telling_columns(layout)
    rows, remarks, last_line = _samples(layout), [], 0
    for row in rows:
        if not any(row.cell(index)[:1].isdigit() for index in telling) and _is_text(row, telling):
            remarks.append(_skip_closing_text(row, rows, telling, file))
            break
        _refuse_unless_as_wide(row, layout, file)
        last_line = row.line
        for reader, channels in channels_timed_by.items():
            # A time is needed wherever one of its channels has a sample.
            reader.read(row, any(row.cell(index) not in _NO_SAMPLE for index in channels))
    for reader in readers:
        if not reader.numbers:
            raise refusal(file, Message("trace.empty_cell"), layout.first.line, reader.column.name)
    cells = {reader.column.index: _in_unit(np.array(reader.numbers), reader.column) for reader in readers}
    return Read(cells, last_line, {reader.column.index: reader.start for reader in readers}, tuple(remarks))


def _telling_columns(layout: Layout) -> list[int]:
    """List the columns that tell samples from text: the times, else a count of the rows, else all that are read."""
    clocks = [channel.time for channel in layout.channels.values()]
    if times := [column.index for column in layout.columns if column in clocks]:
        return times
    return [0] if _is_counted(layout) else [column.index for column in layout.columns]


def _skip_closing_text(first: Row, further: Iterator[Row], telling: list[int], file: str) -> Remark:
    """Skip a few rows of text at the end of the file. Text that is followed by samples is refused."""
    rows = [first, *islice(further, _MOST_ROWS_BELOW)]
    if len(rows) <= _MOST_ROWS_BELOW and all(_is_text(row, telling) for row in rows):
        return Remark("skipped", numbers=(float(first.line), float(rows[-1].line)))
    cell = next(filter(None, map(first.cell, telling)), first.own[0])
    raise refusal(file, Message("trace.text_among_samples", cell=quoted(cell)), first.line)


def _is_text(row: Row, telling: list[int]) -> bool:
    """Tell whether it is a row such as those that some programs write below the samples."""
    cells = [row.cell(index) for index in telling]
    if any(is_sample(cell) or isinstance(cell, Uncalculated) or stamps.is_clock(cell) for cell in cells):
        return False
    return any(cell not in _NO_SAMPLE for cell in cells) or not any(map(is_sample, row.own[:1]))


def _refuse_unless_as_wide(row: Row, layout: Layout, file: str) -> None:
    if layout.table.separator and any(row.cells[layout.width :]):
        raise refusal(file, Message("trace.long_row"), row.line)
    if layout.table.separator == " " and not layout.is_scope and len(row.own) < len(layout.first.own):
        raise refusal(file, Message("trace.short_row"), row.line)
