"""Catalogues: a spreadsheet's rows as typed ratings."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from pydantic import ValidationError

from ...resources import CATALOGS
from ...sheet.quantity import Quantity
from ..encodings import garbled_designation, garbling
from ..errors import MOST_PROBLEMS, InputError, Problem, capped, collecting, dotted, quoted
from ..model import Model, faults_of, keys_of
from ..spreadsheets import is_workbook, read_tables
from ..spreadsheets.rows import Row, Struck
from . import remarks
from .assumed import Assumed
from .column_matches import Matched
from .columns import Column, Content, agree
from .gaps import Gaps
from .headings import Heading, Match
from .layout import Layout, find_layout
from .left_out import LeftOut
from .sources import Reading

M = TypeVar("M", bound=Model)


class Catalog(NamedTuple, Generic[M]):
    file: str
    rows: tuple[M, ...]
    lines: tuple[int, ...]
    warnings: tuple[Problem, ...]
    left_out: LeftOut = LeftOut()


@lru_cache(maxsize=32)
def shipped_catalog(name: str, model: type[M]) -> Catalog[M]:
    return read_catalog((CATALOGS / name).read_bytes(), name, model, "point")


def read_catalog(
    content: bytes, file: str, model: type[M], decimal: str | None, reading: Reading = Reading()
) -> Catalog[M]:
    """The model's first key is the column that marks the header row."""
    layout = find_layout(read_tables(content, file, reading.encoding), file, model, reading)
    if not layout.rows:
        raise InputError(
            [Problem(file, layout.header.line, None, "has no rows below its header"), *layout.warnings[:3]]
        )
    catalog = _Reader(layout, file, model, decimal, reading).catalog()
    if is_workbook(content):
        return catalog
    designations = zip(catalog.lines, (getattr(row, "designation", "") for row in catalog.rows), strict=True)
    garbled = garbling(content, file, reading.encoding) or garbled_designation(
        content, file, reading.encoding, designations
    )
    left_out = catalog.left_out._replace(has_doubtful_encoding=bool(garbled))
    return catalog._replace(warnings=(*garbled, *catalog.warnings), left_out=left_out)


