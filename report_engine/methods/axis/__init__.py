"""A whole servo axis: mechanism, gearbox and motor."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...framework.method import Growth, Method, Sized
from ...framework.openings import openings_in
from ...framework.selection import Selection
from ...framework.slots import Slot, Supplies
from ...inputs.errors import quoted, suggestion
from ...inputs.model import Fault
from ...inputs.yaml.tree import fold
from ...sheet.sizing import Part, Sizing
from ...sheet.text import say
from .. import servo
from . import equations as eq
from . import loading
from .case import AxisCase
from .comparing import comparison
from .corrections import CORRECTIONS
from .pairs import Pairs
from .ratings import Motor, PricedGearbox
from .trace_reading import attachment, with_trace

_NAME = "servo-axis"
_MOST_PAIRS, _MOST_MOTORS = 1_000_000, 5000

GEARBOX = servo.GEARBOX._replace(kind=_NAME, ratings=PricedGearbox, borrows_from=servo.GEARBOX.kind, may_be_none=True)
MOTOR = Slot("servo-motor", say("part.servo-motor"), Motor, "servo-motors.csv", "motor", "motor_catalog", "motor")


def _gearboxes(case: AxisCase, supplies: Supplies) -> Sequence[PricedGearbox]:
    if case.is_direct:
        return []
    named, catalog = supplies[GEARBOX.name]
    return [named] if named else [one for one in catalog if not case.ratio or math.isclose(one.ratio, case.ratio)]


def _motors(case: AxisCase, supplies: Supplies) -> Sequence[Motor]:
    named, catalog = supplies[MOTOR.name]
    series = fold(case.motor_series or "")
    return [named] if named else [one for one in catalog if not series or fold(one.series or "") == series]


def _unfit_supplies(case: AxisCase, supplies: Supplies) -> Iterator[Fault]:
    named, catalog = supplies[MOTOR.name]
    motors = _motors(case, supplies)
    if case.motor_series and named and named.series and fold(named.series) != fold(case.motor_series):
        yield ("motor",), f"is of the series {quoted(named.series)}, but 'motor_series' is {quoted(case.motor_series)}"
    elif case.motor_series and not motors:
        known = list(dict.fromkeys(one.series for one in catalog if one.series))
        hint = suggestion(case.motor_series, known) or f"; the catalogue has {', '.join(known[:20]) or 'no series'}"
        yield ("motor_series",), f"found {quoted(case.motor_series)}, of which there is no motor{hint}"
    if len(motors) > _MOST_MOTORS or len(motors) * len(_gearboxes(case, supplies)) > _MOST_PAIRS:
        limit = f"{_MOST_MOTORS:,} motors or {_MOST_PAIRS:,} pairs"
        yield ("motor_catalog",), f"gives more than the limit of {limit}; narrow them by 'motor_series' or 'ratio'"


def _size(case: AxisCase, supplies: Supplies) -> Sized:
    with np.errstate(all="ignore"):  # a sheet refuses what has no finite value
        demand = loading.calculate(case)
        pairs = Pairs(demand, _gearboxes(case, supplies), _motors(case, supplies))
        taken = pairs.taken
    sheet = pairs.sheet(taken)
    chosen: list[tuple[Slot, Any, Any]] = [
        (GEARBOX, pairs.gearboxes[taken.gearbox], pairs.deciding_gearboxes),
        (MOTOR, pairs.motors[taken.motor], pairs.deciding_motors),
    ]
    selections = {
        slot.name: Selection(slot, sheet, product, named, deciding=None if named else deciding)
        for slot, product, deciding in chosen
        if slot.name in supplies
        for named in [supplies[slot.name].named is not None]
    }
    picks = {name: selection.pick for name, selection in selections.items()}
    if motor := pairs.motors[taken.motor]:
        picks[MOTOR.name] = picks[MOTOR.name]._replace(product=motor.label_as_ordered(demand.motor_has_brake))
    title = say("part.servo-motor" if case.is_direct else f"part.{_NAME}")
    compared = partial(comparison, pairs, case.is_direct, demand.motor_has_brake)
    part = Part(_NAME, title, sheet, tuple(picks.values()), comparison=compared)
    if demand.contradiction:
        part = part.in_doubt(demand.contradiction)
    return Sized(Sizing((part,)), selections)


_GIVEN_FORCES = r"bearing\.(radial|axial)_force"
_GROWTH = Growth(
    load={
        r"mechanism\.(mass|drag|bodies\.\d+\.count)|moves\.\d+\.(payload|force|torque|hold)": 1,
        rf"trace\.(load_factor|inertia|weight)|{_GIVEN_FORCES}": 1,
    },
    speed={
        r"moves\.\d+\.speed|trace\.(speed_factor|rest)": 1,
        r"moves\.\d+\.(time|accelerate|decelerate|pause)|trace\.smooth": -1,
        rf"moves\.\d+\.(ac|de)celeration|{_GIVEN_FORCES}": 2,
    },
)
_OPENINGS = openings_in(servo.eq, eq, ratings=servo.RATINGS, tables=servo.OWN_TABLES)

METHOD = Method(
    name=_NAME,
    case=AxisCase,
    slots=(GEARBOX, MOTOR),
    size=_size,
    conflicts=servo.other_ratio,
    unfit_supplies=_unfit_supplies,
    with_data=with_trace,
    attachment=attachment,
    growth=lambda case: _GROWTH,
    corrections=CORRECTIONS,
    openings=_OPENINGS._replace(results={name: one for name, one in _OPENINGS.results.items() if name != "lambda"}),
)
