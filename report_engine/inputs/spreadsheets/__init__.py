"""Rows of text from CSV and XLSX files, as spreadsheets save and show them."""

from ..errors import refusal
from ..files import MEGABYTE
from .rows import MAX_ROWS, Table
from .separated import separated_tables

__all__ = ["MAX_BYTES", "MAX_ROWS", "is_workbook", "read_tables"]

MAX_BYTES = 50 * MEGABYTE


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def read_tables(
    content: bytes, file: str, encoding: str | None = None, most_rows: int | None = MAX_ROWS
) -> list[Table]:
    """A workbook's sheets, or a text file as each separator would divide it."""
    if other := _other_format(content):
        raise refusal(file, f"is {other}; save it as .xlsx or CSV")
    if is_workbook(content):
        from .workbook import sheets

        return sheets(content, file, most_rows)
    return separated_tables(content, file, encoding, most_rows)


def _other_format(content: bytes) -> str | None:
    head = content[:200].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return "an old .xls or a protected workbook"
    if head.startswith(b"%pdf-"):
        return "a PDF, whose tables must first be copied into a spreadsheet"
    if head.startswith((b"<?xml", b"<html", b"<!doctype", b"<table")):
        return "a web page or an XML file"
    if is_workbook(content) and b"[Content_Types].xml" not in content and b"vnd.oasis.opendocument" in content:
        return "an OpenDocument file (.ods)"
    return "a binary workbook (.xlsb)" if is_workbook(content) and b"xl/workbook.bin" in content else None
