"""A request is what a case asks of a trace's file, and a layout says where the file has it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..quantities.measures import Measure
from ..spreadsheets.rows import Row, Table
from .remarks import Remark

TIME = "time"


class Wanted(NamedTuple):
    """A case wants this column, and names it by its heading or its position."""

    name: str
    heading: str
    """It is empty if `position` names the column."""
    unit: str
    """It is empty if the file is to say it."""
    measure: Measure
    position: int | None = None
    """It is counted from 1."""
    factor: float | None = None
    """A number of the file, times this, is in `unit`."""


class Request(NamedTuple):
    wanted: tuple[Wanted, ...]
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    period: float | None = None
    """A file without times has so many seconds between its samples."""
    scaled: bool | None = None
    """This says whether TwinCAT Scope has applied its factors and offsets."""


class Column(NamedTuple):
    """A wanted column has been found in the file, and its unit is settled."""

    name: str
    index: int  # type: ignore[assignment]
    measure: Measure
    unit: str
    """It is empty if each cell is to have its own."""
    factor: float = 1
    offset: float = 0
    """It is in the column's unit, and is added after the factor."""

    @property
    def size(self) -> float:
        """Give the column's unit in its kind's unit. A cell with a unit of its own is converted as it is read."""
        return float(self.measure.unbounded("1", None, self.unit)) if self.unit else 1


class Channel(NamedTuple):
    values: Column
    time: Column | None
    """It is None if the case gives the period."""


class Layout(NamedTuple):
    table: Table
    width: int
    """A row may have so many cells."""
    first: Row
    """The samples begin with this row."""
    channels: Mapping[str, Channel]
    is_scope: bool
    remarks: tuple[Remark, ...]

    @property
    def columns(self) -> list[Column]:
        """List the columns to read. A column of times that several channels share is listed once."""
        used = (column for channel in self.channels.values() for column in channel if column)
        return list({column.index: column for column in used}.values())