class _Reader(Generic[M]):
    def __init__(self, layout: Layout, file: str, model: type[M], decimal: str | None, reading: Reading) -> None:
        self._layout, self._file, self._model, self._decimal = layout, file, model, decimal
        self._matched = Matched(layout, file, model, reading.columns)
        self._warnings: list[Problem] = []
        self._gaps = Gaps(model, file)
        self._constants = self._read_constants()

    def _read_constants(self) -> dict[str, Content]:
        constants = {}
        for name, text in self._matched.constants.items():
            column, row = Column(0, Heading(name, name), name, self._matched.number(name)), Row(0, [text])
            column.settle_decimal([row], self._decimal)
            try:
                constants[name] = column.read(row)
            except ValueError as error:
                self._matched.problems.append(Problem(self._file, None, f"columns.{name}.value", str(error)))
        return constants

    def catalog(self) -> Catalog[M]:
        layout, matched, file = self._layout, self._matched, self._file
        assumed = [Assumed(name, layout, matched, file, self._model) for name in self._model.lower_than_assumed]
        for column in matched.columns:
            column.settle_decimal(layout.rows, self._decimal)
        rows = [row for row in layout.rows if not self._is_withdrawn(row)]
        units, problems = self._units(rows, assumed)
        while problems and (dispensable := self._dispensable(problems)):
            matched.drop(dispensable)
            units, problems = self._units(rows, assumed)
        if problems:
            problems += matched.ignored() if matched.problems else ()
            raise InputError(capped(sorted(problems, key=lambda problem: problem.line or 0), file))
        if not units and (skipped := list(self._gaps.warnings())):
            raise InputError([Problem(file, layout.header.line, None, "has no row that can be used"), *skipped])
        warnings = (
            *self._gaps.warnings(),
            *self._warnings,
            *remarks.on_columns(matched.columns, layout, file),
            *(warning for one in assumed for warning in one.warnings),
            *matched.ignored(),
            *remarks.on_decimals(matched.columns, self._decimal, file),
            *remarks.short_rows(layout, matched.columns, file),
            *layout.warnings,
        )
        skipped_lines = {row.line for row in layout.rows} - units.keys()
        left_out = LeftOut(skipped_lines, self._gaps.lines() - skipped_lines, layout.unread_sheets)
        return Catalog(file, tuple(units.values()), tuple(units), warnings, left_out)

    def _is_withdrawn(self, row: Row) -> bool:
        for column in self._matched.columns:
            if isinstance(cell := row.cell(column.index), Struck) and not self._gaps.is_later(column):
                message = f"{quoted(cell)} is struck through, so its row is skipped"
                self._warnings.append(Problem(self._file, row.line, column.name, message))
                return True
        return False

    def _dispensable(self, problems: Sequence[Problem]) -> set[str]:
        """A file with our own headings may have further columns that only sound like ours. They must not spoil it."""
        matched, required = self._matched, self._model.required_columns
        has_our_headings = any(
            column.name in required[:1] and column.heading.match is Match.OUR_NAME for column in matched.columns
        )
        first = {problem.key: problem for problem in reversed(problems) if problem.key and problem.key not in required}
        later = set(self._model.later_columns) - matched.mapped
        names = {name for name in first if name in later or (has_our_headings and matched.is_guessed(name))}
        self._warnings += [
            first[name]._replace(message=f"{first[name].message}; the column is ignored") for name in sorted(names)
        ]
        return names

    def _units(self, rows: Sequence[Row], assumed: Sequence[Assumed]) -> tuple[dict[int, M], list[Problem]]:
        """The products come by their lines."""
        problems = [*self._matched.problems, *remarks.long_rows(self._layout, self._file)]
        units: dict[int, M] = {}
        self._gaps = Gaps(self._model, self._file)
        for row in rows:
            if len(problems) > MOST_PROBLEMS:
                break
            with collecting(problems):
                if (unit := self._unit(row, assumed)) is not None:
                    units[row.line] = unit
        return units, problems

    def _unit(self, row: Row, assumed: Sequence[Assumed]) -> M | None:
        """None if the row is skipped, or lacks only what a fault in the header explains."""
        cells, faults = self._cells(row)
        if any(self._gaps.has(name, row) for name in self._model.required_columns):
            return None
        for one in assumed:
            cells[one.name] = one.value_for(row, cells.get(one.name))
        required = self._model.required_columns
        for name in required:
            if name in cells and cells[name] is None and name not in faults:
                faults[name] = f"is empty; wanted {keys_of(self._model)[name].wanted}"
        filled = {name: content for name, content in cells.items() if content is not None}
        unit, found = None, list(faults.items())
        try:
            unit = self._model.model_validate(filled)
        except ValidationError as error:
            unread = {*required, *faults} - filled.keys()
            found += [(dotted(path), text) for path, text in faults_of(error) if dotted(path) not in unread]
        if found:
            raise InputError(Problem(self._file, row.line, name, message) for name, message in found)
        return unit

    def _cells(self, row: Row) -> tuple[dict[str, Content], dict[str, str]]:
        cells, faults = dict(self._constants), {}
        if self._matched.pattern:
            try:
                cells["designation"] = self._matched.pattern.fill(row)
            except ValueError as error:
                faults["designation"] = str(error)
        for column in self._matched.columns:
            try:
                cells[column.name] = _one_value(cells.get(column.name), self._gaps.read(column, row))
            except ValueError as error:
                faults[column.name] = str(error)
        if isinstance(ratio := cells.get("ratio"), Quantity) and ratio < 1:
            faults["ratio"] = (
                f"found {ratio:g}, but no gearbox has a ratio below 1; if {1 / ratio:.4g} is meant, write that"
            )
        return cells, faults


def _one_value(earlier: Content, content: Content) -> Content:
    """Of a rating in two units, the first counts."""
    if isinstance(earlier, Quantity) and isinstance(content, Quantity) and not agree(earlier, content):
        raise ValueError(f"is {earlier.as_given} in one column and {content.as_given} in another, which differ")
    return content if earlier is None else earlier
