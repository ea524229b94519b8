"""Servo gearboxes by alpha's "Technical Basics"."""

import math
from collections.abc import Iterator, Sequence

from ...inputs.model import Fault
from ...sheet.equations import exceeds
from .. import indexing
from ..method import Method
from . import cycle, gearbox
from . import equations as eq
from .case import ServoCase
from .ratings import ServoRatings


def _fitting(case: ServoCase, units: Sequence[ServoRatings]) -> list[ServoRatings]:
    if case.ratio:
        return [unit for unit in units if math.isclose(unit.ratio, case.ratio)]
    if case.motor.max_speed:
        peak = cycle.calculate(case)[eq.n_2max]
        units = [unit for unit in units if not exceeds(peak * unit.ratio, case.motor.max_speed)]
    return sorted(units, key=lambda unit: -unit.ratio)


def _conflicts(case: ServoCase, unit: ServoRatings) -> Iterator[Fault]:
    if case.ratio and not math.isclose(unit.ratio, case.ratio):
        yield ("gearbox",), f"has the ratio {unit.ratio:g}, but 'ratio' is {case.ratio:g}"


def _speed_keys(case: ServoCase) -> dict[str, int]:
    """What is listed for a ramp is taken to come from inertia, and so to grow with the square of the pace."""
    ramps = "|".join(str(index) for index, phase in enumerate(case.cycle or []) if len(set(phase.speeds)) > 1)
    return {
        r"cycle\.\d+\.speed.*": 1,
        r"cycle\.\d+\.duration|move\.(accelerate|constant|decelerate|pause)": -1,
        rf"cycle\.({ramps})\.(torque|radial_force|axial_force)": 2,
    }


METHOD = Method(
    name="servo-gearbox",
    case=ServoCase,
    ratings=ServoRatings,
    catalog="alpha-sp.csv",
    fitting=_fitting,
    calculator=lambda case, _: gearbox.calculator(case),
    load=indexing.LOAD_KEYS | {r"(cycle\.\d+|move)\.(torque|radial_force|axial_force)": 1},
    speed=_speed_keys,
    conflicts=_conflicts,
)
