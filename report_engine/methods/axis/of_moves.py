"""The cycle that follows from a mechanism and its moves."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ...drivetrain.loads.steps import name_of
from ...sheet.arrays import Array, solved
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation, exceeds
from ...sheet.expressions import Symbol, Value
from ...sheet.records import Link
from ...sheet.text import say
from ..servo import equations as gear
from . import equations as eq
from . import moving
from .case import AxisCase
from .cycle import Cycle
from .mechanism import Mechanism, Move
from .working import solve_silently, work

_NOISE = 1e-9
"""Of the masses' weight. Floats leave so much where a counterweight balances them."""
_OF_THE_MOVE = eq.m_P, eq.F_P, eq.T_P, eq.F_H, eq.T_H


class MovedLoad:
    """It calculates every instant with the equations that it prints for the governing one."""

    def __init__(self, sheet: SheetBuilder, case: AxisCase, mechanism: Mechanism, moves: Sequence[Move]) -> None:
        self._sheet, self._case, self._mechanism, self._moves = sheet, case, mechanism, moves
        self._acceleration, self._speed = (eq.eps, eq.omega) if mechanism.is_rotary else (eq.a, eq.v)
        self._spans: list[tuple[int, moving.Span]] = []
        self._arrays: dict[Symbol, Any] = {}
        self._sample()
        self.cycle = self._calculate()

    @contextmanager
    def _in_move(self, sheet: SheetBuilder, index: int, worked: bool = True) -> Iterator[None]:
        with sheet.item(index + 1, name_of(self._moves[index].name, "move", index + 1), worked):
            yield

    def _sample(self) -> None:
        sheet, time, place = self._sheet, 0.0, float(np.radians(self._sheet[eq.phi_0]))
        of_moves = []
        for index, move in enumerate(self._moves):
            with self._in_move(sheet, index, worked=False):
                moving.list_inputs(sheet, move)
                moving.solve(sheet, move)
                of_moves.append([np.sign(move.travel), *(sheet[symbol] for symbol in _OF_THE_MOVE)])
                for span in moving.spans(sheet, move, self._case.has_unbalance):
                    self._spans.append((index, span._replace(time=time + span.time, place=place + span.place)))
            time, place = self._spans[-1][1].time[-1], self._spans[-1][1].place[-1]
        self._time, self._place, speed, acceleration = (
            np.concatenate([span[field] for _, span in self._spans]) for field in range(1, 5)
        )
        self._time = np.maximum.accumulate(self._time)  # rounding must not turn a joint backwards
        columns = self._spread([of_moves[index] for index, _ in self._spans]).T
        self._arrays = dict(zip((eq.sigma, *_OF_THE_MOVE), columns, strict=True))
        self._arrays |= {self._speed: speed, self._acceleration: acceleration, eq.phi: np.degrees(self._place)}

    def _spread(self, of_phases: Sequence[Any]) -> Array:
        return np.repeat(of_phases, [len(span.time) for _, span in self._spans], axis=0)

    def _solved(self, equation: Equation) -> Array:
        constants = {symbol: self._sheet[symbol] for symbol in equation.operands if symbol not in self._arrays}
        return np.broadcast_to(solved(equation, self._arrays | constants), self._time.shape)

    def _solve(self, equations: Sequence[Equation]) -> None:
        for equation in equations:
            self._arrays[equation.result] = self._solved(equation)

    def _of_weight(self) -> list[Equation]:
        if not self._mechanism.is_rotary:
            return [eq.WEIGHT_FORCE]
        return [eq.UNBALANCE, *([eq.WEIGHT_TORQUE] if self._mechanism.shaft == "horizontal" else [])]

    def _of_load(self, stands: bool) -> Equation:
        if self._mechanism.is_rotary:
            return eq.HOLDING_TORQUE if stands else eq.TORQUE
        return eq.HOLDING_FORCE if stands else eq.FORCE

    def _to_output(self) -> list[Equation]:
        if self._mechanism.is_rotary:
            return [eq.ROTARY_ACCELERATION, eq.ROTARY_TORQUE, eq.OUTPUT_TORQUE]
        return [eq.LINEAR_ACCELERATION, eq.LINEAR_TORQUE, eq.OUTPUT_TORQUE]

    def _of_bearing(self) -> tuple[list[Equation], list[Equation]]:
        """The radial force's and the axial force's."""
        mechanism = self._mechanism
        radial, axial = {
            "belt": ([eq.BELT_RADIAL], []),
            "rack": ([eq.RACK_RADIAL], [eq.RACK_AXIAL]),
            "screw": ([], [eq.SCREW_AXIAL]),
            "horizontal": ([eq.ARM_RADIAL], []),
            "vertical": ([eq.TABLE_RADIAL], [eq.TABLE_AXIAL]),
        }[mechanism.shaft or mechanism.type]
        if mechanism.counterweight:
            radial.append(eq.COUNTERWEIGHT_RADIAL)
        if self._case.stage:
            radial, axial = [], []
        return [*radial, eq.RADIAL_FORCE], [*axial, eq.AXIAL_FORCE]

    def _calculate(self) -> Cycle:
        arrays, is_rotary = self._arrays, self._mechanism.is_rotary
        self._sheet.put(eq.T_G, 0)
        self._solve([*self._of_weight(), eq.ROTARY_WEIGHT if is_rotary else eq.LINEAR_WEIGHT])
        balanced = 0 if is_rotary else _NOISE * self._sheet[eq.m] * self._sheet[gear.r]
        weight = np.where(np.abs(arrays[eq.T_2G]) > balanced, arrays[eq.T_2G], 0)
        stands = self._spread([span.name == "pause" for _, span in self._spans])
        holds = stands & (arrays[eq.F_H] + arrays[eq.T_H] > 0)
        # A held load adds to the weight, whichever way that pulls.
        arrays[eq.sigma] = np.where(holds, np.where(weight < 0, -1, 1), np.where(stands, 0, arrays[eq.sigma]))
        at_rest, in_motion = self._of_load(True), self._of_load(False)
        arrays[at_rest.result] = np.where(stands, self._solved(at_rest), self._solved(in_motion))
        self._solve([*self._to_output(), eq.ROTARY_SPEED if is_rotary else eq.LINEAR_SPEED])
        has_forces = self._case.loaded_bearing and not self._case.is_direct
        if has_forces:
            self._solve([equation for chain in self._of_bearing() for equation in chain])
        firsts = np.cumsum([0, *(len(span.time) for _, span in self._spans[:-1])])
        _, first_spans = np.unique([move for move, _ in self._spans], return_index=True)
        torque, empty_weight = arrays[eq.T_2], self._empty_weight()
        return Cycle(
            time=self._time,
            speed=arrays[eq.n_2],
            acceleration=arrays[eq.eps_2],
            torque=np.where(np.abs(torque) > _NOISE * np.abs(torque).max(), torque, 0),
            direction=arrays[eq.sigma],
            stands=stands,
            is_braked=stands & ~holds & self._spread([self._brakes_after(self._moves[at]) for at, _ in self._spans]),
            forces=(arrays[eq.F_2r], arrays[eq.F_2a]) if has_forces else None,
            phases=[
                say(
                    "phase.of_move", move=name_of(self._moves[at].name, "move", at + 1), phase=say(f"phase.{span.name}")
                )
                for at, span in self._spans
            ],
            firsts=firsts,
            running_time=sum(value.number for value in self._sheet.values(eq.t_move)),
            starts=len(self._moves),
            weight_torque=max(float(np.abs(weight).max()), empty_weight if empty_weight > balanced else 0),
            move_firsts=firsts[first_spans],
        )

    def _empty_weight(self) -> float:
        """Give the torque with which a counterweight pulls the axis without its payload, whatever the moves carry."""
        if not self._mechanism.counterweight:
            return 0
        empty = self._sheet.fork()
        empty.put(eq.m_P, 0)
        solve_silently(empty, [eq.WEIGHT_FORCE, eq.LINEAR_WEIGHT])
        return abs(empty[eq.T_2G])

    def _brakes_after(self, move: Move) -> bool:
        return self._case.brake == "pauses" and not exceeds(eq.SHORTEST_BRAKED_PAUSE, move.pause or 0)

    def _move_at(self, instant: int) -> int:
        return self._spans[self.cycle.phase_of(instant)][0]

    def _put(self, sheet: SheetBuilder, instant: int) -> list[Equation]:
        """Gives the chain from there to the output torque."""
        for symbol in eq.sigma, self._speed, self._acceleration, eq.phi:
            sheet.put(symbol, float(self._arrays[symbol][instant]), exact=False)
        return [*self._of_weight(), self._of_load(bool(self.cycle.stands[instant])), *self._to_output()]

    def work(self, sheet: SheetBuilder, instant: int, further: Sequence[Equation] = (), known: int = -1) -> None:
        index = self._move_at(instant)
        with self._in_move(sheet, index):
            chain, when = self._put(sheet, instant), self.cycle.when(instant)
            if instant == known:
                solve_silently(sheet, chain)
                work(sheet, [self._to_output()[0], *further], when)
                return
            if known < 0 or self._move_at(known) != index:
                moving.solve(sheet, self._moves[index])
            origin = say("origin.with_direction", when=when, direction=sheet.value(eq.sigma))
            sheet.look_up(self._acceleration, sheet[self._acceleration], origin, None, say("assumption.losses"))
            if self.cycle.weight_torque and self._mechanism.is_rotary:
                sheet.look_up(eq.phi, sheet[eq.phi], when)
            if not further and not self._case.stage:  # nothing asks for the output's acceleration yet
                solve_silently(sheet, [chain.pop(-3)])
            elif not self._case.stage:
                chain.append(chain.pop(-3))
                solve_silently(sheet, chain[-1:])
            work(sheet, [*chain, *further])

    def work_bearing(self, sheet: SheetBuilder) -> None:
        for chain, forces in zip(self._of_bearing(), self.cycle.forces or (), strict=False):
            if len(chain) > 1 and forces.any():
                instant = self.cycle.hardest(forces)
                with self._in_move(sheet, self._move_at(instant)):
                    solve_silently(sheet, self._put(sheet, instant))
                    work(sheet, chain, self.cycle.when(instant))

    def columns(self) -> dict[Symbol, Array]:
        if self._mechanism.is_rotary:
            return {eq.eps_peak: self._arrays[eq.eps]}
        return {eq.a_peak: self._arrays[eq.a], eq.F_peak: self._arrays[eq.F]}

    def train(self) -> Sequence[Link]:
        def peak(symbol: Symbol, divisor: float = 1) -> Value:
            return Value(symbol, float(np.abs(self._arrays[symbol]).max()) / divisor)

        shaft = peak(eq.n_2, self._sheet[gear.i_s]), peak(eq.T_L)
        moved = shaft if self._mechanism.is_rotary else (peak(eq.v), peak(eq.F))
        checks = [condition.id for condition in (eq.BELT_TENSION, eq.EMERGENCY_BELT, eq.SLACK_ROPE)]
        load = Link("load", say("train.load"), *moved, checks, False, say(f"mechanism.{self._mechanism.type}"))
        ratio = say("train.ratio", ratio=self._sheet[gear.i_s])
        return [Link("stage", say("inertia.stage"), *shaft, designation=ratio), load] if self._case.stage else [load]

    def position(self) -> tuple[Symbol, Array]:
        return (eq.phi, self._arrays[eq.phi]) if self._mechanism.is_rotary else (eq.x, self._place)
