"""A case's catalogues give the gearboxes and motors that an axis selects from."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...drivetrain.gears.servo.ratings import SLOT, PricedGearbox
from ...framework.slots import Supplies
from ...inputs.errors import quoted, suggestion
from ...inputs.messages import Message
from ...inputs.model import Fault
from ...inputs.yaml.tree import fold
from .case import AxisCase

NAME = "servo-axis"
GEARBOX = SLOT._replace(kind=NAME, ratings=PricedGearbox, borrows_from=SLOT.kind, may_be_none=True)

_MOTOR = "motor"
_MOST_PAIRS = 1_000_000
_MOST_MOTORS = 5000
_MOST_SERIES_LISTED = 20


def gearboxes_for(case: AxisCase, supplies: Supplies) -> Sequence[PricedGearbox]:
    if case.is_direct:
        return []
    named, catalog = supplies[GEARBOX.name]
    return [named] if named else [one for one in catalog if not case.ratio or math.isclose(one.ratio, case.ratio)]


def motors_for(case: AxisCase, supplies: Supplies) -> Sequence[Any]:
    named, catalog = supplies[_MOTOR]
    series = fold(case.motor_series or "")
    return [named] if named else [one for one in catalog if not series or fold(_series_of(one)) == series]


def _series_of(motor: Any) -> str:
    return getattr(motor, "series", None) or ""


def unfit_supplies(case: AxisCase, supplies: Supplies) -> Iterator[Fault]:
    """Refuse a series that the motors do not have, and more candidates than can be tried."""
    named, catalog = supplies[_MOTOR]
    motors, wanted = motors_for(case, supplies), case.motor_series
    if wanted and _series_of(named) and fold(_series_of(named)) != fold(wanted):
        yield ("motor",), Message("motor.other_series", series=quoted(_series_of(named)), wanted=quoted(wanted))
    elif wanted and not motors:
        known = list(dict.fromkeys(filter(None, map(_series_of, catalog))))
        listed = ", ".join(known[:_MOST_SERIES_LISTED]) or Message("motor.no_series")
        hint = suggestion(wanted, known) or Message("motor.known_series", series=listed)
        yield ("motor_series",), Message("motor.none_of_series", found=quoted(wanted), hint=hint)
    if len(motors) > _MOST_MOTORS or len(motors) * len(gearboxes_for(case, supplies)) > _MOST_PAIRS:
        yield ("motor_catalog",), Message("motor.too_many", motors=_MOST_MOTORS, pairs=_MOST_PAIRS)
