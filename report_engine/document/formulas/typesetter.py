"""From an expression to its printed form: where it needs brackets, and what fits into the column."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

from markupsafe import Markup, escape

from ...sheet.expressions import (
    Call,
    Constant,
    Converted,
    Expr,
    OverItems,
    Power,
    Product,
    Quotient,
    Scope,
    Sum,
    Symbol,
    Value,
)
from ...sheet.records import Step
from ..text import numbers
from ..text.localizer import NBSP, Localizer, with_unit
from ..text.runs import width_of
from .markup import as_html
from .notation import Chain, Enclosed, Fraction, Node, Raised, Root, Word, is_negative, is_tall

COLUMN_WIDTH = 22.5
"""In em. What cannot be broken must fit in it."""
_LINE_WIDTH = 23.6
_LONGEST_SUM = 3 * COLUMN_WIDTH
_UNITS = {"1/min": "min<sup>−1</sup>", "1/h": "h<sup>−1</sup>"}


class _Binding(IntEnum):
    """How tightly a piece holds together, and so where it needs brackets."""

    SUM = 0
    SLASHED = 1
    PRODUCT = 2
    STACKED = 3
    POWER = 4
    ATOM = 5


class _Piece(NamedTuple):
    node: Node
    width: float
    binding: _Binding


class Worked(NamedTuple):
    """A step in symbols, and with numbers unless they would only repeat the result."""

    symbols: Node
    numbers: Node | None = None
    fits_one_line: bool = False


def _text(text: str, binding: _Binding = _Binding.ATOM) -> _Piece:
    return _Piece(Word(str(text)), width_of(text), binding)


def _joined(pieces: Sequence[_Piece], separators: Iterable[str], binding: _Binding) -> _Piece:
    parts = [pieces[0]]
    for separator, piece in zip(separators, pieces[1:], strict=False):
        parts += [_text(separator), piece] if separator else [piece]
    return _Piece(Chain(tuple(part.node for part in parts)), sum(part.width for part in parts), binding)


def _bracketed(piece: _Piece) -> _Piece:
    node = Enclosed(piece.node, "()", is_short=piece.width < 6)
    return _Piece(node, piece.width + (1.5 if is_tall(piece.node) else 0.7), _Binding.ATOM)


def _at_least(binding: _Binding, piece: _Piece) -> _Piece:
    return piece if piece.binding >= binding else _bracketed(piece)


class _Typesetter:
    """With `scope` it prints numbers, without it symbols. A `flat` piece has no stacked fraction."""

    def __init__(self, localizer: Localizer, step: Step, scope: Scope | None, in_sum: bool = False) -> None:
        self._localizer, self._step, self._scope, self._in_sum = localizer, step, scope, in_sum

    def piece(self, expr: Expr, flat: bool) -> _Piece:
        match expr:
            case Symbol():
                return self._symbol(expr)
            case Constant():
                return _text(expr.name or self._localizer.numeral(numbers.as_given(expr.number)))
            case Converted():
                return self.piece(expr.inner, flat)
            case Sum():
                return self._sum([(sign, self.piece(term, flat)) for sign, term in expr.terms])
            case Product():
                factors = [_at_least(_Binding.PRODUCT, self.piece(factor, flat)) for factor in expr.factors]
                return _joined(factors, [f"{NBSP}· "] * len(factors), _Binding.PRODUCT)
            case Quotient():
                return self._quotient(expr, flat)
            case Power():
                return self._power(expr, flat)
            case Call():
                return self._call(expr.function, expr.arguments, flat)
            case OverItems():
                return self._over_items(expr, flat)
        raise TypeError(expr)

    def _symbol(self, symbol: Symbol) -> _Piece:
        if self._scope is not None:
            return self._number(self._scope[symbol])
        item = "j" if self._in_sum and symbol.per_item else self._step.scope[symbol].item
        return _text(self._localizer.symbol(symbol, item))

    def _number(self, value: Value) -> _Piece:
        number, unit = self._localizer.number(value), Markup(_unit_of(value.symbol))
        binding = _Binding.PRODUCT if unit or "·" in number else _Binding.ATOM
        return _text(with_unit(number, unit), _Binding.SUM if value.number < 0 else binding)

    def _sum(self, terms: Sequence[tuple[int, _Piece]]) -> _Piece:
        first = terms[0][1]
        if terms[0][0] < 0:
            first = _joined([_text("−"), _at_least(_Binding.SLASHED, first)], [""], _Binding.SUM)
        pieces = [first]
        for sign, piece in terms[1:]:
            pieces.append(_at_least(_Binding.SLASHED, piece) if sign < 0 or is_negative(piece.node) else piece)
        return _joined(pieces, (f"{NBSP}{'+' if sign > 0 else '−'} " for sign, _ in terms[1:]), _Binding.SUM)

    def _quotient(self, expr: Quotient, flat: bool) -> _Piece:
        above, below = self.piece(expr.numerator, True), self.piece(expr.denominator, True)
        width = max(above.width, below.width) + 0.5
        if flat or width > COLUMN_WIDTH:
            sides = _at_least(_Binding.PRODUCT, above), _at_least(_Binding.POWER, below)
            return _joined(sides, ["/" if width < 8 else f"{NBSP}/ "], _Binding.SLASHED)
        return _Piece(Fraction(above.node, below.node), width, _Binding.STACKED)

    def _power(self, expr: Power, flat: bool) -> _Piece:
        base, exponent = _at_least(_Binding.ATOM, self.piece(expr.base, flat)), self.piece(expr.exponent, True)
        return _Piece(Raised(base.node, exponent.node), base.width + 0.7 * exponent.width, _Binding.POWER)

    def _call(self, function: str, arguments: Sequence[Expr], flat: bool) -> _Piece:
        pieces = [self.piece(argument, flat or function == "abs") for argument in arguments]
        if function == "abs":
            return _Piece(Enclosed(pieces[0].node, "||"), pieces[0].width + 0.9, _Binding.ATOM)
        if function in ("sqrt", "cbrt"):
            if pieces[0].binding is _Binding.STACKED and pieces[0].width + 1.5 > COLUMN_WIDTH:
                pieces = [self.piece(arguments[0], True)]  # with brackets around it, the fraction would not fit
            return _root(pieces[0], cubic=function == "cbrt")
        return _listed(function, pieces)

    def _over_items(self, expr: OverItems, flat: bool) -> _Piece:
        if self._scope is None:
            body = _Typesetter(self._localizer, self._step, None, in_sum=True).piece(expr.body, flat)
            if expr.largest:
                return _listed("max", [body])
            return _joined([_text(f"Σ{NBSP}"), _at_least(_Binding.POWER, body)], [""], _Binding.SLASHED)
        spans = self._step.spans
        scopes = list(expr.scopes(self._scope, spans))
        if not expr.largest:
            scopes = [scope for scope in scopes if expr.body.evaluate(scope, spans)] or scopes[:1]
        terms = [_Typesetter(self._localizer, self._step, scope).piece(expr.body, flat) for scope in scopes]
        terms = list(dict.fromkeys(terms)) if expr.largest else terms
        if len(terms) == 1:
            return terms[0]
        longest = COLUMN_WIDTH if expr.largest else _LONGEST_SUM
        if sum(term.width + 1 for term in terms) > longest:  # its terms stand in the rows above
            if expr.largest:
                governing = max(scopes, key=lambda scope: expr.body.evaluate(scope, spans))
                return _Typesetter(self._localizer, self._step, governing).piece(expr.body, flat)
            number = expr.evaluate(self._scope, spans)
            written = with_unit(self._localizer.numeral(numbers.rounded(number)), _unit_of_all(expr))
            return _text(written, _Binding.SUM if number < 0 else _Binding.PRODUCT)
        return _listed("max", terms) if expr.largest else self._sum([(1, term) for term in terms])


def _unit_of_all(expr: OverItems) -> Markup:
    return Markup(_unit_of(expr.body)) if expr.unit is None else escape(expr.unit)


def _unit_of(expr: Expr) -> str:
    """Of a sum's body: the units of its factors side by side, and of its first term."""
    match expr:
        case Symbol():
            return _UNITS.get(expr.unit.label) or str(escape(expr.unit.label))
        case Product():
            return "·".join(filter(None, map(_unit_of, expr.factors)))
        case Quotient() if below := _unit_of(expr.denominator):
            return f"{_unit_of(expr.numerator) or 1}/({below})"
        case Power() if base := _unit_of(expr.base):
            exponent = "/".join(f"{node.number:g}" for node in expr.exponent.walk() if isinstance(node, Constant))
            return f"{base if base.isalpha() else f'({base})'}<sup>{exponent}</sup>"
    return next(map(_unit_of, expr.children()), "")


