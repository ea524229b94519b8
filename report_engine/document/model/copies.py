"""A step that only copies a value gets no row. A neighbouring row says it in passing."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...sheet.expressions import OverItems, Symbol, Value
from ...sheet.records import Check, Step, TableRow


class Copy(NamedTuple):
    """The `value` is only another name for the `source`."""

    value: Value
    source: Value


class Folded(NamedTuple):
    """This is a row that is printed, with the copies that it mentions."""

    row: TableRow
    further_names: tuple[Value, ...] = ()
    """These are copies of the row's own result."""
    copies_used: tuple[Copy, ...] = ()
    """These are copies that the row's formula or check uses."""


def fold_copies(rows: Sequence[TableRow]) -> list[Folded]:
    """Fold each copy into the row that gives its source, or else into the first row that uses it.

    A copy keeps its own row if the table has neither.
    """
    kept = {place: Folded(row) for place, row in enumerate(rows)}
    for place, row in enumerate(rows):
        copy = _copy_in(row)
        if copy is None or kept[place].copies_used:
            continue
        if (giver := _last_to_give(copy.source, kept, before=place)) is not None:
            kept[giver] = kept[giver]._replace(further_names=(copy.value, *kept[giver].further_names))
            del kept[place]
        elif (user := _first_to_use(copy.value, rows, after=place)) is not None:
            kept[user] = kept[user]._replace(copies_used=(*kept[user].copies_used, copy))
            del kept[place]
    return list(kept.values())


def _copy_in(row: TableRow) -> Copy | None:
    """Give the copy that a row makes, if it does nothing else. A sum of one item is a copy too."""
    if not isinstance(row, Step) or not row.equation or row.notes or row.origin or row.when:
        return None
    expr = row.equation.expr
    if isinstance(expr, Symbol):
        return Copy(row.value, row.scope[expr])
    if isinstance(expr, OverItems) and isinstance(expr.body, Symbol) and len(row.spans.get(expr.body, ())) == 1:
        return Copy(row.value, row.spans[expr.body][0])
    return None


def _last_to_give(value: Value, kept: Mapping[int, Folded], before: int) -> int | None:
    for place in reversed(range(before)):
        folded = kept.get(place)
        if folded and isinstance(folded.row, Step) and value in (folded.row.value, *folded.further_names):
            return place
    return None


def _first_to_use(value: Value, rows: Sequence[TableRow], after: int) -> int | None:
    for place in range(after + 1, len(rows)):
        row = rows[place]
        if isinstance(row, Check) and value in (row.actual, row.limit):
            return place
        if isinstance(row, Step) and row.scope.get(value.symbol) == value:
            return place
    return None
