"""What a value is a measure of. Pint has the dimensions; we add what Pint counts as 1."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

import pint
from pint.util import UnitsContainer

Sort = Literal["", "angle", "percent", "level"]

_RAISED = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")
_NAMES = {
    "meter": "a length",
    "meter ** 2": "an area",
    "meter ** 3": "a volume",
    "kilogram": "a mass",
    "second": "a time",
    "newton": "a force",
    "newton * meter": "a torque or an energy",
    "watt": "a power",
    "pascal": "a pressure",
    "1 / second": "a speed or rate",
    "1 / second ** 2": "an angular acceleration",
    "meter / second": "a velocity",
    "meter / second ** 2": "an acceleration",
    "kilogram * meter ** 2": "an inertia",
    "kilogram / meter ** 3": "a density",
    "newton / meter": "a force per length",
    "kelvin": "a temperature difference",
}


@cache
def registry() -> Any:
    """Our own, since a program may define what it likes in the application's."""
    return pint.UnitRegistry()


class Dimension(NamedTuple):
    powers: Any = UnitsContainer()
    """Of mass, length, time and the others, from Pint."""
    turns: float = 0
    """The power of the revolutions that a rate counts: 1 for rpm."""
    radians: float = 0
    levers: float = 0
    """A torque is work for each radian, so Nm has one and kgm² two. With these, T·n shows that it lacks 2π."""

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return _times(self, other, power)

    def matches(self, other: "Dimension") -> bool:
        """A third and 0.333333 are one exponent."""
        names = {*self.powers, *other.powers}
        return all(abs(self.powers.get(name, 0) - other.powers.get(name, 0)) < 1e-6 for name in names)

    def turns_for_radians(self, other: "Dimension") -> float:
        """Positive if it has revolutions where the other has radians, negative for the reverse, and else 0."""
        surplus = self.times(other, -1)
        return surplus.turns if surplus.turns * (surplus.radians - surplus.levers) < 0 else 0

    def in_words(self, sort: Sort = "") -> str:
        if sort:
            return {"angle": "an angle", "percent": "a percentage", "level": "a temperature level (°C)"}[sort]
        if not self.powers:
            return "a pure number"
        named = (name for unit, name in _NAMES.items() if self.matches(Dimension(registry().get_dimensionality(unit))))
        powers = {name.strip("[]"): float(power) for name, power in sorted(self.powers.items())}
        return next(named, None) or f"a {written(powers)}"


@lru_cache(maxsize=4096)
def _times(first: Dimension, second: Dimension, power: float) -> Dimension:
    powers = {name: round(held, 9) for name, held in (first.powers * second.powers**power).items()}
    counted = (round(ours + power * theirs, 9) for ours, theirs in zip(first[1:], second[1:], strict=True))
    return Dimension(UnitsContainer({name: held for name, held in powers.items() if held}), *counted)


def written(powers: Mapping[str, float]) -> str:
    """As a product: N³·s/mm."""

    def raised(name: str, power: float) -> str:
        return name if power == 1 else (f"({name})" if not name.isalpha() else name) + f"{power:.3g}".translate(_RAISED)

    above = [raised(name, power) for name, power in powers.items() if power > 0]
    below = [raised(name, -power) for name, power in powers.items() if power < 0]
    if not below:
        return "·".join(above)
    divisor = below[0] if len(below) == 1 and below[0].isalnum() else f"({'·'.join(below)})"
    return f"{'·'.join(above) or 1}/{divisor}"
