"""Miksch's CF2 indexing gearboxes."""

from .. import indexing
from ..corrections import SELECTION
from ..indexing_steps import FRICTION_MASS
from ..method import Method
from . import calculation
from .case import Cf2Case, Cf2Ratings

METHOD = Method(
    name="cf2",
    case=Cf2Case,
    ratings=Cf2Ratings,
    catalog="miksch-cf2.csv",
    fitting=lambda case, units: indexing.fitting(case.motion, units),
    calculator=calculation.calculator,
    load=indexing.LOAD_KEYS,
    speed=lambda case: indexing.SPEED_KEYS,
    conflicts=lambda case, unit: indexing.conflicts(case.motion, unit),
    drive=lambda case, unit, sheet: calculation.drive(sheet),
    corrections=(SELECTION, FRICTION_MASS),
)
