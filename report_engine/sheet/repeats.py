"""A step that is repeated for many items is worked once, for the item that governs. A grid has the others."""

from collections.abc import Mapping, Sequence

from .expressions import Symbol, Value
from .records import Step, TableRow


def is_of(row: TableRow, symbols: Sequence[Symbol]) -> bool:
    """Tell whether the row calculates one of these symbols."""
    return isinstance(row, Step) and row.equation is not None and row.value.symbol in symbols


def worked_once(rows: Sequence[TableRow], symbols: Sequence[Symbol], demands: Sequence[Value]) -> list[TableRow]:
    """Keep one step for each equation of these symbols: that of the item with the largest demand."""
    demand: Mapping[int | None, float] = {value.item: abs(value.number) for value in demands}
    steps = [row for row in rows if isinstance(row, Step) and is_of(row, symbols)]
    rising = sorted(steps, key=lambda step: (demand.get(step.value.item, 0), -(step.value.item or 0)))
    governing = {step.equation: step for step in rising}
    kept = set(map(id, governing.values()))
    return [row for row in rows if id(row) in kept or not is_of(row, symbols)]
