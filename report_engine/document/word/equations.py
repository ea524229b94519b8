"""A formula is written as Word's own equation (OMML)."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import assert_never
from xml.sax.saxutils import escape

from markupsafe import Markup

from ..formulas.notation import Chain, Enclosed, Fraction, Node, Raised, Root, Word
from ..text.runs import width_of
from .marks import Span, spans_of

_OPERATORS = {"=": "=", "+": "+", "−": "−", "·": "⋅"}
# A script belongs to the end of the text before it: a bracket, a word, a number, or else one character.
_BASE = re.compile(r"(\((?:[^()]|\([^()]*\))*\)|[^\W\d]+|\d+|.)\Z")
_LEADING_NUMBER = re.compile(r"\A\d++(?:[.,]\d++)?+(?!\w)")
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_OPERATOR_WIDTH = 0.15


def inline(nodes: Sequence[Node]) -> str:
    """Give an equation that stands within a line of text."""
    lead = _upright("\u200b") if _operator(nodes[0]) else ""  # LibreOffice takes a leading operator for a mistake
    return f"<m:oMath>{lead}{''.join(map(_omml, nodes))}</m:oMath>"


def displayed(nodes: Sequence[Node]) -> str:
    """Give an equation on a line of its own, where Word sets fractions in full size."""
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{inline(nodes)}</m:oMathPara>'


def lines_of(node: Node, room: float) -> list[list[Node]]:
    """Break a formula into lines of `room` em: between its terms, and within a term only if that is too long.

    Word would break a long equation by itself, but LibreOffice lets it run out of its cell.
    """
    groups: list[list[Node]] = []
    for term in _split(_pieces(node, room), at_factors=False):
        is_too_long = _width(Chain(tuple(term))) > room
        groups += _split(term, at_factors=is_too_long)
    lines = [groups[0]]
    for group in groups[1:]:
        if _width(Chain((*lines[-1], *group))) > room:
            lines.append([])
        lines[-1] += group
    return lines


def _split(pieces: Iterable[Node], at_factors: bool) -> list[list[Node]]:
    """Group the pieces so that a line may break between any two groups."""
    break_before = ("=", "+", "−", "⋅") if at_factors else ("=", "+", "−")
    break_after = Word("; "), Word("\u00a0/ ")
    groups: list[list[Node]] = []
    for piece in pieces:
        if not groups or _operator(piece) in break_before or groups[-1][-1] in break_after:
            groups.append([])
        groups[-1].append(piece)
    return groups


def _pieces(node: Node, room: float) -> Iterator[Node]:
    """Flatten a formula. Brackets around more than a line become plain signs, so that it can break inside them."""
    match node:
        case Chain(parts):
            for part in parts:
                yield from _pieces(part, room)
        case Enclosed(inner, signs) if _width(node) > room - 3:
            yield from (Word(signs[0]), *_pieces(inner, room), Word(signs[1]))
        case Raised(Enclosed() as base, exponent) if _width(node) > room - 3:
            *first, last = _pieces(base, room)
            yield from (*first, Raised(last, exponent))
        case _:
            yield node


def _width(node: Node) -> float:
    """Estimate a node's width in em."""
    match node:
        case Word(text):
            return width_of(text) + (_OPERATOR_WIDTH if _operator(node) else 0)
        case Chain(parts):
            return sum(map(_width, parts))
        case Fraction(above, below):
            return max(_width(above), _width(below)) + 0.4
        case Raised(base, exponent):
            return _width(base) + 0.7 * _width(exponent)
        case Root(inner) | Enclosed(inner):
            return _width(inner) + 1.1
        case _:
            assert_never(node)


def _operator(node: Node) -> str | None:
    """Give Word's sign for a node that is an operator."""
    return _OPERATORS.get(node.text.strip()) if isinstance(node, Word) else None


def _omml(node: Node) -> str:
    match node:
        case Word(text):
            return _math(sign) if (sign := _operator(node)) else _word(list(spans_of(Markup(text))))
        case Chain(parts):
            return "".join(map(_omml, parts))
        case Fraction(above, below):
            return f"<m:f><m:num>{_omml(above)}</m:num><m:den>{_omml(below)}</m:den></m:f>"
        case Raised(base, exponent):
            return _scripted("sup", _omml(base), _omml(exponent))
        case Root(radicand, cubic):
            degree = f"<m:deg>{_upright('3')}</m:deg>" if cubic else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{degree}<m:e>{_omml(radicand)}</m:e></m:rad>"
        case Enclosed(inner, signs):
            brackets = f'<m:dPr><m:begChr m:val="{signs[0]}"/><m:endChr m:val="{signs[1]}"/></m:dPr>'
            return f"<m:d>{brackets}<m:e>{_omml(inner)}</m:e></m:d>"
        case _:
            assert_never(node)


def _word(spans: Sequence[Span]) -> str:
    """Write a word. A subscript or superscript goes with the last symbol, number or unit before it."""
    written = []
    for span, following in zip(spans, (*spans[1:], None), strict=True):
        if span.script:  # it was written with its base
            continue
        is_symbol = "var" in span.marks
        script = following.script if following else None
        if following is None or script is None:
            written.append(_math(span.text) if is_symbol else _upright(span.text))
        elif is_symbol:
            written.append(_scripted(script, _math(span.text), _upright(following.text)))
        else:
            before, base, _ = _BASE.split(span.text, maxsplit=1)
            written += [_upright(before), _scripted(script, _upright(base), _upright(following.text))]
    return "".join(written)


def _scripted(script: str, base: str, content: str) -> str:
    element = f"m:s{script.capitalize()}"
    return f"<{element}><m:e>{base}</m:e><m:{script}>{content}</m:{script}></{element}>"


def _math(text: str) -> str:
    """Give a run that Word sets as mathematics: letters in italics, and operators with space around them."""
    return f"<m:r>{_FONT}<m:t>{escape(text)}</m:t></m:r>" if text else ""


def _upright(text: str) -> str:
    """Give a leading number as mathematics, and all that follows it as plain text."""
    words = _LEADING_NUMBER.sub("", text)
    as_text = f'<m:r><m:rPr><m:nor/></m:rPr>{_FONT}<m:t xml:space="preserve">{escape(words)}</m:t></m:r>'
    return _math(text.removesuffix(words)) + (as_text if words else "")
