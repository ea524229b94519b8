"""Catalogues: a spreadsheet's rows as typed ratings."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

from pydantic import ValidationError

from ..resources import CATALOGS
from ..sheet.quantity import Quantity
from .errors import MOST_PROBLEMS, InputError, Problem, capped, collecting, dotted, quoted, refusal
from .fields import Number
from .model import Model, faults_of, keys_of
from .numbers import DecimalSign, split_number
from .spreadsheets import Dated, Exact, Row, Spreadsheet, Uncalculated, read_spreadsheet
from .tree import fold

M = TypeVar("M", bound=Model)

_NO_RATING = {"", "-", "–", "—", "n/a", "n.a.", "k.a.", "k. a."}
_TOTALS = {"total", "totals", "grand total", "sum", "summe", "gesamt", "ergebnis", "somme"}


class Catalog(NamedTuple, Generic[M]):
    file: str
    rows: tuple[M, ...]
    lines: tuple[int, ...]
    warnings: tuple[Problem, ...]


class _Column:
    def __init__(self, index: int, name: str, unit: str, number: Number | None) -> None:
        self.index, self.name, self.unit, self.number = index, name, unit, number
        self.signs: set[DecimalSign] = set()
        """The decimal signs that its cells give away."""
        self.ambiguous: Row | None = None
        """The first row that gives none away and needs one."""
        self._decimal: Any = None
        self._read: dict[tuple[str, bool], Quantity] = {}

    def cell(self, row: Row) -> str:
        return row.cells[self.index] if self.index < len(row.cells) else ""

    def settle_decimal(self, rows: list[Row], fallback: str | None) -> None:
        typed = {cell: row for row in reversed(rows) if not isinstance(cell := self.cell(row), Exact)}
        for cell, row in typed.items():
            if self.number and ("," in cell or "." in cell) and (split := split_number(cell)):
                if sign := split[0].decimal_sign:
                    self.signs.add(sign)
                elif self.number.groups_digits and (not self.ambiguous or row.line < self.ambiguous.line):
                    self.ambiguous = row
        self._decimal = next(iter(self.signs)) if len(self.signs) == 1 else fallback

    def read(self, row: Row) -> Quantity | str | None:
        cell = self.cell(row)
        if isinstance(cell, Uncalculated):
            raise ValueError(f"found the formula {quoted(cell)} without its result; save the file from a spreadsheet")
        if cell.casefold() in _NO_RATING:
            return None
        if self.number is None:
            return " ".join(cell.split())
        if isinstance(cell, Dated):
            raise ValueError(f"found {quoted(cell)}, which the spreadsheet made a date or time; type the number again")
        exact = isinstance(cell, Exact)
        if (cell, exact) not in self._read:
            decimal: Any = "point" if exact else self._decimal
            self._read[cell, exact] = self.number.quantity(cell, decimal, self.unit, certain=len(self.signs) == 1)
        return self._read[cell, exact]


@cache
def shipped_catalog(name: str, model: type[M]) -> Catalog[M]:
    return read_catalog((CATALOGS / name).read_bytes(), name, model, "point")


def read_catalog(content: bytes, file: str, model: type[M], decimal: str | None) -> Catalog[M]:
    """The model's first key is the column that marks the header row."""
    keys = keys_of(model)
    first = next(iter(keys))
    sheet = read_spreadsheet(content, file, lambda cells: first in (_heading(cell, keys)[0] for cell in cells))
    if sheet is None:
        raise refusal(file, f"has no header row with a column '{first}'; the columns are: {', '.join(keys)}", 1)
    rows, skipped = [], []
    for row in sheet.rows:
        if sum(map(bool, row.cells)) == 1:
            skipped.append(Problem(file, row.line, None, f"{quoted(max(row.cells))} stands alone and is skipped"))
        elif (label := next(filter(None, row.cells))).casefold().rstrip(" :") in _TOTALS:
            skipped.append(Problem(file, row.line, None, f"{quoted(label)} is taken for a sum and is skipped"))
        elif row.cells != sheet.header.cells:
            rows.append(row)
    if not rows:
        raise InputError([Problem(file, sheet.header.line, None, "has no rows below its header"), *skipped[:3]])
    columns, problems = _columns(sheet.header, rows, file, model)
    warnings = list(_ignored_columns(sheet.header, file, model))
    if problems:
        problems += warnings
    for column in columns:
        column.settle_decimal(rows, decimal)
    problems += _long_rows(sheet, rows, file)
    units = []
    for row in rows:
        if len(problems) > MOST_PROBLEMS:
            break
        with collecting(problems):
            units += _unit(row, columns, model, file)
    if problems:
        raise InputError(capped(sorted(problems, key=lambda problem: problem.line or 0), file))
    warnings += [*_decimal_doubts(columns, decimal, file), *_short_rows(sheet, rows, columns, file), *skipped]
    return Catalog(file, tuple(units), tuple(row.line for row in rows), tuple(warnings))


