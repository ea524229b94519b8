"""Numbers that do not belong in a formula: a conversion of units, which would count twice, or a 2π too many."""

import math

from .declared import Declared
from .names import Named, Names
from .syntax import FormulaError, Node

_CONVERSIONS = (30, 60, 1000, 3600, 60000, 9.55, 955, 16666, 16667)
_RANGES = ((0.1047, 0.10472), (9.549, 9.55), (9548, 9550), (16666, 16667), (9549000, 9550000))
_DEGREES = ((180, 180), (360, 360), (57.29, 57.3), (0.01745, 0.0175))
_PERCENT = ((100, 100), (0.01, 0.01))
SINES, INVERSE_SINES = ("sin", "cos", "tan"), ("asin", "acos", "atan")


def _within(node: Node, ranges: tuple[tuple[float, float], ...]) -> bool:
    return node.kind == "number" and any(low <= node.number <= high for low, high in ranges)


def _units_in(formula: Node, names: Names) -> list[Declared]:
    found = (names.get(node.text) for node in formula.walk() if node.kind == "name")
    return [named.unit for named in found if isinstance(named, Named)]


def _has_inverse_sine(formula: Node) -> bool:
    return any(node.kind == "call" and node.text in INVERSE_SINES for node in formula.walk())


def refuse_conversions(formula: Node, names: Names, wanted: Declared | None) -> None:
    """For a quantity equation. A number that stands alone converts nothing."""
    if formula.kind == "number":
        return
    units = [*_units_in(formula, names), *filter(None, [wanted])]
    ranges = (*_RANGES, *((number, number) for number in _CONVERSIONS))
    if any(unit.dimension.radians for unit in units) or _has_inverse_sine(formula):
        ranges += _DEGREES
    if any(unit.sort == "percent" for unit in units):
        ranges += _PERCENT
    if number := next((node for node in formula.walk() if _within(node, ranges)), None):
        raise FormulaError(
            number.at,
            f"{number.text} looks like a conversion of units, but a formula converts its units by itself. Either leave "
            "it out, as in 2*pi*n*T for T*n/9550, or write 'numeric: true' to take each number in its declared unit, "
            "as the manual prints it. If it is no conversion, give it a name under 'constants'",
        )
    if wanted and _doubles_two_pi(formula, units, wanted):
        raise FormulaError(formula.at, "multiplies rad/s by 2*pi; that is only for a speed in rpm, 1/min or Hz")


def _doubles_two_pi(formula: Node, units: list[Declared], wanted: Declared) -> bool:
    """With a length among them, π could be a circle's."""
    if formula.kind != "product" or not (wanted.unit.dimension == "power" or _is_angular(wanted)):
        return False
    above = [node for node, sign in zip(formula.children, formula.signs, strict=True) if sign > 0]
    has_two_pi = any(node.kind == "pi" for node in above) and any(node.number == 2 for node in above)
    is_plain = not any(unit.dimension.turns or unit.unit.dimension == "length" for unit in units[:-1])
    return has_two_pi and is_plain and any(map(_is_angular, units[:-1]))


def is_wave_frequency(formula: Node, names: Names, coefficient: float) -> bool:
    """Tell a belt's or a rod's frequency, which is a wave's speed over a length and has no 2π, from a spring's.

    `coefficient` is the product of the formula's bare numbers.
    """
    kinds = {unit.in_words() for unit in _units_in(formula, names)}
    if "a length⁴" in kinds:  # a beam that bends gives rad/s, as a spring does
        return False
    if "a force" in kinds and math.isclose(coefficient, 0.5):
        return True
    return bool(kinds & {"a force", "a pressure"} and kinds & {"a mass/length", "a density"})


def divides_span_frequency_by_pi(formula: Node, names: Names, wanted: Declared) -> bool:
    """Tell whether this is a belt's span frequency with a 2π that does not belong there."""
    kinds = {unit.in_words() for unit in _units_in(formula, names)}
    is_span = kinds == {"a force", "a mass/length", "a length"} and wanted.dimension.turns == 1
    return is_span and _power_of_pi(formula) < 0


def _power_of_pi(node: Node) -> int:
    if node.kind == "product":
        return sum(sign * _power_of_pi(child) for sign, child in zip(node.signs, node.children, strict=True))
    return node.kind == "pi"


def _is_angular(unit: Declared) -> bool:
    return unit.dimension.radians == 1 and dict(unit.dimension.powers) == {"[time]": -1}


def refuse_converted_angles(node: Node, is_in_sine: bool = False) -> None:
    """For a numerical equation, in which a sine still takes an angle and its inverse still gives one."""
    number = next((child for child in node.children if _within(child, _DEGREES)), None)
    if node.kind == "product" and number and (is_in_sine or _has_inverse_sine(node)):
        advice = "leave it out, or give it its unit under 'constants', as in '180 deg'"
        raise FormulaError(number.at, f"{number.text} would convert an angle, which stays an angle here; {advice}")
    for child in node.children:
        refuse_converted_angles(child, is_in_sine or (node.kind == "call" and node.text in SINES))


def powers_of_pi(number: float) -> tuple[float, ...]:
    """A manual may print 2π as 6.28, or its inverse as 0.159."""
    for power in 1, -1, 2, -2:
        if any(math.isclose(number, base**power, rel_tol=2e-3) for base in (math.pi, math.tau)):
            return (power,)
    return ()
