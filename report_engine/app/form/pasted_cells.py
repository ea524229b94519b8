"""Cells that were copied from a spreadsheet become the entries of a list."""

import contextlib
import csv
import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...inputs.catalogs.headings import is_unit
from ...inputs.catalogs.layout import names_a_sum
from ...inputs.defaults import LANGUAGES
from ...inputs.errors import refusal
from ...inputs.fields import Number
from ...inputs.files import visible
from ...inputs.messages import Message
from ...inputs.model import Model
from ...inputs.quantities.numbers import split_number
from ...inputs.yaml.tree import MAX_ENTRIES, fold
from ..words import words_in
from .fields import options_of
from .shapes import Key, keys_in

IGNORED = "-"
_MOST_COLUMNS = 50
_WITH_UNIT = r"(.*?)\s*[\[(](.*)[\])]", r"(.*?)(?: in | en | ?/ ?|, )(.*)"


class Column(NamedTuple):
    key: str = ""
    """It is empty while the user has not said what the column is."""
    unit: str = ""


def columns_of(model: type[Model]) -> dict[str, Key]:
    return {name: key for name, key in keys_in(model).items() if key.shape.reader}


def rows_in(text: str) -> list[list[str]]:
    """Give the rows that are not blank, all of one length."""
    rows = [[" ".join(cell.split()) for cell in row] for row in _cells(visible(text))]
    rows = [row for row in rows if any(row)]
    if len(rows) > 2 and names_a_sum(next(filter(None, rows[-1]))):
        rows.pop()  # as a phase of a cycle, it would count as a long rest
    width = max((at + 1 for row in rows for at, cell in enumerate(row) if cell), default=0)
    if len(rows) > MAX_ENTRIES + 1 or width > _MOST_COLUMNS:
        raise refusal("", Message("paste.too_large", rows=MAX_ENTRIES, columns=_MOST_COLUMNS))
    rows = [(row + [""] * width)[:width] for row in rows]
    units = [cell.strip("[]()-–") for cell in rows[1]] if len(rows) > 2 else []
    if any(units) and all(map(is_unit, filter(None, units))):
        rows[:2] = [[f"{heading} [{unit}]" if unit else heading for heading, unit in zip(rows[0], units, strict=True)]]
    return rows


def _cells(text: str) -> list[list[str]]:
    """A lone quote, as for inches or a ditto, would swallow the cells up to the next one. Quotes are then text."""
    separator = "\t" if "\t" in text or ";" not in text else ";"
    with contextlib.suppress(csv.Error):
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
        if not any(separator in cell and "\n" in cell for row in rows for cell in row):
            return rows
    return [line.split(separator) for line in text.splitlines()]


def unit_fits(column: Column, model: type[Model]) -> bool:
    """What else stands in a heading's brackets, such as `100 g` or `total`, changes what its numbers mean."""
    reader = key.shape.reader if (key := columns_of(model).get(column.key)) else None
    return not column.unit.strip() or not isinstance(reader, Number) or reader.takes(column.unit.strip())


def column_named(heading: str, model: type[Model]) -> Column:
    """Recognise a heading that is a key or its label in any language, with or without a unit."""
    keys = columns_of(model)
    names = {fold(words_in(one).label(key).striptags()): name for one in LANGUAGES for name, key in keys.items()}
    names |= {spelled: name for name in keys for spelled in (name, name.replace("_", " "))}
    splits = (found.groups() for pattern in _WITH_UNIT if (found := re.fullmatch(pattern, heading)))
    for label, unit in (heading, ""), *splits:
        if fold(label) in names:
            return Column(names[fold(label)], "" if unit.strip() in ("-", "–", "1") else unit.strip())
    unit = re.fullmatch(_WITH_UNIT[0], heading)
    return Column("", unit[2].strip() if unit else "")


def has_headings(rows: Sequence[Sequence[str]], model: type[Model]) -> bool:
    """A row of data has a number in it."""
    if not rows or any(map(split_number, rows[0])):
        return False
    return len(rows) > 1 or any(column_named(cell, model).key for cell in rows[0])


def entries_of(rows: Sequence[Sequence[str]], columns: Sequence[Column], model: type[Model]) -> list[dict[str, str]]:
    keys = columns_of(model)
    return [
        {
            column.key: _cell(cell, column.unit, keys[column.key])
            for column, cell in zip(columns, row, strict=False)
            if cell and column.key in keys
        }
        for row in rows
    ]


def _cell(cell: str, unit: str, key: Key) -> str:
    if isinstance(key.shape.reader, Number):
        return f"{cell} {unit}".strip() if (split := split_number(cell)) and not split[1] else cell
    for language in LANGUAGES:
        for word, label in (options_of(key, key.shape.reader, words_in(language)) or {}).items():
            if fold(cell) == fold(label):
                return word
    return cell
