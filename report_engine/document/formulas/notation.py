"""A formula as it is printed: a tree that the writers of HTML and of Word each put in their own terms."""

from typing import Literal, NamedTuple, TypeAlias


class Word(NamedTuple):
    """A symbol, a number with its unit, a function's name or a sign."""

    text: str
    """With the marks that all our text has: `var`, `sub` and `sup`."""


class Chain(NamedTuple):
    parts: tuple["Node", ...]


class Fraction(NamedTuple):
    above: "Node"
    below: "Node"


class Raised(NamedTuple):
    base: "Node"
    exponent: "Node"


class Root(NamedTuple):
    radicand: "Node"
    cubic: bool


class Enclosed(NamedTuple):
    inner: "Node"
    signs: Literal["()", "||"]
    is_short: bool = False
    """Too short for a line to break inside."""


Node: TypeAlias = Word | Chain | Fraction | Raised | Root | Enclosed


def is_tall(node: Node) -> bool:
    """Whether brackets around it have to grow."""
    match node:
        case Chain():
            return any(map(is_tall, node.parts))
        case Raised(inner) | Root(inner) | Enclosed(inner):
            return is_tall(inner)
    return isinstance(node, Fraction)


def is_negative(node: Node) -> bool:
    if isinstance(node, Chain):
        return is_negative(node.parts[0])
    return isinstance(node, Word) and node.text.startswith("−")
