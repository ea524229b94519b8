"""A head says where a trace begins: its sheet or separator, its row of headings, and the rows below that."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from ..errors import InputError, printable, refusal
from ..messages import Message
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
    score: int
    """It counts the wanted headings that were found, or the fitting rows if the case names columns by number."""

    @property
    def is_scope(self) -> bool:
        return scope.is_scope(self.header, self.below)


def find_head(tables: Sequence[Table], file: str, request: Request) -> Head:
    """Choose the head that fits the case best. Spaces and colons are tried only if no usual separator fits fully."""
    faults: list[InputError] = []
    heads = _heads_in(to_search(tables, file, request.sheet), request.wanted, faults)
    named = sum(bool(one.heading) for one in request.wanted)
    has_all_headings = named and any(head.score == named for head in heads)
    if tables[0].separator and not has_all_headings:
        best_score = max((head.score for head in heads), default=0)
        others = _heads_in(rarely_separated(tables[0].text, file), request.wanted, [])
        heads += [head for head in others if head.score > best_score or head.is_scope]
    if not heads and faults:
        raise faults[0]
    if not heads and not named:
        positions = ", ".join(str(one.position) for one in request.wanted)
        raise refusal(file, Message("trace.no_numbers", columns=positions), 1)
    if not heads:
        raise refusal(file, Message("trace.no_header"), 1)
    best = max(heads, key=lambda head: (head.score, head.is_scope, len(head.header.own) if named else 0))
    rivals = [head for head in heads if head.score == best.score or not named]
    sheets = [head.table.name for head in rivals if head.table.separator is None]
    if best.score and len(sheets) > 1:
        raise refusal(file, Message("trace.several_sheets", sheets=printable(", ".join(sheets))))
    return best


def _heads_in(tables: Sequence[Table], wanted: Sequence[Wanted], faults: list[InputError]) -> list[Head]:
    """Give the best head of each table, and add to `faults` why a table cannot be read."""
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
        if any(head.score == len(wanted) for head in heads) and sum(map(is_bare_sample, row.cells)) > 1:
            break
        if not any(map(is_sample, row.own[:1])):
            below = rows[place + 1 :]
            named = _as_headings(table, row, below)
            heads.append(Head(table, row, below, sum(bool(headings.places(named, one)) for one in wanted)))
    if heads:
        yield max(heads, key=lambda head: (head.score, len(head.header.own)))


def _as_headings(table: Table, row: Row, below: Sequence[Row]) -> Row:
    """Give the row with one cell for each column, where the separator has cut headings apart."""
    if scope.is_scope(row, below):
        between = list(takewhile(lambda one: not is_sample(one.cell(0)), below))
        return scope.Head(row, between, table.separator).header
    return rejoined(row) if table.separator == " " else row


def rejoined(row: Row) -> Row:
    """Mend a row of headings that spaces divide: a unit in brackets is no column, nor is the sign of a comment."""
    cells: list[str] = []
    pieces = row.cells[1:] if row.cell(0) in ("#", "%", "//") else row.cells
    for piece in pieces:
        if cells and _continues(cells[-1], piece):
            cells[-1] += f" {piece}"
        elif piece:
            cells.append(piece)
    return Row(row.line, cells)


def _continues(heading: str, piece: str) -> bool:
    """Tell whether a piece stands inside the heading's open bracket, or is the unit behind its label."""
    has_open_bracket = sum(map(heading.count, "[(")) > sum(map(heading.count, "])"))
    return has_open_bracket or (piece.startswith(("[", "(")) and not heading.startswith(("[", "(")))


def _by_positions(table: Table, rows: list[Row], wanted: Sequence[Wanted]) -> Iterator[Head]:
    """Find the first row with numbers in the wanted columns. The rows above it that are as wide are its headings."""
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
    if as_wide:
        top = start - len(as_wide)
        yield Head(table, rows[top], rows[top + 1 :], len(fitting))
    else:
        yield Head(table, Row(rows[start].line, []), rows[start:], len(fitting))


def _is_faulty_sample(row: Row, below: Row, indices: Sequence[int]) -> bool:
    """Tell whether a row above the first whole sample is one too. Taken for a heading, it would be lost silently."""
    numbers = sum(is_sample(row.cell(index)) and not row.cell(index)[-1].isalpha() for index in indices)
    return len(row.cells) == len(below.cells) and 2 * numbers >= len(indices) and not _only_counts_columns(row)


def _only_counts_columns(row: Row) -> bool:
    """Tell whether it is a row of headings such as 0, 1, 2 or 1, 2, 3. The first may be a word."""
    width = len(row.cells)
    start = 0 if is_sample(row.cell(0)) else 1
    from_zero = [str(index) for index in range(start, width)]
    from_one = [str(index + 1) for index in range(start, width)]
    return width > 2 and row.cells[start:] in (from_zero, from_one)


def is_sample(cell: str) -> bool:
    """Tell whether the cell is a date or begins with a number."""
    split = split_number(cell)
    return isinstance(cell, Dated) or (split is not None and not split[1].startswith("/"))  # 1/min is a unit


def is_bare_sample(cell: str) -> bool:
    """Tell whether the cell is a number without a unit, or a time of day."""
    return bool(_BARE_NUMBER.fullmatch(cell)) or stamps.is_clock(cell)
