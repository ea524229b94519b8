"""A catalogue or a trace is looked for on the sheet that the user names, or else on every visible one."""

from collections.abc import Sequence

from ..errors import printable, quoted, refusal, suggestion
from ..messages import Message
from ..yaml.tree import fold
from .rows import Table


def to_search(tables: Sequence[Table], file: str, sheet: str | None) -> list[Table]:
    """Give the tables in which to look, or refuse a sheet that the file does not have."""
    if sheet is None:
        return [table for table in tables if not table.hidden]
    if tables[0].separator:
        raise refusal(file, Message("table.no_sheets", sheet=quoted(sheet)))
    for table in tables:
        if fold(table.name) == fold(sheet):
            return [table]
    names = [table.name for table in tables]
    listed, hint = printable(", ".join(names)), suggestion(sheet, names)
    raise refusal(file, Message("table.no_such_sheet", sheet=quoted(sheet), sheets=listed, hint=hint))
