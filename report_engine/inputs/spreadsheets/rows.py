"""A table as rows of text. The kind of a cell's text says what else the workbook knows about it."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ..errors import refusal

MAX_ROWS = 100_000
MAX_COLUMNS = 256


class Exact(str):
    """A cell that the workbook stores as a number, so that no decimal sign is in doubt."""

    __slots__ = ()


class Labelled(Exact):
    """A number whose format shows something behind it, such as a unit."""

    stored: str


class Raised(str):
    """A cell that ends in raised characters: a footnote's mark, or a unit's exponent."""


class Struck(str):
    """A cell that is struck through."""


class Dated(str):
    """A cell that the workbook stores as a date or a time, as Excel does with a typed `7.5` or `10:1`."""


class Uncalculated(str):
    """A formula that was saved without its result."""


class Row(NamedTuple):
    line: int
    cells: list[str]
    spread: frozenset[int] = frozenset()
    """The columns that repeat a merged cell from further left."""

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def own(self) -> list[str]:
        """The filled cells, each merged one once."""
        return [cell for index, cell in enumerate(self.cells) if cell and index not in self.spread]


class Table(NamedTuple):
    rows: Callable[[], Iterator[Row]]
    """The filled ones."""
    separator: str | None = None
    """None for a workbook's sheet."""
    name: str = ""
    hidden: bool = False
    text: str = ""
    """All of a text file."""

    def first(self, count: int) -> list[Row]:
        return list(islice(self.rows(), count))


def check_rows(filled: int, file: str, most: int | None = MAX_ROWS) -> None:
    """All filled rows but the header count, so that the raw bytes are enough to tell."""
    if most and filled > most + 1:
        raise refusal(file, f"has more than the limit of {most:,} rows for a catalogue")
