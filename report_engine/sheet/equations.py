"""Equations and conditions, each with the document and number that it comes from."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from .expressions import Expr, OverItems, Scope, Spans, Symbol
from .text import Text, say
from .verdicts import Verdict

Relation = Literal["≤", "<", "≥", ">"]
OPPOSITES = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠", "≠": "="}

# Two floats this close are one number reached by two routes: 50 · 1.1 is on a limit of 55, not over it.
FLOAT_NOISE = 1e-12


class CalculationError(ArithmeticError):
    """A case cannot be calculated."""


class NotFiniteError(CalculationError):
    """A symbol has no finite value. `equation` is the number of the equation that gave it, if one did."""

    def __init__(self, symbol: str, equation: str | None = None) -> None:
        super().__init__(symbol, equation)
        self.symbol, self.equation = symbol, equation

    def __str__(self) -> str:
        return f"{self.symbol} has no finite value" + (
            "" if self.equation is None else f" in equation ({self.equation})"
        )


class Reference(NamedTuple):
    document: str
    number: str
    table: bool = False
    title: Text | None = None
    """Of a document that a method's file names, and the wording does not know."""


def ours(number: str) -> Reference:
    """For an equation that its source does not number, or that is in no source. The docs list them."""
    return Reference("ours", number)


@dataclass(frozen=True, eq=False)
class Equation:
    """`result = expr`, as a source numbers it. The tree is both calculated and printed."""

    result: Symbol
    expr: Expr
    reference: Reference
    note: str | None = None
    """Wording key of the footnote that every use of it gets."""

    @cached_property
    def spanned(self) -> tuple[Symbol, ...]:
        """The symbols of which it takes every item's value."""
        return tuple(symbol for node in self.expr.walk() if isinstance(node, OverItems) for symbol in node.spanned)

    @cached_property
    def operands(self) -> tuple[Symbol, ...]:
        """The symbols of which it takes one value."""
        return tuple(dict.fromkeys(_single_symbols(self.expr)))

    def solve(self, scope: Scope, spans: Spans) -> float:
        try:
            number = self.expr.evaluate(scope, spans)
        except (ArithmeticError, ValueError):
            number = math.nan
        if not math.isfinite(number):
            raise NotFiniteError(self.result.name, self.reference.number)
        return number


def _single_symbols(expr: Expr) -> Iterator[Symbol]:
    if isinstance(expr, Symbol):
        yield expr
    elif isinstance(expr, OverItems):
        yield from expr.shared
    else:
        for child in expr.children():
            yield from _single_symbols(child)


class Bound(NamedTuple):
    """How far a limit may be missed with only a warning, and the verdict beyond that."""

    number: float
    verdict: Verdict = Verdict.INCOMPLETE
    times_limit: bool = False

    def at(self, limit: float) -> float:
        return self.number * limit if self.times_limit else self.number


@dataclass(frozen=True, eq=False)
class Condition:
    """What a check compares: `actual relation limit`, and the verdict if that is not so."""

    key: str
    """Its key in the wording. What follows the last dot is the check's id."""
    actual: Symbol
    relation: Relation
    limit: Symbol
    reference: Reference
    otherwise: Verdict = Verdict.FAIL
    measures_use: bool = True
    """False where the ratio of the two sides says nothing about the product, as for a temperature."""
    bound: Bound | None = None
    favours_larger_size: bool = True
    """False for a warning that a larger product clears without helping the machine."""
    signed: bool = False
    """True where a negative demand is meant, and may pass."""
    label: Text | None = None
    remedy: Text | None = None
    """These two stand in for the wording, in a method that comes from a file."""
    other_id: str | None = None
    """Its id where a company's check has taken the one in `key`."""

    def __post_init__(self) -> None:
        if self.actual.unit.label != self.limit.unit.label:
            raise TypeError(f"{self.key} compares {self.actual.unit.label} with {self.limit.unit.label}")

    @property
    def id(self) -> str:
        return self.other_id or self.key.rpartition(".")[2]

    @property
    def name(self) -> Text:
        return self.label or say(f"check.{self.key}")

    @property
    def is_upper_limit(self) -> bool:
        return self.relation in "≤<"

    def holds(self, actual: float, limit: float) -> bool:
        return is_met(actual, self.relation, limit)


def is_met(left: float, relation: str, right: float) -> bool:
    if relation in "=≠":
        return (exceeds(left, right) or exceeds(right, left)) == (relation == "≠")
    lower, upper = (left, right) if relation in "≤<" else (right, left)
    return not exceeds(lower, upper) if relation in "≤≥" else exceeds(upper, lower)


def exceeds(number: float, limit: float) -> bool:
    return number > limit and not math.isclose(number, limit, rel_tol=FLOAT_NOISE)
