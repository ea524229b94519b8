"""The duty says how long and how often the gearbox runs."""

import math

from ....sheet.builder import SheetBuilder
from ....sheet.equations import exceeds
from ....sheet.text import Text, say
from ... import cycle_figures
from ... import symbols as sym
from . import equations as eq


def calculate(sheet: SheetBuilder, running: float, starts: int) -> None:
    sheet.solve(cycle_figures.CYCLE_TIME)
    sheet.look_up(sym.t_run, running, say("origin.phases_in_motion"), sym.alpha_ref(5))
    if math.isclose(sheet.solve(eq.DUTY), eq.CONTINUOUS_DUTY):
        sheet.note("departure.duty_on_limit")
    sheet.look_up(eq.starts, starts, say("origin.starts"), sym.alpha_ref(6))
    sheet.solve(eq.STARTS)


def runs_long(sheet: SheetBuilder) -> bool:
    return not exceeds(eq.LONG_RUN, sheet[sym.t_run])


def is_continuous(sheet: SheetBuilder) -> bool:
    return runs_long(sheet) or not exceeds(eq.CONTINUOUS_DUTY, sheet[eq.ED])


def outcome(sheet: SheetBuilder) -> Text:
    return say("outcome.continuous" if is_continuous(sheet) else "outcome.cyclic")
