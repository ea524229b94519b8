"""Which of our columns a heading names, in our words or in a maker's."""

import re
import unicodedata
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from ..fields import Number
from ..model import Model, keys_of
from ..quantities.kinds import ALL_KINDS
from ..quantities.numbers import split_number, split_scale
from ..yaml.tree import fold
from .footnotes import split_mark

_NO_UNIT = ("-", "–", "—", "1")
_UNIT_MARKED = r"([^\[]*)\[(.*)\]", r"([^\[(]*)\((.*)\)", r"(.*)\((.*)\)", r"(.*?)(?: in | en |/)(.*)"
# With another heading above it, such a word could be any of several ratings.
_VAGUE = {"torque", "drehmoment", "moment", "couple", "output torque", "abtriebsmoment", "abtriebsdrehmoment"}


class Match(IntEnum):
    """How surely a heading means a column. Of two headings for one column, the surer is read."""

    SYMBOL = 1
    TRANSLATION = 2
    OUR_NAME = 3
    MAPPED = 4


class Heading(NamedTuple):
    text: str
    label: str
    """Without unit and footnote."""
    unit: str = ""
    footnote: str = ""
    name: str | None = None
    match: Match | None = None


def is_unit(text: str) -> bool:
    """One, or two such as `Nm (in-lb)`."""
    return any(all(map(_is_one_unit, units)) for units in ([text], two_units(text)) if units)


def is_number(cell: str) -> bool:
    """`1/min` and `10⁻⁴ kgm²` are none."""
    return bool(split_number(cell)) and not is_unit(cell)


def is_unit_in(text: str, model: type[Model]) -> bool:
    """`A` and `J` are units only in a table that can have a current or an energy. Elsewhere they are symbols."""
    return is_unit(text) or any(_fits(text, name, model) for name in model.later_columns)


def _is_one_unit(text: str) -> bool:
    return any(kind.word(text) or kind.word(split_scale(text)[1]) for kind in ALL_KINDS)


def two_units(text: str) -> list[str]:
    found = re.fullmatch(r"(.+?)\]? ?(?:[(\[](.+?)[)\]]?|[/|;] ?(.+))", text)
    return [found[1].strip(), (found[2] or found[3]).strip()] if found else []


def words_of(text: str) -> list[str]:
    """In lower case, without accents, and with German umlauts spelled either way alike."""
    plain = unicodedata.normalize("NFKD", fold(text).replace("ø", " durchmesser "))
    plain = "".join(char for char in plain if not unicodedata.combining(char))
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[aou])e", "", plain))


@lru_cache(maxsize=32)
def _vocabulary(model: type[Model]) -> dict[str, tuple[list[str], set[str]]]:
    """For each column, its names with the longest first, and its symbols."""
    vocabulary = {}
    for column in keys_of(model):
        names, _, symbols = model.headings.get(column, "").partition("|")
        spelled = {" ".join(words_of(name)) for name in (column, *names.split(","))} - {""}
        vocabulary[column] = sorted(spelled, key=lambda name: (-len(name), name)), {*map(_symbol, symbols.split())}
    return {column: known for column, known in vocabulary.items() if column in model.headings}


def _symbol(text: str) -> str:
    return "".join(words_of(text))


@lru_cache(maxsize=4096)
def heading_of(text: str, model: type[Model]) -> Heading:
    """A heading of several rows has them on lines of their own."""
    lines = [line.strip() for line in text[:300].split("\n")]
    whole = _recognised(" ".join(" ".join(lines).split()), model)
    if whole.name or len(lines) == 1:
        return whole._replace(text=text)
    # Under the heading of a group, the column's own may be enough.
    own = heading_of("\n".join(lines[1:]), model)
    is_specific = own.match is not Match.SYMBOL and " ".join(words_of(own.label)) not in _VAGUE
    return (own if own.name and (is_specific or "=" in lines[0]) else whole)._replace(text=text)


