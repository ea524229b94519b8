"""Finding the catalogue in a file: its sheet or separator, its header, and the rows that are units."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from ..errors import InputError, Problem, printable, quoted, refusal, suggestion
from ..model import Model, keys_of
from ..spreadsheets.rows import MAX_ROWS, Row, Table, check_rows
from ..yaml.tree import fold
from . import footnotes
from .headings import Match, heading_of, is_number, is_unit
from .legends import count_headings, is_legend
from .sources import Reading

TITLE_ROWS = 50
_HEADER_ROWS = 4
_OURS = 1000
"""The score of a header with our own name for the first column. No title can outdo that."""
_TOTALS = {"total", "totals", "grand total", "sum", "summe", "gesamt", "ergebnis", "somme"}
_TRANSPOSED = "is transposed, with one unit in each column; wanted one in each row. Copy it, and paste it transposed"
_ACROSS = "has its ratios across the columns; wanted a row for each size and ratio, with a column 'ratio'"
_RATIO = re.compile(r"(?:i ?= ?|1 ?: ?)?[0-9]+(?:[.,][0-9]+)?(?: ?: ?1)?")


class Layout(NamedTuple):
    table: Table
    titles: list[Row]
    header: Row
    """Where it has several rows, a cell has a line for each."""
    rows: list[Row]
    notes: list[Row]
    """Rows between and below the units that are none."""
    warnings: list[Problem]
    unread_sheets: tuple[str, ...] = ()


class _Candidate(NamedTuple):
    score: int
    table: Table
    place: int
    """Among the filled rows."""
    is_legend: bool = False


def mapped_headings(reading: Reading) -> list[str]:
    """All that a mapping looks for."""
    named = [mapped.heading for mapped in reading.columns if mapped.heading]
    return [inner for heading in named for inner in re.findall(r"\{([^{}]*)\}", heading) or [heading]]


def _score(row: Row, model: type[Model], wanted: Sequence[str]) -> int:
    if len(row.own) < 2:
        return 0
    headings = [heading_of(cell, model) for cell in row.own if not is_number(cell)]
    mapped = {fold(text) for heading in headings for text in (heading.text, heading.label)} & {*map(fold, wanted)}
    known = {heading.name for heading in headings if heading.name and heading.name not in model.later_columns}
    ours = any(one.name == next(iter(keys_of(model))) and one.match is Match.OUR_NAME for one in headings)
    if ours and not wanted:
        return _OURS
    return 2 * _OURS * len(mapped) + (len(known) if len(known) > 1 or ours else 0)


def _candidate(table: Table, model: type[Model], wanted: Sequence[str]) -> _Candidate:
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
    """The first few. A fault further down must not decide which separator or sheet is the right one."""
    rows: list[Row] = []
    with suppress(InputError):
        rows.extend(islice(table.rows(), place, place + TITLE_ROWS))
    return rows


def find_layout(tables: Sequence[Table], file: str, model: type[Model], reading: Reading) -> Layout:
    candidates, faults = [], []
    for table in to_search(tables, file, reading.sheet):
        try:
            candidates.append(_candidate(table, model, mapped_headings(reading)))
        except InputError as error:
            faults.append(error)  # perhaps only because this is not the file's separator
    best = max(candidates, key=lambda one: (bool(one.score) and not one.is_legend, one.score), default=None)
    if not best or not best.score:
        raise faults[0] if faults else _no_header(candidates, file, model, reading)
    others = [one for one in candidates if one is not best and one.table.separator is None]
    rivals = [one for one in others if one.score >= min(best.score, _OURS) or (one.score and best.score < _OURS)]
    rivals = [one for one in rivals if best.is_legend or not one.is_legend]
    if rivals:
        names = printable(", ".join(one.table.name for one in candidates if one is best or one in rivals))
        entry = (
            f"{{file: {printable(file.replace(chr(92), '/').rpartition('/')[2])}, sheet: {quoted(best.table.name)}}}"
        )
        raise refusal(file, f"has a catalogue on several sheets ({names}); name each that you want, as in {entry}")
    layout = lay_out(best.table, best.place, file)
    _refuse_other_layouts(layout, file, model)
    for other in others:
        if other.is_legend or any(sum(map(is_number, row.own)) > 1 for row in other.table.first(TITLE_ROWS)):
            message = f"the sheet {quoted(other.table.name)} is not read; name it under 'sheet' if it has ratings"
            layout.warnings.append(Problem(file, None, None, message))
            layout = layout._replace(unread_sheets=(*layout.unread_sheets, other.table.name))
    return layout


def to_search(tables: Sequence[Table], file: str, sheet: str | None) -> list[Table]:
    if sheet is None:
        return [table for table in tables if not table.hidden]
    if tables[0].separator:
        raise refusal(file, f"is a text file and has no sheet {quoted(sheet)}; remove 'sheet'")
    names = [table.name for table in tables]
    if found := [table for table in tables if fold(table.name) == fold(sheet)]:
        return found[:1]
    raise refusal(file, f"has no sheet {quoted(sheet)}, only {printable(', '.join(names))}{suggestion(sheet, names)}")


def _no_header(candidates: Sequence[_Candidate], file: str, model: type[Model], reading: Reading) -> InputError:
    for candidate in candidates:
        rows = [row for row in candidate.table.first(TITLE_ROWS) if len(row.own) > 1]
        if _is_transposed(rows, model):
            return refusal(file, _TRANSPOSED, 1)
        if len(rows) > 1 and heading_of(rows[0].own[0], model).name and _has_ratios_across(rows[0], rows[1], model):
            return refusal(file, _ACROSS, rows[0].line)
    keys = keys_of(model)
    if wanted := mapped_headings(reading):
        return refusal(file, f"has no header row with the headings under 'columns', such as {quoted(wanted[0])}", 1)
    message = f"has no header row with a column '{next(iter(keys))}'; map its headings under 'columns' to ours"
    return refusal(file, f"{message}: {', '.join(keys)}", 1)


def _is_transposed(rows: Sequence[Row], model: type[Model]) -> bool:
    return len({heading_of(row.own[0], model).name for row in rows if len(row.own) > 1} - {None}) > 2


def _refuse_other_layouts(layout: Layout, file: str, model: type[Model]) -> None:
    header, rows = layout.header, layout.rows[:TITLE_ROWS]
    known = {heading_of(cell, model).name for cell in header.own} - {None}
    if len(known) < 3 and _is_transposed([header, *rows], model):
        raise refusal(file, _TRANSPOSED, header.line)
    if rows and _has_ratios_across(header, rows[0], model):
        raise refusal(file, _ACROSS, header.line)


def _has_ratios_across(header: Row, below: Row, model: type[Model]) -> bool:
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
        if reason := _why_no_unit(row):
            notes.append(row)
            warnings.append(Problem(file, row.line, None, f"{quoted(row.own[0])} {reason} and is skipped"))
        elif row.cells not in repeated:
            rows.append(row)
    return Layout(table, filled[:place], _joined(head), rows, notes, warnings)


def _continues_header(row: Row, header: Row) -> bool:
    """A row of units or symbols has no number, and no name of a unit where the header begins."""
    first = next(at for at, cell in enumerate(header.cells) if cell)
    has_units = any(is_unit(cell.strip("[]()")) for cell in row.own)
    is_unnamed = row.cell(first).strip("[]-–— ") == "" or row.cell(first) == header.cell(first)
    is_alone = len(row.own) == 1 and not has_units
    has_numbers = any(is_number(cell.strip("[]()")) and cell not in ("1", "[1]") for cell in row.own)
    says_unit = fold(row.cell(first)).rstrip("s:") in ("unit", "einheit", "unité", "symbol", "symbole", "formelzeichen")
    is_translation = has_units and not any(char.isdigit() for char in row.cell(first))
    return not has_numbers and not is_alone and (is_unnamed or says_unit or is_translation)


def _joined(head: Sequence[Row]) -> Row:
    if len(head) == 1:
        return head[0]
    width = max(len(row.cells) for row in head)
    first = next(at for at, cell in enumerate(head[0].cells) if cell)
    cells = ["\n".join(dict.fromkeys(_lines(head[:1] if at == first else head, at))) for at in range(width)]
    return Row(head[0].line, cells)


def _lines(head: Sequence[Row], column: int) -> Iterator[str]:
    cells = [cell for row in head if (cell := row.cell(column)).strip("[]-–—1 ")]
    units = [cell for cell in cells[1:] if is_unit(cell.strip("[]"))][-1:]
    yield from (cell for cell in cells if cell not in units)
    yield from (f"[{unit.strip('[]')}]" for unit in units)


def names_a_sum(cell: str) -> bool:
    return cell.casefold().rstrip(" :") in _TOTALS


def _why_no_unit(row: Row) -> str | None:
    if len(row.own) == 1:
        return "stands alone"
    if names_a_sum(row.own[0]):
        return "is taken for a sum"
    return "is taken for a footnote" if footnotes.mark_of(row) and not is_number(row.own[1]) else None