def _heading(cell: str, keys: Collection[str]) -> tuple[str, str]:
    """`name [unit]`, `name (unit)`, `name in unit` or `name / unit`, taken apart."""

    def spelled(name: str) -> str:
        return re.sub(r"[\s-]+", "_", fold(name)).replace("é", "e")

    text = " ".join(cell[:200].split())
    for pattern in r"([^\[(]*)[\[(](.*)[\])]", r"(.*?)(?: in | en |/)(.*)":
        if (match := re.fullmatch(pattern, text)) and (name := spelled(match[1])) in keys:
            return name, "" if match[2].strip() in ("-", "–", "1") else match[2].strip()
    return spelled(re.split(r"[\[(]", text)[0] if text.endswith(("]", ")")) else text), ""


def _columns(header: Row, rows: list[Row], file: str, model: type[Model]) -> tuple[list[_Column], list[Problem]]:
    """The columns that can be read, and what is wrong with the others."""
    keys = keys_of(model)
    columns, faults, seen = [], [], set()
    for index, cell in enumerate(header.cells):
        name, unit = _heading(cell, keys)
        if name not in keys:
            continue
        reader = keys[name].reader
        number = reader if isinstance(reader, Number) else None
        column = _Column(index, name, "" if name == "size" else unit, number)
        if name in seen:
            faults.append((name, "heads two columns; keep one"))
        elif number and number.kind and unit and not number.kind.word(unit):
            faults.append((name, f"found {quoted(cell)}{number.unit_fault(unit)}"))
        elif number and number.kind and not unit and _all_bare(column, rows):
            faults.append((name, f"has no unit; wanted a heading such as '{name} [{number.kind.common[0]}]'"))
        else:
            columns.append(column)
        seen.add(name)
    for name in model.required_columns:
        if name not in seen:
            faults.append((name, f"this column is missing; wanted {keys[name].wanted}"))
    return columns, [Problem(file, header.line, name, message) for name, message in faults]


def _all_bare(column: _Column, rows: list[Row]) -> bool:
    numbers = [split for row in rows[:MOST_PROBLEMS] if (split := split_number(column.cell(row)))]
    return bool(numbers) and not any(unit for _, unit in numbers)


def _ignored_columns(header: Row, file: str, model: type[Model]) -> Iterator[Problem]:
    """Extra columns are normal. One that resembles an absent column is probably meant to be it."""
    from difflib import get_close_matches

    keys = keys_of(model)
    names = {_heading(cell, keys)[0]: cell for cell in header.cells}
    absent = [name for name in keys if name not in names]
    for name, cell in names.items():
        if name not in keys:
            within = [key for key in absent if len(key) > 3 and key in name]
            for match in get_close_matches(name, absent, n=1, cutoff=0.75) or within[:1]:
                yield Problem(file, header.line, None, f"the column {quoted(cell)} is ignored; did you mean '{match}'?")


def _decimal_doubts(columns: list[_Column], decimal: str | None, file: str) -> Iterator[Problem]:
    """`decimal` is set for cases, and a maker's file need not follow it."""
    signs = {sign for column in columns for sign in column.signs}
    for column in columns:
        if column.ambiguous and not column.signs and len(signs) == 1 and decimal not in signs:
            cell = quoted(column.cell(column.ambiguous))
            message = f"{cell} is read by 'decimal: {decimal}', but other columns have a decimal {min(signs)}"
            yield Problem(file, column.ambiguous.line, column.name, message)


def _long_rows(sheet: Spreadsheet, rows: list[Row], file: str) -> Iterator[Problem]:
    """A separator inside a value moves every later rating into the wrong column."""
    width = len(sheet.header.cells)
    for row in rows if sheet.separator else ():
        # Even an empty cell too many can be an empty last column, pushed out by a decimal comma.
        if any(row.cells[width:]) or (sheet.separator == "," and len(row.cells) > width):
            cause = "; a decimal comma in a comma-separated file needs quotes" if sheet.separator == "," else ""
            yield Problem(file, row.line, None, f"has {len(row.cells)} cells, but the header has {width}{cause}")


def _short_rows(sheet: Spreadsheet, rows: list[Row], columns: list[_Column], file: str) -> Iterator[Problem]:
    """Some programs leave out a row's empty last cells, but a forgotten cell looks the same."""
    width = 1 + max(column.index for column in columns)
    for row in rows if sheet.separator else ():
        if len(row.cells) < width:
            found = f"has {len(row.cells)} cells, but the header has {len(sheet.header.cells)}"
            yield Problem(file, row.line, None, f"{found}; check that its ratings are in the right columns")


def _unit(row: Row, columns: list[_Column], model: type[M], file: str) -> list[M]:
    """Empty if the row lacks only what a fault in the header explains."""
    cells, faults, units = {}, [], []
    for column in columns:
        try:
            if (content := column.read(row)) is not None:
                cells[column.name] = content
            elif column.name in model.required_columns:
                raise ValueError(f"is empty; wanted {keys_of(model)[column.name].wanted}")
        except ValueError as error:
            faults.append((column.name, str(error)))
    try:
        units.append(model.model_validate(cells))
    except ValidationError as error:
        unread = set(model.required_columns).union(name for name, _ in faults) - cells.keys()
        faults += [(dotted(path), text) for path, text in faults_of(error) if dotted(path) not in unread]
    if faults:
        raise InputError(Problem(file, row.line, name, message) for name, message in faults)
    return units
