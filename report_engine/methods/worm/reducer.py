"""A worm gear may be the second part of a cam's study. It is fed with what the cam asks of it."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

from pydantic import create_model

from ...drivetrain.drive import Drive
from ...drivetrain.selection.single import choose
from ...framework.case import Case
from ...framework.method import FindMethod, Growth, Method, Sized
from ...framework.name_clashes import keep_ours
from ...framework.selection import Selection
from ...framework.slots import Slot, Supplies, Supply
from ...sheet.records import Sheet
from ...sheet.sizing import Sizing, Skipped
from ...sheet.text import say
from . import GEARBOX, NEW_MOTOR, calculation
from .case import CamReducer, Reducer, WormCase, WormRatings

REDUCER = GEARBOX._replace(name="reducer", path=("reducer",))


def with_reducer(cam: Method, drive_of: Callable[[Any, Sheet], Drive]) -> Method:
    """Give a cam's method with a reducer after it. `drive_of` gets the case and the cam's sheet."""

    def size(case: Any, supplies: Supplies) -> Sized:
        sized = cam.size(case, supplies)
        if not case.reducer:
            return sized
        main = sized.selections[""]
        if main.pick.selected is None:
            return sized._replace(
                sizing=Sizing(sized.sizing.parts, (Skipped(REDUCER.name, say("selection.no_reducer")),))
            )
        gear = _select(REDUCER, case.reducer, drive_of(case, main.sheet), supplies[REDUCER.name])
        part = gear.as_part()._replace(legend=say("sweep.reducer"))
        return Sized(Sizing((*sized.sizing.parts, part)), {**sized.selections, REDUCER.name: gear})

    def growth(case: Any) -> Growth:
        assert cam.growth
        alone = cam.growth(case)
        return Growth(alone.load, {**alone.speed, r"reducer\.motor\.speed": 1}, NEW_MOTOR) if case.reducer else alone

    return replace(cam, size=size, slots=(*cam.slots, REDUCER), growth=growth, with_helpers=_with_own_reducer)


def _with_own_reducer(cam: Method, tree: Any, find: FindMethod) -> Method:
    keys = REDUCER.holder(tree)
    if not isinstance(keys, dict) or keys.get("method") is None:
        return cam
    worm = find(REDUCER.path, GEARBOX.kind)
    slot = worm.slots[0]._replace(name=REDUCER.name, path=REDUCER.path)
    case = _case_with(cam.case, worm.case)
    return replace(cam, case=case, slots=(*cam.slots[:-1], slot), helpers={REDUCER.path: worm})


@lru_cache(maxsize=32)
def _case_with(cam: type[Case], worm: type[Case]) -> type[Case]:
    """Make a model of a cam's keys, whose reducer has all that a method's file adds to a worm gear."""
    keys: dict[str, Any] = {
        name: (field.annotation, field)
        for name, field in worm.model_fields.items()
        if name in Reducer.model_fields or name not in WormCase.model_fields
    }
    reducer = create_model("OwnReducer", __base__=CamReducer, **keys)
    reducer.own_tables, reducer.additions = worm.own_tables, worm.additions
    keep_ours(reducer, CamReducer, {key: other for key, other in worm.keys_of_ours.items() if other in keys})
    keys = {REDUCER.name: (reducer | None, cam.model_fields[REDUCER.name])}
    return create_model(cam.__name__, __base__=cam, **keys)


def _select(slot: Slot, gear: Reducer, drive: Drive, supply: Supply[WormRatings]) -> Selection[WormRatings]:
    fitting = calculation.fitting(gear, drive.speed.number, supply.catalog, for_cam=True)
    calculator = calculation.calculator(gear, drive, fitting, {product.ratio for product in supply.catalog})
    return choose(slot, lambda product: gear.extended(calculator(product), product), supply.named, fitting)
