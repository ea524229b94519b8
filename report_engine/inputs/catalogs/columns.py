"""A column reads a table's cells as one of our ratings, or as text."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...sheet.quantity import Quantity
from ..errors import message_of, quoted
from ..fields import Number
from ..messages import Message, Quoted
from ..quantities.numbers import DecimalSign, split_number
from ..spreadsheets.rows import Dated, Exact, Labelled, Raised, Row, Uncalculated
from .footnotes import split_mark
from .headings import Heading, Match, is_unit, two_units

_NO_RATING = re.compile(r"(?i)[-‐‑‒–—―−]*|n/a|n\.a\.|k\. ?a\.|on request|auf anfrage|sur demande")
_TWO_NUMBERS = re.compile(r"(.+?) ?(?:[(\[](.+)[)\]]|[/|;\n] ?(.+))")

Content = Quantity | str | None


class _OtherReading(NamedTuple):
    """A cell that is no plain number may still be read as this part of its text."""

    text: str
    footnote: str = ""
    is_guess: bool = False


class Column:
    """A column reads each different cell once, and notes what it guesses for the warnings."""

    def __init__(self, index: int, heading: Heading, name: str, number: Number | None) -> None:
        self.index, self.heading, self.name, self.number = index, heading, name, number
        self.unit = "" if name == "size" else heading.unit
        self.signs: set[DecimalSign] = set()
        """Its cells give these decimal signs away."""
        self.ambiguous: Row | None = None
        """This is the first row that needs a decimal sign and gives none away."""
        self.footnotes: dict[str, Row] = {}
        """Each footnote's mark is kept with the first row that has it."""
        self.guess: tuple[Row, Message] | None = None
        self._decimal: Any = None
        self._outcomes: dict[tuple[str, bool], Quantity | Message | None] = {}

    @property
    def is_guessed(self) -> bool:
        return self.heading.match not in (Match.OUR_NAME, Match.MAPPED)

    @property
    def is_mapped(self) -> bool:
        return self.heading.match is Match.MAPPED

    def unit_fault(self, rows: Sequence[Row]) -> Message | None:
        """Say what is wrong if the column's unit does not fit, or if neither its heading nor its cells have one."""
        if not self.number:
            return None
        if not self.number.kind:
            return self._unit_of_pure_number(self.number, rows)
        heading = quoted(self.heading.text)
        if self.unit:
            if self.number.takes(self.unit) or self._two_units:
                return None
            return Message("catalog.unit_does_not_fit", heading=heading, fault=self.number.unit_fault(self.unit))
        numbers = [split for row in rows if (split := split_number(row.cell(self.index)))]
        if self.number.implied_unit or not numbers or any(unit for _, unit in numbers):
            return None
        usual_unit = self.number.kind.common[0]
        if self.is_mapped:
            return Message("catalog.mapped_without_unit", heading=heading, unit=usual_unit)
        return Message("catalog.heading_without_unit", example=Quoted(f"'{self.name} [{usual_unit}]'"))

    def _unit_of_pure_number(self, number: Number, rows: Sequence[Row]) -> Message | None:
        """Blame the heading if it gives a unit to numbers that take none, as `Starting torque [Nm]` does to a ratio."""
        splits = (split_number(row.cell(self.index)) for row in rows)
        if not self.unit or not is_unit(self.unit) or not any(split and not split[1] for split in splits):
            return None
        try:
            number.unbounded("1", None, self.unit)
        except ValueError:
            fault = number.unit_fault(self.unit)
            return Message("catalog.unit_does_not_fit", heading=quoted(self.heading.text), fault=fault)
        return None

    @property
    def _two_units(self) -> list[str]:
        """Give both units of a heading such as `Nm (in-lb)`, if both fit."""
        if not self.number or self.number.takes(self.unit):
            return []
        units = two_units(self.unit)
        return units if all(map(self.number.takes, units)) else []

    def settle_decimal(self, rows: Sequence[Row], fallback: str | None) -> None:
        """Take the decimal sign that the column's cells agree on, or else the `fallback`."""
        if self.number:
            self._note_decimal_signs(self.number, rows)
        self._decimal = next(iter(self.signs)) if len(self.signs) == 1 else fallback
        self._outcomes.clear()

    def _note_decimal_signs(self, number: Number, rows: Sequence[Row]) -> None:
        first_rows: dict[str, Row] = {}
        for row in rows:
            if not isinstance(cell := row.cell(self.index), Exact):
                first_rows.setdefault(cell, row)
        for cell, row in first_rows.items():
            if ("," in cell or "." in cell) and (split := split_number(cell.lstrip("≤≥<>= "))):
                if sign := split[0].decimal_sign:
                    self.signs.add(sign)
                elif number.groups_digits and not self.ambiguous:
                    self.ambiguous = row

    def read(self, row: Row) -> Content:
        """Give the row's cell, or None if it has no rating. Raise a ValueError for a faulty one."""
        cell = row.cell(self.index)
        if isinstance(cell, Uncalculated):
            raise ValueError(Message("catalog.formula_without_result", cell=quoted(cell)))
        if _NO_RATING.fullmatch(cell):
            return None
        if self.number is None:
            return self._text(cell, row)
        if isinstance(cell, Dated):
            raise ValueError(Message("catalog.number_made_a_date", cell=quoted(cell)))
        key = cell, isinstance(cell, Exact)
        if key not in self._outcomes:
            self._outcomes[key] = self._outcome(self.number, cell, row)
        outcome = self._outcomes[key]
        if not isinstance(outcome, Message):
            return outcome
        if self.index in row.spread:
            return None  # the merged cell is its neighbour's
        raise ValueError(outcome)

    def _outcome(self, number: Number, cell: str, row: Row) -> Quantity | Message | None:
        """Give the cell's rating or its fault. A stand-in such as `#N/A` may fill thousands of rows."""
        try:
            return self._number(number, cell, row)
        except ValueError as error:
            is_dash_with_footnote = _NO_RATING.fullmatch(split_mark(cell)[0])
            return None if is_dash_with_footnote else message_of(error)

    def _text(self, cell: str, row: Row) -> str:
        if isinstance(cell, Raised):
            cell, mark = split_mark(cell)
            if mark:
                self.footnotes.setdefault(mark, row)
        return " ".join((cell.stored if isinstance(cell, Labelled) else cell).split())

    def _number(self, number: Number, cell: str, row: Row) -> Quantity:
        """Read the cell as it stands, or else in another way. If none works, the fault is that of the whole cell."""
        decimal = "point" if isinstance(cell, Exact) else self._decimal
        # Reading such a cell as it stands would only make a message that nobody sees.
        if self._is_number_with_mark(cell) and (quantity := self._read_otherwise(number, cell, row, decimal)):
            return quantity
        try:
            return self._quantity(number, cell, decimal)
        except ValueError:
            if (quantity := self._read_otherwise(number, cell, row, decimal)) is None:
                raise
            return quantity

    def _is_number_with_mark(self, cell: str) -> bool:
        """Tell whether only a footnote's mark follows the number. Under two units, `145 (9)` may be two numbers."""
        if cell[-1].isdecimal() or self._two_units:
            return False
        bare, mark = split_mark(cell)
        split = split_number(bare) if mark else None
        return split is not None and not split[1]

    def _read_otherwise(self, number: Number, cell: str, row: Row, decimal: Any) -> Quantity | None:
        """Take the first other reading that gives a rating, and note what it leaves out."""
        for reading in self._other_readings(number, cell):
            try:
                quantity = self._quantity(number, reading.text, decimal)
            except ValueError:
                continue
            if reading.footnote:
                self.footnotes.setdefault(reading.footnote, row)
            if reading.is_guess and not self.guess:
                self.guess = row, Message("catalog.size_guessed", cell=quoted(cell), size=quantity.as_given)
            return quantity
        return None

    def _other_readings(self, number: Number, cell: str) -> Iterator[_OtherReading]:
        """Try the cell without its footnote, then without its format's label, then as the one number in a size."""
        bare, mark = split_mark(cell)
        may_be_a_power = re.search(r"(?<![0-9.,])10$", bare) and not mark.endswith((")", "⁾", "*"))  # as in 10³
        if mark and not may_be_a_power:
            yield _OtherReading(bare, mark)
        if isinstance(cell, Labelled) and number.kind is None and "%" not in cell:
            yield _OtherReading(cell.stored)
        if self.name == "size" and len(numbers := re.findall(r"[0-9]+(?:[.,][0-9]+)?", bare)) == 1:
            yield _OtherReading(numbers[0], mark, is_guess=True)

    def _quantity(self, number: Number, text: str, decimal: Any) -> Quantity:
        """Read one number. Under a heading with two units, the cell may give it in both."""
        certain = len(self.signs) == 1
        if not (units := self._two_units):
            return number.quantity(text, decimal, self.unit, certain)
        if not (both := _TWO_NUMBERS.fullmatch(text)):
            return number.quantity(text, decimal, units[0], certain)
        first = number.quantity(both[1], decimal, units[0], certain)
        second = number.quantity(both[2] or both[3], decimal, units[1], certain)
        if not agree(first, second):
            raise ValueError(Message("catalog.two_values", cell=quoted(text), one=units[0], other=units[1]))
        return first


def agree(one: Quantity, other: Quantity) -> bool:
    """Tell whether they are one value in two units, as far as their rounding shows."""

    def rounding(quantity: Quantity) -> float:
        decimals = len(f"{quantity.given:.10f}".rstrip("0").partition(".")[2])
        return abs(quantity / quantity.given) * 0.5 / 10**decimals if quantity.given else 0

    return math.isclose(one, other, rel_tol=0.02, abs_tol=rounding(one) + rounding(other))
