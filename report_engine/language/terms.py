"""A piece of a formula with what it measures, and the rules for setting two of them side by side."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..sheet.expressions import Constant, Converted, Expr
from .declared import Declared
from .dimensions import Dimension, Sort, written
from .syntax import FormulaError

_TWO_PI = (
    "rpm, 1/min, 1/s and Hz count revolutions, while rad/s, angles and torques go with radians. Write the 2*pi, as in "
    "2*pi*n*T. Declare an angular velocity in rad/s, an energy in J, and a count of revolutions without a unit"
)
_BARE = {"angle": "90 deg", "percent": "100 %"}


class Term(NamedTuple):
    expr: Expr
    size: float = 1
    """What a value of 1 stands for, in Pint's root units."""
    dimension: Dimension = Dimension()
    sort: Sort = ""
    labels: Mapping[str, float] = {}
    """The same unit as a product of the declared ones, to print."""
    is_bare: bool = False
    """Made only of numbers that were given without a unit."""
    pis: tuple[float, ...] = ()
    """The power of each π among its factors."""
    has_numbers: bool = False
    coefficient: float = 1
    """The product of the bare numbers among its factors, apart from 0."""
    is_from_root: bool = False
    """Its time comes out of a root, as that of a natural frequency does, which is angular."""
    zero: float = 0
    """Of a temperature level: 32 for °F."""

    @classmethod
    def of(cls, expr: Expr, unit: Declared) -> "Term":
        labels = {unit.unit.label: 1.0} if unit.unit.label else {}
        return cls(expr, unit.size, unit.dimension, unit.sort, labels, zero=unit.unit.zero)

    @property
    def is_zero(self) -> bool:
        return isinstance(self.expr, Constant) and self.expr.number == 0

    def in_words(self) -> str:
        return self.dimension.in_words(self.sort)

    def expressed_as(self, other: "Term") -> Expr:
        """Its value in the other's unit."""
        factor = self.size / other.size
        offset = other.zero - self.zero * factor if self.sort == other.sort == "level" else 0
        if self.is_zero or (math.isclose(factor, 1, rel_tol=1e-14) and not offset):
            return self.expr
        return Converted(self.expr, factor, offset)


def require_alike(left: Term, right: Term, at: int, action: str) -> None:
    """For a sum, a comparison, min and max. `action` says which, with a slot for each side."""
    if (left.is_zero or right.is_zero) and "level" not in (left.sort, right.sort):
        return
    found = action.format(left.in_words(), right.in_words())
    if not left.dimension.matches(right.dimension):
        bare = left.is_bare or right.is_bare
        raise FormulaError(at, found + ("; give the number its unit, and a name, under 'constants'" if bare else ""))
    for one, other in (left, right), (right, left):
        if one.sort in _BARE and other.is_bare:
            advice = f"give that number its unit, under 'constants', as in '{_BARE[one.sort]}'"
            raise FormulaError(at, f"{found}; {advice}")
    if {left.sort, right.sort} == {"angle", "percent"}:
        raise FormulaError(at, found)
    require_two_pi(left, right, at, f"{action.format('revolutions', 'radians')}: {_TWO_PI}")


def require_one_unit(left: Term, right: Term, at: int, action: str) -> None:
    """For a numerical equation that has no number between the two."""
    if not math.isclose(left.size, right.size):
        raise FormulaError(
            at, f"{_in_units(action, left, right)}, and 'numeric: true' converts neither; declare one unit"
        )


def _in_units(action: str, left: Term, right: Term) -> str:
    return action.format(*(written(term.labels) or "a pure number" for term in (left, right)))


def require_converting_numbers(left: Term, right: Term, at: int, action: str) -> None:
    """In a numerical equation, two different units need a number between them: 1.5 cannot turn kN into N."""
    if left.is_zero or right.is_zero or not all(0 < term.coefficient < math.inf for term in (left, right)):
        return
    needed = math.log(left.size) - math.log(right.size)
    given = math.log(left.coefficient) - math.log(right.coefficient)
    if abs(needed) > 1e-9 and abs(given - needed) >= abs(given):
        advice = "declare one unit, or give the formula a step of its own, which an example proves"
        raise FormulaError(at, f"{_in_units(action, left, right)}, and no number here converts them; {advice}")


