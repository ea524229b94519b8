"""A program is a compiled method's file. The runner writes it onto a sheet."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from ..inputs.model import Fault, Model
from ..sheet.equations import Condition, Equation, Reference
from ..sheet.expressions import Symbol
from ..sheet.lookup import Columns
from ..sheet.quantity import Quantity
from ..sheet.text import Text
from .names import Named, NamedChoice


class Key(NamedTuple):
    """A key is an input, a column of the catalogue, or a key of a list's entries."""

    key: str
    label: Text
    named: Named | NamedChoice

    @property
    def name(self) -> Symbol | str:
        """Give the symbol or the choice's name, as `needs_of` lists it."""
        return self.named.symbol if isinstance(self.named, Named) else self.named.name


class ListKey(NamedTuple):
    key: str
    label: Text
    keys: Sequence[Key]


class ChoiceIs(NamedTuple):
    choice: NamedChoice
    word: str
    is_negated: bool


class Comparison(NamedTuple):
    left: Equation
    relation: str
    right: Equation


When = ChoiceIs | Comparison


class Table(NamedTuple):
    over: Symbol | None
    by: NamedChoice | None
    rows: Mapping[str | None, Columns]
    reference: Reference


class NewTable(NamedTuple):
    title: Text


class ValueStep(NamedTuple):
    place: int
    """This is its index among the file's steps."""
    name: str
    symbol: Symbol
    entries: str | None
    branches: Sequence[tuple[When | None, Equation]] = ()
    table: Table | None = None
    remedy: Text | None = None
    when: Sequence[When] = ()
    notes: tuple[Text, ...] = ()


class CheckStep(NamedTuple):
    place: int
    condition: Condition
    sides: Sequence[Equation]
    """These calculate each side that is not a symbol in the condition's unit."""
    when: Sequence[When] = ()
    notes: tuple[Text, ...] = ()


AnyStep = NewTable | ValueStep | CheckStep


class Plot(NamedTuple):
    y: Symbol
    over: Symbol
    least: float
    most: float
    """The input may lie between `least` and `most`."""


class Program(NamedTuple):
    inputs: Sequence[Key | ListKey]
    ratings: Sequence[Key]
    constants: Sequence[tuple[Symbol, Quantity]]
    taken: Mapping[str, Symbol]
    """It takes these results from the method that it extends."""
    steps: Sequence[AnyStep]
    title: Text
    """The first table has this title, unless a step gives one."""
    plots: Sequence[Plot]
    key_figures: Sequence[Symbol]
    not_checked: Mapping[str, Text]
    notes: Sequence[Text]
    names_ratings: bool
    """If the ratings that its checks name are enough, a supplier can be asked for them."""
    is_ours: bool
    slips: Sequence[Fault] = ()
    """These are surely wrong in its formulas, though format 1 allowed them."""

    def given(self, holder: Model, key: str) -> Any:
        """Give what a case or a product has under a key. Where a company's key is named like ours, they differ."""
        return getattr(holder, key) if self.is_ours else vars(holder)[key]

    @property
    def values(self) -> list[ValueStep]:
        return [step for step in self.steps if isinstance(step, ValueStep)]

    @property
    def checks(self) -> list[CheckStep]:
        return [step for step in self.steps if isinstance(step, CheckStep)]


def needs_of(part: AnyStep | When | Equation | Table | None) -> list[Symbol | str]:
    """List the symbols that a part of a program reads, and the names of the choices that it reads."""
    match part:
        case Equation():
            return [*part.operands, *part.spanned]
        case ChoiceIs():
            return [part.choice.name]
        case Comparison():
            return [*needs_of(part.left), *needs_of(part.right)]
        case Table():
            return [*([part.over] if part.over else []), *([part.by.name] if part.by else [])]
        case ValueStep():
            pieces = (piece for branch in part.branches for piece in branch)
            return [need for piece in (*part.when, part.table, *pieces) for need in needs_of(piece)]
        case CheckStep():
            sides = [part.condition.actual, part.condition.limit]
            return [*(need for piece in (*part.when, *part.sides) for need in needs_of(piece)), *sides]
    return []


def names_its_ratings(steps: Sequence[AnyStep], ratings: Sequence[Key], taken: Collection[Symbol]) -> bool:
    """Tell whether every check that the product has a part in reads `demand <= rating`."""
    rated = {column.name for column in ratings}
    from_ratings, from_product = set(rated), {*rated, *taken}
    for step in steps:
        needs = needs_of(step)
        if isinstance(step, ValueStep):
            for following in from_ratings, from_product:
                if not following.isdisjoint(needs):
                    following.add(step.symbol)
        elif isinstance(step, CheckStep) and not from_product.isdisjoint(needs):
            limit = step.condition.limit
            is_plain = limit in rated and step.condition.is_upper_limit
            if not is_plain or not from_ratings.isdisjoint(need for need in needs if need is not limit):
                return False
    return True
