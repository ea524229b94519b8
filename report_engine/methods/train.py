"""Sizing a whole drive train: the case's own unit, then the reducer that turns it."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..sheet.sizing import Sizing
from . import worm
from .method import Method
from .selection import Choice, Supply, choose

MAIN, REDUCER = "", "reducer"
"""Where in a case each unit's keys are."""


class Train(NamedTuple):
    sizing: Sizing
    choices: Mapping[str, Choice[Any]]


def size(method: Method[Any, Any], case: Any, supplies: Mapping[str, Supply[Any]]) -> Train:
    supply = supplies[MAIN]
    fitting: Sequence[Any] = method.fitting(case, supply.catalog)
    main = choose(method.name, method.calculator(case, fitting), supply.named, fitting)
    choices = {MAIN: main}
    if method.drive and case.reducer and main.part.selected is not None:
        drive, supply = method.drive(case, main.unit, main.part.sheet), supplies[REDUCER]
        fitting = worm.calculation.fitting(case.reducer, drive.speed.number, supply.catalog, for_cam=True)
        calculator = worm.calculation.calculator(case.reducer, drive, fitting, {unit.ratio for unit in supply.catalog})
        choice = choose(worm.METHOD.name, calculator, supply.named, fitting)
        choices[REDUCER] = choice._replace(part=choice.part._replace(prefix=f"{REDUCER}."))
    return Train(Sizing(tuple(choice.part for choice in choices.values())), choices)
