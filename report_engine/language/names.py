"""The symbols that a formula may use."""

from collections.abc import Mapping
from typing import NamedTuple

from ..inputs.errors import quoted, suggestion
from ..inputs.yaml.tree import fold
from ..sheet.expressions import Symbol, Value
from ..sheet.text import Phrase
from .declared import Declared
from .syntax import NAME, RESERVED

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi "
    "chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_LETTERS = _GREEK | {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_LETTERS |= {"vartheta": "ϑ", "varphi": "φ"}


def printed(name: str) -> str:
    """`tau_t_max` is τ with the index t,max."""
    letter, *index = (_LETTERS.get(part, part) for part in name.split("_") if part)
    return f"{letter}_{','.join(index)}" if index else letter


class Named(NamedTuple):
    """A number."""

    symbol: Symbol
    unit: Declared
    entries: str | None = None
    """The list for whose entries it has a value each."""
    is_bare: bool = False
    constant: float | None = None


class NamedChoice(NamedTuple):
    name: str
    words: Mapping[str, Phrase]
    """Each with what the report prints for it."""
    entries: str | None = None

    def word(self, text: str) -> str:
        for word in self.words:
            if fold(word) == fold(text):
                return word
        hint = suggestion(text, self.words)
        raise ValueError(f"{self.name} is never {quoted(text)}; it is one of {', '.join(self.words)}{hint}")


class Names:
    def __init__(self) -> None:
        self.known: dict[str, Named | NamedChoice] = {}
        self.giving_way: dict[str, Named] = {}
        """What the extended method has gained since its release. A name of the file's own comes first."""
        self.constants: dict[Symbol, Value] = {}
        self.by_key: dict[str, str] = {}
        self.later: set[str] = set()
        """The symbols of the steps that are still to come."""
        self.faulty: set[str] = set()
        """Those whose own declaration has an error, which is enough to report."""

    def add(self, name: str, named: Named | NamedChoice) -> None:
        if not NAME.fullmatch(name) or len(name) > 40:
            raise ValueError(f"{quoted(name)} is no symbol; wanted a letter, then up to 39 letters, digits or _")
        if name in (*RESERVED, "verdict", "selected"):
            raise ValueError(f"{quoted(name)} has a meaning of its own; choose another symbol")
        if name in self.known:
            raise ValueError(f"the symbol {quoted(name)} is taken; each value needs its own")
        self.known[name] = named
        if isinstance(named, Named) and named.constant is not None:
            self.constants[named.symbol] = Value(named.symbol, named.constant)

    def get(self, name: str) -> Named | NamedChoice | None:
        return self.known.get(name) or self.giving_way.get(name)

    def find(self, name: str, or_key: bool = False) -> Named | NamedChoice:
        if or_key and name not in self.known:
            name = self.by_key.get(fold(name), name)
        # A German keyboard's µ is the micro sign, which looks like the Greek letter.
        for spelling in name, name.replace("\u00b5", "\u03bc"), name.replace("\u03bc", "\u00b5"):
            if spelling in self.known:
                return self.known[spelling]
        if name in self.faulty:
            raise FollowingError
        if name in self.later:
            raise ValueError(f"{quoted(name)} has no value yet; its step must come before this one")
        if symbol := self.by_key.get(fold(name)):
            raise ValueError(f"unknown symbol {quoted(name)}; did you mean {quoted(symbol)}, the symbol of that key?")
        if name in self.giving_way:
            return self.giving_way[name]
        known = [*self.known, *self.giving_way]
        hint = suggestion(name, known) or f"; known here: {', '.join(known[:40]) or 'none'}"
        raise ValueError(f"unknown symbol {quoted(name)}{hint}")


class FollowingError(Exception):
    """Follows from an error that has been reported."""
