"""A trace's numbers. NumPy reads a regular file at once; any other is read cell by cell, which names a faulty row."""

import io
import re
import warnings
from array import array
from collections.abc import Iterable, Iterator, Mapping
from itertools import dropwhile, islice
from typing import Any

import numpy as np

from ...sheet.arrays import Array
from ..errors import quoted, refusal
from ..numbers import DecimalSign, split_number
from ..spreadsheets.rows import Dated, Exact, Row, Struck, Uncalculated
from .layout import Column, Layout

MAX_SAMPLES = 2_000_000
_LARGEST = 1e15
_ROWS_FOR_DECIMAL_SIGN = 2000
_PLAIN = {
    "point": re.compile(r"[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"),
    "comma": re.compile(r"[-+]?[0-9]+(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?"),
    None: re.compile(r"[-+]?[0-9]+"),
}

Cells = Mapping[int, Array]
"""By the column's index, in its kind's unit."""


def read_columns(layout: Layout, file: str, decimal: str | None) -> Cells:
    sign = _decimal_sign(layout, islice(_samples(layout), _ROWS_FOR_DECIMAL_SIGN))
    cells = _at_once(layout, sign)
    if cells is None:
        cells = _cell_by_cell(layout, sign or _decimal_sign(layout, _samples(layout)) or decimal, file)
    if max(map(len, cells.values())) > MAX_SAMPLES:
        raise refusal(file, f"has more than the limit of {MAX_SAMPLES:,} samples")
    return cells


def line_of(layout: Layout, sample: int) -> int:
    return next(islice(_samples(layout), sample, None), layout.first).line


def _samples(layout: Layout) -> Iterator[Row]:
    rows = dropwhile(lambda row: row.line < layout.first.line, layout.table.rows())
    return (row for row in islice(rows, MAX_SAMPLES + 200) if row.own != ["EOF"])  # TwinCAT Scope's last line


def _decimal_sign(layout: Layout, rows: Iterable[Row]) -> DecimalSign | None:
    """The one that the first telling cell gives away. A cell that contradicts it is refused when it is read."""
    for row in rows:
        for column in layout.columns:
            cell = row.cell(column.index)
            if ("." in cell or "," in cell) and not isinstance(cell, Exact | Dated) and (split := split_number(cell)):
                if layout.table.separator == "," and "," not in cell:
                    return "point"
                if layout.is_scope:  # it groups no digits
                    return "comma" if "," in cell else "point"
                if split[0].decimal_sign:
                    return split[0].decimal_sign
    return None


def _in_unit(numbers: Array, column: Column) -> Array:
    """Dividing keeps 123 ms the 0.123 that a person would type."""
    size = column.size
    divisor = round(1 / size)
    return (numbers / divisor if divisor and abs(size * divisor - 1) < 1e-12 else numbers * size) + 0.0


def _at_once(layout: Layout, sign: DecimalSign | None) -> Cells | None:
    """None for a file with anything unusual in it."""
    table, columns = layout.table, layout.columns
    if not table.separator or not all(column.unit for column in columns) or (table.separator, sign) == (",", "comma"):
        return None
    body = table.text.split("\n", layout.first.line - 1)[-1].rstrip("\n").removesuffix("EOF").rstrip("\n").encode()
    separator, rows = table.separator.encode(), body.count(b"\n") + 1
    width = len(layout.first.cells)
    if (
        b'"' in body
        or body.count(separator) != rows * (width - 1)
        or any(layout.first.cells[len(layout.header.cells) :])
    ):
        return None
    if sign != "point":  # a point is then no part of a plain number
        body = body.translate(bytes.maketrans(b".,", b"?.") if sign else bytes.maketrans(b".", b"?"))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            numbers = np.loadtxt(
                io.BytesIO(body),
                delimiter=table.separator,
                comments=None,
                usecols=[column.index for column in columns],
                ndmin=2,
                max_rows=MAX_SAMPLES + 1,
            )
    except (ValueError, Warning):
        return None
    if not (np.abs(numbers) <= _LARGEST).all():
        return None
    return {column.index: _in_unit(numbers[:, place], column) for place, column in enumerate(columns)}


def _cell_by_cell(layout: Layout, decimal: Any, file: str) -> Cells:
    columns, width = layout.columns, len(layout.header.cells)
    numbers = {column.index: array("d") for column in columns}
    sizes = {column.index: column.size if column.unit else 1 for column in columns}
    clock_of = {column.index: channel.time.index for channel in layout.channels.values() for column in channel}
    for place, row in enumerate(_samples(layout)):
        if layout.table.separator and any(row.cells[width:]):
            message = "has more cells than the row of headings; a decimal comma needs another separator"
            raise refusal(file, message, row.line)
        for column in columns:
            cell, read = row.cell(column.index), numbers[column.index]
            if layout.is_scope and not cell and not row.cell(clock_of[column.index]):
                continue  # this channel has ended
            try:
                if len(read) != place:
                    raise ValueError("goes on after an empty cell; wanted a sample in every row")
                read.append(_number(cell, column, sizes[column.index], decimal))
            except ValueError as error:
                raise refusal(file, str(error), row.line, column.name) from None
    return {
        column.index: _in_unit(np.array(numbers[column.index]), column)
        if column.unit
        else np.array(numbers[column.index])
        for column in columns
    }


def _number(cell: str, column: Column, size: float, decimal: Any) -> float:
    """In the column's unit, if it has one."""
    if not cell:
        raise ValueError("is empty; wanted a sample in every row")
    if isinstance(cell, Dated | Uncalculated | Struck):
        what = {Dated: "a date or time", Uncalculated: "a formula without its result", Struck: "struck through"}
        raise ValueError(f"found {quoted(cell)}, which is {what[type(cell)]}; wanted a number")
    decimal = "point" if isinstance(cell, Exact) else decimal
    if column.unit and _PLAIN[decimal].fullmatch(cell) and abs(number := float(cell.replace(",", "."))) <= _LARGEST:
        return number
    split = split_number(cell)
    if split and decimal and split[0].decimal_sign not in (None, decimal):
        raise ValueError(f"found {quoted(cell)} in a file with a decimal {decimal}; wanted one decimal sign")
    if cell.lstrip()[:1] in "≤<":
        raise ValueError(f"found {quoted(cell)}; wanted the value itself")
    return column.measure.unbounded(cell, decimal, column.unit) / size
