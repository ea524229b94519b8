"""An XLSX workbook gives one table for each sheet. A sheet is parsed only when its rows are asked for."""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import partial
from typing import Any

import openpyxl
from openpyxl.worksheet._reader import WorkSheetParser

from ..errors import InputError, printable, refusal
from ..files import MEGABYTE
from ..messages import Message
from .cells import Cells
from .rows import MAX_COLUMNS, MAX_ROWS, Row, Table, Uncalculated, check_rows

_MAX_UNPACKED = 200 * MEGABYTE
_MAX_MERGED = 50 * MAX_ROWS
_LAST_ROW = 1_048_576
_FORMULA_ALONE = re.compile(rb"</f>\s*(?:<v ?/>|<v></v>|</c>)")


def sheets(content: bytes, file: str, most_rows: int | None) -> list[Table]:
    try:
        lacks_results = _scan_raw_xml(content, file, most_rows)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which we do not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, rich_text=True)
    except InputError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything in zipfile, expat or openpyxl
        raise _unreadable(file, error) from None
    rows_by_sheet: dict[str, list[Row]] = {}

    def rows(sheet: Any) -> Iterator[Row]:
        if sheet.title not in rows_by_sheet:
            rows_by_sheet[sheet.title] = _read_sheet(sheet, file, lacks_results)
        return iter(rows_by_sheet[sheet.title])

    return [Table(partial(rows, sheet), None, sheet.title, sheet.sheet_state != "visible") for sheet in book.worksheets]


def _unreadable(file: str, error: Exception) -> InputError:
    """Refuse the workbook, with our own message or the library's text as the cause."""
    is_ours = bool(error.args) and isinstance(error.args[0], Message)
    detail = error.args[0] if is_ours else Message("problems.foreign", text=printable(str(error))[:200])
    return refusal(file, Message("workbook.unreadable", detail=detail))


def _scan_raw_xml(content: bytes, file: str, most_rows: int | None) -> bool:
    """Check the limits, and tell whether a formula lacks its result. This is far quicker than parsing the XML."""
    lacks_results = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED:
            raise refusal(file, Message("workbook.too_large", megabytes=_MAX_UNPACKED // MEGABYTE))
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                filled, rest = 0, b""
                with archive.open(name) as member:
                    while chunk := member.read(MEGABYTE):
                        *rows, rest = (rest[-MEGABYTE:] + chunk).split(b"row>")
                        filled += sum(b"v>" in row or b"is>" in row for row in rows)
                        lacks_results = lacks_results or any(map(_FORMULA_ALONE.search, rows))
                        check_rows(filled, file, most_rows)
    return lacks_results


def _parser(sheet: Any, results: bool) -> Any:
    """Give openpyxl's parser of the sheet, which reads either the results or the formulas.

    A read-only sheet's own rows have neither merged cells nor raised text, and a full sheet takes gigabytes.
    """
    book = sheet.parent
    formats = book._date_formats, book._timedelta_formats
    return WorkSheetParser(sheet._get_source(), sheet._shared_strings, results, book.epoch, *formats, rich_text=True)


def _read_sheet(sheet: Any, file: str, lacks_results: bool) -> list[Row]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            parser = _parser(sheet, results=True)
            rows = list(_rows(parser, Cells(sheet), _formulas(sheet) if lacks_results else {}))
            _spread_merged_cells(rows, parser.merged_cells.mergeCell if parser.merged_cells else ())
    except Exception as error:
        raise _unreadable(file, error) from None
    return [row for row in rows if any(row.cells)]


def _formulas(sheet: Any) -> dict[tuple[int, int], str]:
    """Give the sheet's formulas by their row and column."""
    cells = (cell for _, row in _parser(sheet, results=False).parse() for cell in row)
    return {(cell["row"], cell["column"]): str(cell["value"]) for cell in cells if cell["data_type"] == "f"}


def _rows(parser: Any, shown: Cells, formulas: dict[tuple[int, int], str]) -> Iterator[Row]:
    for line, cells in parser.parse():
        if line > _LAST_ROW:
            raise ValueError(Message("workbook.row_beyond_end"))
        texts: dict[int, str] = {}
        for cell in cells:
            if cell["column"] > MAX_COLUMNS:
                continue
            text = shown.text(cell["value"], cell["style_id"])
            formula = formulas.get((line, cell["column"]))
            # A formula whose result is empty text has the type of text.
            if formula and cell["value"] is None and cell["data_type"] == "n":
                text = Uncalculated(formula)
            if text:
                texts[cell["column"]] = text
        if texts:
            yield Row(line, [texts.get(column, "") for column in range(1, max(texts) + 1)])


def _spread_merged_cells(rows: list[Row], merges: Any) -> None:
    """Repeat each merged cell in all its rows and columns."""
    lines = [row.line for row in rows]
    merged_so_far = 0
    for merge in merges:
        first, last = bisect_left(lines, merge.min_row), bisect_right(lines, merge.max_row)
        columns = range(merge.min_col - 1, min(merge.max_col, MAX_COLUMNS))
        merged_so_far += (last - first) * len(columns)
        if merged_so_far > _MAX_MERGED:
            raise ValueError(Message("workbook.too_many_merged", most=_MAX_MERGED))
        if not columns:
            continue
        is_top_row_filled = first < len(lines) and lines[first] == merge.min_row
        text = rows[first].cell(columns.start) if is_top_row_filled else ""
        for at in range(first, last):
            cells = rows[at].cells
            cells += [""] * (columns.stop - len(cells))
            cells[columns.start : columns.stop] = [text] * len(columns)
            rows[at] = rows[at]._replace(spread=rows[at].spread.union(columns[1:]))