def _recognised(text: str, model: type[Model]) -> Heading:
    readings = list(_readings(text, model))
    for reading, is_marked in readings:
        spelled = re.sub(r"[\s-]+", "_", fold(reading.label)).replace("é", "e")
        if spelled in keys_of(model) and (is_marked or _fits(reading.unit, spelled, model)):
            return reading._replace(name=spelled, match=Match.OUR_NAME)
    for reading, is_marked in readings:
        if not reading.unit or is_unit_in(reading.unit, model):
            is_surely_unit = is_marked and (not reading.unit or is_unit(reading.unit))
            found = _translated(reading.label, model)
            if found and (is_surely_unit or _fits(reading.unit, found[0], model)):
                return reading._replace(name=found[0], match=found[1])
    return next(
        reading
        for reading, is_marked in readings
        if not reading.unit or is_unit(reading.unit) or (is_marked and is_unit_in(reading.unit, model))
    )


def _fits(unit: str, name: str, model: type[Model]) -> bool:
    number = keys_of(model)[name].reader
    return isinstance(number, Number) and all(
        map(number.takes, [unit] if number.takes(unit) else two_units(unit) or [unit])
    )


def _readings(text: str, model: type[Model]) -> Iterator[tuple[Heading, bool]]:
    """The ways to take it apart, the likeliest first. Unless its unit is marked as one, that may be a symbol."""
    bare, mark = split_mark(text)
    for rest, footnote in [(text, ""), (bare, mark)] if mark else [(text, "")]:
        for label, unit, is_marked in _splits(rest):
            label, own_mark = split_mark(label.strip())
            unit = re.sub(r"(?<![0-9.,])10 ?([-−–][0-9])", r"10^\1", unit.strip())  # a raised exponent, pasted
            swallows_mark = bool(mark) and not footnote and not unit.endswith(("²", "¹"))
            if not swallows_mark and (is_unit_in(unit, model) or (is_marked and (footnote or not mark))):
                yield Heading(text, label, "" if unit in _NO_UNIT else unit, footnote or own_mark), is_marked
    yield Heading(text, bare, "", mark), True


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
    for pattern in _UNIT_MARKED:
        if found := re.fullmatch(pattern, text):
            yield found[1], found[2], True
    for gap in re.finditer(r", ?| |_", text):  # `Torque, Nm`, `Torque Nm`, and a database's `speed_rad_s`
        label, ending = text[: gap.start()], text[gap.end() :]
        yield label, ending, False
        if "_" in ending:
            yield label, ending.replace("_", "/"), False


def _translated(label: str, model: type[Model]) -> tuple[str, Match] | None:
    vocabulary, spelled = _vocabulary(model), f" {' '.join(words_of(label))} "
    if re.search(r"[×^=⁻]|(?<![0-9])10", label):  # a factor or a condition, which must not pass for a symbol
        return None
    others = {symbol for _, symbols in vocabulary.values() for symbol in symbols}
    found = []
    for column, (names, symbols) in vocabulary.items():
        rest = spelled
        for name in names:
            while f" {name} " in rest:  # a heading may be in several languages
                rest = rest.replace(f" {name} ", " ")
        symbol = rest.replace(" ", "")
        if rest == spelled:
            found += [(column, Match.SYMBOL)] if symbol in symbols else []
            continue
        is_new_symbol = symbol not in others and _looks_like_symbol(symbol) and not _is_vague(spelled, rest)
        if not symbol or symbol in symbols or is_new_symbol:
            found.append((column, Match.TRANSLATION))
    return found[0] if len(found) == 1 else None


def _is_vague(spelled: str, symbol: str) -> bool:
    return " ".join(word for word in spelled.split() if word not in symbol.split()) in _VAGUE


def _looks_like_symbol(symbol: str) -> bool:
    """`Mn2` does; `max`, `T2max` or the duty `S5` would change what the name beside it means."""
    return bool(re.fullmatch(r"(?!max|min|not|old|alt|s[0-9])[^\W\d]{1,2}[0-9]?[^\W\d]?", symbol))
