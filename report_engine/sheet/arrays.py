"""An equation of a sheet can be solved for every instant of a cycle at once."""

import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .equations import Equation
from .expressions import Call, Constant, Expr, Power, Product, Quotient, Sum, Symbol

Array: TypeAlias = NDArray[Any]
Arrays: TypeAlias = Mapping[Symbol, Any]
"""This holds a number or an array for each symbol, in the symbol's unit."""

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    "max": np.maximum,
    "min": np.minimum,
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
}


def solved(equation: Equation, operands: Arrays) -> Any:
    """Give an equation's result, which is an array if any operand is one."""
    return _evaluated(equation.expr, operands)


def _evaluated(expr: Expr, operands: Arrays) -> Any:
    match expr:
        case Symbol():
            return operands[expr]
        case Constant():
            return expr.number
        case Sum():
            terms = ((sign, _evaluated(term, operands)) for sign, term in expr.terms)
            return reduce(operator.add, (term if sign > 0 else -term for sign, term in terms))
        case Product():
            return reduce(operator.mul, (_evaluated(factor, operands) for factor in expr.factors))
        case Quotient():
            return _evaluated(expr.numerator, operands) / _evaluated(expr.denominator, operands)
        case Power():
            return _evaluated(expr.base, operands) ** _evaluated(expr.exponent, operands)
        case Call():
            return _FUNCTIONS[expr.function](*(_evaluated(argument, operands) for argument in expr.arguments))
    raise TypeError(expr)
