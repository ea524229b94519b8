"""What was guessed or left out in reading a catalogue, and the rows whose cells may have slipped."""

from collections.abc import Iterator, Sequence

from ..errors import Problem, quoted
from . import footnotes
from .columns import Column
from .headings import Match
from .layout import Layout


def on_columns(columns: Sequence[Column], layout: Layout, file: str) -> Iterator[Problem]:
    for column in columns:
        heading, line = column.heading, layout.header.line
        if heading.match is Match.SYMBOL and heading.label != "i":
            yield Problem(file, line, column.name, f"the column {quoted(heading.text)} is taken for it, by its symbol")
        if heading.footnote and not _is_unit_one(column, layout):
            note = footnotes.reference(heading.footnote, layout.notes)
            yield Problem(file, line, column.name, f"the heading {quoted(heading.text)} has the {note}")
        for mark, row in column.footnotes.items():
            note = footnotes.reference(mark, layout.notes)
            yield Problem(file, row.line, column.name, f"{quoted(row.cell(column.index))} is read without its {note}")
        if column.guess:
            yield Problem(file, column.guess[0].line, column.name, column.guess[1])
        gaps = [row for row in layout.rows if not row.cell(column.index)] if column.name == "size" else []
        if 0 < len(gaps) < len(layout.rows):
            yield Problem(file, gaps[0].line, "size", "is empty, so selection tries this unit after all others")


def _is_unit_one(column: Column, layout: Layout) -> bool:
    """`ratio [1]` says that it is a pure number, unless the table has a footnote 1."""
    is_pure = column.number is not None and column.number.kind is None
    return is_pure and column.heading.footnote in ("[1]", "(1)") and "1" not in map(footnotes.mark_of, layout.notes)


def on_decimals(columns: Sequence[Column], decimal: str | None, file: str) -> Iterator[Problem]:
    """`decimal` is set for cases, and a maker's file need not follow it."""
    signs = {sign for column in columns for sign in column.signs}
    for column in columns:
        if column.ambiguous and not column.signs and len(signs) == 1 and decimal not in signs:
            cell = quoted(column.ambiguous.cell(column.index))
            message = f"{cell} is read by 'decimal: {decimal}', but other columns have a decimal {min(signs)}"
            yield Problem(file, column.ambiguous.line, column.name, message)


def long_rows(layout: Layout, file: str) -> Iterator[Problem]:
    """A separator inside a value moves every later rating into the wrong column."""
    width, separator = len(layout.header.cells), layout.table.separator
    for row in layout.rows if separator else ():
        # Even an empty cell too many can be an empty last column, pushed out by a decimal comma.
        if any(row.cells[width:]) or (separator == "," and len(row.cells) > width):
            cause = "; a decimal comma in a comma-separated file needs quotes" if separator == "," else ""
            yield Problem(file, row.line, None, f"has {len(row.cells)} cells, but the header has {width}{cause}")


def short_rows(layout: Layout, columns: Sequence[Column], file: str) -> Iterator[Problem]:
    """Some programs leave out a row's empty last cells, but a forgotten cell looks the same."""
    width = 1 + max((column.index for column in columns), default=0)
    for row in layout.rows if layout.table.separator else ():
        if len(row.cells) < width:
            found = f"has {len(row.cells)} cells, but the header has {len(layout.header.cells)}"
            yield Problem(file, row.line, None, f"{found}; check that its ratings are in the right columns")
