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
    usage: list = field(default_factory=list)
    selected: str | None = None
    overall: str | None = None

    def check(self, name, actual, limit, otherwise="fail", counts=True):
        """`actual` must not exceed `limit`. Unless it `counts`, their ratio says nothing about the nearest miss."""
        if actual is None or limit is None:
            self.checks[name] = "incomplete"
            return
        self.checks[name] = "pass" if at_most(actual, limit) else otherwise
        if limit and counts:
            self.usage.append(actual / limit)

    @property
    def verdict(self):
        return self.overall or max(self.checks.values(), key=ORDER.index, default="pass")


def choose(wanted, rows, fitting, calculate):
    if wanted is not None:
        outcome = calculate(named(wanted, rows))
        outcome.selected = outcome.unit["designation"]
        return outcome
    tried = []
    for unit in fitting:
        tried.append(calculate(unit))
        if tried[-1].verdict == "pass":
            break
    if not tried:
        return Outcome({}, overall="incomplete")
    best = min(tried, key=lambda outcome: ORDER.index(outcome.verdict))
    if best.verdict in ("pass", "warning"):
        best.selected = best.unit["designation"]
        return best
    return min(tried, key=lambda outcome: (ORDER.index(outcome.verdict), max(outcome.usage, default=0)))
