"""A layout says where a file has its catalogue: the sheet or separator, the header, and the rows of products."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from ..errors import InputError, Problem, printable, quoted, refusal
from ..messages import KeyName, Message
from ..model import Model, keys_of
from ..spreadsheets.rows import MAX_ROWS, Row, Table, check_rows
from ..spreadsheets.sheet_choice import to_search
from ..yaml.tree import fold
from . import footnotes
from .headings import Match, heading_of, is_number, is_unit
from .legends import count_headings, is_legend
from .sources import PLACEHOLDER, Reading

TITLE_ROWS = 50
_HEADER_ROWS = 4
_OURS = 1000
"""A header with our own name for the first column has this score, which no title can outdo."""
_TOTALS = {"total", "totals", "grand total", "sum", "summe", "gesamt", "ergebnis", "somme"}
_RATIO = re.compile(r"(?:i ?= ?|1 ?: ?)?[0-9]+(?:[.,][0-9]+)?(?: ?: ?1)?")


class Layout(NamedTuple):
    table: Table
    titles: list[Row]
    header: Row
    """Where it has several rows, a cell has a line for each."""
    rows: list[Row]
    notes: list[Row]
    """These rows stand between and below the products, and are no products themselves."""
    warnings: list[Problem]
    unread_sheets: tuple[str, ...] = ()


class _Candidate(NamedTuple):
    """A candidate is the row of one table that looks most like a header."""

    score: int
    table: Table
    place: int
    """It is counted among the filled rows."""
    is_legend: bool = False


def mapped_headings(reading: Reading) -> list[str]:
    """List the headings that the user's mapping looks for, with those inside a pattern."""
    headings = []
    for mapped in reading.columns:
        if mapped.heading:
            headings += PLACEHOLDER.findall(mapped.heading) or [mapped.heading]
    return headings


def _score(row: Row, model: type[Model], wanted: Sequence[str]) -> int:
    """Rate a row as the header. One heading that the mapping wants outweighs all that we recognise."""
    if len(row.own) < 2:
        return 0
    headings = [heading_of(cell, model) for cell in row.own if not is_number(cell)]
    first_key = next(iter(keys_of(model)))
    is_ours = any(heading.name == first_key and heading.match is Match.OUR_NAME for heading in headings)
    if is_ours and not wanted:
        return _OURS
    spellings = {fold(text) for heading in headings for text in (heading.text, heading.label)}
    mapped = spellings & set(map(fold, wanted))
    known = {heading.name for heading in headings if heading.name and heading.name not in model.later_columns}
    return 2 * _OURS * len(mapped) + (len(known) if len(known) > 1 or is_ours else 0)


def _candidate(table: Table, model: type[Model], wanted: Sequence[str]) -> _Candidate:
    """Find the table's header, and tell a legend from a catalogue."""
    best = _likeliest_header(table, model, wanted)
    if not best.score:
        return best
    header, *below = _rows_from(table, best.place)
    if not is_legend(header, below, model, wanted):
        return best
    # The legend may stand above the table that it explains.
    for place, row in enumerate(below, best.place + 1):
        has_more_headings = count_headings(row.own, model, wanted) > max(count_headings(header.own, model, wanted), 2)
        if has_more_headings and (score := _score(row, model, wanted)):
            return _Candidate(score, table, place)
    return best._replace(is_legend=table.separator is None)


def _likeliest_header(table: Table, model: type[Model], wanted: Sequence[str]) -> _Candidate:
    best = _Candidate(0, table, 0)
    for place, row in enumerate(islice(table.rows(), TITLE_ROWS)):
        if (score := _score(row, model, wanted)) > best.score:
            best = _Candidate(score, table, place)
        if best.score and (best.score == _OURS or place > best.place + _HEADER_ROWS):
            break
    return best


def _rows_from(table: Table, place: int) -> list[Row]:
    """Give the first few rows from a place. A fault among them must not decide which separator or sheet is right."""
    rows: list[Row] = []
    with suppress(InputError):
        rows.extend(islice(table.rows(), place, place + TITLE_ROWS))
    return rows


