"""These steps lead from what a case gives of the motion to index angle, index time and both rates."""

import math
from collections.abc import Sequence

from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.charts import LineChart, Panel, Series, spaced
from ...sheet.equations import Equation, Reference, ours
from ...sheet.expressions import Symbol
from ...sheet.quantity import Quantity
from ...sheet.text import say
from ..constants import DEGREES_PER_SECOND, FULL_CIRCLE, SECONDS_PER_MINUTE
from .laws import Law
from .timing import Motion, starts_per_hour

S = Symbol("S", u.ONE, "stations")
t = Symbol("t", u.SECOND, "index_time", "t_index")
t_dwell = Symbol("t_R", u.SECOND, "dwell_time")
N_a = Symbol("N_a", u.PER_MINUTE, "index_rate", "N_a")
TIME = Symbol("t", u.SECOND, "time")

_PLOTTED = (
    Symbol("φ", u.DEGREE, "output_angle"),
    Symbol("ω", u.RAD_PER_S, "angular_velocity"),
    Symbol("ε", u.RAD_PER_S2, "angular_acceleration"),
)

RATE_FROM_TIMES = Equation(N_a, SECONDS_PER_MINUTE / (t + t_dwell), ours("T1"))
TIME_FROM_DWELL = Equation(t, SECONDS_PER_MINUTE / N_a - t_dwell, ours("T1"))


class Timing:
    """This holds the timing equations in one source's symbols and numbers."""

    def __init__(self, angle: Symbol, running: Symbol, for_time: Reference, for_rate: Reference) -> None:
        self.angle, self.running = angle, running
        self._time = Equation(t, angle / (DEGREES_PER_SECOND * N_a), for_time)
        self._running = Equation(running, angle / (DEGREES_PER_SECOND * t), for_rate)
        self._angle = Equation(angle, DEGREES_PER_SECOND * N_a * t, for_time)
        self._time_from_angle = Equation(t, t_dwell * angle / (FULL_CIRCLE - angle), ours("T2"))
        self._continuous = Equation(N_a, running, ours("T3"))
        self.dwell_while_running = Equation(t_dwell, SECONDS_PER_MINUTE / running - t, ours("T1"))

    def list_inputs(self, sheet: SheetBuilder, motion: Motion) -> None:
        sheet.given(S, motion.stations)
        sheet.given(self.angle, motion.index_angle)
        sheet.given(t, motion.index_time)
        sheet.given(t_dwell, motion.dwell_time)
        sheet.given(N_a, motion.index_rate)

    def steps(self, sheet: SheetBuilder, motion: Motion, product_angle: Quantity | None) -> None:
        """Write the steps for the figures that the case does not give.

        An index angle that has to be calculated gives way to the product's own, if there is one.
        """
        if t not in sheet:
            by_rate = self._time if self.angle in sheet else TIME_FROM_DWELL
            sheet.solve(by_rate if N_a in sheet else self._time_from_angle)
        if N_a not in sheet and t_dwell in sheet:
            sheet.solve(RATE_FROM_TIMES)
        if self.angle not in sheet:
            sheet.solve(self._angle)
            if product_angle and not math.isclose(product_angle, motion.angle):
                self._take_product_angle(sheet, motion, product_angle)
        sheet.solve(self._running)
        if N_a not in sheet:
            sheet.solve(self._continuous)
        if starts_per_hour(sheet[N_a], sheet[self.running]):
            sheet.note("assumption.stop_start", rate=sheet.value(N_a), running=sheet.value(self.running))

    def _take_product_angle(self, sheet: SheetBuilder, motion: Motion, product_angle: Quantity) -> None:
        """Take the product's index angle in place of the calculated one, and say so if they differ."""
        asked = sheet.value(self.angle)
        sheet.look_up(self.angle, product_angle, say("origin.unit_angle"))
        shorter = motion.allows(product_angle)
        if shorter:
            sheet.solve(self._time)
        if not motion.is_angle(product_angle):
            note = "notice.smaller_angle" if shorter else "notice.larger_angle"
            sheet.note(note, asked=asked, angle=sheet.value(self.angle), time=sheet.value(t))


def cycle_times(sheet: SheetBuilder) -> Sequence[float]:
    """Give the times in seconds to plot over one index and its dwell. A long dwell is cut short."""
    time = sheet[t]
    cycle_time = max(60 / sheet[N_a], time)
    end = min(cycle_time, 3 * time)
    return spaced(0, time, 240) + spaced(time, end, 240)[1:]


def motion_chart(sheet: SheetBuilder, law: Law) -> LineChart:
    """Plot the output's angle, angular velocity and angular acceleration over time."""
    times, time, step = cycle_times(sheet), sheet[t], 2 * math.pi / sheet[S]
    curves = zip(*(law.at(moment / time) for moment in times), strict=True)
    scales = math.degrees(step), step / time, step / time**2
    panels = [
        Panel(symbol, [Series(times, [scale * point for point in curve])])
        for symbol, scale, curve in zip(_PLOTTED, scales, curves, strict=True)
    ]
    return LineChart(TIME, panels)
