"""A method's table may have ends that go on for ever, and cells that no example reads."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ....inputs.errors import KeyPath, quoted
from ....inputs.messages import Message
from ....inputs.model import Fault
from ....inputs.yaml.tree import fold
from ....language.compiler import Compiled
from ....language.definition import Lookup
from ....language.keys import read_number
from ....language.names import Named
from ....language.program import Comparison, needs_of
from ....sheet.expressions import Symbol
from ....sheet.lookup import Columns
from .declarations import inputs_of, ratings_of
from .evidence import Evidence
from .trends import off_trend, stands_apart

_LEAST_EFFECT = 0.02
"""An example reads a cell if doubling the cell would change the value by this share."""


class _Table(NamedTuple):
    """This is the table of a step, or one under `replaces`."""

    path: KeyPath
    lookup: Lookup
    name: str
    over: Symbol | None
    rows: Mapping[str | None, Columns]
    symbol: Symbol | None = None
    is_fenced: bool = False
    """A table is fenced if the step's `when` limits the value that picks the column."""

    def path_of(self, word: str | None) -> KeyPath:
        typed = [key for key in self.lookup.values if fold(key) == fold(word)] if word else []
        return *self.path, "values", *typed

    def readings(self, evidence: Sequence[Evidence]) -> Iterator[tuple[float, float]]:
        """Give the column's value and the table's, wherever an example has a figure that follows from them."""
        for example in evidence:
            symbols = {row.value.symbol for row in example.rows}
            for symbol in (one for one in symbols if one is self.symbol or one.result == self.name):
                columns: dict[int | None, float] = example.numbers(self.over) if self.over else {None: 0.0}
                for item, y in example.numbers(symbol).items():
                    if (x := columns.get(item, columns.get(None))) is not None:
                        yield x, y


def _tables(compiled: Compiled) -> Iterator[_Table]:
    definition = compiled.definition
    for step in compiled.program.values:
        if step.table and (lookup := definition.steps[step.place].lookup):
            path, over = ("steps", step.place, "lookup"), step.table.over
            is_fenced = any(isinstance(when, Comparison) and over in needs_of(when) for when in step.when)
            yield _Table(path, lookup, step.name, over, step.table.rows, step.symbol, is_fenced)
    for name, table in compiled.method.case.own_tables.items():
        yield _Table(
            ("replaces", fold(name), "lookup"), definition.replaces[fold(name)].lookup, name, table.over, table.rows
        )


def undeclared_ends(compiled: Compiled) -> Iterator[Fault]:
    for table in _tables(compiled):
        lookup, is_upper = table.lookup, table.lookup.between == "next-down"
        if not lookup.at or lookup.between == "linear" or lookup.open_end is not None:
            continue
        if table.is_fenced or _is_limited(table.over, is_upper, compiled) or (not is_upper and _starts_low(table)):
            continue
        if is_upper:
            message = Message("proof.open_above", name=table.name, over=lookup.over, end=lookup.at[-1])
        else:
            message = Message("proof.open_below", name=table.name, over=lookup.over, end=lookup.at[0])
        yield (*table.path, "between"), message


def _starts_low(table: _Table) -> bool:
    """Tell whether each row rises from its first column. A factor for "up to 30 °C" is then no higher below it."""
    for row in table.rows.values():
        cells = [cell for cell in row.y if cell is not None]
        unlike_the_first = [cell for cell in cells if cell != cells[0]]
        if unlike_the_first and unlike_the_first[0] < cells[0]:
            return False
    return True


def _is_limited(over: Symbol | None, is_upper: bool, compiled: Compiled) -> bool:
    """Tell whether its key or a check bounds the value on that side. `min: 0` only lets a value be 0."""
    for _, entry, key in *inputs_of(compiled), *ratings_of(compiled):
        if isinstance(key.named, Named) and key.name is over and (bound := entry.max if is_upper else entry.min):
            unit = key.named.unit
            if is_upper or unit.sort == "level" or read_number(bound, unit, compiled.definition.decimal):
                return True
    conditions = (step.condition for step in compiled.program.checks if not step.when)
    return any(one.actual is over and one.is_upper_limit == is_upper and not one.otherwise.holds for one in conditions)


def cells_off_trend(compiled: Compiled, evidence: Sequence[Evidence]) -> Iterator[Fault]:
    for table in _tables(compiled):
        for word, row in table.rows.items():
            for place in off_trend(row):
                if not any(_reads(row, place, x, y) for x, y in table.readings(evidence)):
                    column = f"{table.lookup.over} = {(table.lookup.at or ())[place]}"
                    message = Message("proof.cell_off_trend", cell=row.y[place], column=column)
                    yield (*table.path_of(word), place), message


def _gives(row: Columns, x: float, y: float, tolerance: float = 1e-9) -> bool:
    found = row.at(x)
    return found is not None and math.isclose(found, y, rel_tol=tolerance)


def _reads(row: Columns, place: int, x: float, y: float) -> bool:
    doubled = [2 * (cell or 1) if other == place else cell for other, cell in enumerate(row.y)]
    return _gives(row, x, y) and not _gives(row._replace(y=doubled), x, y, _LEAST_EFFECT)


def rows_off_trend(compiled: Compiled, evidence: Sequence[Evidence]) -> Iterator[Fault]:
    for table, word in _unread(compiled, evidence):
        if stands_apart(table.rows[word], [row for other, row in table.rows.items() if other != word]):
            yield table.path_of(word), Message("proof.row_off_trend")


def unread_rows(compiled: Compiled, evidence: Sequence[Evidence]) -> Iterator[Fault]:
    for table, word in _unread(compiled, evidence):
        if word:
            yield table.path_of(word), Message("proof.nothing_follows_for_choice", name=table.name, word=quoted(word))
        else:
            yield table.path_of(word), Message("proof.nothing_follows", name=table.name)


def _unread(compiled: Compiled, evidence: Sequence[Evidence]) -> Iterator[tuple[_Table, str | None]]:
    for table in _tables(compiled):
        readings = list(table.readings(evidence))
        for word, row in table.rows.items():
            has_values = any(cell is not None for cell in row.y)
            if has_values and not any(_gives(row, x, y) for x, y in readings):
                yield table, word
