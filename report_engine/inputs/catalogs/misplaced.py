"""A table may be listed for the wrong kind of product, such as motors among the gearboxes."""

from ..errors import InputError
from ..model import Model, keys_of
from ..spreadsheets import read_tables
from ..spreadsheets.sheet_choice import to_search
from .headings import heading_of
from .layout import TITLE_ROWS
from .sources import Reading


def columns_of_other_kind(
    content: bytes, file: str, reading: Reading, listed_as: type[Model], other: type[Model]
) -> list[str]:
    """Name the table's columns that only the `other` kind has, if the table fits that kind better."""
    try:
        tables = to_search(read_tables(content, file, reading.encoding), file, reading.sheet)
    except InputError:
        return []
    rows: list[list[str]] = []
    for table in tables:
        try:
            rows += [row.own for row in table.first(TITLE_ROWS)]
        except InputError:
            continue  # not the file's separator
    as_listed = _columns_found(rows, reading, listed_as)
    as_other = _columns_found(rows, reading, other)
    if len(as_other) <= len(as_listed):
        return []
    return [name for name in keys_of(other) if name in as_other and name not in keys_of(listed_as)]


def _columns_found(rows: list[list[str]], reading: Reading, model: type[Model]) -> set[str]:
    """Name the model's columns that the mapping or the best row of headings has."""
    by_row = ({name for cell in row if (name := heading_of(cell, model).name)} for row in rows)
    mapped = {column.name for column in reading.columns if column.name in keys_of(model)}
    return max(by_row, key=len, default=set()) | mapped
