"""The servo axis's plots."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ...drivetrain.motion.timing_steps import TIME
from ...sheet import units as u
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.charts import Band, BarChart, LineChart, Panel, RecordingChart, Role, Series, level
from ...sheet.expressions import Symbol
from ...sheet.text import say
from ..servo import charts as of_gearbox
from ..servo import equations as gear
from . import equations as eq
from . import limits, signals
from .cycle import Cycle, Load
from .ratings import Motor
from .recording import Recording

_SHARE = Symbol("", u.PERCENT, "share_at_motor")
_COLUMNS = 300
"""About one for each point of a plot's width."""
_LONGEST_PATH = 2500
_FINEST = 2000
"""So many places can be told apart along a recording's plot."""


def _over_time(time: Array, values: Array, columns: int = _COLUMNS) -> Series:
    """Of a long cycle, the extremes of each narrow column, so that no peak is lost."""
    if len(time) > 4 * columns:
        edges = np.unique([*np.searchsorted(time, np.linspace(0, time[-1], columns, endpoint=False)), len(time)])
        kept = [
            (first, first + values[first:end].argmin(), first + values[first:end].argmax(), end - 1)
            for first, end in pairwise(edges)
        ]
        time, values = time[np.unique(kept)], values[np.unique(kept)]
    return Series(time.tolist(), values.tolist())


def over_time(load: Load) -> LineChart:
    cycle = load.cycle
    shown = load.position(), (eq.n_2, cycle.speed), (eq.T_2, cycle.torque)
    return LineChart(TIME, [Panel(symbol, [_over_time(cycle.time, values)]) for symbol, values in shown])


def as_understood(recording: Recording) -> RecordingChart:
    """Show the samples with the rests, the starts and the threshold that were found in them."""
    time, rests = recording.time, recording.rests
    speed, torque = (_over_time(time, recording.channels[name], _FINEST // 2) for name in ("speed", "torque"))
    reach, legend = rests.threshold - abs(rests.offset), say("legend.rest_threshold")
    thresholds = [level(speed.x, rests.offset + side * reach, "limit", legend) for side in (1, -1)]
    starts = time[np.maximum(rests.starts - 1, 0)]
    starts = starts[np.unique(np.rint(starts * _FINEST / time[-1]), return_index=True)[1]].tolist()
    counted = say("legend.starts", count=str(len(rests.starts)))
    marks = [Series(starts, [rests.offset] * len(starts), "point", counted)] if starts else []
    bands = (
        Band(_spans(time, rests.is_still), "rest", say("legend.rest")),
        Band(_spans(time, rests.creeps), "creep", say("legend.creep")),
    )
    panels = Panel(eq.n_2, [speed, *thresholds, *marks]), Panel(eq.T_2, [torque])
    return RecordingChart(LineChart(TIME, panels), [band for band in bands if band.spans])


def _spans(time: Array, of_steps: Array) -> list[tuple[float, float]]:
    """Give the stretches in which it is true. Of more than a plot can show, give those at evenly spaced moments."""
    if len(signals.run_starts(of_steps)) > _FINEST:
        moments = np.linspace(0, time[-1], _FINEST + 1)
        time, of_steps = moments, of_steps[np.searchsorted(time, moments[:-1], "right") - 1]
    edges = np.append(signals.run_starts(of_steps), len(of_steps))
    return [(float(time[first]), float(time[end])) for first, end in pairwise(edges) if of_steps[first]]


def _in_plane(speed: Array, torque: Array, legend: str) -> Series:
    """The path of the cycle; or if that would fill the plot, its upper edge."""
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


def gearbox_plane(sheet: SheetBuilder, cycle: Cycle) -> LineChart:
    path = _in_plane(cycle.pace, np.abs(cycle.torque) * sheet[gear.f_s], "legend.shocked_cycle")
    return of_gearbox.within_limits(sheet, [path])


def motor_plane(sheet: SheetBuilder, cycle: Cycle, motor: Motor, torques: Callable[[], Array]) -> LineChart:
    series = [_in_plane(cycle.pace * sheet[gear.i], np.abs(torques()), "legend.cycle")]
    lines: Sequence[tuple[limits.Line | None, Role, str]] = (
        (limits.peak_line(motor), "limit", "legend.peak_line"),
        (limits.continuous_line(motor), "other", "legend.continuous_line"),
    )
    for line, role, legend in lines:
        if line:
            series.append(Series([0, *line.speeds], [line.torques[0], *line.torques], role, say(legend)))
    series.append(Series((sheet[eq.n_th],), (sheet[eq.T_th],), "point", say("legend.thermal_point")))
    return LineChart(eq.n_1, [Panel(eq.T_1, series)])


def inertias(sheet: SheetBuilder) -> BarChart:
    squared = sheet[gear.i] ** 2
    if eq.J_B in sheet:
        stage, bodies = sheet[eq.J_s], sheet[eq.J_B] / sheet[gear.i_s] ** 2
        carried = "travelling" if eq.m in sheet else "payload"
        at_output = {carried: sheet[eq.J_L] - stage - bodies, "bodies": bodies, "stage": stage}
    else:
        at_output = {"load": sheet[eq.J_L]}
    shares = {name: inertia / squared for name, inertia in at_output.items()}
    shares |= {"gearbox": sheet[gear.J_G], "rotor": sheet[gear.J_M]}
    whole = sum(shares.values())
    bars = [(say(f"inertia.{name}"), 100 * share / whole) for name, share in shares.items() if share > 1e-9 * whole]
    return BarChart(_SHARE, bars, ())
