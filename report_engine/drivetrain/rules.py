"""A rule states a check once: its steps, its condition, and when it counts.

A sheet writes a rule for one product. `selection/screen.py` applies the same rule to a whole catalogue at once.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ..sheet.builder import SheetBuilder
from ..sheet.equations import Condition, Equation, Reference, exceeds
from ..sheet.expressions import Symbol
from ..sheet.quantity import Quantity
from ..sheet.records import Proposal
from ..sheet.rounding import rounded_up
from ..sheet.text import Phrase, Text, say
from ..sheet.verdicts import Verdict
from .chains import work_if_known


class Default(NamedTuple):
    """This step gives a symbol a value, unless the product has a rating for it. With an `origin` it gets a row."""

    result: Symbol
    number: float
    origin: Text | None = None
    reference: Reference | None = None


class Below(NamedTuple):
    """A rule counts only while one figure is below another. None stands for zero."""

    lower: Symbol | None
    upper: Symbol


class Range(NamedTuple):
    """A limit is known only up to the `end` of its curve. Beyond that, the check cannot pass."""

    speed: Symbol
    end: Symbol
    reason: str
    """This key of the wording has the slots `speed` and `end`."""


def _any_product(product: Any) -> bool:
    return True


@dataclass(frozen=True)
class Rule:
    """A check with all that decides its verdict."""

    condition: Condition
    steps: Sequence[Equation | Default] = ()
    """These lead from the ratings to the two sides. A step that an earlier rule has worked is not repeated."""
    is_for: Callable[[Any], object] = _any_product
    """This tells whether a product has the check at all. It gets None where there is no product."""
    provided: Below | None = None
    listed: Literal["always", "if_known", "if_missed"] = "always"
    """A check that is always listed is `incomplete` where a rating is missing."""
    known_within: Range | None = None
    miss_is_unsure: Text | None = None
    """With this reason, a miss is only `incomplete`."""
    proposal: Callable[[SheetBuilder], Proposal | None] | None = None

    def check(self, sheet: SheetBuilder, product: Any, **figures: Phrase) -> Verdict | None:
        """Write the steps and the check. Give its verdict, or None if it has no row. `figures` feed the remedy."""
        if not self.applies(sheet, product):
            return None
        self.work(sheet)
        return self.judge(sheet, **figures)

    def applies(self, sheet: SheetBuilder, product: Any) -> bool:
        if not self.is_for(product):
            return False
        if not self.provided:
            return True
        lower, upper = (0 if symbol is None else sheet.get(symbol) for symbol in self.provided)
        return lower is not None and upper is not None and lower < upper

    def work(self, sheet: SheetBuilder) -> None:
        """Write the steps, as far as their ratings are known."""
        for step in self.steps:
            if step.result in sheet:
                continue
            if isinstance(step, Default):
                _put_default(sheet, step)
            elif not work_if_known(sheet, step) and self.listed != "always":
                return

    def is_missed(self, sheet: SheetBuilder) -> bool:
        return self._has_both_sides(sheet) and not sheet.meets(self.condition)

    def judge(self, sheet: SheetBuilder, **figures: Phrase) -> Verdict | None:
        """Write the check of a rule whose steps have been worked."""
        condition, is_missed = self.condition, self.is_missed(sheet)
        is_listed = {"always": True, "if_known": self._has_both_sides(sheet), "if_missed": is_missed}[self.listed]
        if not is_listed:
            return None
        if is_missed and self.miss_is_unsure:
            return sheet.record_verdict(condition, Verdict.INCOMPLETE, self.miss_is_unsure)
        beyond = self._why_beyond_range(sheet)
        if beyond and (sheet.meets(condition) or condition.otherwise is Verdict.INCOMPLETE):
            return sheet.record_verdict(condition, Verdict.INCOMPLETE, beyond)
        proposal = self.proposal(sheet) if self.proposal else None
        return sheet.check(condition, sheet.doubt_about(condition.actual), proposal, **figures)

    def _has_both_sides(self, sheet: SheetBuilder) -> bool:
        return self.condition.actual in sheet and self.condition.limit in sheet

    def _why_beyond_range(self, sheet: SheetBuilder) -> Text | None:
        if not self.known_within or self.known_within.end not in sheet:
            return None
        speed, end, reason = self.known_within
        if not exceeds(sheet[speed], sheet[end]):
            return None
        return say(reason, speed=rounded_up(sheet.value(speed)), end=sheet.value(end))


def _put_default(sheet: SheetBuilder, default: Default) -> None:
    number = Quantity.of(default.number, default.result.unit)
    if default.origin:
        sheet.look_up(default.result, number, default.origin, default.reference)
    else:
        sheet.put(default.result, number)


@dataclass(frozen=True)
class Finding:
    """This verdict follows from the case alone, so that there is nothing to compare."""

    condition: Condition
    verdict: Verdict
    reason: Text
    is_for: Callable[[Any], object] = _any_product

    def check(self, sheet: SheetBuilder, product: Any) -> Verdict | None:
        return sheet.record_verdict(self.condition, self.verdict, self.reason) if self.is_for(product) else None


def write_first(rules: Sequence[Rule | Finding], sheet: SheetBuilder, product: Any) -> None:
    """Write the first of these rules that has a row. They are several ways to miss one check."""
    for rule in rules:
        if rule.check(sheet, product):
            return


class Limits(NamedTuple):
    """A gear or a mechanism sets these limits to the motor that drives it. The motor writes them in its tables."""

    on_shaft: Sequence[Rule] = ()
    on_peak: Sequence[Rule] = ()
    """These are about the motor's peak torque in the cycle."""
    in_start: Sequence[Rule] = ()
    """These are about `F_start`, the force on a linear mechanism in a start on the mains."""
    in_stop: Sequence[Rule] = ()
    """These are about `T_2stop`, the output torque in a stop by the motor's brake."""
    torque: Equation | None = None
    """This gives `T_2V`, the output torque that a mechanism bears."""
