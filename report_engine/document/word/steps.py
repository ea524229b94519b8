"""The calculation tables."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from ..formulas.notation import Chain
from ..formulas.typesetter import Worked
from .equations import displayed, inline, lines_of
from .pictures import legend_key, painted
from .writer import Cell, View, Writer, Xml, below, cell, heads, marked, paragraph, right

_WIDTHS = 9, 39, 13, None, 26
_FORMULA_ROOM = 20.0
"""In em of 12 pt, the size that LibreOffice gives every equation."""


def write_calculation(writer: Writer, chapter: View) -> None:
    names = writer.columns("number", "description", "equation", "formula", "value")
    for rows in chapter["blocks"]:
        if rows[0]["kind"] == "grid":
            _grid(writer, rows[0])
        else:
            writer.table(_WIDTHS, heads(*names, to_the_right=[4]), (_ROWS[row["kind"]](writer, row) for row in rows))


def _grid(writer: Writer, grid: View) -> None:
    columns = [symbol + below(unit) for symbol, unit in grid["heads"]]
    head = heads(Markup("<var>j</var>"), grid["name"], *columns, to_the_right=range(2, len(columns) + 2))
    rows = ([cell(place), cell(name), *map(right, numbers)] for place, (name, numbers) in enumerate(grid["lines"], 1))
    writer.table([*_WIDTHS[:2], *[None] * len(columns)], head, rows)


def _equations(worked: Worked) -> Iterator[str]:
    sides = [side for side in (worked.symbols, worked.numbers) if side]
    lines = lines_of(Chain(tuple(sides)), _FORMULA_ROOM)
    if len(lines) > 1:
        lines = [line for side in sides for line in lines_of(side, _FORMULA_ROOM)]
    return (paragraph(Xml(displayed(line)), style="Report Formula") for line in lines)


def _numbered(row: View, name: Sequence[object], formula: Sequence[str], value: Cell) -> list[Cell]:
    origin = [paragraph(row["origin"], style="Report Cell")] if row["origin"] else []
    reference = cell(row["reference"], style="Report Reference")
    return [cell(row["number"]), cell(*name), reference, Cell((*formula, *origin)), value]


def _step(writer: Writer, row: View) -> list[Cell]:
    notes = (Markup("<sup>\u00a0{})</sup>").format(note) for note in row["notes"])
    name = row["name"], *notes, row["owner"] and below(row["owner"])
    worked, value = row["worked"], cell(row["value"], style="Report Value")
    if worked.numbers or not row["origin"]:
        return _numbered(row, name, list(_equations(worked)), value)
    looked_up = paragraph(Xml(inline([worked.symbols])), "\u00a0  ", row["origin"], style="Report Cell")
    return _numbered({**row, "origin": None}, name, [looked_up], value)


def compared(check: View) -> Markup:
    return Markup("{actual}\u00a0{found_relation} {limit}").format_map(check)


def _check(writer: Writer, row: View) -> list[Cell]:
    name = marked("b", writer.say("report.labelled", label=writer.say("column.check"), text=row["name"]))
    condition = Markup("{actual_symbol} {relation} {limit_symbol}").format_map(row)
    formula = paragraph(condition, row["compared"] and ":\u00a0 " + compared(row), style="Report Cell")
    return _numbered(row, [name], [formula], cell(writer.verdict(row["verdict"]), style="Report Value"))


def _listing(writer: Writer, row: View) -> list[Cell]:
    heading = row["heading"] and marked("b", row["heading"]) + "\u00a0 "
    return [cell(), cell(row["name"], span=2), cell(heading, Markup(";\u00a0 ").join(row["entries"]), span=2)]


def _outcome(writer: Writer, row: View) -> list[Cell]:
    return [cell(), cell(marked("b", writer.say("outcome.label")), span=2), cell(row["text"], span=2)]


def _figure(writer: Writer, row: View) -> list[Cell]:
    say = writer.say
    caption = paragraph(
        marked("label", say("report.figure", number=row["number"])), " ", row["caption"], style="Caption"
    )
    keys = [(writer.picture(legend_key(entry.role, writer.accent)), " ", entry.label) for entry in row["legend"]]
    shares = [
        (marked("b", body.mark), "\u00a0 ", body.name, ": ", say.percentage(body.share)) for body in row["shares"]
    ]
    explained = (paragraph(*line, style="Report Legend") for line in (*keys, *shares))
    picture = writer.picture(painted(row["svg"], writer.look.fonts), row["caption"])
    return [Cell((caption, *explained), 2), cell(picture, span=3)]


_ROWS = {"step": _step, "check": _check, "listing": _listing, "outcome": _outcome, "figure": _figure}
