"""Ratings that are assumed where a table has none, such as the speed that a worm gear is rated for.

An assumption must not stand against what the table says elsewhere: in a title, in a column that we do not know, or in
the row above. Only a value that makes the verdict stricter is taken from there.
"""

import re
from collections.abc import Iterator

from ...sheet.quantity import Quantity
from ..errors import Problem, quoted
from ..model import Model
from ..spreadsheets.rows import Row
from .column_matches import Matched
from .columns import Column, Content
from .headings import heading_of
from .layout import Layout

_STATED = re.compile(r"(?:(\w+) ?= ?)?(?<![\w.,])([0-9]{3,5})(?![0-9.,]) ?\[?((?:1|U|tr)?/min|min\W{0,2}[1¹]|rpm)?")


class Assumed:
    def __init__(self, name: str, layout: Layout, matched: Matched, file: str, model: type[Model]) -> None:
        number = matched.number(name)
        assert number
        self.name, self._number, self._file, self._model = name, number, file, model
        self._low, self._high = model.lower_than_assumed[name]
        self.warnings: list[Problem] = []
        self._last: Quantity | None = None
        self._stated: list[tuple[int, str, Quantity]] = []
        if name in matched.absent() and not self._adopt_column(layout, matched):
            above = [layout.table.name, *(cell for row in (*layout.titles, layout.header) for cell in row.own)]
            found = [(0, text, value) for text in above for value in self._values_in(text)]
            self._stated = sorted(found, key=lambda entry: entry[2])[:1]
            self._stated += [(row.line, row.own[0], one) for row in layout.notes for one in self._values_in(row.own[0])]
        self._named: set[str] = set()

    def _is_lower(self, value: Content) -> bool:
        return isinstance(value, Quantity) and self._low <= value <= self._high

    def _adopt_column(self, layout: Layout, matched: Matched) -> bool:
        for index, heading in matched.unused():
            column = Column(index, heading._replace(unit=matched.unit_of(index, heading)), self.name, self._number)
            if column.unit and self._number.takes(column.unit) and self._holds_lower_values(column, layout):
                matched.adopt(column)
                message = f"the column {quoted(heading.text)} is taken for it, as its values are below the assumed one"
                self.warnings.append(Problem(self._file, layout.header.line, self.name, message))
                return True
        return False

    def _holds_lower_values(self, column: Column, layout: Layout) -> bool:
        try:
            values = [value for row in layout.rows if (value := column.read(row)) is not None]
        except ValueError:
            return False
        return any(map(self._is_lower, values)) and not any(isinstance(v, float) and v < self._low for v in values)

    def _values_in(self, text: str) -> Iterator[Quantity]:
        """`n1 = 900` or `900 rpm`."""
        for symbol, digits, unit in _STATED.findall(text[:300]):
            is_meant = heading_of(symbol, self._model).name == self.name if symbol else bool(unit)
            if is_meant and int(digits) >= self._low:
                yield self._number.quantity(f"{digits} 1/min", None)

    def value_for(self, row: Row, own: Content) -> Content:
        if isinstance(own, Quantity):
            self._last = own
            return own
        stated = [(text, value) for line, text, value in self._stated if line < row.line][-1:]
        text, value = stated[0] if stated else ("", self._last)
        if value is None or not self._is_lower(value):
            return None
        if text not in self._named:
            self._named.add(text)
            source = quoted(text) if text else "the row above, as the cell is empty"
            self.warnings.append(Problem(self._file, row.line, self.name, f"{value.as_given} is taken from {source}"))
        return value
