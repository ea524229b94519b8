"""CSV and XLSX files are read as rows of text, the way a spreadsheet shows them."""

from ..errors import refusal
from ..files import MEGABYTE
from ..messages import Message
from .rows import MAX_ROWS, Table
from .separated import separated_tables

__all__ = ["MAX_BYTES", "MAX_ROWS", "is_workbook", "read_tables"]

MAX_BYTES = 50 * MEGABYTE


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def read_tables(
    content: bytes, file: str, encoding: str | None = None, most_rows: int | None = MAX_ROWS
) -> list[Table]:
    """Give a workbook's sheets, or a text file as each separator would divide it."""
    if other := _other_format(content):
        raise refusal(file, Message("table.other_format", format=other))
    if is_workbook(content):
        from .workbook import sheets

        return sheets(content, file, most_rows)
    return separated_tables(content, file, encoding, most_rows)


def _other_format(content: bytes) -> Message | None:
    """Name the file's format if it is one that people mistake for a table that we read."""
    head = content[:200].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return Message("table.format.xls")
    if head.startswith(b"%pdf-"):
        return Message("table.format.pdf")
    if head.startswith((b"<?xml", b"<html", b"<!doctype", b"<table")):
        return Message("table.format.markup")
    if is_workbook(content) and b"[Content_Types].xml" not in content and b"vnd.oasis.opendocument" in content:
        return Message("table.format.ods")
    if is_workbook(content) and b"xl/workbook.bin" in content:
        return Message("table.format.xlsb")
    return None
