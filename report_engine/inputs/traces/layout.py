"""A trace's columns are found with their units and times, in a plain table or in an export of TwinCAT Scope."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import takewhile

from ..errors import message_of, printable, quoted, refusal
from ..messages import KeyName, Message
from ..spreadsheets.rows import Row, Table
from ..yaml.tree import fold
from . import headings, scope, stamps
from .column_units import column_of
from .columns import TIME, Channel, Column, Layout, Request, Wanted
from .heads import Head, find_head, is_bare_sample, is_sample, rejoined
from .remarks import Remark

_NO_UNIT = ("", "None", "-", "–")


def find_layout(tables: Sequence[Table], file: str, request: Request) -> Layout:
    """Find the wanted columns among a file's tables, or refuse the file."""
    head = find_head(tables, file, request)
    layout = _of_scope(head, file, request) if head.is_scope else _of_table(head, file, request)
    units = {column.name: column.unit for column in layout.columns}
    factors = (Remark("factor", one.name, (one.factor,), units[one.name]) for one in request.wanted if one.factor)
    return layout._replace(remarks=tuple(dict.fromkeys((*layout.remarks, *factors))))


@contextmanager
def _refusing(file: str, line: int, channel: str) -> Iterator[None]:
    """Turn a channel's ValueError into a refusal of the file."""
    try:
        yield
    except ValueError as error:
        raise refusal(file, message_of(error), line, channel) from None


def _places(header: Row, wanted: Sequence[Wanted], file: str, is_scope: bool) -> dict[str, int]:
    """Give the index of each wanted column by its name."""
    places = {}
    for one in wanted:
        found = [one.position - 1] if one.position else headings.places(header, one)
        if len(found) > 1:
            raise refusal(file, Message("trace.several_columns", heading=quoted(one.heading)), header.line, one.name)
        if not found:
            raise refusal(file, _no_such_column(one.heading, header, is_scope), header.line, one.name)
        places[one.name] = found[0]
    if len(set(places.values())) < len(places):
        raise refusal(file, Message("trace.shared_column", channels=", ".join(places)), header.line)
    return places


def _no_such_column(heading: str, header: Row, is_scope: bool) -> Message:
    known = [cell for cell in header.own if not (is_scope and cell == "Name")]
    if not known:
        return Message("trace.names_hold_separator", heading=quoted(heading))
    return Message("trace.no_such_column", heading=quoted(heading), headings=printable(", ".join(known))[:300])


def _first_sample(head: Head, between: Sequence[Row], file: str) -> Row:
    if len(between) == len(head.below):
        raise refusal(file, Message("trace.no_samples"), head.header.line)
    return head.below[len(between)]


def _of_scope(head: Head, file: str, request: Request) -> Layout:
    line = head.header.line
    between = list(takewhile(lambda row: not is_sample(row.cell(0)), head.below))
    described = scope.Head(head.header, between, head.table.separator)
    wanted = [one for one in request.wanted if one.name != TIME]
    places = _places(described.header, wanted, file, is_scope=True)
    first = _first_sample(head, between, file)
    if request.period or not all(_is_scopes_time(one) for one in request.wanted if one.name == TIME):
        key = "period" if request.period else TIME
        raise refusal(file, Message("trace.scope.has_own_times", key=KeyName(key)), line, key)
    channels, remarks = {}, []
    for one in wanted:
        with _refusing(file, line, one.name):
            index = places[one.name]
            times, of_times = described.times_of(index, first)
            heading, stated = described.header.cell(index), described.stated_units(index)
            column = column_of(one, index, heading, stated, first.cell(index))
            column, of_scaling = described.with_scaling(column, request.scaled)
        channels[one.name] = Channel(column, times)
        remarks += of_times + of_scaling
    return Layout(head.table, len(described.header.cells), first, channels, True, tuple(remarks))


def _is_scopes_time(wanted: Wanted) -> bool:
    """Tell whether the case says of the times only what the export says anyway."""
    is_its_column = fold(wanted.heading) in ("name", TIME) or wanted.position == 1
    return is_its_column and fold(wanted.unit or "ms") == "ms" and not wanted.factor


