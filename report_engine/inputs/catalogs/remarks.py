"""These problems tell what was guessed in reading a catalogue, and which rows have cells that may have slipped."""

from collections.abc import Iterator, Sequence
from functools import cache

from ..errors import Problem, quoted
from ..messages import Message
from . import footnotes
from .columns import Column
from .headings import Match
from .layout import Layout


def on_columns(columns: Sequence[Column], layout: Layout, file: str) -> Iterator[Problem]:
    """Warn of each column's guesses and footnotes."""
    for column in columns:
        for line, message in _on_column(column, layout):
            yield Problem(file, line, column.name, message)


def _on_column(column: Column, layout: Layout) -> Iterator[tuple[int, Message]]:
    heading = column.heading
    if heading.match is Match.SYMBOL and heading.label != "i":
        yield layout.header.line, Message("catalog.taken_by_symbol", heading=quoted(heading.text))
    if heading.footnote and not _is_unit_one(column, layout):
        note = footnotes.reference(heading.footnote, layout.notes)
        yield layout.header.line, Message("catalog.heading_has_footnote", heading=quoted(heading.text), footnote=note)
    for mark, row in column.footnotes.items():
        note = footnotes.reference(mark, layout.notes)
        yield row.line, Message("catalog.cell_has_footnote", cell=quoted(row.cell(column.index)), footnote=note)
    if column.guess:
        row, guess = column.guess
        yield row.line, guess
    if column.name == "size":
        without_size = [row for row in layout.rows if not row.cell(column.index)]
        if 0 < len(without_size) < len(layout.rows):
            yield without_size[0].line, Message("catalog.empty_size")


def _is_unit_one(column: Column, layout: Layout) -> bool:
    """Tell whether the mark in a heading such as `ratio [1]` means a pure number, as the table has no footnote 1."""
    is_pure = column.number is not None and column.number.kind is None
    return is_pure and column.heading.footnote in ("[1]", "(1)") and "1" not in map(footnotes.mark_of, layout.notes)


def on_decimals(columns: Sequence[Column], decimal: str | None, file: str) -> Iterator[Problem]:
    """Warn of a cell that is read by `decimal` against the other columns. A maker's file need not follow that key."""
    signs = {sign for column in columns for sign in column.signs}
    if decimal is None or len(signs) != 1 or decimal in signs:
        return
    for column in columns:
        if column.ambiguous and not column.signs:
            cell = quoted(column.ambiguous.cell(column.index))
            if decimal == "comma":
                message = Message("catalog.comma_among_points", cell=cell)
            else:
                message = Message("catalog.point_among_commas", cell=cell)
            yield Problem(file, column.ambiguous.line, column.name, message)


def long_rows(layout: Layout, file: str) -> Iterator[Problem]:
    """Find a text file's rows with too many cells. A separator inside a value shifts every later rating."""
    width, separator = len(layout.header.cells), layout.table.separator
    if not separator:
        return

    @cache
    def message(cells: int) -> Message:
        if separator == ",":
            return Message("catalog.long_row_with_commas", cells=cells, width=width)
        return Message("catalog.long_row", cells=cells, width=width)

    for row in layout.rows:
        # Even an empty cell too many can be an empty last column, pushed out by a decimal comma.
        if any(row.cells[width:]) or (separator == "," and len(row.cells) > width):
            yield Problem(file, row.line, None, message(len(row.cells)))


def short_rows(layout: Layout, columns: Sequence[Column], file: str) -> Iterator[Problem]:
    """Warn of a text file's short rows. Some programs leave out empty last cells, but a forgotten cell looks alike."""
    if not layout.table.separator:
        return

    @cache  # such a program may cut every row of a long table
    def message(cells: int) -> Message:
        return Message("catalog.short_row", cells=cells, width=len(layout.header.cells))

    needed = 1 + max((column.index for column in columns), default=0)
    for row in layout.rows:
        if len(row.cells) < needed:
            yield Problem(file, row.line, None, message(len(row.cells)))
