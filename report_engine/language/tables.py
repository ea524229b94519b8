"""A `lookup` in a method's file is read into rows of numbers."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ..inputs.errors import KeyPath, message_of, quoted
from ..inputs.messages import Message
from ..inputs.model import Faults
from ..inputs.yaml.tree import Null
from ..sheet.lookup import Columns
from .declared import Declared
from .definition import Lookup
from .keys import read_number
from .names import NamedChoice

_EMPTY = ("-", "–")


def rows_of(
    lookup: Lookup, over: Declared | None, by: NamedChoice | None, unit: Declared, decimal: str | None
) -> dict[str | None, Columns]:
    """Give a table's rows by their choice, or its one row under None. `Faults` have paths below the lookup."""
    columns = _columns(lookup, over, decimal) if over else []
    if bool(by) != isinstance(lookup.values, dict):
        raise Faults([(("values",), Message("lookup.no_mapping") if by else Message("lookup.needs_by"))])
    between: Any = lookup.between or "next-up"
    rows: dict[str | None, Columns] = {}
    for word, cells in lookup.values.items() if by else [(None, lookup.values)]:
        path: KeyPath = ("values", word) if by and word else ("values",)
        try:
            choice = by.word(word) if by and word else None
        except ValueError as error:
            raise Faults([(path, message_of(error))]) from None
        rows[choice] = Columns(
            columns, _cells(cells, len(columns), unit, decimal, path), between, lookup.open_end is not False
        )
    if all(cell is None for row in rows.values() for cell in row.y):
        raise Faults([(("values",), Message("lookup.no_value"))])
    return rows


def _columns(lookup: Lookup, unit: Declared, decimal: str | None) -> list[float]:
    columns = [_number(text, unit, decimal, ("at", place)) for place, text in enumerate(lookup.at or ())]
    if not columns or any(low >= high for low, high in pairwise(columns)):
        raise Faults([(("at",), Message("lookup.columns_not_rising"))])
    return columns


def _cells(cells: Any, columns: int, unit: Declared, decimal: str | None, path: KeyPath) -> Sequence[float | None]:
    if not columns:
        return [_cell(cells, unit, decimal, path)]
    if not isinstance(cells, list):
        raise Faults([(path, Message("lookup.no_list", columns=columns))])
    if len(cells) != columns:
        raise Faults([(path, Message("lookup.other_length", count=len(cells), columns=columns))])
    return [_cell(cell, unit, decimal, (*path, place)) for place, cell in enumerate(cells)]


def _cell(text: Any, unit: Declared, decimal: str | None, path: KeyPath) -> float | None:
    return None if isinstance(text, Null) or text in _EMPTY else _number(text, unit, decimal, path)


def _number(text: Any, unit: Declared, decimal: str | None, path: KeyPath) -> float:
    if text is None:
        raise Faults([(path, Message("lookup.empty_cell"))])
    if not isinstance(text, str):
        raise Faults([(path, Message("lookup.no_number", found=quoted(text)))])
    try:
        return read_number(text, unit, decimal)
    except ValueError as error:
        raise Faults([(path, message_of(error))]) from None
