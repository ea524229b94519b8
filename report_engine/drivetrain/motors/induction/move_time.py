"""On the mains each move must outlast its run-up, and the motor must stand before it is reversed."""

from typing import Any

import numpy as np

from ....sheet.builder import SheetBuilder
from ....sheet.equations import Equation
from ....sheet.expressions import Symbol
from ....sheet.text import say
from ....sheet.units import SECOND
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from ...figures import Figures
from ...mechanisms.steady import highest_of_runs
from ...rules import Rule
from . import equations as eq
from .brake import stopping_time
from .duty import Duty

t_coast = Symbol("t_C", SECOND, "time_needed")

COASTING_TIME = Equation(t_coast, (sym.J_M + sym.J_G + eq.J_X) * eq.omega_N / eq.T_L, sym.gearmotor_ref(18))
RULE = Rule(eq.MOVE_TIME, listed="if_missed")


def _reversals(duty: Duty) -> Any:
    """List the moves after which the next one goes the other way."""
    directions = duty.steady.direction[: duty.listed_runs]
    return np.flatnonzero(directions != np.roll(directions, -1))


def _times(duty: Duty, points: Figures) -> tuple[Any, Any]:
    """Give the times needed and those given: first for each move, and then for each pause before a reversal."""
    run_ups, reversals = highest_of_runs(points[eq.t_A])[..., : duty.listed_runs], _reversals(duty)
    if duty.brake == "motor":
        to_stop = np.broadcast_to(stopping_time(duty, points), points[eq.t_A].shape)
    else:
        to_stop = np.where(points[eq.T_L] > 0, points.solve(COASTING_TIME), np.inf)
    needed = np.concatenate([run_ups, highest_of_runs(to_stop)[..., reversals]], axis=-1)
    return needed, np.concatenate([duty.steady.duration[: duty.listed_runs], duty.steady.pause[reversals]])


def demands(duty: Duty, points: Figures) -> dict[Symbol, Any]:
    """Give the worst share of the time needed, with an entry for each gear. The run-ups are solved."""
    needed, given = _times(duty, points)
    return {eq.t_needed: (needed / given).max(axis=1), eq.t_given: 1}


def write(sheet: SheetBuilder, duty: Duty, points: Figures) -> None:
    """Write the check for the move or pause that misses it most. It has no row if none does."""
    needed, given = _times(duty, points)
    worst = int(np.argmax(needed / given))
    is_pause = worst >= duty.listed_runs
    run = duty.load.travel.runs[_reversals(duty)[worst - duty.listed_runs] if is_pause else worst]
    if not np.isfinite(needed[worst]):
        reason = say("reason.never_stands", move=run.name) if is_pause else say("reason.never_runs_up")
        sheet.record_verdict(eq.MOVE_TIME, Verdict.INCOMPLETE, reason)
        return
    sheet.put(eq.t_needed, float(needed[worst]), exact=False)
    sheet.put(eq.t_given, float(given[worst]), exact=False)
    RULE.check(sheet, None, what=say("time_of.stop" if is_pause else "time_of.run_up", move=run.name))
