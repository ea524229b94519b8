"""Finding a trace's columns and their units: below a row of headings, or in an export of TwinCAT Scope."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product, takewhile
from typing import NamedTuple

from .. import kinds
from ..catalogs.layout import to_search
from ..errors import InputError, printable, quoted, refusal
from ..measures import Measure
from ..numbers import split_number
from ..spreadsheets.rows import Dated, Row, Table
from ..tree import fold

TIME = "time"
_TITLE_ROWS = 100
_WITH_UNIT = re.compile(r"(?s)(.*?)\s*(?:\[([^\]]*)\]|\(([^()]*)\))")
_GAP = re.compile(r"\s+in\s+|\s+en\s+|\s*[/,_]\s*|\s+")
_TIME = Measure(kinds.TIME, above=None)


class Wanted(NamedTuple):
    name: str
    heading: str
    unit: str
    """Empty if the file is to say it."""
    measure: Measure


class Column(NamedTuple):
    name: str
    index: int  # type: ignore[assignment]
    measure: Measure
    unit: str
    """Empty if each cell is to have its own."""

    @property
    def size(self) -> float:
        return float(self.measure.unbounded("1", None, self.unit))


class Channel(NamedTuple):
    values: Column
    time: Column


class Layout(NamedTuple):
    table: Table
    header: Row
    first: Row
    """Of the samples."""
    channels: Mapping[str, Channel]
    is_scope: bool

    @property
    def columns(self) -> list[Column]:
        return list({column.index: column for channel in self.channels.values() for column in channel}.values())


class _Header(NamedTuple):
    table: Table
    row: Row
    below: list[Row]
    found: int


def find_layout(tables: Sequence[Table], file: str, wanted: Sequence[Wanted], sheet: str | None) -> Layout:
    headers: list[_Header] = []
    faults = []
    for table in to_search(tables, file, sheet):
        try:
            headers += _header_in(table, wanted)
        except InputError as error:
            faults.append(error)  # perhaps only because this is not the file's separator
    if not headers:
        raise faults[0] if faults else refusal(file, "has no row of headings with samples below it", 1)
    best = max(headers, key=lambda header: (header.found, len(header.row.own)))
    sheets = [one.table.name for one in headers if one.found == best.found and one.table.separator is None]
    if best.found and len(sheets) > 1:
        raise refusal(file, f"has a trace on several sheets ({printable(', '.join(sheets))}); name one under 'sheet'")
    return _laid_out(best, file, wanted)


def _header_in(table: Table, wanted: Sequence[Wanted]) -> Iterator[_Header]:
    rows = table.first(_TITLE_ROWS)
    headers = [
        _Header(table, row, rows[place + 1 :], sum(bool(_places(row, one)) for one in wanted))
        for place, row in enumerate(rows[:-1])
        if not _is_sample(row)
    ]
    if headers:
        yield max(headers, key=lambda header: (header.found, len(header.row.own)))


def _is_sample(row: Row) -> bool:
    return any(isinstance(cell, Dated) or _is_number(cell) for cell in row.own[:1])


def _is_number(cell: str) -> bool:
    split = split_number(cell)
    return split is not None and not split[1].startswith("/")  # 1/min is a unit


def _readings(heading: str, measure: Measure) -> Iterator[tuple[str, str]]:
    """The ways to take it apart into a label and a unit. A unit in brackets counts even if it does not fit."""
    if marked := _WITH_UNIT.fullmatch(heading):
        unit = (marked[2] or marked[3] or "").strip()
        if marked[2] or measure.takes(unit) or any(kind.word(unit) for kind in kinds.ALL_KINDS):
            yield marked[1], unit
    for gap in _GAP.finditer(heading[:100]):
        if measure.takes(unit := heading[gap.end() :].replace("_", "/")):
            yield heading[: gap.start()], unit


def _places(row: Row, wanted: Wanted) -> list[int]:
    """The letter case counts first, since t is a time and T a torque."""
    labels = [[cell, *(label for label, _ in _readings(cell, wanted.measure))] for cell in row.cells]
    spellings: list[Callable[[str], str]] = [str, fold]
    for spell, depth in product(spellings, (1, None)):
        if found := [at for at, names in enumerate(labels) if spell(wanted.heading) in map(spell, names[:depth])]:
            return found
    return []


def _laid_out(header: _Header, file: str, wanted: Sequence[Wanted]) -> Layout:
    row = header.row
    is_scope = row.cell(0) == "Name" and any(one.cell(0).startswith("SampleTime") for one in header.below)
    places = {one.name: _place(row, one, file, is_scope) for one in wanted if not (is_scope and one.name == TIME)}
    if len(set(places.values())) < len(places):
        raise refusal(file, f"has one column for two of {', '.join(places)}; wanted one for each", row.line)

    def has_no_sample(one: Row) -> bool:
        cells = [one.cell(0)] if is_scope else [one.cell(index) for index in places.values()]
        return not any(isinstance(cell, Dated) or _is_number(cell) for cell in cells)

    between = list(takewhile(has_no_sample, header.below))
    if len(between) == len(header.below):
        raise refusal(file, "has no samples below its headings", row.line)
    first = header.below[len(between)]
    unit_rows = [one for one in between if one.cell(0) == "Unit"] if is_scope else between
    columns = {
        one.name: _column(one, places[one.name], row, unit_rows, first, file, is_scope)
        for one in wanted
        if one.name in places
    }
    if is_scope:
        _refuse_other_time(wanted, row, file)
        channels = {name: Channel(column, _scope_time(row, column.index)) for name, column in columns.items()}
    elif TIME not in columns:
        raise refusal(file, "is no export of TwinCAT Scope, so the case must name its column of times", row.line, TIME)
    else:
        channels = {name: Channel(column, columns[TIME]) for name, column in columns.items() if name != TIME}
    return Layout(header.table, row, first, channels, is_scope)


def _place(row: Row, wanted: Wanted, file: str, is_scope: bool) -> int:
    places = _places(row, wanted)
    if len(places) > 1:
        raise refusal(file, f"has several columns {quoted(wanted.heading)}; wanted one", row.line, wanted.name)
    if not places:
        known = [cell for cell in row.own if not (is_scope and cell == "Name")]
        hint = f"; it has {printable(', '.join(known))[:300]}"
        raise refusal(file, f"has no column {quoted(wanted.heading)}{hint}", row.line, wanted.name)
    return places[0]


def _refuse_other_time(wanted: Sequence[Wanted], row: Row, file: str) -> None:
    for one in wanted:
        is_scopes_own = fold(one.heading) in ("name", TIME) and fold(one.unit or "ms") == "ms"
        if one.name == TIME and not is_scopes_own:
            message = "is an export of TwinCAT Scope, which gives each channel its times in ms; remove 'time'"
            raise refusal(file, message, row.line, TIME)


def _scope_time(header: Row, channel: int) -> Column:
    """A channel has the times of the nearest column `Name` on its left."""
    return Column(TIME, max(index for index in range(channel) if header.cell(index) == "Name"), _TIME, "ms")


def _column(
    wanted: Wanted, index: int, header: Row, unit_rows: Sequence[Row], first: Row, file: str, is_scope: bool
) -> Column:
    measure, heading = wanted.measure, header.cell(index)
    below = [row.cell(index).partition(" (")[0].strip("[]() ") for row in unit_rows]
    stated = [unit for unit in below if unit not in ("", "None") and (is_scope or measure.takes(unit))]
    if not is_scope:  # there, brackets number channels and index arrays
        stated += [unit for _, unit in _readings(heading, measure) if unit.strip("-–")][:1]
    units = [unit for unit in (wanted.unit, *stated) if unit]
    for unit in units:
        if not measure.takes(unit):
            raise refusal(file, f"found {quoted(heading)}{measure.unit_fault(unit)}", header.line, wanted.name)
    columns = [Column(wanted.name, index, measure, unit) for unit in units]
    if other := next((column for column in columns if abs(column.size / columns[0].size - 1) > 1e-9), None):
        message = f"{quoted(heading)} is said to be in {units[0]} and in {other.unit}; wanted one unit"
        raise refusal(file, printable(message), header.line, wanted.name)
    if not units and not (split_number(first.cell(index)) or ("", ""))[1]:
        example = f"{{from: {printable(heading)}, unit: {measure.kind.common[0] if measure.kind else ''}}}"
        raise refusal(file, f"{quoted(heading)} has no unit; give it, as in {example}", header.line, wanted.name)
    return columns[0] if columns else Column(wanted.name, index, measure, "")
