"""An export of TwinCAT Scope describes its channels in a head of many rows.

Each of its rows repeats a key, such as `Unit`, above every column of times. The channels that share those times follow.
The export quotes nothing, so a name or a number that holds the separator falls into several cells.
"""

import re
from collections.abc import Sequence
from itertools import takewhile

from ..errors import quoted
from ..messages import Message
from ..spreadsheets.rows import Row
from . import headings, stamps
from .columns import TIME, Column
from .remarks import Remark

_TELLING_KEYS = ("SampleTime", "Data-Type", "ScaleFactor")
_NEUTRAL = {"ScaleFactor": 1, "Offset": 0, "Unit ScaleFactor": 1, "Unit Offset": 0}
_TICK = 1e-7
"""A full time stamp counts ticks of so many seconds since 1601, as Windows does."""


def is_scope(header: Row, below: Sequence[Row]) -> bool:
    """Tell whether it is the row of the channels' names. An earlier row `Name` names the project."""
    keys = takewhile(lambda key: key != "Name", (row.cell(0) for row in below))
    return header.cell(0) == "Name" and any(key.startswith(_TELLING_KEYS) for key in keys)


class Head:
    """The head gives each channel its name, its unit, its times and its scaling."""

    def __init__(self, header: Row, between: Sequence[Row], separator: str | None) -> None:
        self._separator = separator or ""
        self._rows = {cells[0]: cells for row in (header, *between) if (cells := self._rejoined(row.cells))}
        # A data type never holds a separator, so its row shows where the columns are.
        pattern = self._rows.get("Data-Type", header.cells)
        self._group_sizes = [len(group) for group in _groups(pattern)]
        self.header = Row(header.line, [name or "" for name in self._aligned("Name")])

    def _rejoined(self, cells: list[str]) -> list[str]:
        """Mend the keys and units of several words, where spaces divide the cells."""
        if self._separator != " " or cells[0] != "Unit":
            return cells
        return re.findall(r"Unit ScaleFactor|Unit Offset|\S+(?: \((?!None\))[^()]*\))?", " ".join(cells))

    def _aligned(self, key: str) -> list[str | None]:
        """Give the row's cell for each column, or None where its cells cannot be told apart."""
        cells: list[str | None] = []
        groups = _groups(self._rows[key])
        for number, size in enumerate(self._group_sizes):
            group = groups[number] if number < len(groups) else []
            cells.append(key)
            if not any(group[size:]):
                cells += (group + [""] * size)[:size]
            elif size == 1:  # all the pieces belong to the one channel
                cells.append(self._separator.join(group).strip(self._separator))
            else:
                cells += [None] * size
        return cells

    def _cell(self, key: str, index: int) -> str:
        cells = self._aligned(key) if key in self._rows else []
        cell = cells[index] if index < len(cells) else ""
        if cell is None:
            raise ValueError(Message("trace.scope.crowded_row", row=quoted(key)))
        return cell

    def stated_units(self, index: int) -> list[str]:
        """List the channel's unit, if the head states one."""
        unit = headings.bare(self._cell("Unit", index))
        return [] if unit in ("", "None") else [unit]

    def times_of(self, index: int, first: Row) -> tuple[Column, list[Remark]]:
        """Give a channel's times, which are in the nearest column `Name` on its left."""
        if index >= len(self.header.cells) or self.header.cell(index) == "Name":
            raise ValueError(Message("trace.scope.no_channel", column=index + 1))
        place = max(at for at in range(index) if self.header.cell(at) == "Name")
        if stamps.is_ticks(first.cell(place)):
            return Column(TIME, place, stamps.TIMES, "s", _TICK), [Remark("ticks")]
        if stamps.is_clock(first.cell(place)):
            return Column(TIME, place, stamps.TIMES, "s"), [Remark("clock")]
        return Column(TIME, place, stamps.TIMES, "ms"), []

    def with_scaling(self, column: Column, is_scaled: bool | None) -> tuple[Column, list[Remark]]:
        """Apply the head's factors and offsets to a raw channel.

        A raw and a scaled export have the same head, so only the case can say which this is.
        """
        factor, offset, unit_factor, unit_offset = (self._number(key, column.index) for key in _NEUTRAL)
        factor, offset = factor * unit_factor, offset * unit_factor + unit_offset
        if (factor, offset) == (1, 0):
            return column, []
        if is_scaled is None:
            raise ValueError(Message("trace.scope.scaled_or_raw", factor=factor, offset=offset))
        if is_scaled:
            return column, [Remark("scaled", column.name, (factor, offset))]
        converted = column._replace(factor=column.factor * factor, offset=column.factor * offset)
        return converted, [Remark("raw", column.name, (factor, offset))]

    def _number(self, key: str, index: int) -> float:
        cell = self._cell(key, index)
        if cell and not re.fullmatch(r"[-+]?[0-9]{1,15}(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,2})?", cell):
            raise ValueError(Message("trace.scope.no_number", row=key, cell=quoted(cell)))
        return float(cell.replace(",", ".") or _NEUTRAL[key])


def _groups(cells: list[str]) -> list[list[str]]:
    """Give the cells between the repeats of the row's key."""
    edges = [at for at, cell in enumerate(cells) if cell == cells[0]]
    return [cells[edge + 1 : end] for edge, end in zip(edges, [*edges[1:], len(cells)], strict=True)]
