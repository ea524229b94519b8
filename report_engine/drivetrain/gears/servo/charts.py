"""A cycle is plotted within a servo gearbox's limits."""

from collections.abc import Sequence

from ....sheet.builder import SheetBuilder
from ....sheet.charts import LineChart, Panel, Role, Series
from ....sheet.expressions import Symbol
from ....sheet.text import say
from ... import symbols as sym
from . import equations as eq


def within_limits(sheet: SheetBuilder, cycle: Sequence[Series]) -> LineChart:
    """Show these lines in the output's plane of speed and torque."""
    series = list(cycle)
    limits: tuple[tuple[Symbol, Symbol, Role, str], ...] = (
        (eq.n_1Max, sym.T_2B, "limit", "legend.cyclic_limit"),
        (eq.n_1N, eq.T_2N, "other", "legend.continuous_limit"),
    )
    for speed, rating, role, legend in limits:
        if speed in sheet and rating in sheet:
            edge, top = sheet[speed] / sheet[sym.i], sheet[rating]
            series.append(Series((0, edge, edge), (top, top, 0), role, say(legend)))
    mean_speed = sheet[eq.n_1m] / sheet[sym.i] if eq.n_1m in sheet else sheet[sym.n_2m]
    series.append(Series((mean_speed,), (sheet[eq.T_2m],), "point", say("legend.mean")))
    return LineChart(sym.n_2, [Panel(sym.T_2, series)])
