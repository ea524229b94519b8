"""The chapters that compare cases are written here: the variants, and the changes since the superseded report."""

from collections.abc import Iterator

from markupsafe import Markup

from ..model.changes import ChangesChapter, Entry
from ..model.checks import PrintedCheck
from ..model.variants import VariantsChapter, VariantsTable
from ..text.localizer import DASH
from .marks import marked
from .paragraphs import Cell, cell, group_row, head_row, indented_cell
from .writer import Writer


def write_variants(writer: Writer, chapter: VariantsChapter) -> None:
    writer.add_lead(writer.say("word.variants_explained"))
    for table in chapter.tables:
        writer.table([45, *[None] * len(table.names)], head_row("", *table.names), _variant_rows(writer, table))


def _variant_rows(writer: Writer, table: VariantsTable) -> Iterator[list[Cell]]:
    say = writer.say
    all_columns = len(table.names) + 1
    if table.changes:
        yield group_row(say("heading.differences"), all_columns)
    for difference in table.changes:
        yield [indented_cell(difference.name), *map(cell, difference.texts)]
    if table.more:
        yield [indented_cell(say("variants.more", count=table.more), span=all_columns)]

    yield group_row(say("heading.summary"), all_columns)
    products = [cell(Markup("<br>").join(names)) for names in table.units]
    yield [indented_cell(say("column.candidate")), *products]
    verdicts = [cell(marked("b", writer.verdict(verdict))) for verdict in table.verdicts]
    yield [indented_cell(say("column.verdict")), *verdicts]

    yield group_row(say("heading.checks"), all_columns)
    for compared in table.checks:
        yield [indented_cell(compared.name), *(_utilisation(writer, check) for check in compared.checks)]


def _utilisation(writer: Writer, check: PrintedCheck | None) -> Cell:
    if check is None:
        return cell(DASH)
    percentage = None if check.utilisation is None else writer.say.percentage(check.utilisation)
    return cell(writer.sign(check.verdict), percentage)


def write_changes(writer: Writer, chapter: ChangesChapter) -> None:
    writer.add_lead(chapter.text, chapter.caution)
    rows = []
    for group in chapter.groups:
        rows.append(group_row(group.heading, span=3))
        for line in group.lines:
            old, new = _with_sign(writer, line.old), _with_sign(writer, line.new)
            rows.append([indented_cell(line.name), cell(old), cell(marked("b", new) if line.is_changed else new)])
        if not group.lines:
            rows.append([indented_cell(writer.say("changes.none"), span=3)])
    writer.table([72, None, None], head_row("", *chapter.heads), rows)


def _with_sign(writer: Writer, entry: Entry) -> Markup:
    return writer.sign(entry.verdict) + entry.text if entry.verdict else entry.text
