"""Catalogues: a spreadsheet's rows as typed ratings."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

from pydantic import ValidationError

from ..resources import CATALOGS
from ..sheet.quantity import Quantity
from .errors import InputError, Problem, collecting, dotted, quoted, refusal
from .fields import Number
from .model import Model, faults_of, keys_of
from .numbers import DecimalSign, split_number
from .spreadsheets import Exact, Row, Spreadsheet, read_spreadsheet
from .tree import fold

M = TypeVar("M", bound=Model)

_NO_RATING = {"", "-", "–", "—", "n/a", "n.a.", "k.a.", "k. a."}
_MOST_PROBLEMS = 100


class Catalog(NamedTuple, Generic[M]):
    file: str
    rows: tuple[M, ...]
    lines: tuple[int, ...]
    warnings: tuple[Problem, ...]


class _Column:
    def __init__(self, index: int, name: str, unit: str, number: Number | None) -> None:
        self.index, self.name, self.unit, self.number = index, name, unit, number
        self.decimal: DecimalSign | None = None
        self._read: dict[tuple[str, bool], Quantity] = {}

    def cell(self, row: Row) -> str:
        return row.cells[self.index] if self.index < len(row.cells) else ""

    def settle_decimal(self, rows: list[Row], fallback: Any) -> None:
        typed = {cell for row in rows if not isinstance(cell := self.cell(row), Exact)}
        signs = {split[0].decimal_sign for cell in typed if (split := split_number(cell))} - {None}
        self.decimal = signs.pop() if len(signs) == 1 else fallback

    def read(self, row: Row) -> Quantity | str | None:
        cell = self.cell(row)
        if cell.casefold() in _NO_RATING:
            return None
        if self.number is None:
            return str(cell)
        exact = isinstance(cell, Exact)
        if (cell, exact) not in self._read:
            self._read[cell, exact] = self.number.quantity(cell, "point" if exact else self.decimal, self.unit)
        return self._read[cell, exact]


@cache
def shipped_catalog(name: str, model: type[M]) -> Catalog[M]:
    return read_catalog((CATALOGS / name).read_bytes(), name, model, "point")


@lru_cache(maxsize=8)
def read_catalog(content: bytes, file: str, model: type[M], decimal: str | None) -> Catalog[M]:
    """The model's first key is the column that marks the header row."""
    first = next(iter(keys_of(model)))
    sheet = read_spreadsheet(content, file, lambda cells: first in (_heading(cell)[0] for cell in cells))
    if sheet is None:
        wanted = ", ".join(keys_of(model))
        raise refusal(file, f"has no header row with a column '{first}'; the columns are: {wanted}", 1)
    columns, warnings = _columns(sheet.header, file, model)
    rows = []
    for row in sheet.rows:
        if sum(map(bool, row.cells)) == 1:
            warnings.append(Problem(file, row.line, None, f"{quoted(max(row.cells))} stands alone and is skipped"))
        elif row.cells != sheet.header.cells:
            rows.append(row)
    if not rows:
        raise refusal(file, "has no rows below its header", sheet.header.line)
    for column in columns:
        column.settle_decimal(rows, decimal)
    problems = list(_shifted_rows(sheet, rows, file))
    units = []
    for row in rows:
        if len(problems) >= _MOST_PROBLEMS:
            raise InputError([*problems[:_MOST_PROBLEMS], Problem(file, None, None, "further errors are not listed")])
        with collecting(problems):
            units.append(_unit(row, columns, model, file))
    if problems:
        raise InputError(problems)
    return Catalog(file, tuple(units), tuple(row.line for row in rows), tuple(warnings))


def _heading(cell: str) -> tuple[str, str]:
    """`name [unit]` or `name (unit)`, taken apart."""
    match = re.fullmatch(r"([^\[(]*)[\[(](.*)[\])]", cell[:200], re.S)
    name, unit = (match[1], match[2].strip()) if match else (cell[:200], "")
    return re.sub(r"[\s-]+", "_", fold(name)).replace("é", "e"), "" if unit in ("-", "–", "1") else unit


def _columns(header: Row, file: str, model: type[Model]) -> tuple[list[_Column], list[Problem]]:
    from difflib import get_close_matches

    keys = keys_of(model)
    columns: dict[str, _Column] = {}
    problems, unknown = [], []
    for index, cell in enumerate(header.cells):
        name, unit = _heading(cell)
        if name not in keys:
            unknown.append((name, cell))
            continue
        reader = keys[name].reader
        number = reader if isinstance(reader, Number) else None
        if name in columns:
            problems.append(Problem(file, header.line, name, "heads two columns; keep one"))
        elif unit and number and number.kind and not number.kind.word(unit):
            problems.append(Problem(file, header.line, name, f"found {quoted(cell)}{number.unit_fault(unit)}"))
        columns[name] = _Column(index, name, "" if name == "size" else unit, number)
    absent = [name for name in keys if name not in columns]
    for name in absent:
        if name in model.required_columns:
            problems.append(Problem(file, header.line, name, f"this column is missing; wanted {keys[name].wanted}"))
    warnings = [
        Problem(file, header.line, None, f"the column {quoted(cell)} is ignored; did you mean '{match}'?")
        for name, cell in unknown
        for match in get_close_matches(name, absent, n=1, cutoff=0.75)
    ]
    if problems:
        raise InputError(problems + warnings)
    return list(columns.values()), warnings


def _shifted_rows(sheet: Spreadsheet, rows: list[Row], file: str) -> Iterator[Problem]:
    """A separator inside a value moves every later rating into the wrong column."""
    width = len(sheet.header.cells)
    padded_alike = len({len(row.cells) for row in rows}) == 1 and len(rows) > 1
    for row in rows:
        if any(row.cells[width:]) or (sheet.comma_separated and len(row.cells) > width and not padded_alike):
            cause = "; a decimal comma in a comma-separated file needs quotes" if sheet.comma_separated else ""
            if cause or not any(isinstance(cell, Exact) for cell in row.cells):
                yield Problem(file, row.line, None, f"has {len(row.cells)} cells, but the header has {width}{cause}")


def _unit(row: Row, columns: list[_Column], model: type[M], file: str) -> M:
    cells, problems = {}, []
    for column in columns:
        try:
            if (content := column.read(row)) is not None:
                cells[column.name] = content
            elif column.name in model.required_columns:
                raise ValueError(f"is empty; wanted {keys_of(model)[column.name].wanted}")
        except ValueError as error:
            problems.append(Problem(file, row.line, column.name, str(error)))
    if problems:
        raise InputError(problems)
    try:
        return model.model_validate(cells)
    except ValidationError as error:
        raise InputError(Problem(file, row.line, dotted(path), text) for path, text in faults_of(error)) from None
