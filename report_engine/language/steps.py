"""A file's steps are compiled into equations, tables and conditions."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import cast

from ..inputs.errors import message_of, printable, quoted, suggestion
from ..inputs.messages import Message
from ..inputs.model import Fault, Faults
from ..inputs.yaml.tree import fold
from ..sheet.equations import Condition, Equation, Reference, Relation
from ..sheet.expressions import Expr, Symbol
from ..sheet.text import Text, say
from ..sheet.verdicts import Verdict
from .declared import PURE, Declared, declared, with_pints_name
from .definition import Definition, StepEntry
from .dimensions import written
from .keys import new_symbol
from .names import FollowingError, Named, NamedChoice, Names
from .program import AnyStep, CheckStep, ChoiceIs, Comparison, NewTable, Table, ValueStep, When
from .prover import Mode, Prover
from .slips import divides_span_frequency_by_pi
from .syntax import NAME, FormulaError, parse_comparison, parse_formula
from .tables import rows_of
from .terms import Term

_ID = re.compile(r"[^\W\d_][\w-]{0,59}")
_CHOICE_IS = re.compile(rf"\s*({NAME.pattern})\s*(==|!=|=|≠)\s*(.+?)\s*", re.S)
_SHOWN_EACH_SIDE = 30
_FLIPPED: dict[str, Relation] = {"≤": "≥", "<": ">", "≥": "≤", ">": "<"}


@contextmanager
def _at(*path: str | int, formula: str = "") -> Iterator[None]:
    """Raise any error as `Faults` at this path. One in the `formula` also shows its place there."""
    try:
        yield
    except FormulaError as error:
        excerpt = _excerpt(formula, error.at)
        message = Message("formula.at_character", place=error.at + 1, excerpt=excerpt, fault=message_of(error))
        raise Faults([(path, message)]) from None
    except Faults as error:
        raise Faults([((*path, *below), message) for below, message in error.faults]) from None
    except ValueError as error:
        raise Faults([(path, message_of(error))]) from None


def _excerpt(formula: str, at: int) -> str:
    """Give the part of a formula around a character, with a mark before that character."""
    start, end = max(at - _SHOWN_EACH_SIDE, 0), at + _SHOWN_EACH_SIDE
    before = ("…" if start else "") + formula[start:at]
    after = formula[at:end] + ("…" if len(formula) > end else "")
    return printable(f"{before}▸{after}")


def require_id(name: str, taken: Collection[str]) -> str:
    if not _ID.fullmatch(name):
        raise ValueError(Message("own_step.invalid_id", found=quoted(name)))
    if name in taken:
        raise ValueError(Message("own_step.id_taken", found=quoted(name)))
    return name


class StepCompiler:
    """This compiles the steps in their order, so that each can use the symbols of those before it."""

    def __init__(
        self, definition: Definition, names: Names, ratings: Collection[Symbol], taken_ids: Collection[str]
    ) -> None:
        self._definition, self._names, self._ratings, self._ids = definition, names, ratings, set(taken_ids)
        self._lists = [fold(name) for name, entry in definition.inputs.items() if entry.each]
        self.slips: list[Fault] = []

    def steps(self, faults: list[Fault]) -> list[AnyStep]:
        """Compile all steps. A faulty one is added to `faults` and left out."""
        self._names.later = {entry.symbol for entry in self._definition.steps if entry.symbol}
        compiled: list[AnyStep] = []
        for place, entry in enumerate(self._definition.steps):
            try:
                with _at("steps", place):
                    compiled.append(self._step(place, entry))
            except Faults as error:
                faults += error.faults
            except FollowingError:
                pass
            if entry.symbol and entry.symbol not in self._names.known:
                self._names.faulty.add(entry.symbol)
        return compiled

    def _step(self, place: int, entry: StepEntry) -> AnyStep:
        if entry.table:
            return NewTable(entry.table)
        reference = Reference("", entry.eq or "", title=self._definition.source)
        mode: Mode = "empirical" if entry.empirical else "numeric" if entry.numeric else "quantities"
        notes = () if mode == "quantities" or entry.lookup else (say(f"remark.{mode}"),)
        when, texts = [], entry.when or ()
        for index, text in enumerate(texts):
            path = ("when", index) if len(texts) > 1 else ("when",)
            with _at(*path, formula=text):
                when.append(self._when(text, None, mode, reference))
        compiler = self._value if entry.check is None else self._check
        return compiler(place, entry, reference, mode)._replace(when=when, notes=notes)

    def _value(self, place: int, entry: StepEntry, reference: Reference, mode: Mode) -> ValueStep:
        assert entry.symbol is not None and entry.label
        with _at("unit"):
            unit = declared(entry.unit, entry.symbol)
        entries = entry.each and fold(entry.each)
        if entries is not None and entries not in self._lists:
            hint = suggestion(entries, self._lists)
            raise Faults([(("each",), Message("own_step.no_such_list", found=quoted(entries), hint=hint))])
        symbol = new_symbol(entry.symbol, unit, entry.label, None if entries else entry.symbol, bool(entries))
        step, is_bare = ValueStep(place, entry.symbol, symbol, entries, remedy=entry.remedy), unit is PURE
        try:
            if entry.lookup:
                with _at("lookup"):
                    return step._replace(table=self._table(entry, entries, unit, reference))
            branches = []
            for path, when, formula in _branches(entry):
                with _at(*path, "when", formula=when or ""):
                    condition = None if when is None else self._when(when, entries, mode, reference)
                with _at(*path, "formula", formula=formula):
                    tree = parse_formula(formula)
                    expr, is_bare_here = Prover(self._names, entries, mode, unit).value(tree)
                if divides_span_frequency_by_pi(tree, self._names, unit):
                    message = Message("formula.span_frequency_with_pi")
                    self.slips.append((("steps", place, *path, "formula"), message))
                branches.append((condition, Equation(symbol, expr, reference)))
                is_bare = is_bare and is_bare_here
            return step._replace(branches=branches)
        finally:  # also after an error, so that the later steps are still proved
            with _at("symbol"):
                self._names.add(entry.symbol, Named(symbol, unit, entries, is_bare))

    def _table(self, entry: StepEntry, entries: str | None, unit: Declared, reference: Reference) -> Table:
        assert entry.lookup
        over = by = None
        with _at("over"):
            if entry.lookup.over and not isinstance(over := self._find(entry.lookup.over, entries), Named):
                raise ValueError(Message("lookup.choice_under_over"))
        with _at("by"):
            if entry.lookup.by and not isinstance(by := self._find(entry.lookup.by, entries), NamedChoice):
                raise ValueError(Message("lookup.number_under_by"))
        assert not isinstance(over, NamedChoice) and not isinstance(by, Named)
        rows = rows_of(entry.lookup, over.unit if over else None, by, unit, self._definition.decimal)
        return Table(over.symbol if over else None, by, rows, reference)

    def _find(self, name: str, entries: str | None) -> Named | NamedChoice:
        named = self._names.find(name, or_key=True)
        if named.entries not in (None, entries):
            raise ValueError(Message("own_step.needs_each", found=quoted(name), entries=named.entries))
        return named

    def _when(self, text: str, entries: str | None, mode: Mode, reference: Reference) -> When:
        match = _CHOICE_IS.fullmatch(text) if len(text) <= 200 else None
        if match and isinstance(choice := self._find(match[1], entries), NamedChoice):
            return ChoiceIs(choice, choice.word(match[3].strip("'\"")), is_negated=match[2] in ("!=", "≠"))
        left, relation, right = parse_comparison(text)
        first, second = Prover(self._names, entries, mode).sides(left, right)
        side = Symbol("", PURE.unit, "share")
        return Comparison(
            Equation(side, first.expr, reference), relation, Equation(side, second.expressed_as(first), reference)
        )

    def _check(self, place: int, entry: StepEntry, reference: Reference, mode: Mode) -> CheckStep:
        assert entry.check is not None and entry.label and entry.condition is not None
        with _at("check"):
            self._ids.add(require_id(entry.check, self._ids))
        with _at("condition", formula=entry.condition):
            left, written_as, right = parse_comparison(entry.condition)
            if written_as not in _FLIPPED:
                raise FormulaError(right.at, Message("formula.check_without_limit"))
            actual, limit = Prover(self._names, None, mode).sides(left, right)
        relation = cast(Relation, written_as)
        # The report puts a rating or a fixed number on the side of the limit.
        if self._is_limit(actual.expr) and not self._is_limit(limit.expr):
            actual, limit, relation = limit, actual, _FLIPPED[relation]
        symbols, sides = self._sides(actual, limit, relation, entry.label, reference, mode)
        condition = Condition(
            f"own.{entry.check}",
            symbols[0],
            relation,
            symbols[1],
            reference,
            Verdict(entry.otherwise or "fail"),
            measures_use=actual.sort != "level",
            signed=bool(entry.signed),
            label=entry.label,
            remedy=entry.remedy,
        )
        return CheckStep(place, condition, sides)

    def _is_limit(self, expr: Expr) -> bool:
        """Tell whether the expression is made only of ratings, constants and numbers."""
        return all(
            node in self._ratings or node in self._names.constants for node in expr.walk() if isinstance(node, Symbol)
        )

    def _sides(
        self, actual: Term, limit: Term, relation: Relation, label: Text, reference: Reference, mode: Mode
    ) -> tuple[list[Symbol], Sequence[Equation]]:
        """Give a symbol for each side, both in one unit. A side that is a formula gets a row of its own."""
        plain = next((term for term in (actual, limit) if isinstance(term.expr, Symbol)), None)
        if plain and isinstance(plain.expr, Symbol):
            measure, unit, letter = plain, plain.expr.unit, plain.expr.name
        elif mode != "quantities":  # nothing says which unit two numerical formulas come out in
            measure, unit, letter = actual, PURE.unit, "x"
        else:
            chosen = self._unit_for(limit if actual.is_zero else actual)
            measure, unit, letter = Term.of(actual.expr, chosen), chosen.unit, "x"
        symbols, equations = [], []
        for term, index in (actual, "actual"), (limit, "allow" if relation in "≤<" else "req"):
            expr = term.expressed_as(measure)
            if not isinstance(expr, Symbol) or expr.unit.label != unit.label:
                # x_allow belongs to x, and not to T_N.
                stem = letter if term is limit else letter.partition("_")[0]
                name = f"{stem}{',' if '_' in stem else '_'}{index}"
                symbol = replace(new_symbol("x", PURE, label), name=name, unit=unit)
                equations.append(Equation(symbol, expr, reference))
                expr = symbol
            symbols.append(expr)
        return symbols, equations

    def _unit_for(self, term: Term) -> Declared:
        """Give the unit of the latest symbol of the term's kind, or else the product of its factors' units."""
        for named in reversed(self._names.known.values()):
            if isinstance(named, Named) and (named.unit.dimension, named.unit.sort) == (term.dimension, term.sort):
                return named.unit
        if not term.dimension.powers:
            return declared({"angle": "deg", "percent": "%"}.get(term.sort))
        unit = PURE.unit._replace(label=written(term.labels), dimension=str(term.dimension))
        return Declared(with_pints_name(unit, term.size, term.dimension), term.size, term.dimension)


def _branches(entry: StepEntry) -> list[tuple[tuple[str | int, ...], str | None, str]]:
    """List each formula of a step, after its path and its condition."""
    if entry.formula is not None:
        return [((), None, entry.formula)]
    if not entry.cases:
        raise Faults([(("cases",), Message("own_step.no_cases"))])
    for place, branch in enumerate(entry.cases[:-1]):
        if branch.when is None:
            raise Faults([(("cases", place), Message("own_step.case_without_when"))])
    return [(("cases", place), branch.when, branch.formula) for place, branch in enumerate(entry.cases)]
