"""A table is rows of text. The class of a cell's text says what else the workbook knows about it."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ..errors import refusal
from ..messages import Message

MAX_ROWS = 100_000
MAX_COLUMNS = 256


class Exact(str):
    """The workbook stores this cell as a number, so no decimal sign is in doubt."""

    __slots__ = ()


class Labelled(Exact):
    """This number's format shows something behind it, such as a unit."""

    stored: str


class Raised(str):
    """This cell ends in raised characters: a footnote's mark, or a unit's exponent."""


class Struck(str):
    """This cell is struck through."""


class Dated(str):
    """The workbook stores this cell as a date or a time, as Excel does with a typed `7.5` or `10:1`."""


class Uncalculated(str):
    """This cell is a formula that was saved without its result."""


class Row(NamedTuple):
    line: int
    cells: list[str]
    spread: frozenset[int] = frozenset()
    """These columns repeat a merged cell from further left."""

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def own(self) -> list[str]:
        """Give the filled cells, and a merged one only once."""
        return [cell for index, cell in enumerate(self.cells) if cell and index not in self.spread]


class Table(NamedTuple):
    """A table is one sheet of a workbook, or a text file as one separator divides it."""

    rows: Callable[[], Iterator[Row]]
    """Each call goes through the filled rows from the top."""
    separator: str | None = None
    """A workbook's sheet has none."""
    name: str = ""
    hidden: bool = False
    text: str = ""
    """A text file keeps its whole text here."""

    def first(self, count: int) -> list[Row]:
        return list(islice(self.rows(), count))


def check_rows(filled: int, file: str, most: int | None = MAX_ROWS) -> None:
    """Refuse too long a table. All filled rows but the header count, so that the raw bytes are enough to tell."""
    if most and filled > most + 1:
        raise refusal(file, Message("table.too_many_rows", most=most))
