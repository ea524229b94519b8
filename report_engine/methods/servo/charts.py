"""A listed cycle is plotted over time, and within the gearbox's limits."""

from itertools import accumulate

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
    return [value.number for pair in zip(sheet.values(start), sheet.values(end), strict=True) for value in pair]


def over_time(sheet: SheetBuilder) -> LineChart:
    ends = accumulate(duration.number for duration in sheet.values(sym.t))
    times = [0, *(end for end in ends for _ in range(2))][:-1]
    speed = Panel(sym.n_2, [Series(times, _corners(sheet, eq.n_a, eq.n_e))])
    return LineChart(TIME, [speed, Panel(sym.T_2, [Series(times, _corners(sheet, sym.T, sym.T))])])


def torque_over_speed(sheet: SheetBuilder) -> LineChart:
    series = []
    for start, end, torque in dict.fromkeys(zip(*map(sheet.values, (eq.n_a, eq.n_e, sym.T)), strict=True)):
        speeds = [abs(start.number), abs(end.number)]
        if start.number * end.number < 0:  # it reverses, and so passes through rest
            speeds.append(0)
        shocked = abs(torque.number) * sheet[gear.f_s]
        series.append(Series((min(speeds), max(speeds)), (shocked, shocked), "phase", say("legend.phases")))
    return within_limits(sheet, series)
