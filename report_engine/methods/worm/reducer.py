"""A worm gear may be the second part of a cam's study. It is fed with what the cam asks of it."""

from ...drivetrain.drive import Drive
from ...drivetrain.selection.single import choose
from ...framework.method import Growth, Sized
from ...framework.slots import Supplies
from ...sheet.sizing import Sizing
from ..reducers.kind import NAME, PATH, ReducerKind
from . import GEARBOX, NEW_MOTOR, calculation
from .case import CamReducer, Reducer, WormCase

REDUCER = GEARBOX._replace(name=NAME, path=PATH)


def _size(gear: Reducer, drive: Drive, supplies: Supplies) -> Sized:
    supply = supplies[NAME]
    fitting = calculation.fitting(gear, drive.speed.number, supply.catalog, for_cam=True)
    calculator = calculation.calculator(gear, drive, fitting, {product.ratio for product in supply.catalog})
    chosen = choose(REDUCER, lambda product: gear.extended(calculator(product), product), supply.named, fitting)
    return Sized(Sizing((chosen.as_part(),)), {NAME: chosen})


def _growth(gear: Reducer, of_cam: Growth) -> Growth:
    return Growth(of_cam.load, {**of_cam.speed, r"reducer\.motor\.speed": 1}, NEW_MOTOR)


WORM_GEAR = ReducerKind(CamReducer, WormCase, Reducer, (REDUCER,), _size, _growth)
