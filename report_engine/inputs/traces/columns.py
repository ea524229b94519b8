"""What a case asks of a trace's file, and where the file has it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..quantities.measures import Measure
from ..spreadsheets.rows import Row, Table
from .remarks import Remark

TIME = "time"


class Wanted(NamedTuple):
    name: str
    heading: str
    """Empty if `position` names the column."""
    unit: str
    """Empty if the file is to say it."""
    measure: Measure
    position: int | None = None
    """Counted from 1."""
    factor: float | None = None
    """A number of the file, times this, is in `unit`."""


class Request(NamedTuple):
    wanted: tuple[Wanted, ...]
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    period: float | None = None
    """In seconds, for a file without times."""
    scaled: bool | None = None
    """Whether TwinCAT Scope has applied its factors and offsets."""


class Column(NamedTuple):
    name: str
    index: int  # type: ignore[assignment]
    measure: Measure
    unit: str
    """Empty if each cell is to have its own."""
    factor: float = 1
    offset: float = 0
    """In the column's unit. It is added after the factor."""

    @property
    def size(self) -> float:
        """Of its unit, in its kind's. A cell with a unit of its own is converted as it is read."""
        return float(self.measure.unbounded("1", None, self.unit)) if self.unit else 1


class Channel(NamedTuple):
    values: Column
    time: Column | None
    """None if the case gives the period."""


class Layout(NamedTuple):
    table: Table
    width: int
    """How many cells a row may have."""
    first: Row
    """Of the samples."""
    channels: Mapping[str, Channel]
    is_scope: bool
    remarks: tuple[Remark, ...]

    @property
    def columns(self) -> list[Column]:
        used = (column for channel in self.channels.values() for column in channel if column)
        return list({column.index: column for column in used}.values())
