"""A `lookup` in a method's file."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ..inputs.errors import KeyPath, quoted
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
    """By the choice, or one row under None. Raises `Faults`, with paths below the lookup."""
    columns = (
        [_number(text, over, decimal, ("at", place)) for place, text in enumerate(lookup.at or ())] if over else []
    )
    if over and (not columns or any(low >= high for low, high in pairwise(columns))):
        raise Faults([(("at",), "wanted columns that rise, each once. In a list, write a decimal point and no comma")])
    if bool(by) != isinstance(lookup.values, dict):
        raise Faults([(("values",), "wanted a mapping by choice" if by else "is a mapping, so the lookup needs 'by'")])
    between: Any = lookup.between or "next-up"
    rows: dict[str | None, Columns] = {}
    for word, cells in lookup.values.items() if by else [(None, lookup.values)]:
        path: KeyPath = ("values", word) if by and word else ("values",)
        try:
            choice = by.word(word) if by and word else None
        except ValueError as error:
            raise Faults([(path, str(error))]) from None
        rows[choice] = Columns(
            columns, _cells(cells, len(columns), unit, decimal, path), between, lookup.open_end is not False
        )
    if all(cell is None for row in rows.values() for cell in row.y):
        raise Faults([(("values",), "has no value")])
    return rows


def _cells(cells: Any, columns: int, unit: Declared, decimal: str | None, path: KeyPath) -> Sequence[float | None]:
    if not columns:
        return [_cell(cells, unit, decimal, path)]
    if not isinstance(cells, list) or len(cells) != columns:
        found = f"has {len(cells)} values" if isinstance(cells, list) else "is no list"
        raise Faults(
            [(path, f"{found}, but 'at' has {columns} columns. In a list, write a decimal point and no comma")]
        )
    return [_cell(cell, unit, decimal, (*path, place)) for place, cell in enumerate(cells)]


def _cell(text: Any, unit: Declared, decimal: str | None, path: KeyPath) -> float | None:
    return None if isinstance(text, Null) or text in _EMPTY else _number(text, unit, decimal, path)


def _number(text: Any, unit: Declared, decimal: str | None, path: KeyPath) -> float:
    try:
        if not isinstance(text, str):
            raise ValueError(f"found {'nothing' if text is None else quoted(text)}; wanted a number")
        return read_number(text, unit, decimal)
    except ValueError as error:
        raise Faults([(path, str(error))]) from None
