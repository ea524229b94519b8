"""Rows of text from CSV and XLSX files, as spreadsheets save them."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from .errors import InputError, printable, refusal
from .files import MEGABYTE, decode

MAX_ROWS = 100_000
MAX_BYTES = 50 * MEGABYTE
_MAX_UNPACKED = 200 * MEGABYTE
_MAX_COLUMNS = 256
_TITLE_ROWS = 50


class Exact(str):
    """A cell that the workbook stores as a number, so that no decimal sign is in doubt."""


class Row(NamedTuple):
    line: int
    cells: list[str]


class Spreadsheet(NamedTuple):
    header: Row
    rows: list[Row]
    comma_separated: bool = False


IsHeader = Callable[[list[str]], bool]


def read_spreadsheet(content: bytes, file: str, is_header: IsHeader) -> Spreadsheet | None:
    """None if no row is a header."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(file, "is an old .xls or a protected workbook; save it as .xlsx or CSV")
    if content.startswith(b"PK\x03\x04"):
        return _workbook(content, file, is_header)
    return _separated(decode(content, file), file, is_header)


def _too_long(file: str) -> InputError:
    return refusal(file, f"has more than the limit of {MAX_ROWS:,} rows for a catalogue")


def _below_header(rows: Iterator[Row], file: str, is_header: IsHeader) -> Spreadsheet | None:
    header = next((row for _, row in zip(range(_TITLE_ROWS), rows, strict=False) if is_header(row.cells)), None)
    if header is None:
        return None
    filled = []
    for row in rows:
        if any(row.cells):
            filled.append(row)
            if len(filled) > MAX_ROWS:
                raise _too_long(file)
    return Spreadsheet(header, filled)


def _separated(text: str, file: str, is_header: IsHeader) -> Spreadsheet | None:
    if sum(1 for _ in re.finditer(r"^[,;\t\" ]*[^,;\t\" \n]", text, re.M)) > MAX_ROWS + _TITLE_ROWS:
        raise _too_long(file)
    declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.I)
    for separator in declared[1] if declared else ";\t,|":
        sheet = _below_header(_csv_rows(text, separator, file), file, is_header)
        if sheet and sum(map(bool, sheet.header.cells)) > 1:
            return sheet._replace(comma_separated=separator == ",")
    return None


def _csv_rows(text: str, separator: str, file: str) -> Iterator[Row]:
    lines = (match[0] for match in re.finditer(r".*\n|.+", text))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator not in " \t")
    line = 1
    try:
        for cells in reader:
            if any(cell.count("\n") and cell.count(separator) > 3 * cell.count("\n") for cell in cells if "\n" in cell):
                raise refusal(file, "a quotation mark opens here and swallows the rows below it", line)
            yield Row(line, [cell.strip() for cell in cells[:_MAX_COLUMNS]])
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal(file, f"is not valid CSV: {error}", line) from None


def _workbook(content: bytes, file: str, is_header: IsHeader) -> Spreadsheet | None:
    import warnings

    try:
        _check_size(content, file)
        import openpyxl

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            found = {sheet.title: _below_header(_sheet_rows(sheet), file, is_header) for sheet in visible}
    except InputError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything in zipfile, expat or openpyxl
        raise refusal(file, f"is not a readable XLSX workbook: {printable(str(error))[:200]}") from None
    tables = {title: table for title, table in found.items() if table}
    if len(tables) > 1:
        names = printable(", ".join(tables))
        raise refusal(file, f"has a catalogue on several sheets ({names}); keep one, or hide the others")
    return next(iter(tables.values()), None)


def _check_size(content: bytes, file: str) -> None:
    """Count rows in the raw XML, which is far quicker than parsing it."""
    import zipfile

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED:
            raise refusal(file, f"is larger than the limit of {_MAX_UNPACKED // MEGABYTE} MB unpacked")
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                with archive.open(name) as member:
                    chunks = iter(lambda: member.read(MEGABYTE), b"")
                    if sum(len(re.findall(rb"(?:</c>)</row>", chunk)) for chunk in chunks) > MAX_ROWS + _TITLE_ROWS:
                        raise _too_long(file)


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs declare a smaller range than they fill
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if line > 1_048_576:
            raise ValueError("a row lies beyond the end of the sheet")
        yield Row(line, [_cell_text(cell) for cell in cells[:_MAX_COLUMNS]])


def _cell_text(cell: Any) -> str:
    content = cell.value
    if isinstance(content, bool) or not isinstance(content, int | float):
        return "" if content is None else str(content).strip()
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return Exact(f"{content * 100:.15g} %")
    return Exact(repr(content).removesuffix(".0"))
