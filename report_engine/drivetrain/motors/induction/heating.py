"""A motor's heat is weighed against its cooling, over the cycle or over its worst ten minutes.

Both are counted in seconds: so long at the rated torque gives as much heat, and so long at full speed as much cooling.
"""

import math
from typing import NamedTuple

import numpy as np

from ....sheet.arrays import Array
from ....sheet.builder import SheetBuilder
from ....sheet.expressions import Symbol
from ....sheet.text import say
from ...symbols import gearmotor_ref
from . import equations as eq

WINDOW = 600
"""A duty is rated over ten minutes."""

_SHARES_OF_SPEED = (0, 0.5, 0.9)
_COOLING = (0.5, 0.8, 1)


def cooling_at(share_of_rated_speed: Array | float, is_forced: bool) -> Array:
    """Give the share of its rated torque that a motor with its own fan can hold. This is our estimate."""
    return np.asarray(np.interp(share_of_rated_speed, _SHARES_OF_SPEED, (1, 1, 1) if is_forced else _COOLING))


class Heating(NamedTuple):
    of_load: float
    of_starts: float
    cooling: float

    @property
    def share_of_rated_torque(self) -> float:
        return math.sqrt((self.of_load + self.of_starts) / self.cooling)

    def figures(self) -> dict[Symbol, float]:
        return {eq.t_Q: self.of_load, eq.t_S_sum: self.of_starts, eq.t_K: self.cooling}


NO_HEATING = Heating(0, 0, 1)


def worst_heating(durations: Array, of_load: Array, of_starts: Array, cooling: Array) -> Heating:
    """Add up a cycle's steps. A cycle of over ten minutes gives the worst ten, wherever they begin."""
    lasts = durations > 0
    ends, *totals = (
        np.concatenate([[0], np.cumsum(steps[lasts])]) for steps in (durations, of_load, of_starts, cooling)
    )
    whole = ends[-1]
    if whole <= WINDOW:
        return Heating(*(float(total[-1]) for total in totals))

    def until(moments: Array, total: Array) -> Array:
        cycles, rest = np.divmod(moments, whole)
        return np.asarray(cycles * total[-1] + np.interp(rest, ends, total))

    # Between two steps all totals are straight lines, so the worst window begins or ends with a step.
    beginnings = np.concatenate([ends, ends - WINDOW])
    load, starts, cooled = (until(beginnings + WINDOW, total) - until(beginnings, total) for total in totals)
    worst = int(np.argmax((load + starts) / cooled))
    return Heating(max(float(load[worst]), 0), max(float(starts[worst]), 0), float(cooled[worst]))


def write_heating(sheet: SheetBuilder, heating: Heating, cycle_time: float) -> None:
    """Write the three totals that the thermal torque follows from."""
    origin = say("origin.worst_ten_minutes" if cycle_time > WINDOW else "origin.over_the_cycle")
    for symbol, number in heating.figures().items():
        if number or symbol is not eq.t_S_sum:
            sheet.look_up(symbol, number, origin, gearmotor_ref(10))
        else:
            sheet.put(symbol, 0)