def require_two_pi(left: Term, right: Term, at: int, message: str) -> None:
    if turns := left.dimension.turns_for_radians(right.dimension):
        pis = (*left.pis, *(-power for power in right.pis))
        if not any(power * turns > 0 for power in pis):
            raise FormulaError(at, message)


def require_fit(term: Term, wanted: Declared, at: int, is_numeric: bool) -> None:
    """Whether a formula can give a value of the declared unit."""
    if term.is_zero:
        return
    label = wanted.unit.label
    found = f"gives {term.in_words()}, but " + (f"{label} is {wanted.in_words()}" if label else "no unit is declared")
    sorts = {term.sort, wanted.sort}
    if not term.dimension.matches(wanted.dimension) or sorts == {"angle", "percent"}:
        is_fitted = term.has_numbers or any(power % 1 for power in term.dimension.powers.values())
        hint = "; declare a constant with its unit, or mark the step 'empirical: true'" if is_fitted else ""
        raise FormulaError(at, found + hint)
    if "level" in sorts and len(sorts) > 1:
        raise FormulaError(at, f"{found}; °C is a level, and K the difference of two levels")
    if is_numeric:
        return
    target = Term.of(term.expr, wanted)
    require_two_pi(term, target, at, f"lacks a 2*pi, or has it on the wrong side: {_TWO_PI}")
    if term.is_from_root and wanted.dimension.turns and not term.dimension.turns and not term.pis:
        advice = "if it is a mass on a spring, divide it by 2*pi. If the manual has no 2*pi, write 'numeric: true'"
        raise FormulaError(at, f"such a root usually gives rad/s, but {label} counts revolutions; {advice}")
    is_number = isinstance(term.expr, Constant) and not term.pis
    if (wanted.sort == "angle" and term.is_bare and not term.pis) or (wanted.sort == "percent" and is_number):
        raise FormulaError(at, f"{found}; give the number its unit under 'constants', or write 'numeric: true'")
    if label == "rev" and not term.dimension.radians and not term.pis:
        raise FormulaError(at, f"{found}; declare a count of revolutions without a unit")
    if term.sort == "angle" and not label and not term.pis:
        raise FormulaError(at, f"{found}; divide it by an angle under 'constants', or declare the unit")


def combined(expr: Expr, factors: Sequence[tuple[Term, float]], at: int) -> Term:
    """The product of terms, each to its power."""
    size, coefficient, dimension, labels = 1.0, 1.0, Dimension(), dict[str, float]()
    try:
        for term, power in factors:
            size, dimension = size * term.size**power, dimension.times(term.dimension, power)
            coefficient *= term.coefficient**power
            labels |= {label: round(labels.get(label, 0) + power * held, 9) for label, held in term.labels.items()}
    except (ArithmeticError, ValueError):
        size = math.inf
    if not 1e-300 < size < 1e300 or not all(math.isfinite(power) for _, power in factors):
        raise FormulaError(at, "has a power that cannot be calculated")
    terms = [term for term, _ in factors]
    # It is still an angle or a percentage if no quantity with a dimension has come into it.
    sorts = [
        sort
        for sort in ("angle", "percent")
        if sum(power for term, power in factors if term.sort == sort) > 0
        and not any(one.dimension.powers for one in terms)
    ]
    rooted = any(0 < power < 1 and term.dimension.powers.get("[time]", 0) < 0 for term, power in factors)
    return Term(
        expr,
        size,
        dimension,
        "angle" if "angle" in sorts else "percent" if sorts else "",
        {label: power for label, power in labels.items() if power},
        is_bare=all(term.is_bare for term in terms),
        pis=tuple(power * held for term, power in factors for held in term.pis),
        has_numbers=any(term.has_numbers for term in terms),
        coefficient=coefficient,
        is_from_root=rooted or any(term.is_from_root for term in terms),
    )
