"""A CSV file does not say what its separator is, so it gives one table for each that it may have."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from ..errors import message_of, refusal
from ..files import decode
from ..messages import Message
from .rows import MAX_COLUMNS, Row, Table, check_rows

_FILLED_LINE = re.compile(rb'[^,;\t" \0\r\n][^\r\n]*')


def separated_tables(content: bytes, file: str, encoding: str | None, most_rows: int | None) -> list[Table]:
    """Divide the text by each usual separator, or by the one that a first line `sep=` declares."""
    if most_rows:
        filled_lines = islice(_FILLED_LINE.finditer(content), 2 * most_rows)
        check_rows(sum(1 for _ in filled_lines), file, most_rows)
    text = decode(content, file, encoding)
    declared = re.match(r'"?sep=(.)"?[,;\t ]*\n', text, re.I)
    separators = declared[1] if declared else ";\t,|"
    return [Table(partial(_csv_rows, text, separator, file), separator, text=text) for separator in separators]


def rarely_separated(text: str, file: str) -> list[Table]:
    """Divide the text by spaces and by colons, as some controllers do. A catalogue's text has too many of both."""
    # TwinCAT Scope writes one space for each cell, even an empty one. Other programs align their columns with several.
    is_aligned = not re.search(r"(?m)^Name .*\n(?:.*\n){,3}(?:Data-Type|SampleTime)", text[:100_000])
    return [Table(partial(_csv_rows, text, separator, file, is_aligned), separator, text=text) for separator in " :"]


def _csv_rows(text: str, separator: str, file: str, is_aligned: bool = False) -> Iterator[Row]:
    lines = (match[0] for match in re.finditer(r".*\n|.+", text))
    line = 1
    try:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=is_aligned or separator not in " \t")
        for cells in reader:
            if reader.line_num > line and any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                raise refusal(file, Message("table.open_quotation"), line)
            if any(stripped := [cell.strip() for cell in cells[:MAX_COLUMNS]]):
                yield Row(line, stripped)
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal(file, Message("table.invalid_csv", detail=message_of(error)), line) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Tell whether a cell of several lines has a line with as many separators as a row."""
    return any(line.count(separator) >= max(width - 1, 2) for line in cell.split("\n")[1:])
