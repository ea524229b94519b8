"""Servo gearboxes by alpha's "Technical Basics"."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...drivetrain.gears import indexing
from ...drivetrain.selection import from_catalog
from ...framework.method import Growth, Method
from ...framework.openings import Replaceable, openings_in
from ...framework.slots import Slot
from ...inputs.model import Fault
from ...sheet.equations import exceeds
from ...sheet.text import say
from . import calculation, cycle
from . import equations as eq
from .case import ServoCase
from .corrections import CORRECTIONS
from .ratings import ServoRatings


def _fitting(case: ServoCase, products: Sequence[ServoRatings]) -> list[ServoRatings]:
    if case.ratio:
        return [product for product in products if math.isclose(product.ratio, case.ratio)]
    if case.motor.max_speed:
        peak = cycle.calculate(case).sheet[eq.n_2max]
        products = [product for product in products if not exceeds(peak * product.ratio, case.motor.max_speed)]
    return sorted(products, key=lambda product: -product.ratio)


def other_ratio(case: Any, product: ServoRatings) -> Iterator[Fault]:
    if case.ratio and not math.isclose(product.ratio, case.ratio):
        yield ("gearbox",), f"has the ratio {product.ratio:g}, but 'ratio' is {case.ratio:g}"


_LISTED_LOADS = r"(cycle\.\d+|move)\.(torque|radial_force|axial_force)"
# Makers list a ramp by its mean speed, so any listed torque or force may come from inertia and grow with the square.
_SPEED_KEYS = {
    r"cycle\.\d+\.speed.*": 1,
    r"cycle\.\d+\.duration|move\.(accelerate|constant|decelerate|pause)": -1,
    _LISTED_LOADS: 2,
}
RATINGS = {
    "ratio": eq.i,
    "acceleration_torque": eq.T_2B,
    "nominal_torque": eq.T_2N,
    "emergency_torque": eq.T_2Not,
    "nominal_speed": eq.n_1N,
    "max_speed": eq.n_1Max,
    "radial_force": eq.F_2RMax,
    "axial_force": eq.F_2AMax,
    "tilting_moment": eq.M_2KMax,
    "backlash": eq.j_t,
    "stiffness": eq.C_t21,
    "efficiency": eq.eta,
    "no_load_torque": eq.T_012,
    "inertia": eq.J_G,
    "hub": eq.d_hub,
}
OWN_TABLES = {"f_s": Replaceable({"Z": eq.Z}, least=1)}

GEARBOX = Slot("servo-gearbox", say("part.servo-gearbox"), ServoRatings, "alpha-sp.csv")

METHOD = Method(
    name="servo-gearbox",
    case=ServoCase,
    slots=(GEARBOX,),
    size=from_catalog(GEARBOX, _fitting, lambda case, _: calculation.calculator(case)),
    conflicts=other_ratio,
    growth=lambda case: Growth(indexing.LOAD_KEYS | {_LISTED_LOADS: 1}, _SPEED_KEYS),
    corrections=CORRECTIONS,
    openings=openings_in(eq, ratings=RATINGS, tables=OWN_TABLES),
)
