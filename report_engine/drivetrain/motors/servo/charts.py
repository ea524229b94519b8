"""A servo motor's table has two plots: the cycle within its lines, and where the inertia is."""

from collections.abc import Sequence

import numpy as np

from ....sheet import units as u
from ....sheet.builder import SheetBuilder
from ....sheet.charts import BarChart, LineChart, Panel, Role, Series
from ....sheet.expressions import Symbol
from ....sheet.text import say
from ... import symbols as sym
from ...charts import path_in_plane
from ...demand import Load
from ...gears.base import GearInput
from .. import equations as common
from . import equations as eq
from . import lines
from .ratings import ServoMotorRatings

_SHARE = Symbol("", u.PERCENT, "share_at_motor")


def within_lines(sheet: SheetBuilder, gear_input: GearInput, motor: ServoMotorRatings) -> LineChart:
    speed, torque = gear_input.output.pace * gear_input.ratio, np.abs(gear_input.torque(sheet[sym.J_M]))
    series = [path_in_plane(speed, torque, "legend.cycle")]
    limits: Sequence[tuple[lines.Line | None, Role, str]] = (
        (lines.peak_line(motor), "limit", "legend.peak_line"),
        (lines.continuous_line(motor), "other", "legend.continuous_line"),
    )
    for line, role, legend in limits:
        if line:
            series.append(Series([0, *line.speeds], [line.torques[0], *line.torques], role, say(legend)))
    series.append(Series((sheet[eq.n_th],), (sheet[common.T_th],), "point", say("legend.thermal_point")))
    return LineChart(sym.n_1, [Panel(sym.T_1, series)])


def inertias(sheet: SheetBuilder, load: Load) -> BarChart:
    """Show each part's share of the inertia at the motor."""
    at_motor = {name: inertia / sheet[sym.i] ** 2 for name, inertia in load.inertias(sheet).items()}
    at_motor |= {say("inertia.gearbox"): sheet[sym.J_G], say("inertia.rotor"): sheet[sym.J_M]}
    whole = sum(at_motor.values())
    bars = [(name, 100 * inertia / whole) for name, inertia in at_motor.items() if inertia > 1e-9 * whole]
    return BarChart(_SHARE, bars, ())
