"""Pint proves that floats in the symbols' units give the result in its unit."""

import math
import typing
from functools import cache

import pint
import pytest

from report_engine.sheet import expressions as e
from report_engine.sheet import units
from report_engine.sheet.equations import Equation, ours
from tests.methods.formulas import EQUATIONS, FACTORIES, MODULES

REGISTRY = pint.get_application_registry()


@cache
def one(unit):
    return REGISTRY.Quantity(1.0, unit).to_root_units()


def same(*sizes):
    for size in sizes[1:]:
        assert size.dimensionality == sizes[0].dimensionality
        assert size.magnitude == pytest.approx(sizes[0].magnitude, rel=1e-9)
    return sizes[0]


def size_of(node):
    """The quantity that a value of 1 stands for. Whatever is added or compared must agree in it."""
    match node:
        case e.Symbol():
            return one(node.unit.pint)
        case e.Constant():
            return one(node.unit)
        case e.Sum() | e.OverItems():
            return same(*map(size_of, node.children()))
        case e.Product():
            return math.prod(map(size_of, node.factors))
        case e.Quotient():
            return size_of(node.numerator) / size_of(node.denominator)
        case e.Power(exponent=exponent):
            same(size_of(exponent), one(""))
            if any(isinstance(part, e.Symbol) for part in exponent.walk()):
                return same(size_of(node.base), one(""))
            return _raised(size_of(node.base), exponent.evaluate({}, {}))
        case e.Call(function="sqrt" | "cbrt"):
            return _raised(size_of(node.arguments[0]), 1 / 2 if node.function == "sqrt" else 1 / 3)
        case e.Call(function="cos" | "sin" | "tan"):
            same(size_of(node.arguments[0]), one("degree"))
            return one("")
        case e.Call(function="arctan"):
            same(size_of(node.arguments[0]), one(""))
            return one("degree")
        case e.Call(function="abs" | "max" | "min"):
            return same(*(size_of(argument) for argument in node.arguments if not _is_zero(argument)))
    raise TypeError(node)


def _is_zero(node):
    return isinstance(node, e.Constant) and node.number == 0


def _raised(size, power):
    """10/3 times 3/10 is not quite 1 in floats."""
    powers = {name: round(exponent * power, 12) for name, exponent in size.unit_items()}
    powers = {name: round(held) if abs(held - round(held)) < 1e-9 else held for name, held in powers.items()}
    return REGISTRY.Quantity(size.magnitude**power, REGISTRY.UnitsContainer(powers))


def prove(equation):
    same(size_of(equation.expr), size_of(equation.result))


def test_every_equation_has_its_dimension_and_scale():
    for equation in EQUATIONS:
        try:
            prove(equation)
        except AssertionError as error:
            pytest.fail(f"{equation.result.name} in {equation.reference}: {error}")
    assert len(EQUATIONS) > 400


@pytest.mark.parametrize("unit", [units.MM, units.KG], ids=["scale", "dimension"])
def test_the_proof_finds_a_wrong_unit(unit):
    force, lever, torque = (e.Symbol("x", held, "") for held in (units.NEWTON, unit, units.NM))
    with pytest.raises(AssertionError):
        prove(Equation(torque, force * lever, ours("X")))


def test_no_factory_of_equations_is_left_out():
    cached = {held for module in MODULES for held in vars(module).values() if hasattr(held, "cache_info")}
    assert {held for held in cached if typing.get_type_hints(held).get("return") is Equation} == set(FACTORIES)


def test_every_constant_with_a_unit_is_what_it_means():
    constants = {node for equation in EQUATIONS for node in equation.expr.walk() if isinstance(node, e.Constant)}
    carrying = [constant for constant in constants if constant.means or constant.unit != units.ONE.pint]
    for constant in carrying:
        pure = REGISTRY.Quantity(constant.number, constant.unit).to("dimensionless").magnitude
        # The manuals round to three digits at worst (0.159). Munzinger's 9595.5 is 0.5 % off, and kept as printed.
        assert pure == pytest.approx(constant.means, rel=5e-3 if constant.number == 9595.5 else 1e-3), constant
    assert len(carrying) >= 15


@pytest.mark.parametrize("unit", units.ALL_UNITS, ids=lambda unit: unit.pint)
def test_every_unit_has_its_scale(unit):
    first = next(other for other in units.ALL_UNITS if other.dimension == unit.dimension)
    assert REGISTRY.Quantity(1, unit.pint).to(first.pint).magnitude == pytest.approx(unit.scale, rel=1e-14)
