"""The cycle that a trace gives."""

from collections.abc import Sequence

import numpy as np

from ...sheet import units as u
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation
from ...sheet.expressions import Symbol, Value
from ...sheet.quantity import Quantity, assumed
from ...sheet.records import Link
from ...sheet.text import Phrase, say
from . import equations as eq
from . import signals
from .case import AxisCase
from .cycle import Cycle
from .trace_keys import ReadTrace
from .trace_reading import apparent_inertias
from .working import work

_REST = 0.01
_NO_WEIGHT = 0.02
"""Of the peak torque. A measured torque is never quite 0."""
_FINE_ENOUGH = 100_000
"""A trace of fewer steps has each divided, so that the integral of a square is that of a straight line's."""
_MOST_DIVISIONS = 48
_MOST_PHASES = 16


class TracedLoad:
    def __init__(self, sheet: SheetBuilder, case: AxisCase, trace: ReadTrace) -> None:
        self._case, self._trace = case, trace
        samples, pace = trace.samples, trace.speed_factor
        self._time = (samples.time - samples.time[0]) / pace
        self._speed = samples.channels["speed"] * pace
        self._divisions = min(max(_FINE_ENOUGH // len(self._time), 1), _MOST_DIVISIONS)
        self._rest = trace.rest or assumed(_REST * np.abs(self._speed).max(), u.PER_MINUTE)
        self._list_inputs(sheet)
        smoothed = signals.moving_mean(self._time, self._speed, trace.smooth) if trace.smooth else self._speed
        acceleration = np.diff(smoothed) / np.diff(self._time) * np.pi / 30
        if trace.smooth:
            ramp = signals.shortest_ramp(self._time, smoothed, acceleration, trace.smooth)
            if ramp is not None:
                sheet.look_up(eq.t_smooth_max, ramp / 3, say("origin.from_trace"), eq.ref(23))
                sheet.check(eq.SMOOTHING)
        self.cycle = self._cycle(acceleration)

    def _list_inputs(self, sheet: SheetBuilder) -> None:
        trace = self._trace
        sheet.chosen("input.trace", trace.attached_as)
        sheet.given(eq.samples, Quantity.of(len(self._time), u.ONE))
        sheet.given(eq.J_L, trace.inertia)
        sheet.given(eq.n_rest, self._rest)
        sheet.given(eq.t_smooth, trace.smooth)
        sheet.note("assumption.trace")
        if trace.trust_sign:
            sheet.note("notice.trusted_sign")
        if float(trace.load_factor) == float(trace.speed_factor) == 1:
            shown = [inertia for inertia, correlation in apparent_inertias(trace.samples) if correlation > 0.9]
            if shown and min(shown) > 2 * trace.inertia:
                sheet.note("notice.larger_inertia", inertia=Value(eq.J_L, min(shown)))

    def _divided(self, samples: Array) -> Array:
        """Each step from its start to its end, so that an instant belongs to one step."""
        shares = np.arange(self._divisions + 1) / self._divisions
        instants = samples[:-1, None] + np.diff(samples)[:, None] * shares
        instants[:, -1] = samples[1:]
        return np.asarray(instants.ravel())

    def _spread(self, of_steps: Array) -> Array:
        return np.repeat(of_steps, self._divisions + 1)

    def _load(self, channel: str) -> Array:
        """Any load may come from inertia, and so grow with the square of the speed."""
        trace = self._trace
        samples = trace.samples.channels.get(channel, np.zeros(len(self._time)))
        return np.asarray(samples * (trace.load_factor * trace.speed_factor**2))

    def _cycle(self, acceleration: Array) -> Cycle:
        time, speed, torque = self._divided(self._time), self._divided(self._speed), self._load("torque")
        is_still = signals.still_steps(self._speed, self._rest)
        settled = signals.settled_samples(self._time, is_still)
        weight = float(np.abs(torque[settled]).max()) if settled.any() else None
        if weight is not None and weight < _NO_WEIGHT * np.abs(torque).max():
            weight = 0
        way = self._spread(np.sign(self._speed[:-1] + self._speed[1:]).astype(np.int8))
        direction = np.where(speed == 0, way, np.sign(speed).astype(np.int8)) * ~self._spread(is_still)
        brakes = self._case.brake == "pauses"
        is_braked = is_still & brakes & (signals.run_lengths(self._time, is_still) > eq.SHORTEST_BRAKED_PAUSE - 1e-9)
        firsts, names = self._phases(is_still)
        return Cycle(
            time=time,
            speed=speed,
            acceleration=self._spread(acceleration),
            torque=self._divided(torque),
            direction=direction,
            stands=self._spread(settled[:-1] & settled[1:] & is_still),
            is_braked=self._spread(is_braked),
            forces=self._forces(),
            phases=names,
            firsts=firsts * (self._divisions + 1),
            running_time=signals.time_above(self._time, self._speed, self._rest),
            starts=signals.count_starts(self._speed, self._rest),
            weight_torque=weight,
        )

    def _forces(self) -> tuple[Array, Array] | None:
        bearing = self._case.loaded_bearing
        if not bearing or self._case.is_direct:
            return None
        radial, axial = (np.abs(self._divided(self._load(name))) for name in ("radial_force", "axial_force"))
        return radial + (bearing.radial_force or 0), axial + (bearing.axial_force or 0)

    def _phases(self, is_still: Array) -> tuple[Array, list[Phrase]]:
        firsts = signals.run_starts(is_still)
        kinds = ["rest" if still else "motion" for still in is_still[firsts[: _MOST_PHASES + 1]]]
        if len(firsts) > _MOST_PHASES:
            firsts, kinds = np.arange(_MOST_PHASES) * len(is_still) // _MOST_PHASES, ["section"] * _MOST_PHASES
        times = (Value(eq.t_Z, float(time)) for time in self._time[firsts])
        return firsts, [say(f"trace.{kind}", time=time) for kind, time in zip(kinds, times, strict=True)]

    def work(self, sheet: SheetBuilder, instant: int, further: Sequence[Equation] = (), known: int = -1) -> None:
        cycle = self.cycle
        direction = sheet.put(eq.sigma, float(cycle.direction[instant]))
        origin = say("origin.with_direction", when=cycle.when(instant), direction=direction)
        sheet.look_up(eq.T_2, float(cycle.torque[instant]), origin, eq.ref(23), say("assumption.losses"))
        if further:
            sheet.look_up(eq.eps_2, float(cycle.acceleration[instant]), say("origin.from_trace"), eq.ref(23))
            work(sheet, further)

    def work_bearing(self, sheet: SheetBuilder) -> None:
        """The forces are given, so there is nothing to derive."""

    def columns(self) -> dict[Symbol, Array]:
        return {eq.eps_peak: self.cycle.acceleration}

    def train(self) -> Sequence[Link]:
        speed, torque = (
            Value(eq.n_2, float(self.cycle.pace.max())),
            Value(eq.T_2, float(np.abs(self.cycle.torque).max())),
        )
        return [Link("load", say("train.load"), speed, torque, [eq.SMOOTHING.id])]

    def position(self) -> tuple[Symbol, Array]:
        return eq.phi, np.concatenate([[0], np.cumsum(self.cycle.areas(self.cycle.speed))]) * 6
