"""A legend explains a catalogue's columns. It has their headings too, and must not be read as the catalogue."""

from collections.abc import Sequence
from itertools import zip_longest

from ..model import Model
from ..spreadsheets.rows import Row
from ..yaml.tree import fold
from .headings import heading_of, is_number


def is_legend(header: Row, below: Sequence[Row], model: type[Model], mapped: Sequence[str]) -> bool:
    """Tell whether the rows have no figures, or list as many headings down one column as across the `header`."""
    if not any(is_number(cell) for row in below for cell in row.own):
        return True
    columns = zip_longest(*(row.cells for row in (header, *below)), fillvalue="")
    down = max(count_headings(column, model, mapped) for column in columns)
    return down > 1 and down >= count_headings(header.own, model, mapped)


def count_headings(cells: Sequence[str], model: type[Model], mapped: Sequence[str]) -> int:
    """Count the different columns that these cells name."""
    wanted = set(map(fold, mapped))
    found = set()
    for cell in cells:
        if not cell or is_number(cell):
            continue
        heading = heading_of(cell, model)
        if heading.name:
            found.add(heading.name)
        elif spellings := {fold(heading.text), fold(heading.label)} & wanted:
            found.add(min(spellings))
    return len(found)
