"""A case's catalogues give the gear units and motors that a gearmotor selects from."""

from collections.abc import Iterator, Sequence

from ...drivetrain.gears.industrial.ratings import GearUnitRatings
from ...drivetrain.motors.induction.ratings import InductionMotorRatings
from ...drivetrain.selection.series import faults_of_series, of_series
from ...framework.slots import Supply
from ...inputs.messages import Message
from ...inputs.model import Fault
from .case import Gearmotor

_MOST_MOTORS = 2000
_MOST_PAIRS = 2_000_000


def gears_for(keys: Gearmotor, gears: Supply[GearUnitRatings]) -> Sequence[GearUnitRatings]:
    return of_series(gears, keys.gear_series)


def motors_for(motors: Supply[InductionMotorRatings]) -> Sequence[InductionMotorRatings]:
    return of_series(motors, None)


def unfit_supplies(
    keys: Gearmotor, gears: Supply[GearUnitRatings], motors: Supply[InductionMotorRatings]
) -> Iterator[Fault]:
    """Refuse a series that the gear units do not have, an empty catalogue, and more pairs than can be tried."""
    of_series_faults = list(faults_of_series(gears, keys.gear_series, "gearbox", "gear_series"))
    yield from of_series_faults
    motor_count, gear_count = len(motors_for(motors)), len(gears_for(keys, gears))
    for key, count in ("catalog", gear_count), ("motor_catalog", motor_count):
        if not count and not of_series_faults:
            yield (key,), Message("gearmotor.empty_catalog")
    if motor_count > _MOST_MOTORS or motor_count * gear_count > _MOST_PAIRS:
        yield ("motor_catalog",), Message("gearmotor.too_many", motors=_MOST_MOTORS, pairs=_MOST_PAIRS)