def find_layout(tables: Sequence[Table], file: str, model: type[Model], reading: Reading) -> Layout:
    """Find the one catalogue among a file's tables, or refuse the file."""
    candidates, faults = [], []
    for table in to_search(tables, file, reading.sheet):
        try:
            candidates.append(_candidate(table, model, mapped_headings(reading)))
        except InputError as error:
            faults.append(error)  # perhaps only because this is not the file's separator
    best = max(candidates, key=lambda one: (bool(one.score) and not one.is_legend, one.score), default=None)
    if not best or not best.score:
        raise faults[0] if faults else _no_header(candidates, file, model, reading)
    other_sheets = [one for one in candidates if one is not best and one.table.separator is None]
    if rivals := [one for one in other_sheets if _is_rival(one, best)]:
        sheets = [one.table.name for one in candidates if one is best or one in rivals]
        raise _on_several_sheets(file, sheets, best.table.name)
    layout = lay_out(best.table, best.place, file)
    _refuse_other_layouts(layout, file, model)
    unread = tuple(one.table.name for one in other_sheets if one.is_legend or _has_figures(one.table))
    for sheet in unread:
        layout.warnings.append(Problem(file, None, None, Message("catalog.sheet_not_read", sheet=quoted(sheet))))
    return layout._replace(unread_sheets=unread)


def _is_rival(other: _Candidate, best: _Candidate) -> bool:
    """Tell whether another sheet may as well be the catalogue. A sheet with our own headings beats a maker's."""
    if other.is_legend and not best.is_legend:
        return False
    return other.score >= _OURS if best.score >= _OURS else other.score > 0


def _has_figures(table: Table) -> bool:
    return any(sum(map(is_number, row.own)) > 1 for row in table.first(TITLE_ROWS))


def _on_several_sheets(file: str, sheets: Sequence[str], likeliest: str) -> InputError:
    name = printable(file.replace("\\", "/").rpartition("/")[2])
    listed = printable(", ".join(sheets))
    return refusal(file, Message("catalog.several_sheets", sheets=listed, file=name, sheet=quoted(likeliest)))


def _no_header(candidates: Sequence[_Candidate], file: str, model: type[Model], reading: Reading) -> InputError:
    """Say why no row of the file is a header."""
    for candidate in candidates:
        rows = [row for row in candidate.table.first(TITLE_ROWS) if len(row.own) > 1]
        if _is_transposed(rows, model):
            return refusal(file, Message("catalog.transposed"), 1)
        if len(rows) > 1 and heading_of(rows[0].own[0], model).name and _has_ratios_across(rows[0], rows[1], model):
            return refusal(file, Message("catalog.ratios_across"), rows[0].line)
    if wanted := mapped_headings(reading):
        return refusal(file, Message("catalog.no_mapped_header", heading=quoted(wanted[0])), 1)
    keys = list(keys_of(model))
    return refusal(file, Message("catalog.no_header", first=KeyName(keys[0]), names=", ".join(keys)), 1)


def _is_transposed(rows: Sequence[Row], model: type[Model]) -> bool:
    """Tell whether our headings run down the first column."""
    return len({heading_of(row.own[0], model).name for row in rows if len(row.own) > 1} - {None}) > 2


def _refuse_other_layouts(layout: Layout, file: str, model: type[Model]) -> None:
    header, rows = layout.header, layout.rows[:TITLE_ROWS]
    known = {heading_of(cell, model).name for cell in header.own} - {None}
    if len(known) < 3 and _is_transposed([header, *rows], model):
        raise refusal(file, Message("catalog.transposed"), header.line)
    if rows and _has_ratios_across(header, rows[0], model):
        raise refusal(file, Message("catalog.ratios_across"), header.line)


