"""Some ratings are assumed where a table has none, such as the speed that a worm gear is rated for.

An assumption must not stand against what the table says elsewhere: in a title, in a column that we do not know, or in
the row above. Only a value that makes the verdict stricter is taken from there.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...sheet.quantity import Quantity
from ..errors import Problem, quoted
from ..messages import Message
from ..model import Model
from ..spreadsheets.rows import Row
from .column_matches import Matched
from .columns import Column, Content
from .headings import heading_of
from .layout import Layout

_STATED = re.compile(r"(?:(\w+) ?= ?)?(?<![\w.,])([0-9]{3,5})(?![0-9.,]) ?\[?((?:1|U|tr)?/min|min\W{0,2}[1¹]|rpm)?")


class _Statement(NamedTuple):
    """A title or a note states a value for the rows below its line."""

    line: int
    text: str
    value: Quantity


class Assumed:
    """This finds, row by row, a stricter value than the assumed one for one rating."""

    def __init__(self, name: str, layout: Layout, matched: Matched, file: str, model: type[Model]) -> None:
        number = matched.number(name)
        assert number
        self.name, self._number, self._file, self._model = name, number, file, model
        self._low, self._high = model.lower_than_assumed[name]
        self.warnings: list[Problem] = []
        self._value_above: Quantity | None = None
        self._sources_warned_of: set[str] = set()
        self._statements: list[_Statement] = []
        if name in matched.absent() and not self._adopt_column(layout, matched):
            self._statements = list(self._statements_in(layout))

    def _statements_in(self, layout: Layout) -> Iterator[_Statement]:
        """Give the lowest value that the sheet's name, a title or the header states, and then those of the notes."""
        above = [layout.table.name, *(cell for row in (*layout.titles, layout.header) for cell in row.own)]
        for_all_rows = [_Statement(0, text, value) for text in above for value in self._values_in(text)]
        if for_all_rows:
            yield min(for_all_rows, key=lambda statement: statement.value)
        for note in layout.notes:
            for value in self._values_in(note.own[0]):
                yield _Statement(note.line, note.own[0], value)

    def _is_lower(self, value: Content) -> bool:
        return isinstance(value, Quantity) and self._low <= value <= self._high

    def _adopt_column(self, layout: Layout, matched: Matched) -> bool:
        """Take an unknown column for the rating if its unit fits and its values are lower. Tell whether one was."""
        for index, heading in matched.unused():
            column = Column(index, heading._replace(unit=matched.unit_of(index, heading)), self.name, self._number)
            if column.unit and self._number.takes(column.unit) and self._holds_lower_values(column, layout):
                matched.adopt(column)
                message = Message("catalog.taken_as_lower", heading=quoted(heading.text))
                self.warnings.append(Problem(self._file, layout.header.line, self.name, message))
                return True
        return False

    def _holds_lower_values(self, column: Column, layout: Layout) -> bool:
        try:
            values = [value for row in layout.rows if (value := column.read(row)) is not None]
        except ValueError:
            return False
        has_implausible = any(isinstance(value, float) and value < self._low for value in values)
        return any(map(self._is_lower, values)) and not has_implausible

    def _values_in(self, text: str) -> Iterator[Quantity]:
        """Find the values that a text states, as in `n1 = 900` or `900 rpm`."""
        for symbol, digits, unit in _STATED.findall(text[:300]):
            is_meant = heading_of(symbol, self._model).name == self.name if symbol else bool(unit)
            if is_meant and int(digits) >= self._low:
                yield self._number.quantity(f"{digits} 1/min", None)

    def value_for(self, row: Row, own: Content) -> Content:
        """Give the row's own value, else a lower one that is stated above it. None leaves the assumption standing."""
        if isinstance(own, Quantity):
            self._value_above = own
            return own
        source, value = "", self._value_above
        for statement in self._statements:
            if statement.line < row.line:
                source, value = statement.text, statement.value
        if value is None or not self._is_lower(value):
            return None
        if source not in self._sources_warned_of:
            self._sources_warned_of.add(source)
            if source:
                message = Message("catalog.taken_from_text", value=value.as_given, text=quoted(source))
            else:
                message = Message("catalog.taken_from_above", value=value.as_given)
            self.warnings.append(Problem(self._file, row.line, self.name, message))
        return value
