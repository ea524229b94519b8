"""Phrases, values and symbols in one language, as HTML or as plain text."""

import html
import re
from functools import cached_property
from pathlib import Path

from markupsafe import Markup, escape

from ...inputs.errors import refusal
from ...sheet.expressions import Symbol, Value
from ...sheet.records import Check
from ...sheet.rounding import DIGITS, GIVEN_DIGITS
from ...sheet.text import OWN, Phrase, Text, meaning_of, say
from ..keeping import key_of
from . import numbers
from .numbers import Numeral
from .wording import load_wording

_SLOT = re.compile(r"\{(\w+)\}|\$([^$\s]+)\$")
NBSP = "\u00a0"
DASH = Markup("–")
"""This stands where there is no value."""


class Localizer:
    """Turns wording keys, values and symbols into HTML in one language, with that language's decimal sign.

    Call it with a key and the phrases for its slots: `localizer("report.figure", number=3)`.
    """

    def __init__(self, language: str, overrides: Path | None = None) -> None:
        self.language = language
        self.decimal_sign = "." if language == "en" else ","
        self._overrides = overrides
        self._wording = load_wording(language, overrides)

    @cached_property
    def key(self) -> str:
        """Two localizers with one key say everything in the same words."""
        return key_of(self.language, self._wording)

    def __call__(self, key: str, /, **arguments: Phrase) -> Markup:
        return self.phrase(say(key, **arguments))

    def phrase(self, phrase: Phrase) -> Markup:
        if isinstance(phrase, Text):
            return self._text(phrase)
        if isinstance(phrase, Value):
            return self.value(phrase)
        if isinstance(phrase, Symbol):
            return self.symbol(phrase)
        return escape(phrase) if isinstance(phrase, str) else self.numeral(numbers.as_given(phrase))

    def plain(self, phrase: Phrase) -> str:
        text = re.sub(r"<[^>]*>", "", self.phrase(phrase).replace(Markup("<sub>"), "_").replace(Markup("<sup>"), "^"))
        return html.unescape(text).replace(NBSP, " ").replace("\u202f", " ")

    def _text(self, text: Text) -> Markup:
        arguments = dict(text.arguments)
        if text.key == OWN:
            return escape(arguments.get(self.language, text.arguments[0][1]))

        def fill(slot: re.Match[str]) -> str:
            if slot[2]:
                return self._typeset(slot[2])
            if slot[1] not in arguments:
                raise refusal(self._overrides, f"the wording has {slot[0]}, but nothing fills it", key=text.key)
            return self.phrase(arguments[slot[1]])

        return Markup(_SLOT.sub(fill, html.escape(self._wording[text.key], quote=False)))

    def symbol(self, symbol: Symbol, item: int | str | None = None) -> Markup:
        name = symbol.name if item is None else f"{symbol.name}{',' if '_' in symbol.name else '_'}{item}"
        meaning = self.plain(meaning_of(symbol)) if symbol.label else self._wording[f"symbol.{symbol.meaning}"]
        return Markup(self._typeset(name, meaning))

    def _typeset(self, name: str, meaning: str = "") -> str:
        letter, _, index = name.partition("_")
        index = ",".join(html.escape(self._wording.get(f"subscript.{part}", part)) for part in index.split(","))
        title = f' title="{html.escape(meaning)}"' if meaning else ""
        return f"<var{title}>{letter}{f'<sub>{index}</sub>' if index else ''}</var>"

    def cited(self, source: str) -> str:
        """A catalogue's source, translated if the wording knows it."""
        return self._wording.get(f"cited.{source}", source)

    def meaning(self, symbol: Symbol) -> Markup:
        return self.phrase(meaning_of(symbol))

    def numeral(self, numeral: Numeral) -> Markup:
        written = numeral.written(self.decimal_sign)
        if not numeral.exponent:
            return Markup(written)
        return Markup(f"{written}·10<sup>{str(numeral.exponent).replace('-', '−')}</sup>")

    def number(self, value: Value, digits: int = DIGITS) -> Markup:
        if value.exact and digits == DIGITS:
            return self.numeral(numbers.as_given(value.number, most=GIVEN_DIGITS))
        return self.numeral(numbers.rounded(value.number, digits))

    def value(self, value: Value, digits: int = DIGITS) -> Markup:
        return with_unit(self.number(value, digits), value.symbol.unit.label)

    def equation(self, value: Value, relation: str = "=") -> Markup:
        return self.symbol(value.symbol, value.item) + f"{NBSP}{relation}{NBSP}" + self.value(value)

    def sides(self, check: Check) -> tuple[Markup, Markup]:
        """The actual value and the limit, with more digits where four would hide which is larger."""
        digits = DIGITS
        if check.actual and check.limit:
            digits = numbers.digits_to_tell_apart(check.actual.number, check.limit.number)
        actual, limit = (self.value(side, digits) if side else Markup("–") for side in (check.actual, check.limit))
        return actual, limit

    def percentage(self, utilisation: float | None) -> Markup:
        return Markup("–") if utilisation is None else with_unit(self.numeral(numbers.percentage(utilisation)), "%")

    def check_name(self, check: Check) -> Markup:
        return self.phrase(check.condition.name)


def with_unit(number: Markup, unit: str) -> Markup:
    if "/" in str(unit).replace("</", ""):  # a line would break after the slash
        # The space goes inside: WeasyPrint breaks a text that ends in one after its first word.
        return number + Markup("<span class=whole>{}</span>").format(NBSP + unit)
    return number + (unit if unit in ("", "°") else NBSP + unit)


def shortened(name: str, most: int = 24) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"
