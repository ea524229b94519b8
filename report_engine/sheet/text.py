"""The code refers to the wording by keys, so that no sentence stands in it."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from .expressions import Symbol, Value


class Text(NamedTuple):
    """A text is a key of the wording with the phrases for its slots. It is in no language yet."""

    key: str
    arguments: tuple[tuple[str, Phrase], ...] = ()


Phrase: TypeAlias = Text | Value | Symbol | str | float
"""A `str` is the user's own text and is printed as it is."""


def say(key: str, /, **arguments: Phrase) -> Text:
    """Refer to a text of the wording, as in `say("report.figure", number=3)`."""
    return Text(key, tuple(arguments.items()))


OWN = "own"
"""A text from a method's file has this key. Its arguments are the text in each language, the fallback first."""


def meaning_of(symbol: Symbol) -> Text:
    return Text(OWN, symbol.label) if symbol.label else say(f"symbol.{symbol.meaning}")


def in_turn(first: Text | None, second: Text) -> Text:
    """Put two sentences one after the other. The first may be missing."""
    return say("report.sentences", first=first, second=second) if first else second


def as_text(key: str | Text) -> Text:
    return say(key) if isinstance(key, str) else key
