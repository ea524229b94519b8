"""The barrel cam's plots run over one turn."""

import math

from ...drivetrain.constants import GRAVITY
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.charts import LineChart, Panel, Series, level
from ...sheet.expressions import Symbol
from ...sheet.text import say
from . import equations as eq
from . import profile
from .case import RollerCase

_CAM_ANGLE = Symbol("φ", u.DEGREE, "cam_angle")
_POSITION = Symbol("s", u.MM, "position")
_VELOCITY = Symbol("v", u.M_PER_S, "velocity")
_ACCELERATION = Symbol("a", u.M_PER_S2, "acceleration")
_MARGIN = Symbol("ΔF", u.NEWTON, "lift_off_margin")


def motion(case: RollerCase) -> LineChart:
    angles, positions, velocities, accelerations, _ = zip(*profile.points(case), strict=True)
    curves = {_POSITION: [1000 * metres for metres in positions], _VELOCITY: velocities, _ACCELERATION: accelerations}
    return LineChart(_CAM_ANGLE, [Panel(symbol, [Series(angles, y)]) for symbol, y in curves.items()], x_step=60)


def forces(sheet: SheetBuilder, case: RollerCase) -> LineChart:
    """Plot the forces moment by moment, beside the segments' peaks that the calculation uses."""
    points, follower = list(profile.points(case)), case.follower
    angles = [point.angle for point in points]
    slopes = [math.atan(abs(point.velocity) / (sheet[eq.r_Ku] * sheet[eq.omega])) for point in points]
    lifting = [
        follower.mass * (abs(point.acceleration) + (GRAVITY if follower.vertical else 0))
        + (case.segments[point.segment].force or 0)
        for point in points
    ]
    spring = follower.spring
    holding = [spring.rate * (spring.preload + point.position) if spring else 0 for point in points]
    actual = [(lift + hold) / math.cos(slope) for lift, hold, slope in zip(lifting, holding, slopes, strict=True)]
    peaks = [sheet.values(eq.F)[point.segment].number for point in points]
    force = [Series(angles, actual, "main", say("legend.course")), Series(angles, peaks, "second", say("legend.peaks"))]
    steepness = [
        Series(angles, list(map(math.degrees, slopes))),
        level(angles, eq.STEEPEST, "limit", say("legend.limit")),
    ]
    panels = [Panel(eq.F, force), Panel(eq.alpha, steepness)]
    if spring:
        margins = [sheet[eq.F_spring] - lift for lift in lifting]
        panels.append(Panel(_MARGIN, [Series(angles, margins), level(angles, 0, "limit")]))
    return LineChart(_CAM_ANGLE, panels, x_step=60)
