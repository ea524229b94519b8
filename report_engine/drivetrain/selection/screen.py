"""A screen applies a component's rules to all its products at once.

It finds only what is certain: a product that misses a check here misses it on its sheet too. So it saves most sheets,
and decides nothing that a sheet could contradict. It knows no check itself.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...sheet.arrays import Array, solved
from ...sheet.equations import Condition, Equation
from ...sheet.records import Check
from ...sheet.verdicts import Verdict
from ..figures import Figures
from ..rules import Default, Finding, Rule

_SURELY = 1 + 1e-9


class Miss(NamedTuple):
    """One product misses at least this."""

    fails: bool
    open_checks: int
    overload: float
    warnings: int

    @property
    def distance(self) -> tuple[float, ...]:
        """Give a key that is lower for a product that comes nearer to holding."""
        return self.fails, 0 if self.fails else self.open_checks, round(self.overload, 6)


class Misses:
    """This counts what each product misses, beginning with the checks of the members before it."""

    def __init__(self, places: Array, earlier: Sequence[Check]) -> None:
        self._places, count = places, len(places)
        verdicts = [check.verdict for check in earlier]
        uses = (check.utilisation or 1 for check in earlier if not check.verdict.holds)
        self._fails = np.full(count, Verdict.FAIL in verdicts)
        self._overload = np.full(count, max([1.0, *uses]))
        self._warnings = np.full(count, verdicts.count(Verdict.WARNING))
        self._open_before = np.full(count, verdicts.count(Verdict.INCOMPLETE))
        # Several rules may share one check's id, and a sheet then shows only one of them.
        self._open: dict[str, Any] = defaultdict(bool)

    def add(self, condition: Condition, verdict: Verdict, where: Any, use: Any = None) -> None:
        """Give the products `where` a verdict. `use` is their demand over their limit."""
        if verdict is Verdict.WARNING:
            self._warnings += where
            return
        if verdict is Verdict.FAIL:
            self._fails |= where
        else:
            self._open[condition.id] = self._open[condition.id] | where
        if use is not None and condition.measures_use:
            self._overload = np.fmax(self._overload, np.where(where, use, 1))

    def _open_checks(self) -> Array:
        return np.asarray(sum(self._open.values(), self._open_before))

    def hopeful(self) -> list[int]:
        """List the places of the products that may hold."""
        return list(self._places[~self._fails & (self._open_checks() == 0)].tolist())

    @cached_property
    def warnings(self) -> dict[int, int]:
        """Count each product's warnings, by its place."""
        return dict(zip(self._places.tolist(), self._warnings.tolist(), strict=True))

    def of_each(self) -> dict[int, Miss]:
        """Give each product's miss, by its place."""
        columns = self._fails, self._open_checks(), self._overload, self._warnings
        rows = zip(*(column.tolist() for column in columns), strict=True)
        return dict(zip(self._places.tolist(), map(Miss._make, rows), strict=True))


class Screen:
    """A screen is made once for a catalogue, and is then applied behind each product of the member before."""

    def __init__(self, products: Sequence[Any]) -> None:
        self._products = products
        self._masks: dict[Callable[[Any], object], Array] = {}

    def misses(
        self, rules: Sequence[Rule | Finding], figures: Figures, earlier: Sequence[Check], places: Array | None = None
    ) -> Misses:
        """Apply the rules to the products at these `places`, or to all. `figures` has their ratings and demands."""
        places = np.arange(len(self._products)) if places is None else places
        misses = Misses(places, earlier)
        with np.errstate(all="ignore"):
            for rule in rules:
                is_for = self._mask(rule.is_for)[places]
                if isinstance(rule, Finding):
                    misses.add(rule.condition, rule.verdict, is_for)
                else:
                    _apply(rule, is_for, figures, misses)
        return misses

    def _mask(self, is_for: Callable[[Any], object]) -> Array:
        if is_for not in self._masks:
            self._masks[is_for] = np.array([bool(is_for(product)) for product in self._products])
        return self._masks[is_for]


def _apply(rule: Rule, applies: Array, figures: Figures, misses: Misses) -> None:
    condition = rule.condition
    if rule.provided:
        if not figures.knows(*rule.provided):
            return
        lower, upper = (0 if symbol is None else figures[symbol] for symbol in rule.provided)
        applies = applies & (lower < upper)
    for step in rule.steps:
        if isinstance(step, Equation) and not figures.knows(*step.operands):
            return
        _solve(step, applies, figures)
    if not figures.knows(condition.actual, condition.limit):
        return
    actual, limit = figures[condition.actual], figures[condition.limit]
    use = actual / limit if condition.is_upper_limit else limit / actual
    is_missed = applies & (use > _SURELY)
    if rule.listed == "always":
        misses.add(condition, Verdict.INCOMPLETE, applies & np.isnan(use))
    if rule.miss_is_unsure:
        misses.add(condition, Verdict.INCOMPLETE, is_missed, use)
        return
    misses.add(condition, condition.otherwise, is_missed, use)
    if condition.bound:
        bound = condition.bound.at(limit)
        use_of_bound = actual / bound if condition.is_upper_limit else bound / actual
        misses.add(condition, condition.bound.verdict, applies & (use_of_bound > _SURELY), use_of_bound)
    if rule.known_within and figures.knows(rule.known_within.speed, rule.known_within.end):
        use_of_range = figures[rule.known_within.speed] / figures[rule.known_within.end]
        misses.add(condition, Verdict.INCOMPLETE, applies & (use_of_range > _SURELY), use_of_range)


def _solve(step: Equation | Default, applies: Array, figures: Figures) -> None:
    """Give a step's result to the products that have the rule, and no value for it yet."""
    before = figures[step.result] if figures.knows(step.result) else math.nan
    result = step.number if isinstance(step, Default) else solved(step, figures)
    figures[step.result] = np.where(applies & np.isnan(before), result, before)
