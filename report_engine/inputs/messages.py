"""A problem's message has a key and slots, like a report's text, so that it can be told in any language.

The words lie in a `messages.yaml` beside the code that finds the problem. There, `{found}` is a slot, and a name in
backticks is a key of the user's file.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial, reduce
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple, Self

from ..resources import beside_the_code

KeyNamer = Callable[[str], str]
"""It gives the name by which the reader knows a key. The app shows its label."""

_KEY_IN_TEXT = re.compile(r"`([\w.]+)`")
QUOTATION_MARKS = {"de": "„{}“", "en": "'{}'", "fr": "«\N{NO-BREAK SPACE}{}\N{NO-BREAK SPACE}»"}


def as_typed(key: str) -> str:
    return f"'{key}'"


class KeyName(str):
    """This slot's value is a key of the user's file. Its quotes are added when the message is told."""


class Quoted(str):
    """This slot's value is the user's text in single quotes. Each language tells it with its own marks."""


class Described(NamedTuple):
    """This slot's value has only an English description. The other languages are told `otherwise`."""

    description: str
    otherwise: "Message"


class Listed:
    """This slot's value has several entries, each of which may be a message or a key."""

    def __init__(self, entries: Iterable[object], separator: str = ", ") -> None:
        self.entries, self.separator = tuple(entries), separator


class Message(str):
    """A message is the English sentence, which still knows its key and slots.

    A slot holds the user's text, a number, another message or one of the values above. Joining messages with `+` or
    in an f-string gives plain English, so put one into a slot of the other.
    """

    key: str
    slots: Mapping[str, object]

    def __new__(cls, key: str, /, **slots: object) -> Self:
        message = super().__new__(cls, _ENGLISH.fill(_texts(key)["en"], slots))
        message.key, message.slots = key, slots
        return message

    def told_in(self, language: str, name_key: KeyNamer = as_typed) -> str:
        return Voice(language, name_key, QUOTATION_MARKS[language]).tell(self)

    def __reduce__(self) -> tuple[Any, ...]:
        """Let a message keep its key on the way from a worker."""
        return partial(Message, self.key, **self.slots), ()


class Reason:
    """A reason becomes a message only when a rule of a model is broken, so a good case looks up no words."""

    def __init__(self, key: str, /, **slots: object) -> None:
        self._key, self._slots = key, slots

    def as_message(self) -> Message:
        return Message(self._key, **self._slots)


def key_of(message: str) -> str | None:
    """Give the key of a problem's message. The API types a message as `str`, and a caller's own has none."""
    return message.key if isinstance(message, Message) else None


def either(entries: Iterable[object]) -> object:
    """Give a slot's value that reads "a or b or c"."""
    return reduce(lambda first, second: Message("problems.either", first=first, second=second), entries)


def both(entries: Iterable[object]) -> object:
    """Give a slot's value that reads "a and b and c"."""
    return reduce(lambda first, second: Message("problems.both", first=first, second=second), entries)


class Voice(NamedTuple):
    """A voice tells messages in one language, with its own names for keys and its own quotation marks."""

    language: str
    name_key: KeyNamer
    marks: str

    def tell(self, message: Message) -> str:
        return self.fill(_texts(message.key)[self.language], message.slots)

    def fill(self, words: str, slots: Mapping[str, object]) -> str:
        """Put the slots' values and the keys' names into a message's words."""
        pieces = []
        for literal, slot, form, _ in Formatter().parse(words):
            pieces.append(_KEY_IN_TEXT.sub(lambda found: self.name_key(found[1]), literal))
            if slot:
                pieces.append(self._slot_text(slots[slot], form or ""))
        return "".join(pieces)

    def _slot_text(self, value: object, form: str) -> str:
        if isinstance(value, Message):
            return self.tell(value)
        if isinstance(value, KeyName):
            return self.name_key(value)
        if isinstance(value, Quoted):
            return self.marks.format(value[1:-1])
        if isinstance(value, Described):
            return value.description if self.language == "en" else self.tell(value.otherwise)
        if isinstance(value, Listed):
            return value.separator.join(self._slot_text(entry, form) for entry in value.entries)
        if isinstance(value, int | float) and self.language != "en":
            return format(value, form).replace(",", "\N{NARROW NO-BREAK SPACE}").replace(".", ",")
        return format(value, form)


_ENGLISH = Voice("en", as_typed, QUOTATION_MARKS["en"])


@cache
def _texts(key: str) -> Mapping[str, str]:
    """Find a message's words. Only its own file is parsed, since one warning must not slow a whole command."""
    for file in beside_the_code("messages.yaml"):
        if f"\n{key}:" in f"\n{file.read_text('utf-8')}":
            return entries_in(file)[key]
    raise KeyError(key)


@cache
def entries_in(file: Path) -> Mapping[str, Mapping[str, str]]:
    import yaml

    entries: Mapping[str, Mapping[str, str]] = yaml.load(
        file.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    )
    return entries
