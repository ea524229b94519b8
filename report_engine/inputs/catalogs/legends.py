"""Telling a sheet that explains a catalogue's columns from the catalogue itself."""

from collections.abc import Sequence
from itertools import zip_longest

from ..model import Model
from ..spreadsheets.rows import Row
from ..yaml.tree import fold
from .headings import heading_of, is_number


def is_legend(header: Row, below: Sequence[Row], model: type[Model], mapped: Sequence[str]) -> bool:
    """A legend has no figures, or it lists more headings down one column than it has across its `header`."""
    if not any(is_number(cell) for row in below for cell in row.own):
        return True
    columns = zip_longest(*(row.cells for row in (header, *below)), fillvalue="")
    down = max(count_headings(column, model, mapped) for column in columns)
    return down > 1 and down >= count_headings(header.own, model, mapped)


def count_headings(cells: Sequence[str], model: type[Model], mapped: Sequence[str]) -> int:
    """Count the different columns that these cells name."""
    wanted, found = {*map(fold, mapped)}, set()
    for cell in cells:
        if cell and not is_number(cell):
            heading = heading_of(cell, model)
            found.add(heading.name or min({fold(heading.text), fold(heading.label)} & wanted, default=None))
    return len(found - {None})
