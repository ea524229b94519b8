"""A step that only copies a value gets no row. A neighbouring row says it in passing."""

from collections.abc import Sequence
from typing import NamedTuple

from ...sheet.expressions import OverItems, Symbol, Value
from ...sheet.records import Check, Step, TableRow


class Copy(NamedTuple):
    value: Value
    source: Value


class Folded(NamedTuple):
    row: TableRow
    also: tuple[Value, ...] = ()
    """Further names of the row's own result."""
    using: tuple[Copy, ...] = ()


def folded(rows: Sequence[TableRow]) -> list[Folded]:
    """A copy that no row of its table leads to or uses keeps its own."""
    kept = dict(enumerate(map(Folded, rows)))
    for place, row in enumerate(rows):
        if not (copy := _copy_in(row)) or kept[place].using:
            continue
        source = next((at for at in reversed(range(place)) if at in kept and _gives(kept[at], copy.source)), None)
        user = next((at for at in range(place + 1, len(rows)) if _uses(rows[at], copy.value)), None)
        if source is not None:
            kept[source] = kept[source]._replace(also=(copy.value, *kept[source].also))
        elif user is not None:
            kept[user] = kept[user]._replace(using=(*kept[user].using, copy))
        else:
            continue
        del kept[place]
    return list(kept.values())


def _copy_in(row: TableRow) -> Copy | None:
    """A sum of one item is a copy too."""
    if not isinstance(row, Step) or not row.equation or row.notes or row.origin or row.when:
        return None
    expr = row.equation.expr
    if isinstance(expr, Symbol):
        return Copy(row.value, row.scope[expr])
    if isinstance(expr, OverItems) and isinstance(expr.body, Symbol) and len(row.spans.get(expr.body, ())) == 1:
        return Copy(row.value, row.spans[expr.body][0])
    return None


def _gives(one: Folded, value: Value) -> bool:
    return isinstance(one.row, Step) and value in (one.row.value, *one.also)


def _uses(row: TableRow, value: Value) -> bool:
    if isinstance(row, Check):
        return value in (row.actual, row.limit)
    return isinstance(row, Step) and row.scope.get(value.symbol) == value
