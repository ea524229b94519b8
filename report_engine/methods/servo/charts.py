"""The servo axis's plots."""

from collections.abc import Sequence
from itertools import accumulate

from ...drivetrain.motion.timing_steps import TIME
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.charts import LineChart, Panel, Role, Series
from ...sheet.expressions import Symbol
from ...sheet.text import say
from . import equations as eq

_SPEED = Symbol("n_2", u.PER_MINUTE, "output_speed")
_TORQUE = Symbol("T_2", u.NM, "output_torque")


def _corners(sheet: SheetBuilder, start: Symbol, end: Symbol) -> list[float]:
    return [value.number for pair in zip(sheet.values(start), sheet.values(end), strict=True) for value in pair]


def over_time(sheet: SheetBuilder) -> LineChart:
    ends = accumulate(duration.number for duration in sheet.values(eq.t))
    times = [0, *(end for end in ends for _ in range(2))][:-1]
    speed = Panel(_SPEED, [Series(times, _corners(sheet, eq.n_a, eq.n_e))])
    return LineChart(TIME, [speed, Panel(_TORQUE, [Series(times, _corners(sheet, eq.T, eq.T))])])


def torque_over_speed(sheet: SheetBuilder) -> LineChart:
    series = []
    for start, end, torque in dict.fromkeys(zip(*map(sheet.values, (eq.n_a, eq.n_e, eq.T)), strict=True)):
        speeds = [abs(start.number), abs(end.number)]
        if start.number * end.number < 0:  # it reverses, and so passes through rest
            speeds.append(0)
        shocked = abs(torque.number) * sheet[eq.f_s]
        series.append(Series((min(speeds), max(speeds)), (shocked, shocked), "phase", say("legend.phases")))
    return within_limits(sheet, series)


def within_limits(sheet: SheetBuilder, cycle: Sequence[Series]) -> LineChart:
    """The output's torque-speed plane."""
    series = list(cycle)
    limits: tuple[tuple[Symbol, Symbol, Role, str], ...] = (
        (eq.n_1Max, eq.T_2B, "limit", "legend.cyclic_limit"),
        (eq.n_1N, eq.T_2N, "other", "legend.continuous_limit"),
    )
    for speed, rating, role, legend in limits:
        if speed in sheet and rating in sheet:
            edge, top = sheet[speed] / sheet[eq.i], sheet[rating]
            series.append(Series((0, edge, edge), (top, top, 0), role, say(legend)))
    mean_speed = sheet[eq.n_1m] / sheet[eq.i] if eq.n_1m in sheet else sheet[eq.n_2m]
    series.append(Series((mean_speed,), (sheet[eq.T_2m],), "point", say("legend.mean")))
    return LineChart(_SPEED, [Panel(_TORQUE, series)])
