"""An induction motor's table plots its cycle on an inverter, and its run-up and heating on the mains."""

from collections.abc import Callable

import numpy as np

from ....sheet.builder import SheetBuilder
from ....sheet.charts import LineChart, Panel, RightAxis, Series, level, operating_point
from ....sheet.text import say
from ... import symbols as sym
from ...charts import path_in_plane
from ...figures import Figures
from ...gears.base import GearInput
from ...motion.timing_steps import TIME
from .. import equations as common
from . import equations as eq
from .heating import Heating, cooling_at

_POINTS = 60
_LEAST_STARTS_SHOWN = 60


def within_limits(sheet: SheetBuilder, gear_input: GearInput, has_forced_cooling: bool) -> LineChart:
    """Show the cycle below the peak torque, and the torque that the motor can hold at each speed."""
    speed, torque = gear_input.output.pace * gear_input.ratio, np.abs(gear_input.torque(sheet[sym.J_M]))
    corners = [0.5 * sheet[common.n_N], 0.9 * sheet[common.n_N], sheet[eq.n_C]]
    speeds = np.union1d(np.linspace(0, 1.25 * max(sheet[eq.n_C], sheet[sym.n_1max]), _POINTS), corners)
    limits = Figures(sheet, {sym.n_1: speeds})
    peak = limits.solve(eq.FIELD, eq.AVAILABLE_TORQUE)
    lasting = sheet[common.T_N] * limits[eq.w] * cooling_at(speeds / sheet[common.n_N], has_forced_cooling)
    series = [
        path_in_plane(speed, torque, "legend.cycle"),
        Series(speeds.tolist(), peak.tolist(), "limit", say("legend.peak_line")),
        Series(speeds.tolist(), np.minimum(lasting, peak).tolist(), "other", say("legend.continuous_line")),
    ]
    return LineChart(sym.n_1, [Panel(sym.T_1, series)])


def run_up(sheet: SheetBuilder) -> LineChart:
    """Show the longest run-up at its mean torque. The sheet's current values are those of its move."""
    end, rated = sheet[eq.t_A], sheet[common.n_N]
    times = 0, end, end, 1.5 * end
    torque = Series(times, (*[sheet[eq.T_H]] * 2, *[sheet[eq.T_L]] * 2), "main", say("legend.motor_torque"))
    speed = Series(times, (0, rated, rated, rated), "second", say("legend.motor_speed"))
    rated_torque = level(times, sheet[common.T_N], "limit", say("legend.rated_torque"))
    return LineChart(TIME, [Panel(sym.T_1, [torque, rated_torque], right=RightAxis(sym.n_1, [speed]))])


def heat_over_starts(sheet: SheetBuilder, heating_at: Callable[[float], Heating]) -> LineChart:
    """Show the thermal torque for shorter and longer cycles with the same share of running time."""
    starts, rated = sheet[sym.Z], sheet[common.T_N]
    most = max(2 * starts, _LEAST_STARTS_SHOWN)
    rates = np.union1d(np.linspace(0, most, _POINTS + 1)[1:], [starts]).tolist()
    torques = [rated * heating_at(rate / starts).share_of_rated_torque for rate in rates]
    series = [
        Series(rates, torques, "main", say("legend.thermal_torque")),
        level((0, most), rated, "limit", say("legend.rated_torque")),
        operating_point(starts, sheet[common.T_th]),
    ]
    return LineChart(sym.Z, [Panel(common.T_th, series)])