def _of_table(head: Head, file: str, request: Request) -> Layout:
    is_spaced, wanted = head.table.separator == " ", request.wanted
    header = rejoined(head.header) if is_spaced else head.header
    places = _places(header, wanted, file, is_scope=False)
    between = list(takewhile(lambda row: not _has_sample(row, wanted, places), head.below))
    first = _first_sample(head, between, file)
    if request.scaled is not None:
        raise refusal(file, Message("trace.scaled_without_scope"), header.line, "scaled")
    if is_spaced:
        between = [rejoined(row) for row in between]
        _refuse_unless_aligned([header, *between], first, wanted, file)
    is_named = any(one.heading for one in wanted)
    further = [(row, _is_of_units(row, wanted, places)) for row in between]
    if not is_named and any(one.measure.takes(headings.bare(header.cell(places[one.name]))) for one in wanted):
        further.append((header, True))  # the file has units in place of headings
    columns: dict[str, Column] = {}
    remarks = [Remark("period", numbers=(request.period,))] if request.period else []
    for one in wanted:
        index = places[one.name]
        sample = next((cell for row in head.below[len(between) :] if (cell := row.cell(index))), "")
        stated, unknown = _stated_units(one, index, further)
        if in_heading := headings.unit_in(header.cell(index), one.measure):
            stated.append(in_heading)
        with _refusing(file, header.line, one.name):
            columns[one.name] = column_of(one, index, header.cell(index), stated, sample)
        if one.name == TIME and stamps.is_clock(sample):
            remarks.append(Remark("clock"))
        elif unknown and not stated and not one.factor:
            remarks.append(Remark("unknown_unit", one.name, text=printable(unknown[0][:40])))
    if TIME not in columns and not request.period:
        raise refusal(file, Message("trace.no_times"), header.line, TIME)
    channels = {name: Channel(column, columns.get(TIME)) for name, column in columns.items() if name != TIME}
    width = len(header.cells) if is_named else max(len(header.cells), len(first.cells))
    return Layout(head.table, width, first, channels, False, tuple(remarks))


def _has_sample(row: Row, wanted: Sequence[Wanted], places: dict[str, int]) -> bool:
    """Tell a row of samples from a further row of the head."""
    cells = [(row.cell(places[one.name]), one.measure) for one in wanted]
    if any(is_bare_sample(cell) for cell, _ in cells):
        return True
    is_of_units = any(measure.takes(cell.strip("[]() ")) for cell, measure in cells)  # one of them may be `0.1 Nm`
    return not is_of_units and any(is_sample(cell) for cell, _ in cells)


def _refuse_unless_aligned(above: Sequence[Row], first: Row, wanted: Sequence[Wanted], file: str) -> None:
    """Refuse a heading of two words where spaces divide the cells, since it would shift all that follow it."""
    for row in above:
        has_units = any(headings.is_unit(cell.strip("[]()"), wanted[0].measure) for cell in row.cells)
        is_read = has_units or (row is above[0] and any(one.heading for one in wanted))
        if is_read and len(row.cells) != len(first.own):
            message = Message("trace.words_above_columns", words=len(row.cells), columns=len(first.own))
            raise refusal(file, message, row.line)


def _is_of_units(row: Row, wanted: Sequence[Wanted], places: dict[str, int]) -> bool:
    cells = [(headings.bare(row.cell(places[one.name])), one.measure) for one in wanted]
    return any(measure.takes(cell) for cell, measure in cells) or all(headings.is_unit(*cell) for cell in cells)


def _stated_units(one: Wanted, index: int, rows: Sequence[tuple[Row, bool]]) -> tuple[list[str], list[str]]:
    """Give the units that these rows state for a column, and any other word that a row of units has there."""
    stated: list[str] = []
    unknown: list[str] = []
    for row, is_of_units in rows:
        cell, word = row.cell(index), headings.bare(row.cell(index))
        if word in _NO_UNIT:
            continue
        # Elsewhere, a few letters may as well be a symbol or a name.
        if headings.is_unit(word, one.measure) and (is_of_units or not word.isalpha() or word == "A"):
            stated.append(word)
        elif (unit := headings.unit_in(cell, one.measure)) and headings.is_unit(unit, one.measure):
            stated.append(unit)
        elif is_of_units:
            unknown.append(word)
    return stated, unknown
