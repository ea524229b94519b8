"""Rows of text from CSV and XLSX files, as spreadsheets save them."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice, repeat
from typing import Any, NamedTuple

from .errors import InputError, printable, refusal
from .files import MEGABYTE, decode, visible

MAX_ROWS = 100_000
MAX_BYTES = 50 * MEGABYTE
_MAX_UNPACKED = 200 * MEGABYTE
_MAX_COLUMNS = 256
_TITLE_ROWS = 50
_LAST_ROW = 1_048_576

_FILLED_LINE = re.compile(rb'[^,;\t" \0\r\n][^\r\n]*')
_FORMULA_ALONE = re.compile(rb"</f>\s*(?:<v ?/>|<v></v>|</c>)")


class Exact(str):
    """A cell that the workbook stores as a number, so that no decimal sign is in doubt."""

    __slots__ = ()


class Dated(str):
    """A cell that the workbook stores as a date or a time, as Excel does with a typed `7.5` or `10:1`."""


class Uncalculated(str):
    """A formula that was saved without its result."""


class Row(NamedTuple):
    line: int
    cells: list[str]


class Spreadsheet(NamedTuple):
    header: Row
    rows: list[Row]
    separator: str | None = None
    """None for a workbook."""


IsHeader = Callable[[list[str]], bool]


def read_spreadsheet(content: bytes, file: str, is_header: IsHeader) -> Spreadsheet | None:
    """None if no row is a header."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(file, "is an old .xls or a protected workbook; save it as .xlsx or CSV")
    if content.startswith(b"PK\x03\x04"):
        return _workbook(content, file, is_header)
    _check_rows(sum(1 for _ in islice(_FILLED_LINE.finditer(content), 2 * MAX_ROWS)), file)
    return _separated(decode(content, file), file, is_header)


def _check_rows(filled: int, file: str) -> None:
    """All filled rows but the header count, so that the raw bytes are enough to tell."""
    if filled > MAX_ROWS + 1:
        raise refusal(file, f"has more than the limit of {MAX_ROWS:,} rows for a catalogue")


def _below_header(rows: Iterator[Row], file: str, is_header: IsHeader) -> Spreadsheet | None:
    filled = (row for row in rows if any(row.cells))
    header = next((row for row in islice(filled, _TITLE_ROWS) if is_header(row.cells)), None)
    if header is None:
        return None
    below = list(islice(filled, MAX_ROWS + 1))
    _check_rows(1 + len(below), file)
    return Spreadsheet(header, below)


def _separated(text: str, file: str, is_header: IsHeader) -> Spreadsheet | None:
    def heads_columns(cells: list[str]) -> bool:
        return sum(map(bool, cells)) > 1 and is_header(cells)

    declared = re.match(r'"?sep=(.)"?[,;\t ]*\n', text, re.I)
    faults = []
    for separator in declared[1] if declared else ";\t,|":
        try:
            sheet = _below_header(_csv_rows(text, separator, file), file, heads_columns)
        except InputError as error:
            faults.append(error)  # perhaps only because this is not the file's separator
            continue
        if sheet:
            return sheet._replace(separator=separator)
    if faults:
        raise faults[0]
    return None


def _csv_rows(text: str, separator: str, file: str) -> Iterator[Row]:
    lines = (match[0] for match in re.finditer(r".*\n|.+", text))
    line = 1
    try:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator not in " \t")
        for cells in reader:
            if reader.line_num > line and any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                raise refusal(file, "a quotation mark opens here and swallows the rows below it", line)
            yield Row(line, [cell.strip() for cell in cells[:_MAX_COLUMNS]])
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal(file, f"is not valid CSV: {error}; look for a quotation mark that is not closed", line) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Whether a cell of several lines has one with as many separators as a row."""
    return any(line.count(separator) >= max(width - 1, 2) for line in cell.split("\n")[1:])


def _workbook(content: bytes, file: str, is_header: IsHeader) -> Spreadsheet | None:
    import warnings

    try:
        lacks_results = _scan(content, file)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
            formulas = _sheets(content, results=False) if lacks_results else {}
            found = {
                title: _below_header(_sheet_rows(sheet, formulas.get(title)), file, is_header)
                for title, sheet in _sheets(content, results=True).items()
            }
    except InputError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything in zipfile, expat or openpyxl
        reason = printable(str(error))[:200]
        raise refusal(file, f"is not a readable XLSX workbook ({reason}); save it as .xlsx or CSV") from None
    tables = {title: table for title, table in found.items() if table}
    if len(tables) > 1:
        names = printable(", ".join(tables))
        raise refusal(file, f"has a catalogue on several sheets ({names}); keep one, or hide the others")
    return next(iter(tables.values()), None)


def _scan(content: bytes, file: str) -> bool:
    """Check the limits in the raw XML, which is far quicker than parsing it. True if a formula has no result."""
    import zipfile

    lacks_results = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED:
            raise refusal(file, f"is larger than the limit of {_MAX_UNPACKED // MEGABYTE} MB unpacked")
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                filled, rest = 0, b""
                with archive.open(name) as member:
                    while chunk := member.read(MEGABYTE):
                        *rows, rest = (rest[-MEGABYTE:] + chunk).split(b"row>")
                        filled += sum(b"v>" in row or b"is>" in row for row in rows)
                        lacks_results = lacks_results or any(map(_FORMULA_ALONE.search, rows))
                        _check_rows(filled, file)
    return lacks_results


def _sheets(content: bytes, results: bool) -> dict[str, Any]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results)
    return {sheet.title: sheet for sheet in book.worksheets if sheet.sheet_state == "visible"}


def _cells(sheet: Any) -> Any:
    sheet.reset_dimensions()  # some programs declare a smaller range than they fill
    return sheet.iter_rows()


def _sheet_rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    pairs = zip(_cells(sheet), _cells(formulas) if formulas else repeat(()), strict=False)
    for line, (cells, as_typed) in enumerate(pairs, 1):
        if line > _LAST_ROW:
            raise ValueError("a row lies beyond the end of the sheet")
        texts = [_cell_text(cell) for cell in cells[:_MAX_COLUMNS]]
        for index, typed in enumerate(as_typed[:_MAX_COLUMNS]):
            # A formula whose result is empty text has the type of text.
            if typed.data_type == "f" and not texts[index] and cells[index].data_type == "n":
                texts[index] = Uncalculated(typed.value)
        yield Row(line, texts)


def _cell_text(cell: Any) -> str:
    content = cell.value
    if content is None:
        return ""
    if isinstance(content, str | bool):
        return visible(str(content)).strip()
    if not isinstance(content, int | float):
        return Dated(str(content).removesuffix(" 00:00:00"))
    style = cell.number_format or ""
    if "%" in style and "%" in re.sub(r'"[^"]*"|\\.', "", style):
        return Exact(f"{content * 100:.15g} %")
    # Excel shows 15 digits; those beyond are a formula's noise, and would make 8 stations no whole number.
    return Exact(f"{content:.15g}")
