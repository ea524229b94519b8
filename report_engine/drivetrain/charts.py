"""A cycle is plotted over time, and as a path in the plane of speed and torque."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from ..sheet.arrays import Array
from ..sheet.charts import LineChart, Panel, Series
from ..sheet.expressions import Symbol
from ..sheet.text import say
from . import symbols as sym
from .cycle import Cycle
from .motion.timing_steps import TIME

_COLUMNS = 300
"""A plot is about so many points wide."""
_LONGEST_PATH = 2500


def series_over_time(time: Array, values: Array, columns: int = _COLUMNS) -> Series:
    """Make a line. Of a long cycle it has the extremes of each narrow column, so that no peak is lost."""
    if len(time) > 4 * columns:
        edges = np.unique([*np.searchsorted(time, np.linspace(0, time[-1], columns, endpoint=False)), len(time)])
        kept = [
            (first, first + values[first:end].argmin(), first + values[first:end].argmax(), end - 1)
            for first, end in pairwise(edges)
        ]
        time, values = time[np.unique(kept)], values[np.unique(kept)]
    return Series(time.tolist(), values.tolist())


def over_time(cycle: Cycle, position: Callable[[], tuple[Symbol, Array]]) -> LineChart:
    """Show the load's position above the speed and the torque at the output."""
    shown = position(), (sym.n_2, cycle.speed), (sym.T_2, cycle.torque)
    return LineChart(TIME, [Panel(symbol, [series_over_time(cycle.time, values)]) for symbol, values in shown])


def path_in_plane(speed: Array, torque: Array, legend: str) -> Series:
    """Give the path of a cycle. If that would fill the plot, give its upper edge."""
    column, row = (np.rint(values * (_COLUMNS / 3 / (values.max() or 1))).astype(int) for values in (speed, torque))
    moves_on = (np.diff(column) != 0) | (np.diff(row) != 0)
    kept = np.append(moves_on, True) | np.insert(moves_on, 0, True)
    if np.count_nonzero(kept) <= _LONGEST_PATH:
        return Series(speed[kept].tolist(), torque[kept].tolist(), "main", say(legend))
    highest = np.full(column.max() + 1, -1.0)
    np.maximum.at(highest, column, torque)
    reached = np.flatnonzero(highest >= 0)
    edge = say("legend.upper_edge", of=say(legend))
    return Series((reached * speed.max() / column.max()).tolist(), highest[reached].tolist(), "main", edge)
