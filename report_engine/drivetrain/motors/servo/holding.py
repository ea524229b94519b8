"""Where a motor stands or crawls under load, one phase of its winding carries the whole current."""

import numpy as np

from ....sheet.arrays import Array
from ....sheet.builder import SheetBuilder
from ....sheet.expressions import Value
from ....sheet.text import say
from ... import symbols as sym
from ...cycle import Cycle
from . import equations as eq
from . import rules


def is_holding(stands: Array, top_speeds: Array) -> Array:
    """Tell at which instants the motor stands, or is in a move that never gets beyond a crawl."""
    return np.asarray(stands | (top_speeds < eq.CRAWL))


def calculate(sheet: SheetBuilder, cycle: Cycle, torque: Array) -> None:
    """Check the torque that is held, and for how long. `cycle` is the motor's, and `torque` has no sign."""
    crawl, holds = Value(sym.n_1, eq.CRAWL, exact=True), is_holding(cycle.stands, cycle.top_speeds)
    if held := float(torque[holds].max(initial=0)):
        crawls = (holds & ~cycle.stands).any()
        origin = say("origin.largest_in_crawl", speed=crawl) if crawls else say("origin.largest_at_rest")
        sheet.look_up(eq.T_1H, held, origin, sym.ref(17))
    if eq.T_M0 in sheet and (stall := longest_stall(cycle, torque / sheet[eq.T_M0])) > eq.LONGEST_STALL:
        sheet.look_up(eq.t_stall, stall, say("origin.stall", speed=crawl), sym.ref(17))
        sheet.put(eq.t_stall_max, eq.LONGEST_STALL)
        if sheet.check_if_missed(eq.STALL):
            return
    rules.HOLD.check(sheet, None)


def longest_stall(cycle: Cycle, overload: Array) -> float:
    """Give the largest integral of `overload` squared, where it is above 1, over one unbroken crawl of the motor."""
    speed = cycle.pace
    is_slow = speed < eq.CRAWL
    is_stalled = is_slow & (overload > 1)
    if not is_stalled.any():
        return 0.0
    heat = cycle.areas(np.where(is_stalled, overload**2, 0))
    # A step that leaves or enters the crawl counts for the share of its time that lies in it.
    crosses = np.flatnonzero(is_slow[:-1] != is_slow[1:])
    before, after = speed[crosses], speed[crosses + 1]
    heat[crosses] *= 2 * (eq.CRAWL - np.minimum(before, after)) / np.abs(after - before)
    stretch_of_step = np.cumsum(~is_slow[:-1])
    of_stretches = np.bincount(stretch_of_step, heat)
    if len(of_stretches) > 1 and is_slow[0] and is_slow[-1]:  # the cycle's end runs on into its start
        of_stretches[0] += of_stretches[-1]
    return float(of_stretches.max())
