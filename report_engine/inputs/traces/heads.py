"""Finding where a trace begins: its sheet or separator, its row of headings, and its first sample."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from ..errors import InputError, printable, refusal
from ..quantities.numbers import split_number
from ..spreadsheets.rows import Dated, Row, Table
from ..spreadsheets.separated import rarely_separated
from ..spreadsheets.sheet_choice import to_search
from . import headings, scope, stamps
from .columns import Request, Wanted

_TITLE_ROWS = 300
_MOST_HEADING_ROWS = 3
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,']*[0-9]\.?(?:[eE][-+]?[0-9]+)?")


class Head(NamedTuple):
    table: Table
    header: Row
    """It has no cells if the file has no headings."""
    below: list[Row]
    found: int
    """How well it fits the case."""

    @property
    def is_scope(self) -> bool:
        return scope.is_scope(self.header, self.below)


def find_head(tables: Sequence[Table], file: str, request: Request) -> Head:
    faults: list[InputError] = []
    heads = _heads_in(to_search(tables, file, request.sheet), request.wanted, faults)
    named = sum(bool(one.heading) for one in request.wanted)
    if tables[0].separator and not (named and any(head.found == named for head in heads)):
        most = max((head.found for head in heads), default=0)
        others = _heads_in(rarely_separated(tables[0].text, file), request.wanted, [])
        heads += [head for head in others if head.found > most or head.is_scope]
    if not heads and faults:
        raise faults[0]
    if not heads and not named:
        positions = ", ".join(str(one.position) for one in request.wanted)
        raise refusal(file, f"has no row with numbers in the columns {positions}", 1)
    if not heads:
        raise refusal(file, "has no row of headings with samples below it; name each 'column' by its number", 1)
    best = max(heads, key=lambda head: (head.found, head.is_scope, len(head.header.own) * bool(named)))
    rivals = [head for head in heads if head.found == best.found or not named]
    sheets = [head.table.name for head in rivals if head.table.separator is None]
    if best.found and len(sheets) > 1:
        raise refusal(file, f"has a trace on several sheets ({printable(', '.join(sheets))}); name one under 'sheet'")
    return best


def _heads_in(tables: Sequence[Table], wanted: Sequence[Wanted], faults: list[InputError]) -> list[Head]:
    search = _by_headings if any(one.heading for one in wanted) else _by_positions
    heads: list[Head] = []
    for table in tables:
        try:
            heads += search(table, table.first(_TITLE_ROWS), wanted)
        except InputError as error:
            faults.append(error)  # perhaps only because this is not the file's separator
    return heads


def _by_headings(table: Table, rows: list[Row], wanted: Sequence[Wanted]) -> Iterator[Head]:
    heads: list[Head] = []
    for place, row in enumerate(rows[:-1]):
        # Below the headings of a file whose rows begin with a word, such as `Data`, nothing need be searched.
        if any(head.found == len(wanted) for head in heads) and sum(map(is_bare_sample, row.cells)) > 1:
            break
        if not any(map(is_sample, row.own[:1])):
            below = rows[place + 1 :]
            named = _as_headings(table, row, below)
            heads.append(Head(table, row, below, sum(bool(headings.places(named, one)) for one in wanted)))
    if heads:
        yield max(heads, key=lambda head: (head.found, len(head.header.own)))


def _as_headings(table: Table, row: Row, below: Sequence[Row]) -> Row:
    if scope.is_scope(row, below):
        return scope.Head(row, list(takewhile(lambda one: not is_sample(one.cell(0)), below)), table.separator).header
    return rejoined(row) if table.separator == " " else row


def rejoined(row: Row) -> Row:
    """Mend a row of headings that spaces divide: a unit in brackets is no column, nor is the sign of a comment."""
    cells: list[str] = []
    for cell in row.cells[1:] if row.cell(0) in ("#", "%", "//") else row.cells:
        is_open = cells and sum(map(cells[-1].count, "[(")) > sum(map(cells[-1].count, "])"))
        if cells and (is_open or (cell.startswith(("[", "(")) and not cells[-1].startswith(("[", "(")))):
            cells[-1] += f" {cell}"
        elif cell:
            cells.append(cell)
    return Row(row.line, cells)


def _by_positions(table: Table, rows: list[Row], wanted: Sequence[Wanted]) -> Iterator[Head]:
    indices = [one.position - 1 for one in wanted if one.position]
    for place, row in enumerate(rows):
        if scope.is_scope(row, below := rows[place + 1 :]):
            yield Head(table, row, below, _TITLE_ROWS)
            return
    fitting = [at for at, row in enumerate(rows) if all(is_bare_sample(row.cell(index)) for index in indices)]
    if fitting and _only_counts_columns(rows[fitting[0]]):
        del fitting[0]
    if not fitting:
        return
    start = fitting[0]
    while start and _is_faulty_sample(rows[start - 1], rows[start], indices):
        start -= 1
    above = reversed(rows[max(start - _MOST_HEADING_ROWS, 0) : start])
    as_wide = list(takewhile(lambda row: len(_as_headings(table, row, ()).cells) > max(indices), above))
    header = as_wide[-1] if as_wide else Row(rows[start].line, [])
    yield Head(table, header, rows[start - len(as_wide) + bool(as_wide) :], len(fitting))


def _is_faulty_sample(row: Row, below: Row, indices: Sequence[int]) -> bool:
    """Whether a row above the first whole sample is one too. Taken for a heading, it would be lost without a word."""
    numbers = sum(is_sample(row.cell(index)) and not row.cell(index)[-1].isalpha() for index in indices)
    return len(row.cells) == len(below.cells) and 2 * numbers >= len(indices) and not _only_counts_columns(row)


def _only_counts_columns(row: Row) -> bool:
    """Whether it is a row of headings such as 1, 2, 3. The first may be a word."""
    counts = ([str(number + first) for number in range(len(row.cells))] for first in (0, 1))
    skipped = int(not is_sample(row.cell(0)))
    return len(row.cells) > 2 and any(row.cells[skipped:] == count[skipped:] for count in counts)


def is_sample(cell: str) -> bool:
    split = split_number(cell)
    return isinstance(cell, Dated) or (split is not None and not split[1].startswith("/"))  # 1/min is a unit


def is_bare_sample(cell: str) -> bool:
    return bool(_BARE_NUMBER.fullmatch(cell)) or stamps.is_clock(cell)
