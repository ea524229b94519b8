"""Choosing a unit, in the same way for every method."""

import math
from collections.abc import Sequence
from typing import Generic, NamedTuple

from ..sheet.records import Sheet
from ..sheet.sizing import Part, Trial
from ..sheet.verdicts import Verdict
from .case import R
from .method import Calculator

_NEIGHBOURS = 5
_KEPT = 100


class Supply(NamedTuple, Generic[R]):
    """The unit that the case names, or else the ones to choose from."""

    named: R | None
    catalog: Sequence[R]


class Choice(NamedTuple, Generic[R]):
    part: Part
    unit: R | None
    weighed: Sequence[R]
    """The rows that give the same choice again, in the order tried."""


def choose(method: str, calculate: Calculator[R], named: R | None, fitting: Sequence[R]) -> Choice[R]:
    candidates = sorted(fitting, key=lambda unit: unit.order)
    if named:
        part = Part(method, calculate(named), named.label(), named=True)
        return Choice(part, named, _around(candidates, sum(unit.order < named.order for unit in candidates)))
    if not candidates:
        return Choice(Part(method, calculate(None), None, named=False), None, ())
    trials: list[Trial] = []
    best: tuple[tuple[int, float], int, Sheet] | None = None
    for index, unit in enumerate(candidates):
        sheet = calculate(unit)
        missed = tuple(check for check in sheet.checks if check.verdict is not Verdict.PASS)
        trials.append(Trial(unit.label(), sheet.verdict, missed))
        if best is None or _standing(sheet) < best[0]:
            best = _standing(sheet), index, sheet
        if sheet.verdict is Verdict.PASS:
            break
    assert best
    _, index, sheet = best
    rejected = (*trials[max(index - _NEIGHBOURS, 0) : index], *trials[index + 1 : index + 3])
    part = Part(method, sheet, candidates[index].label(), named=False, rejected=rejected)
    return Choice(part, candidates[index], _around(candidates, index))


def _around(candidates: Sequence[R], index: int) -> Sequence[R]:
    return candidates[max(index - _KEPT, 0) : index + _KEPT + 1]


def _standing(sheet: Sheet) -> tuple[int, float]:
    """Lower is better. Of the units that hold the first wins, of the others the nearest miss."""
    if sheet.verdict.holds:
        return sheet.verdict.rank, 0
    use = sheet.peak_utilisation
    return sheet.verdict.rank, math.inf if use is None else use
