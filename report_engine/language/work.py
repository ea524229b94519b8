"""A compiled method's steps are written onto a sheet. What has no value says why, and so does all that needs it."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import groupby
from typing import Any, NamedTuple

from ..sheet.builder import SheetBuilder
from ..sheet.charts import Chart
from ..sheet.equations import OPPOSITES, CalculationError, Equation, is_met
from ..sheet.expressions import Symbol, Value
from ..sheet.quantity import Quantity
from ..sheet.records import Step
from ..sheet.text import Phrase, Text, in_turn, say
from ..sheet.verdicts import Verdict
from .largest import outweighed_list
from .names import Named, NamedChoice
from .program import AnyStep, CheckStep, ChoiceIs, Key, NewTable, Program, Table, ValueStep, When, needs_of

_MOST_WORKED = 3
"""Of a longer list only the governing entries are worked in full, and a grid has the others."""
_GRID_COLUMNS = 6

Need = Symbol | str


class _NoValue(Exception):
    """A step has no value, for a reason that the report prints."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


class _Plan(NamedTuple):
    """A plan is a value that has been found, but not yet written."""

    number: float
    equation: Equation | None
    why: dict[str, Any]


class Work:
    """This is a sheet in the making. It knows which values are lacking and which are in doubt."""

    def __init__(self, program: Program, sheet: SheetBuilder) -> None:
        self.program, self.sheet = program, sheet
        self.lists: dict[str, tuple[Text, Sequence[Phrase]]] = {}
        """Each list has its label and its entries' names."""
        self.doubts: dict[Symbol, Text] = {}
        self.results_of_entries: dict[str, Value] = {}
        self.figures: list[tuple[Symbol, Text, Callable[[], Chart]]] = []
        """Each goes at the end of the table that has its symbol."""
        self._words: dict[tuple[str, int | None], tuple[Text, str]] = {}
        self._lacking: dict[Need, Text] = {}
        self._unlisted: dict[Need, Key] = {}
        """This table has not used these ratings yet."""
        self._outweighed: dict[Equation, Symbol | None] = {}
        self._product: Any = None
        self._title, self._has_rows = program.title, False

    def fork(self) -> Work:
        """Give a copy that can go on without changing this one."""
        twin = copy.copy(self)
        vars(twin).update({name: held.copy() for name, held in vars(self).items() if type(held) in (dict, list)})
        twin.sheet = self.sheet.fork()
        return twin

    def knows(self, symbol: Symbol) -> bool:
        return symbol in self.sheet and symbol not in self._lacking

    def choose(self, key: Key, word: str, number: int | None = None) -> None:
        assert isinstance(key.named, NamedChoice)
        self._words[key.named.name, number] = key.label, word

    def take_over(self, symbol: Symbol, value: Value | None, doubt: Text | None, has_product: bool) -> None:
        """Take a result of the method that is extended."""
        if value is None:
            self._lacking[symbol] = say("own.no_result", symbol=symbol) if has_product else say("reason.no_unit")
            return
        self.sheet.put(symbol, value.number, value.exact)
        if doubt:
            self.doubts[symbol] = doubt

    def set_product(self, product: Any) -> None:
        self._product = product
        self._unlisted = {column.name: column for column in self.program.ratings}
        self.sheet.set_product(product and product.label())

    def close_table(self) -> None:
        ready = [figure for figure in self.figures if self.knows(figure[0])]
        for symbol, caption, chart in ready:
            self.sheet.figure(caption, chart)
            self.figures.remove((symbol, caption, chart))
        if self._has_rows:
            self.sheet.close_table(self._title)
            if self._product:
                self._unlisted = {column.name: column for column in self.program.ratings}
        self._has_rows = False

    def run(self, steps: Sequence[AnyStep]) -> None:
        for entries, group in groupby(steps, lambda step: step.entries if isinstance(step, ValueStep) else None):
            done = list(group)
            for step in done:
                if isinstance(step, NewTable):
                    self.close_table()
                    self._title = step.title
                elif isinstance(step, CheckStep):
                    self._check(step)
                else:
                    self._value(step)
            if entries:
                self._grid(entries, [step.symbol for step in done if isinstance(step, ValueStep)])

    def _require(self, needs: Iterable[Need]) -> Text | None:
        """Raise `_NoValue` if one of the needs has no value, and give the reason if one is in doubt."""
        needs = list(needs)
        for need in needs:
            if column := self._unlisted.pop(need, None):
                self._rate(column)
        if reason := next((self._lacking[need] for need in needs if need in self._lacking), None):
            raise _NoValue(reason)
        return next((self.doubts[need] for need in needs if isinstance(need, Symbol) and need in self.doubts), None)

    def _rate(self, column: Key) -> None:
        given = self._product and self.program.given(self._product, column.key)
        if isinstance(column.named, Named):
            symbol = column.named.symbol
            self.sheet.rating(symbol, given, column.key)
            if given is None:
                self._lacking[symbol] = self.sheet.missing(symbol)
        elif given is not None:
            self.choose(column, given)
        else:
            rating = say("owned", what=column.label, owner=column.key)
            reason = say("reason.ratings_missing", ratings=rating) if self._product else say("reason.no_unit")
            self._lacking[column.name] = reason

    def _word(self, choice: NamedChoice, number: int | None) -> tuple[str, Text]:
        """Give the word that is chosen, and how the report says so."""
        label, word = self._words[choice.name, number if choice.entries else None]
        return word, say("report.labelled", label=label, text=choice.words[word])

    def _worked(self, equation: Equation, about: Symbol) -> Step:
        if doubt := self._require(needs_of(equation)):
            self.doubts[about] = doubt
        try:
            step = self.sheet.worked(equation)
        except CalculationError:
            raise _NoValue(say("own.not_finite", symbol=about)) from None
        if equation.spanned and equation not in self._outweighed:  # once, though a list has it for each entry
            self._outweighed[equation] = listed = outweighed_list(step)
            if listed:
                self.sheet.note("notice.own_negative_entry", symbol=listed)
        return step

    def _decide(self, when: When, number: int | None, about: Symbol) -> tuple[bool, dict[str, Any]]:
        """Tell whether a condition is met, and give what the row then says."""
        if isinstance(when, ChoiceIs):
            self._require(needs_of(when))
            word, shown = self._word(when.choice, number)
            return (word == when.word) != when.is_negated, {"origin": shown}
        left, right = self._worked(when.left, about), self._worked(when.right, about)
        holds = is_met(left.value.number, when.relation, right.value.number)
        return holds, {"when": (left, when.relation if holds else OPPOSITES[when.relation], right)}

    def _applies(self, conditions: Sequence[When], about: Symbol) -> bool:
        """Tell whether all of a step's conditions are met. One that rests on a doubt leaves nothing out."""
        return all(self._decide(when, None, about)[0] for when in conditions) or about in self.doubts

    def _branch(self, step: ValueStep, number: int | None) -> tuple[Equation, dict[str, Any]]:
        reason: dict[str, Any] = {}
        for place, (when, equation) in enumerate(step.branches):
            if when is None:
                is_telling = place < 2 or all(isinstance(other, ChoiceIs | None) for other, _ in step.branches)
                return equation, reason if is_telling else {"origin": say("own.otherwise")}
            holds, reason = self._decide(when, number, step.symbol)
            if holds:
                return equation, reason
        raise _NoValue(say("own.no_case", symbol=step.symbol))

    def _looked_up(self, table: Table, symbol: Symbol, number: int | None) -> tuple[float, Text]:
        if doubt := self._require(needs_of(table)):
            self.doubts[symbol] = doubt
        word, chosen = self._word(table.by, number) if table.by else (None, None)
        row, at = table.rows.get(word), self.sheet.value(table.over) if table.over else None
        if row is None or (found := row.at(at.number if at else 0)) is None:
            raise _NoValue(say("own.beyond_table", symbol=symbol, at=at if row and at else chosen or ""))
        if at is None:
            return found, say("own.tabulated_for", choice=chosen or "")
        return found, say("report.listed", first=row.origin(at), second=chosen) if chosen else row.origin(at)

    def _entry(self, step: ValueStep, number: int | None, worked: bool = True) -> AbstractContextManager[None]:
        if step.entries is None or number is None:
            return nullcontext()
        return self.sheet.item(number, self.lists[step.entries][1][number - 1], worked)

    def _value(self, step: ValueStep) -> None:
        """Write a step's value. All entries are tried first, so that a list has all its values or none."""
        numbers: Sequence[int | None] = range(1, len(self.lists[step.entries][1]) + 1) if step.entries else [None]
        try:
            if not self._applies(step.when, step.symbol):
                self._lacking[step.symbol] = say("own.no_result", symbol=step.symbol)
                return
            self._has_rows = True
            plans = [self._plan(step, number) for number in numbers]
        except _NoValue as missing:
            is_its_own = missing.reason not in self._lacking.values()
            reason = in_turn(missing.reason, step.remedy) if is_its_own and step.remedy else missing.reason
            self._lacking[step.symbol], self._has_rows = reason, True
            self.sheet.name_as_unknown(step.symbol, reason)
            return
        # Of the entries that share an equation, the one with the largest value is worked in full.
        by_size = sorted(range(len(plans)), key=lambda place: abs(plans[place].number))
        governing = {plans[place].equation: place for place in by_size}
        for place, (number, plan) in enumerate(zip(numbers, plans, strict=True)):
            with self._entry(step, number, len(plans) <= _MOST_WORKED or governing[plan.equation] == place):
                self._write_value(step, plan)
            if number:
                self.results_of_entries[f"{step.name}.{number}"] = self.sheet.value(step.symbol)

    def _plan(self, step: ValueStep, number: int | None) -> _Plan:
        with self._entry(step, number):
            if step.table:
                found, origin = self._looked_up(step.table, step.symbol, number)
                return _Plan(found, None, {"origin": origin})
            equation, reason = self._branch(step, number)
            return _Plan(self._worked(equation, step.symbol).value.number, equation, reason)

    def _write_value(self, step: ValueStep, plan: _Plan) -> None:
        if plan.equation:
            self.sheet.solve(plan.equation, *step.notes, **plan.why)
        elif step.table:
            is_cell = any(plan.number in row.y for row in step.table.rows.values())
            shown = Quantity.of(plan.number, step.symbol.unit) if is_cell else plan.number
            self.sheet.look_up(step.symbol, shown, plan.why["origin"], step.table.reference)

    def _grid(self, entries: str, symbols: Sequence[Symbol]) -> None:
        label, names = self.lists[entries]
        known = [symbol for symbol in symbols if self.knows(symbol)]
        for start in range(0, len(known) if len(names) > _MOST_WORKED else 0, _GRID_COLUMNS):
            self.sheet.grid(label, names, *known[start : start + _GRID_COLUMNS])

    def _check(self, step: CheckStep) -> None:
        condition, reasons = step.condition, list[Text]()
        # Its own symbol, so that a doubt of the condition is not put on a value that others read.
        about = Symbol(condition.actual.name, condition.actual.unit, "share")
        try:
            if not self._applies(step.when, about):
                return
        except _NoValue as missing:
            reasons.append(missing.reason)
        self._has_rows = True
        for side, column in (condition.actual, "column.actual"), (condition.limit, "column.limit"):
            try:
                self._write_side(step, side, say(column))
                if doubt := self._require([side]):
                    reasons.append(doubt)
            except _NoValue as missing:
                reasons.insert(0, missing.reason)
        if about in self.doubts:
            reasons.append(self.doubts[about])
        is_known = self.knows(condition.actual) and self.knows(condition.limit)
        if reasons and (step.when or not is_known):
            self.sheet.record_verdict(condition, Verdict.INCOMPLETE, reasons[0])
        else:
            self.sheet.check(condition, reasons[0] if reasons else None)

    def _write_side(self, step: CheckStep, side: Symbol, origin: Text) -> None:
        """Give a check's side a row of its own, if it is a formula."""
        for equation in step.sides:
            if equation.result is side:
                self._worked(equation, side)  # raises if it has no value
                self.sheet.solve(equation, *step.notes, origin=origin)
