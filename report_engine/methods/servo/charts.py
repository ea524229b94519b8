"""A listed cycle is plotted over time, and within the gearbox's limits."""

from itertools import accumulate, pairwise

from ...drivetrain import symbols as sym
from ...drivetrain.gears.servo import equations as gear
from ...drivetrain.gears.servo.charts import within_limits
from ...drivetrain.motion.timing_steps import TIME
from ...sheet.builder import SheetBuilder
from ...sheet.charts import LineChart, Panel, Series
from ...sheet.expressions import Symbol
from ...sheet.text import say
from . import equations as eq


def _corners(sheet: SheetBuilder, start: Symbol, end: Symbol) -> list[float]:
    """List the value at the start and at the end of each phase in turn."""
    return [value.number for pair in zip(sheet.values(start), sheet.values(end), strict=True) for value in pair]


def over_time(sheet: SheetBuilder) -> LineChart:
    ends = accumulate(duration.number for duration in sheet.values(sym.t))
    times = [moment for start_and_end in pairwise([0, *ends]) for moment in start_and_end]
    speed = Panel(sym.n_2, [Series(times, _corners(sheet, eq.n_a, eq.n_e))])
    torque = Panel(sym.T_2, [Series(times, _corners(sheet, sym.T, sym.T))])
    return LineChart(TIME, [speed, torque])


def torque_over_speed(sheet: SheetBuilder) -> LineChart:
    """Plot each phase's torque, with the shock factor, over the speeds that the phase passes through."""
    series = []
    phases = zip(sheet.values(eq.n_a), sheet.values(eq.n_e), sheet.values(sym.T), strict=True)
    for start, end, torque in dict.fromkeys(phases):
        speeds = [abs(start.number), abs(end.number)]
        if start.number * end.number < 0:  # it reverses, and so passes through rest
            speeds.append(0)
        shocked = abs(torque.number) * sheet[gear.f_s]
        series.append(Series((min(speeds), max(speeds)), (shocked, shocked), "phase", say("legend.phases")))
    return within_limits(sheet, series)
