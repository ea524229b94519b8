"""A trace's numbers. NumPy reads a regular file at once; any other is read cell by cell, which names a faulty row."""

import re
import warnings
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import dropwhile, islice
from typing import Any, NamedTuple

import numpy as np

from ...sheet.arrays import Array
from ..errors import InputError, quoted, refusal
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
    cells: Mapping[int, Array]
    """By the column's index, in its kind's unit."""
    last_line: int
    starts: Mapping[int, int] = {}
    """How many rows of samples a column leaves empty before it begins."""
    remarks: tuple[Remark, ...] = ()


def read_columns(layout: Layout, file: str, decimal: str | None) -> Read:
    sign = _decimal_sign(layout, islice(_samples(layout), _ROWS_FOR_DECIMAL_SIGN))
    read = _at_once(layout, sign)
    if read is None:
        read = _cell_by_cell(layout, sign or _decimal_sign(layout, _samples(layout)) or decimal, file)
    if max(map(len, read.cells.values())) > MAX_SAMPLES:
        raise refusal(file, f"has more than the limit of {MAX_SAMPLES:,} samples")
    return read


def line_of(layout: Layout, sample: int) -> int:
    return next(islice(_samples(layout), sample, None), layout.first).line


def _samples(layout: Layout) -> Iterator[Row]:
    rows = dropwhile(lambda row: row.line < layout.first.line, layout.table.rows())
    return (row for row in islice(rows, MAX_SAMPLES + 200) if row.own != ["EOF"])  # TwinCAT Scope's last line


def _stamp_readers(layout: Layout) -> dict[int, Callable[[str], float]]:
    times = (column.index for column in layout.columns if column.name == TIME)
    return {index: read for index in times if (read := stamps.reader_from(layout.first.cell(index)))}


def _decimal_sign(layout: Layout, rows: Iterable[Row]) -> DecimalSign | None:
    """Give the one that the first telling cell shows. A cell that contradicts it is refused when it is read."""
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
    """Dividing keeps 123 ms the 0.123 that a person would type."""
    size = column.size
    scale = size * column.factor
    divisor = round(1 / scale) if abs(scale) > 1e-18 else 0
    scaled = numbers / divisor if divisor and abs(scale * divisor - 1) < 1e-12 else numbers * scale
    return scaled + column.offset * size


def _is_counted(layout: Layout) -> bool:
    """Whether its rows have no times, but begin with a number of their own. A row of sums begins with a word."""
    columns = layout.columns
    return all(column.name != TIME and column.index for column in columns) and is_sample(layout.first.cell(0))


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
    """Give None for a file with anything unusual in it."""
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
        if '"' in block or block.count(separator) != len(lines) * (len(layout.first.cells) - 1):
            return None
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                parts.append(
                    np.loadtxt(lines, comments=None, delimiter=separator, converters=converters, usecols=used, ndmin=2)
                )
        except (ValueError, Warning):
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
    """A column may begin late and end early, but it has no gap."""

    def __init__(self, column: Column, decimal: Any, stamp: Callable[[str], float] | None, file: str) -> None:
        self.column, self.numbers, self.start = column, array("d"), 0
        self._decimal, self._stamp, self._file = decimal, stamp, file
        self._size = column.size
        self._gap: InputError | None = None

    def read(self, row: Row, is_needed: bool = False) -> None:
        cell, name = row.cell(self.column.index), self.column.name
        if cell in _NO_SAMPLE:
            if (self.numbers or is_needed) and not self._gap:
                found = f"found {quoted(cell)}" if cell else "is empty"
                self._gap = refusal(self._file, f"{found}; wanted a sample in every row", row.line, name)
            self.start += not self.numbers
            if not is_needed:
                return
        if self._gap:
            raise self._gap
        try:
            self.numbers.append(self._stamp(cell) if self._stamp else self._number(cell))
        except ValueError as error:
            raise refusal(self._file, str(error), row.line, name) from None

    def _number(self, cell: str) -> float:
        """Give it in the column's unit, if that has one."""
        if isinstance(cell, Dated | Uncalculated | Struck):
            what = {Dated: "a date or time", Uncalculated: "a formula without its result", Struck: "struck through"}
            raise ValueError(f"found {quoted(cell)}, which is {what[type(cell)]}; wanted a number")
        column, decimal = self.column, "point" if isinstance(cell, Exact) else self._decimal
        if column.unit and _PLAIN[decimal].fullmatch(cell) and abs(number := float(cell.replace(",", "."))) <= _LARGEST:
            return number
        split = split_number(cell)
        if split and decimal and split[0].decimal_sign not in (None, decimal):
            raise ValueError(f"found {quoted(cell)} in a file with a decimal {decimal}; wanted one decimal sign")
        if cell.lstrip()[:1] in "≤<":
            raise ValueError(f"found {quoted(cell)}; wanted the value itself")
        if split and split[1] and column.unit and column.factor != 1:
            raise ValueError(f"found {quoted(cell)}; with a factor wanted a number without a unit")
        return column.measure.unbounded(cell, decimal, column.unit) / self._size


def _cell_by_cell(layout: Layout, decimal: Any, file: str) -> Read:
    stamped = _stamp_readers(layout)
    readers = [_ColumnReader(column, decimal, stamped.get(column.index), file) for column in layout.columns]
    # A time is needed wherever one of its channels has a sample.
    timed = {
        reader: [one.values.index for one in layout.channels.values() if one.time == reader.column]
        for reader in readers
    }
    telling = [reader.column.index for reader in readers if timed[reader]]
    telling = telling or ([0] if _is_counted(layout) else [reader.column.index for reader in readers])
    rows, remarks, last_line = _samples(layout), [], 0
    for row in rows:
        if not any(row.cell(index)[:1].isdigit() for index in telling) and _is_text(row, telling):
            below = [row, *islice(rows, _MOST_ROWS_BELOW)]
            if len(below) <= _MOST_ROWS_BELOW and all(_is_text(one, telling) for one in below):
                remarks.append(Remark("skipped", numbers=(float(row.line), float(below[-1].line))))
                break
            found = quoted(next(filter(None, map(row.cell, telling)), row.own[0]))
            raise refusal(file, f"found {found} among the samples; wanted a number", row.line)
        _refuse_unless_as_wide(row, layout, file)
        last_line = row.line
        for reader, channels in timed.items():
            reader.read(row, any(row.cell(index) not in _NO_SAMPLE for index in channels))
    for reader in readers:
        if not reader.numbers:
            raise refusal(file, "is empty; wanted a sample in every row", layout.first.line, reader.column.name)
    cells = {reader.column.index: _in_unit(np.array(reader.numbers), reader.column) for reader in readers}
    return Read(cells, last_line, {reader.column.index: reader.start for reader in readers}, tuple(remarks))


def _is_text(row: Row, telling: list[int]) -> bool:
    """Whether it is a row such as those that some programs write below the samples."""
    cells = [row.cell(index) for index in telling]
    if any(is_sample(cell) or isinstance(cell, Uncalculated) or stamps.is_clock(cell) for cell in cells):
        return False
    return any(cell not in _NO_SAMPLE for cell in cells) or not any(map(is_sample, row.own[:1]))


def _refuse_unless_as_wide(row: Row, layout: Layout, file: str) -> None:
    if layout.table.separator and any(row.cells[layout.width :]):
        message = "has more cells than the rows above it; a decimal comma needs another separator"
        raise refusal(file, message, row.line)
    if layout.table.separator == " " and not layout.is_scope and len(row.own) < len(layout.first.own):
        raise refusal(file, "has fewer cells than the rows above it; spaces do not show which is missing", row.line)
