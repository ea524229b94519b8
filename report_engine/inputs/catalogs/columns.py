"""Reading one of our columns from a table's cells."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from ...sheet.quantity import Quantity
from ..errors import quoted
from ..fields import Number
from ..quantities.numbers import DecimalSign, split_number
from ..spreadsheets.rows import Dated, Exact, Labelled, Raised, Row, Uncalculated
from .footnotes import split_mark
from .headings import Heading, Match, two_units

_NO_RATING = re.compile(r"(?i)[-‐‑‒–—―−]*|n/a|n\.a\.|k\. ?a\.|on request|auf anfrage|sur demande")
_TWO_NUMBERS = re.compile(r"(.+?) ?(?:[(\[](.+)[)\]]|[/|;\n] ?(.+))")

Content = Quantity | str | None


class Column:
    """One of a table's columns. It notes what it guesses, for the warnings."""

    def __init__(self, index: int, heading: Heading, name: str, number: Number | None) -> None:
        self.index, self.heading, self.name, self.number = index, heading, name, number
        self.unit = "" if name == "size" else heading.unit
        self.signs: set[DecimalSign] = set()
        """The decimal signs that its cells give away."""
        self.ambiguous: Row | None = None
        """The first row that gives none away and needs one."""
        self.footnotes: dict[str, Row] = {}
        """Each mark, with the first row that has it."""
        self.guess: tuple[Row, str] | None = None
        self._decimal: Any = None
        self._read: dict[tuple[str, bool], Quantity] = {}

    @property
    def is_guessed(self) -> bool:
        return self.heading.match not in (Match.OUR_NAME, Match.MAPPED)

    @property
    def is_mapped(self) -> bool:
        return self.heading.match is Match.MAPPED

    def unit_fault(self, rows: Sequence[Row]) -> str | None:
        if not self.number or not self.number.kind:
            return None
        if self.unit:
            fits = self.number.takes(self.unit) or self._two_units
            return None if fits else f"found {quoted(self.heading.text)}{self.number.unit_fault(self.unit)}"
        numbers = [split for row in rows if (split := split_number(row.cell(self.index)))]
        if numbers and not any(unit for _, unit in numbers):
            if self.is_mapped:
                return f"{quoted(self.heading.text)} has no unit; add 'unit: {self.number.kind.common[0]}' or its own"
            return f"has no unit; wanted a heading such as '{self.name} [{self.number.kind.common[0]}]'"
        return None

    @property
    def _two_units(self) -> list[str]:
        if not self.number or self.number.takes(self.unit):
            return []
        units = two_units(self.unit)
        return units if all(map(self.number.takes, units)) else []

    def settle_decimal(self, rows: Sequence[Row], fallback: str | None) -> None:
        typed = {cell: row for row in reversed(rows) if not isinstance(cell := row.cell(self.index), Exact)}
        for cell, row in typed.items():
            if self.number and ("," in cell or "." in cell) and (split := split_number(cell.lstrip("≤≥<>= "))):
                if sign := split[0].decimal_sign:
                    self.signs.add(sign)
                elif self.number.groups_digits and (not self.ambiguous or row.line < self.ambiguous.line):
                    self.ambiguous = row
        self._decimal = next(iter(self.signs)) if len(self.signs) == 1 else fallback

    def read(self, row: Row) -> Content:
        cell = row.cell(self.index)
        if isinstance(cell, Uncalculated):
            raise ValueError(f"found the formula {quoted(cell)} without its result; save the file from a spreadsheet")
        if _NO_RATING.fullmatch(cell):
            return None
        if self.number is None:
            return self._text(cell, row)
        if isinstance(cell, Dated):
            raise ValueError(f"found {quoted(cell)}, which the spreadsheet made a date or time; type the number again")
        key = cell, isinstance(cell, Exact)
        if key not in self._read:
            try:
                self._read[key] = self._number(self.number, cell, row)
            except ValueError:
                if self.index in row.spread or _NO_RATING.fullmatch(split_mark(cell)[0]):
                    return None  # the merged cell is its neighbour's; or a footnote says why there is no rating
                raise
        return self._read[key]

    def _text(self, cell: str, row: Row) -> str:
        if isinstance(cell, Raised):
            cell, mark = split_mark(cell)
            self.footnotes |= {mark: row} if mark and mark not in self.footnotes else {}
        return " ".join((cell.stored if isinstance(cell, Labelled) else cell).split())

    def _number(self, number: Number, cell: str, row: Row) -> Quantity:
        decimal = "point" if isinstance(cell, Exact) else self._decimal
        try:
            return self._quantity(number, cell, decimal)
        except ValueError as error:
            for text, mark, guess in self._other_readings(number, cell):
                try:
                    quantity = self._quantity(number, text, decimal)
                except ValueError:
                    continue
                if mark:
                    self.footnotes.setdefault(mark, row)
                if guess and not self.guess:
                    self.guess = row, f"{quoted(cell)} is read as {quantity.as_given}, and others like it likewise"
                return quantity
            raise error from None

    def _other_readings(self, number: Number, cell: str) -> Iterator[tuple[str, str, bool]]:
        """Each with the footnote that it leaves out, and whether it is a guess."""
        bare, mark = split_mark(cell)
        if (mark and not re.search(r"(?<![0-9.,])10$", bare)) or mark.endswith((")", "⁾", "*")):  # 10³ may be a power
            yield bare, mark, False
        if isinstance(cell, Labelled) and number.kind is None and "%" not in cell:
            yield cell.stored, "", False
        if self.name == "size" and len(digits := re.findall(r"[0-9]+(?:[.,][0-9]+)?", bare)) == 1:
            yield digits[0], mark, True

    def _quantity(self, number: Number, text: str, decimal: Any) -> Quantity:
        certain = len(self.signs) == 1
        if not (units := self._two_units):
            return number.quantity(text, decimal, self.unit, certain)
        both = _TWO_NUMBERS.fullmatch(text)
        first = number.quantity(both[1] if both else text, decimal, units[0], certain)
        if both and not agree(first, number.quantity(both[2] or both[3], decimal, units[1], certain)):
            raise ValueError(f"found {quoted(text)}, which is not one value in {units[0]} and {units[1]}")
        return first


def agree(one: Quantity, other: Quantity) -> bool:
    """Whether they are one value in two units, as far as their rounding lets one tell."""

    def rounding(quantity: Quantity) -> float:
        decimals = len(f"{quantity.given:.10f}".rstrip("0").partition(".")[2])
        return abs(quantity / quantity.given) * 0.5 / 10**decimals if quantity.given else 0

    return math.isclose(one, other, rel_tol=0.02, abs_tol=rounding(one) + rounding(other))
