"""This method sizes the roller of a barrel cam by Munzinger's manual."""

from ...drivetrain.selection.single import from_catalog
from ...framework.method import Growth, Method
from ...framework.openings import openings_in
from ...framework.slots import Slot
from ...sheet.text import say
from ..reducers.choice import with_reducer
from . import calculation
from . import equations as eq
from .case import RollerCase, RollerRatings
from .corrections import CORRECTIONS

ROLLER = Slot("cam-roller", say("part.cam-roller"), RollerRatings, "cam-rollers.csv", key="roller")

_ALONE = Method(
    name="cam-roller",
    case=RollerCase,
    slots=(ROLLER,),
    size=from_catalog(ROLLER, lambda case, products: products, lambda case, _: calculation.calculator(case)),
    growth=lambda case: Growth(load={r"follower\.mass|segments\.\d+\.force": 1}, speed={r"cam\.speed": 1}),
    corrections=CORRECTIONS,
    openings=openings_in(
        eq,
        ratings={
            "diameter": eq.d_r,
            "width": eq.width,
            "dynamic_rating": eq.C_dyn,
            "static_rating": eq.C_stat,
            "max_speed": eq.n_limit,
        },
    ),
)
METHOD = with_reducer(_ALONE, calculation.drive)