def _has_ratios_across(header: Row, below: Row, model: type[Model]) -> bool:
    """Tell whether the table has a column for each ratio, in its header or in the row below that."""

    def lists_ratios(row: Row) -> bool:
        return sum(bool(_RATIO.fullmatch(cell)) for cell in row.own) > 1

    if "ratio" not in keys_of(model):
        return False
    names = [heading_of(cell, model).name for cell in header.cells]
    in_second_row = below.cell(0) in ("", header.cell(0)) and lists_ratios(below)
    if "ratio" not in names:
        return lists_ratios(header) or in_second_row
    beside = names.index("ratio") + 1
    return in_second_row and bool(below.cell(beside)) and (beside in header.spread or not header.cell(beside))


def lay_out(table: Table, place: int, file: str) -> Layout:
    """Divide a table into titles, header, products and notes. Its header begins at `place` among the filled rows."""
    filled = table.first(place + MAX_ROWS + 2)
    check_rows(len(filled) - place, file)
    head = [filled[place]]
    for row in filled[place + 1 : place + _HEADER_ROWS]:
        if not _continues_header(row, head[0]):
            break
        head.append(row)
    rows, notes, warnings = [], [], []
    repeated = [row.cells for row in head]
    for row in filled[place + len(head) :]:
        if reason := _why_no_product(row):
            notes.append(row)
            warnings.append(Problem(file, row.line, None, reason))
        elif row.cells not in repeated:
            rows.append(row)
    return Layout(table, filled[:place], _joined(head), rows, notes, warnings)


def _continues_header(row: Row, header: Row) -> bool:
    """Tell whether it is a row of units or symbols. That has no number, and no product where the header begins."""
    first = next(at for at, cell in enumerate(header.cells) if cell)
    has_units = any(is_unit(cell.strip("[]()")) for cell in row.own)
    is_unnamed = row.cell(first).strip("[]-–— ") == "" or row.cell(first) == header.cell(first)
    is_alone = len(row.own) == 1 and not has_units
    has_numbers = any(is_number(cell.strip("[]()")) and cell not in ("1", "[1]") for cell in row.own)
    says_unit = fold(row.cell(first)).rstrip("s:") in ("unit", "einheit", "unité", "symbol", "symbole", "formelzeichen")
    is_translation = has_units and not any(char.isdigit() for char in row.cell(first))
    return not has_numbers and not is_alone and (is_unnamed or says_unit or is_translation)


def _joined(head: Sequence[Row]) -> Row:
    """Join the rows of a header into one, whose cells have a line for each."""
    if len(head) == 1:
        return head[0]
    width = max(len(row.cells) for row in head)
    first = next(at for at, cell in enumerate(head[0].cells) if cell)
    cells = []
    for column in range(width):
        rows = head[:1] if column == first else head  # below the first heading stands a word such as `Unit`
        cells.append("\n".join(dict.fromkeys(_heading_lines(rows, column))))
    return Row(head[0].line, cells)


def _heading_lines(head: Sequence[Row], column: int) -> Iterator[str]:
    """Give the lines of one column's heading. Its unit comes last, in brackets."""
    cells = [cell for row in head if (cell := row.cell(column)).strip("[]-–—1 ")]
    unit = next((cell for cell in reversed(cells[1:]) if is_unit(cell.strip("[]"))), None)
    yield from (cell for cell in cells if cell != unit)
    if unit:
        yield f"[{unit.strip('[]')}]"


def names_a_sum(cell: str) -> bool:
    return cell.casefold().rstrip(" :") in _TOTALS


def _why_no_product(row: Row) -> Message | None:
    """Give the warning for a row that is a remark, a sum or a footnote."""
    first, *others = row.own
    if not others:
        return Message("catalog.lone_cell_skipped", cell=quoted(first))
    if names_a_sum(first):
        return Message("catalog.sum_skipped", cell=quoted(first))
    if footnotes.mark_of(row) and not is_number(others[0]):
        return Message("catalog.footnote_skipped", cell=quoted(first))
    return None
