"""A chain of equations is written as an engineer would: without the terms and steps that change nothing."""

from collections.abc import Sequence
from dataclasses import replace

from ..sheet.builder import SheetBuilder
from ..sheet.equations import Equation
from ..sheet.expressions import Constant, Symbol
from ..sheet.pruning import pruned
from ..sheet.text import Text
from . import symbols as sym
from .loads import steps as load_steps

_FACTORS = (sym.i, sym.i_s, sym.eta, sym.eta_m, sym.eta_s, sym.k_R, load_steps.z)


def solve_silently(sheet: SheetBuilder, equations: Sequence[Equation]) -> None:
    """Put the results on the sheet without giving them rows."""
    for equation in equations:
        sheet.put(equation.result, sheet.evaluate(equation).number, exact=False)


def work(sheet: SheetBuilder, equations: Sequence[Equation], origin: Text | None = None) -> None:
    """Write the equations in turn. A result that is zero or only a copy gets no row, unless it is the last."""
    solve_silently(sheet, equations)
    absent: dict[Symbol, int | Symbol] = {}
    rows: list[Equation] = []
    for equation in equations:
        absent = {symbol: int(sheet[symbol]) for symbol in equation.operands if _is_neutral(sheet, symbol)} | absent
        short = pruned(equation, absent)
        copies_last_row = bool(rows) and short.expr is rows[-1].result
        if copies_last_row:
            absent[rows[-1].result] = short.result
            rows[-1] = replace(rows[-1], result=short.result)
        elif equation is equations[-1] or not isinstance(short.expr, Symbol | Constant):
            rows.append(short)
        elif isinstance(short.expr, Symbol):
            absent[short.result] = short.expr
    for row in rows:
        sheet.solve(row, origin=origin if row is rows[0] else None)


def work_if_known(sheet: SheetBuilder, equation: Equation) -> bool:
    """Write one equation unless a rating that it needs is missing, and tell whether it was written."""
    if all(symbol in sheet for symbol in equation.operands):
        work(sheet, [equation])
        return True
    return sheet.solve_if_known(equation)


def _is_neutral(sheet: SheetBuilder, symbol: Symbol) -> bool:
    return sheet[symbol] == (1 if symbol in _FACTORS else 0)
