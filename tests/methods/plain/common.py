"""Catalogues, verdicts and selection. Numbers are in SI, except speeds (1/min), angles (degrees) and lives (h)."""

import csv
from dataclasses import dataclass, field
from functools import cache

from tests.support import ROOT

ORDER = ["pass", "warning", "incomplete", "fail"]
G = 9.81
SCALES = {"mm": 1e-3, "kN": 1e3, "kgcm²": 1e-4}


@cache
def catalog(name):
    with (ROOT / "catalogs" / f"{name}.csv").open(encoding="utf-8") as file:
        return [dict(_cell(*cell) for cell in row.items() if cell[1]) for row in csv.DictReader(file)]


def _cell(head, text):
    name, _, unit = head.rstrip("]").partition(" [")
    try:
        return name, float(text) * SCALES.get(unit, 1)
    except ValueError:
        return name, text


def named(wanted, rows):
    return wanted if isinstance(wanted, dict) else next(row for row in rows if row["designation"] == wanted)


def at_most(actual, limit):
    return actual <= limit + 1e-12 * abs(limit)


@dataclass
class Outcome:
    unit: dict
    values: dict = field(default_factory=dict)
    checks: dict = field(default_factory=dict)
    usage: dict = field(default_factory=dict)
    selected: str | None = None
    overall: str | None = None

    def check(self, name, actual, limit, otherwise="fail", counts=True):
        """`actual` must not exceed `limit`. Unless it `counts`, their ratio says nothing about the nearest miss."""
        if actual is None or limit is None:
            self.checks[name] = "incomplete"
            return
        self.checks[name] = "pass" if at_most(actual, limit) else otherwise
        if limit and counts:
            self.usage[name] = actual / limit

    def cannot_pass(self, *names):
        self.checks |= {name: "incomplete" for name in names if self.checks.get(name) == "pass"}

    def having(self, verdict):
        return {name for name, found in self.checks.items() if found == verdict}

    @property
    def verdict(self):
        return self.overall or max(self.checks.values(), key=ORDER.index, default="pass")


def choose(wanted, rows, fitting, calculate):
    if wanted is not None:
        outcome = calculate(named(wanted, rows))
        outcome.selected = outcome.unit["designation"]
        return outcome
    tried = [calculate(unit) for unit in fitting]
    if not tried:
        return Outcome({}, overall="incomplete")
    if holding := [outcome for outcome in tried if outcome.verdict in ("pass", "warning")]:
        best = _least_warned(holding)
        best.selected = best.unit["designation"]
        return best
    if unproved := [outcome for outcome in tried if outcome.verdict == "incomplete"]:
        unproved = _lowest(unproved, lambda outcome: len(outcome.having("incomplete")))
        return _least_warned(
            _lowest(unproved, lambda o: max([1, *(o.usage.get(n, 0) for n in o.having("incomplete"))]))
        )
    return min(tried, key=lambda outcome: max(outcome.usage.values(), default=0))


def _lowest(outcomes, measure):
    least = min(map(measure, outcomes))
    return [outcome for outcome in outcomes if measure(outcome) == least]


def _least_warned(outcomes):
    outcomes = _lowest(outcomes, lambda outcome: len(outcome.having("warning") - {"inertia_ratio"}))
    outcomes = _lowest(outcomes, lambda outcome: outcome.unit.get("size") or outcome.unit["diameter"])
    return min(outcomes, key=lambda outcome: len(outcome.having("warning")))