def _listed(function: str, arguments: Sequence[_Piece]) -> _Piece:
    listed = _bracketed(_joined(arguments, ["; "] * len(arguments), _Binding.SUM))
    return _joined([_text(function), listed], [""], _Binding.POWER)


def _root(radicand: _Piece, cubic: bool) -> _Piece:
    if radicand.width + 1.5 > COLUMN_WIDTH:  # a bar cannot run over a line break, but brackets can
        base = _bracketed(radicand)
        return _Piece(Raised(base.node, Word("1/3" if cubic else "1/2")), base.width + 1, _Binding.POWER)
    return _Piece(Root(radicand.node, cubic), radicand.width + 1.5, _Binding.STACKED)


def worked(localizer: Localizer, step: Step, also: Sequence[Value] = ()) -> Worked:
    """`also` are further names of its result."""
    pieces = [_text(localizer.symbol(value.symbol, value.item)) for value in (*also, step.value)]
    expr = step.equation and step.equation.expr
    if expr:
        pieces.append(_Typesetter(localizer, step, None).piece(expr, False))
    symbols = _joined(pieces, [f"{NBSP}= "] * len(pieces), _Binding.SUM)
    if not expr or isinstance(expr, Symbol | Constant):
        return Worked(symbols.node)
    numbers = _joined(
        [_text(f"={NBSP}"), _Typesetter(localizer, step, step.scope).piece(expr, False)], [""], _Binding.SUM
    )
    # The numbers are set a little smaller.
    return Worked(symbols.node, numbers.node, symbols.width + 0.95 * numbers.width + 0.3 <= _LINE_WIDTH)


def comparison(localizer: Localizer, left: Step, relation: str, right: Step) -> Markup:
    """In symbols, on one level, to stand in a sentence."""
    sides = (
        _Typesetter(localizer, side, None).piece(side.equation.expr, True) for side in (left, right) if side.equation
    )
    return Markup(f"{NBSP}{escape(relation)} ").join(as_html(side.node) for side in sides)
