"""Two results are compared entry by entry."""

import math
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

# Another machine's maths library may differ in the last digits.
_SAME = 1e-9
USUAL_DIGITS, MOST_DIGITS = 6, 12

Variant = tuple[int, str]
"""A variant is known by its number, counted from 1, and its name."""


class Place(NamedTuple):
    """A place names one entry of a case or of its result."""

    kind: Literal["input", "overview", "value", "check", "actual", "limit", "utilisation"]
    """`check` is a check's verdict, and the three kinds after it are its figures."""
    name: str
    variant: Variant | None = None

    @property
    def section(self) -> str:
        """Name the section in which `diff` lists the entry."""
        if self.kind == "input":
            return "inputs"
        return "verdicts" if self.kind in ("overview", "check") else "results"


class Figure(NamedTuple):
    """A figure is shown with as many digits as tell it from the one that it is compared with."""

    number: float
    unit: str
    digits: int

    def __str__(self) -> str:
        return f"{self.number:.{self.digits}g} {self.unit}".rstrip()


class Difference(NamedTuple):
    """Two results differ in this place. A side that lacks the entry has None."""

    place: Place
    old: Figure | str | None
    new: Figure | str | None

    @property
    def only_adds(self) -> bool:
        """Tell whether it is a value, or a check that is met, which the old side lacks."""
        is_met_check = self.place.kind == "check" and self.new == "pass"
        return self.old is None and (self.place.section == "results" or is_met_check)


class _Entry(NamedTuple):
    content: Any = None
    unit: str = ""


def overview_of(result: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str | None]]:
    """Give the method, the verdict and the designations by their keys, with those of a machine's parts."""
    for key, text in result.items():
        if key in ("method", "verdict") or key.endswith("selected"):
            yield prefix + key, text
    for part in result.get("parts", ()):
        yield from overview_of(part, f"{prefix}{part['name']}.")


def _entries(result: dict[str, Any]) -> dict[Place, _Entry]:
    entries = dict(_entries_of_one(result, None))
    for number, outcome in enumerate(result.get("variants", ()), 1):
        entries.update(_entries_of_one(outcome, (number, outcome["name"])))
    return entries


def _entries_of_one(outcome: dict[str, Any], variant: Variant | None) -> Iterator[tuple[Place, _Entry]]:
    for name, text in overview_of(outcome):
        yield Place("overview", name, variant), _Entry(text)
    for name, value in outcome["values"].items():
        yield Place("value", name, variant), _Entry(value["value"], value["unit"])
    for check in outcome["checks"]:
        name, unit = check["id"], str(check.get("unit"))
        yield Place("check", name, variant), _Entry(check["verdict"])
        yield Place("actual", name, variant), _Entry(check.get("actual"), unit)
        yield Place("limit", name, variant), _Entry(check.get("limit"), unit)
        yield Place("utilisation", name, variant), _Entry(check.get("utilisation"))


def result_differences(archived: dict[str, Any], now: dict[str, Any]) -> Iterator[Difference]:
    """Give the differences that contradict an archived result."""
    return (difference for difference in all_differences(archived, now) if not difference.only_adds)


def all_differences(old: dict[str, Any], new: dict[str, Any]) -> Iterator[Difference]:
    """Give every entry that differs, or that only one result has."""
    before, after = _entries(old), _entries(new)
    for place in before | after:
        was, now = before.get(place, _Entry()), after.get(place, _Entry())
        if not _are_same(was, now):
            look_alike = _are_comparable(was, now) and f"{was.content:.6g}" == f"{now.content:.6g}"
            digits = MOST_DIGITS if look_alike else USUAL_DIGITS
            yield Difference(place, _side(was, digits), _side(now, digits))


def _are_comparable(was: _Entry, now: _Entry) -> bool:
    """Tell whether both are numbers, in one unit."""
    return isinstance(was.content, int | float) and isinstance(now.content, int | float) and was.unit == now.unit


def _are_same(was: _Entry, now: _Entry) -> bool:
    if _are_comparable(was, now):
        # F · cos 90° was once rounding noise, and is now exactly 0.
        return math.isclose(was.content, now.content, rel_tol=_SAME, abs_tol=1e-15 if now.content else _SAME)
    return was == now or (was.content is None and now.content is None)


def _side(entry: _Entry, digits: int) -> Figure | str | None:
    if entry.content is None:
        return None
    return Figure(entry.content, entry.unit, digits) if isinstance(entry.content, int | float) else str(entry.content)
