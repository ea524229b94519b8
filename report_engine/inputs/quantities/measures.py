"""From text to a checked quantity. Cases, `--set`, settings and catalogues all read their numbers here."""

import re
from dataclasses import dataclass
from typing import Any, Literal

from ...sheet.equations import exceeds
from ...sheet.quantity import Quantity
from ...sheet.units import ONE, rescale
from ..errors import quoted
from . import unit_advice
from .kinds import ALL_KINDS, LENGTH, PERCENTAGE, TEMPERATURE, Kind
from .numbers import DecimalSign, split_number, split_scale, unambiguous
from .unit_words import FREEZING_POINTS

_BOUNDS = {
    "≤": re.compile(r"(?i)\s*(?:<=|[≤≦⩽<＜]|max\b\.?)"),
    "≥": re.compile(r"(?i)\s*(?:>=|[≥≧⩾>＞]|min\b\.?)"),
}
_A_DAY = re.compile(r"(?i)\s*(?:/|\b(?:per|pro|je|par|a|am)\s)\s*(?:d|day|tag|j|jour)$")
_FLATTENED_POWER = re.compile(r"[·⋅∙×x*] ?10(-[0-9]+|[0-9]+)\b")


@dataclass(frozen=True)
class Measure:
    """What a key accepts. Bounds are in the kind's unit."""

    kind: Kind | None = None
    """None for a pure number."""
    above: float | None = 0
    at_least: float | None = None
    at_most: float | None = None
    usual: tuple[float, float] | None = None
    """A magnitude outside this range, zero apart, gets a warning."""
    form: Literal["plain", "whole", "ratio", "share"] = "plain"
    implied_unit: str = ""
    """For a key that names its unit, and so takes a bare number."""
    per_day: bool = False
    bound: Literal["≤", "≥", ""] = "≤"
    """The sign that may stand before the number, because taking the bound itself is on the safe side."""

    @property
    def groups_digits(self) -> bool:
        """Whether `1.200` could mean twelve hundred here."""
        return self.kind is not None or self.form == "whole"

    def unbounded(self, text: str, decimal: Any, default_unit: str = "", certain: bool = False) -> Quantity:
        """`certain`: the neighbours in a column prove the decimal sign, so it holds for a pure number too."""
        prefix = (
            r"^\s*i\s*="
            if self.form == "ratio"
            else r"^\s*[Øø⌀∅φΦϕфФ]"
            if self.kind and (self.kind.like or self.kind) is LENGTH
            else ""
        )
        bare = self._without_bound(text)
        split = split_number(re.sub(prefix, "", bare) if prefix else bare)
        if split is None:
            raise ValueError(f"found {quoted(text)}; wanted {self.wanted()}")
        numeral, rest = split
        rest = _A_DAY.sub("", rest) if self.per_day else rest
        number = numeral.value(decimal) if self.groups_digits or certain else numeral.pure_value()
        if self.kind is None:
            return self._pure(number, rest or default_unit, text)
        return self._with_unit(self.kind, number, rest or default_unit or self.implied_unit, text)

    def _without_bound(self, text: str) -> str:
        for sign, pattern in _BOUNDS.items():
            if found := pattern.match(text):
                if sign != self.bound:
                    way = "lower" if sign == "≤" else "higher"
                    raise ValueError(f"found {quoted(text)}, which could be any amount {way}; wanted the value itself")
                return text[found.end() :]
        return text

    def quantity(
        self, text: str, decimal: DecimalSign | None, default_unit: str = "", certain: bool = False
    ) -> Quantity:
        quantity = self.unbounded(text, decimal, default_unit, certain)
        self._check_bounds(quantity, text)
        if self.usual and quantity and not self.usual[0] <= abs(quantity) <= self.usual[1]:
            size = "large" if abs(quantity) > self.usual[1] else "small"
            quantity.doubt = f"{quantity.as_given} is unusually {size}; check the {'unit' if self.kind else 'number'}"
        return quantity

    def wanted(self) -> str:
        if self.kind is None:
            return {"whole": "a whole number", "ratio": "a ratio, such as 10 or 10:1"}.get(self.form, "a pure number")
        return "a number" if self.implied_unit else f"{self.kind.name} with its unit ({', '.join(self.kind.common)})"

    def _pure(self, number: float, rest: str, text: str) -> Quantity:
        if self.form == "ratio" and rest.startswith((":", "/")):
            return Quantity.of(_ratio(number, rest[1:], text), ONE)
        if self.form == "share" and PERCENTAGE.word(rest):
            return Quantity.of(rescale(number, 0.01), ONE)
        if rest or (self.form == "whole" and not number.is_integer()):
            raise ValueError(f"found {quoted(text)}; wanted {self.wanted()}")
        return Quantity.of(number, ONE)

    def _with_unit(self, kind: Kind, number: float, unit: str, text: str) -> Quantity:
        if not unit:
            raise ValueError(f"found {quoted(text)} with no unit; wanted {self.wanted()}")
        word = kind.word(unit)
        if word is None:
            scale, alone = split_scale(unit)
            word, number = kind.word(alone), rescale(number, scale)
        if word is None:
            if power := _FLATTENED_POWER.search(unit):
                written = f"{number:g}e{power[1]}"
                raise ValueError(f"found {quoted(text)}, whose exponent has slipped down; if so, write {written}")
            if re.search(r"^[0-9/:,½¼¾-]*[0-9½¼¾](?!/[^0-9])|[ °'][0-9]+ ?[^0-9 ]", unit):
                raise ValueError(f"found {quoted(text)}; wanted {self.wanted()}, as one decimal number and one unit")
            raise ValueError(f"found {quoted(text)}{self.unit_fault(unit)}")
        magnitude = rescale(number, word.size)
        if word.label in FREEZING_POINTS and kind is TEMPERATURE:
            magnitude = round((number - FREEZING_POINTS[word.label]) * word.size, 10)
        return Quantity.of(magnitude, kind.unit, (number, word.label))

    def unit_fault(self, unit: str) -> str:
        """The end of a message about a unit that does not fit."""
        others = {kind: word.label for kind in ALL_KINDS if (word := kind.word(unit))}
        if other := min(others, key=lambda kind: others[kind] != unit, default=None):
            return f", which is {other.name}; wanted {self.wanted()}"
        if cause := unit_advice.cause(self.kind and (self.kind.like or self.kind), unit):
            return f", which is {cause}"
        meant = self.kind and unit_advice.surely_meant(self.kind, unit)
        hint = f"; did you mean {quoted(meant)}?" if meant else ""
        return f" with the unknown unit {quoted(unit)}; wanted {self.wanted()}{hint}"

    def takes(self, unit: str) -> bool:
        """Whether a column of this measure can have the unit."""
        if self.kind is None:
            return self.form == "share" and bool(PERCENTAGE.word(unit))
        return bool(self.kind.word(unit) or self.kind.word(split_scale(unit)[1]))

    def _check_bounds(self, quantity: Quantity, text: str) -> None:
        def refuse(relation: str, bound: float) -> ValueError:
            unit = self.kind.unit.label if self.kind and bound else ""
            if self.implied_unit and self.kind and (word := self.kind.word(self.implied_unit)):
                bound, unit = bound / word.size, word.label
            return ValueError(f"found {quoted(text)}; wanted {relation} {bound:g} {unit}".rstrip())

        if self.at_least is not None:
            if exceeds(self.at_least, quantity):
                raise refuse("at least", self.at_least)
        elif self.above is not None and quantity <= self.above:
            raise refuse("more than", self.above)
        if self.at_most is not None and exceeds(quantity, self.at_most):
            raise refuse("at most", self.at_most)


def _ratio(first: float, second: str, text: str) -> float:
    split = split_number(second)
    divisor = split[0].pure_value() if split and not split[1] else 0
    if divisor <= 0:
        raise ValueError(f"found {quoted(text)}; wanted a ratio, such as 10 or 10:1")
    if divisor != 1 and first < divisor:
        raise ValueError(
            f"{quoted(text)} could mean either direction; write {divisor / (first or 1):g} for a reduction "
            f"or {first / divisor:g} for a step-up"
        )
    return first / divisor


def as_text(quantity: Quantity) -> str:
    """Text that reads back as the same quantity."""
    if quantity.source:
        return f"={quantity.source}"
    return f"{unambiguous(quantity.given)} {quantity.given_unit}".rstrip()
