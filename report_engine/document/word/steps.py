"""The calculation tables are written here, with each formula as an equation that Word can edit."""

from collections.abc import Sequence
from typing import assert_never

from markupsafe import Markup

from ..formulas.notation import Chain
from ..formulas.typesetter import Worked
from ..model.checks import PrintedCheck
from ..model.rows import CheckRow, FigureRow, GridBlock, ListingRow, OutcomeRow, Row, StepRow
from ..model.tables import TableChapter
from ..text.localizer import NBSP
from .equations import displayed, inline, lines_of
from .marks import marked, small_below
from .paragraphs import Cell, Xml, cell, head_row, paragraph, right_cell
from .pictures import legend_key, painted
from .writer import Writer

_NUMBER_WIDTH, _NAME_WIDTH = 9, 39
_WIDTHS = _NUMBER_WIDTH, _NAME_WIDTH, 13, None, 26
_FORMULA_ROOM = 20.0
"""The column of formulas is so many em wide at 12 pt, the size that LibreOffice gives every equation."""


def write_calculation(writer: Writer, chapter: TableChapter) -> None:
    head = head_row(*writer.columns("number", "description", "equation", "formula", "value"), to_the_right=[4])
    for block in chapter.blocks:
        if isinstance(block, GridBlock):
            _write_grid(writer, block)
        else:
            writer.table(_WIDTHS, head, [_cells(writer, row) for row in block])


def both_sides(check: PrintedCheck) -> Markup:
    """Give a check's two numbers, with the sign that is true of them."""
    return Markup("{}\u00a0{} {}").format(check.actual, check.found_relation, check.limit)


def _write_grid(writer: Writer, grid: GridBlock) -> None:
    columns = [head.symbol + small_below(head.unit) for head in grid.heads]
    head = head_row(Markup("<var>j</var>"), grid.name, *columns, to_the_right=range(2, len(columns) + 2))
    rows = [
        [cell(str(number)), cell(line.name), *map(right_cell, line.numbers)]
        for number, line in enumerate(grid.lines, 1)
    ]
    writer.table([_NUMBER_WIDTH, _NAME_WIDTH, *[None] * len(columns)], head, rows)


def _cells(writer: Writer, row: Row) -> list[Cell]:
    match row:
        case StepRow():
            return _step(row)
        case CheckRow():
            return _check(writer, row)
        case ListingRow():
            return _listing(row)
        case OutcomeRow():
            return [cell(), cell(marked("b", writer.say("outcome.label")), span=2), cell(row.text, span=2)]
        case FigureRow():
            return _figure(writer, row)
        case _:
            assert_never(row)


def _numbered(row: StepRow | CheckRow, name: Cell, formula: Sequence[str], value: Markup) -> list[Cell]:
    """Give the five cells of a step or a check. `formula` has the paragraphs of the fourth."""
    reference = cell(row.reference, style="Report Reference")
    return [cell(str(row.number)), name, reference, Cell(tuple(formula)), cell(value, style="Report Value")]


def _origin_below(row: StepRow | CheckRow) -> list[str]:
    return [paragraph(row.origin, style="Report Cell")] if row.origin else []


def _step(row: StepRow) -> list[Cell]:
    notes = [Markup("<sup>\u00a0{})</sup>").format(note) for note in row.notes]
    name = cell(row.name, *notes, row.owner and small_below(row.owner))
    if row.origin and not row.worked.numbers:  # a value that was looked up has room for its origin beside it
        formula = [paragraph(Xml(inline([row.worked.symbols])), f"{NBSP}  ", row.origin, style="Report Cell")]
    else:
        formula = _equations(row.worked) + _origin_below(row)
    return _numbered(row, name, formula, row.value)


def _equations(worked: Worked) -> list[str]:
    """Give a paragraph for each line. Unless all fits on one, the numbers begin a line of their own."""
    sides = [worked.symbols, worked.numbers] if worked.numbers else [worked.symbols]
    lines = lines_of(Chain(tuple(sides)), _FORMULA_ROOM)
    if len(lines) > 1:
        lines = [line for side in sides for line in lines_of(side, _FORMULA_ROOM)]
    return [paragraph(Xml(displayed(line)), style="Report Formula") for line in lines]


def _check(writer: Writer, row: CheckRow) -> list[Cell]:
    check = row.check
    name = marked("b", writer.say("report.labelled", label=writer.say("column.check"), text=check.name))
    condition = Markup("{} {} {}").format(check.actual_symbol, check.relation, check.limit_symbol)
    numbers = f":{NBSP} " + both_sides(check) if check.compared else None
    formula = [paragraph(condition, numbers, style="Report Cell"), *_origin_below(row)]
    return _numbered(row, cell(name), formula, writer.verdict(check.verdict))


def _listing(row: ListingRow) -> list[Cell]:
    heading = marked("b", row.heading) + f"{NBSP} " if row.heading else None
    return [cell(), cell(row.name, span=2), cell(heading, Markup(f";{NBSP} ").join(row.entries), span=2)]


def _figure(writer: Writer, row: FigureRow) -> list[Cell]:
    label = marked("label", writer.say("report.figure", number=row.number))
    caption = [paragraph(label, " ", row.caption, style="Caption")]
    for entry in row.legend:
        key = writer.picture(legend_key(entry.role, writer.accent))
        caption.append(paragraph(key, " ", entry.label, style="Report Legend"))
    for body in row.shares:
        share = writer.say.percentage(body.share)
        caption.append(paragraph(marked("b", body.mark), f"{NBSP} ", body.name, ": ", share, style="Report Legend"))
    picture = writer.picture(painted(row.svg, writer.look.fonts), row.caption)
    return [Cell(tuple(caption), span=2), cell(picture, span=3)]
