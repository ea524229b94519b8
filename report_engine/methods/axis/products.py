"""A case's catalogues give the gearboxes and motors that an axis selects from."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...drivetrain.gears.servo.ratings import SLOT, PricedGearbox
from ...drivetrain.selection.series import faults_of_series, of_series
from ...framework.slots import Supplies
from ...inputs.messages import Message
from ...inputs.model import Fault
from .case import AxisCase

NAME = "servo-axis"
GEARBOX = SLOT._replace(kind=NAME, ratings=PricedGearbox, borrows_from=SLOT.kind, may_be_none=True)

_MOTOR = "motor"
_MOST_PAIRS = 1_000_000
_MOST_MOTORS = 5000


def gearboxes_for(case: AxisCase, supplies: Supplies) -> Sequence[PricedGearbox]:
    if case.is_direct:
        return []
    named, catalog = supplies[GEARBOX.name]
    return [named] if named else [one for one in catalog if not case.ratio or math.isclose(one.ratio, case.ratio)]


def motors_for(case: AxisCase, supplies: Supplies) -> Sequence[Any]:
    return of_series(supplies[_MOTOR], case.motor_series)


def unfit_supplies(case: AxisCase, supplies: Supplies) -> Iterator[Fault]:
    """Refuse a series that the motors do not have, and more candidates than can be tried."""
    yield from faults_of_series(supplies[_MOTOR], case.motor_series, "motor", "motor_series")
    motors = motors_for(case, supplies)
    if len(motors) > _MOST_MOTORS or len(motors) * len(gearboxes_for(case, supplies)) > _MOST_PAIRS:
        yield ("motor_catalog",), Message("motor.too_many", motors=_MOST_MOTORS, pairs=_MOST_PAIRS)
