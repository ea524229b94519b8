"""The duty is what a machine asks of any gearmotor. Its table has a line for each run."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal, NamedTuple

import numpy as np

from ....sheet import units as u
from ....sheet.arrays import Array
from ....sheet.builder import SheetBuilder
from ....sheet.equations import Equation
from ....sheet.expressions import Symbol, largest, magnitude, total
from ....sheet.text import Phrase, say
from ... import charts
from ... import symbols as sym
from ...chains import solve_silently, work
from ...constants import SECONDS_PER_HOUR, g
from ...mechanisms.linear import m_c
from ...mechanisms.moved_load import Machine, MovedLoad, write_moved_load
from ...mechanisms.steady import SteadyLoad, largest_of_runs, with_hardest_runs
from ...motion.kinematics import t_move, t_p
from . import equations as eq

moves = Symbol("z", u.ONE, "starts_per_cycle")

LARGEST_STEADY_TORQUE = Equation(sym.T_2s, largest(magnitude(sym.T)), sym.gearmotor_ref(2))
LARGEST_TORQUE = Equation(sym.T_2max, largest(sym.T_peak), sym.gearmotor_ref(2))
LEAST_WEIGHT = Equation(sym.T_W, 0.1 * m_c * g * sym.r / sym.i_s, sym.gearmotor_ref(15), "assumption.never_balanced")
CYCLE_TIME = Equation(sym.t_Z, total(t_move + t_p), sym.gearmotor_ref(2))
STARTS = Equation(sym.Z, SECONDS_PER_HOUR * moves / sym.t_Z, sym.gearmotor_ref(2))

BrakeKind = Literal["motor", "external", "none"]


class Operation(NamedTuple):
    """The case says this of how the motor is run."""

    on_mains: bool
    is_at_87_hz: bool
    has_forced_cooling: bool
    brake: BrakeKind | None
    """Without one given, a hoist and a weight get the motor's brake."""


@dataclass(frozen=True, eq=False)
class Duty:
    operation: Operation
    load: MovedLoad
    """This has every run. The peaks and the brake go by it."""
    listed_load: MovedLoad
    """This has only the case's own moves, which come first among the runs. The heating goes by it."""
    steady: SteadyLoad

    @property
    def listed_runs(self) -> int:
        return len(self.listed_load.travel.runs)

    @cached_property
    def weight(self) -> float:
        """Give the largest torque of a weight. No counterweight is trusted to balance its car exactly."""
        calculated, constants = self.load.cycle.weight_torque or 0, self.load.constants
        if not self.load.machine.mechanism.has_counterweight:
            return calculated
        return max(calculated, constants.evaluate(LEAST_WEIGHT).number)

    @property
    def is_hoist(self) -> bool:
        return self.load.machine.mechanism.is_hoist

    @property
    def brake(self) -> BrakeKind:
        return self.operation.brake or ("motor" if self.weight or self.is_hoist else "none")

    def points(self) -> Mapping[Symbol, Array]:
        """Give the figures of the steady load, for each point of each run."""
        steady = self.steady
        return {
            sym.sigma: steady.direction,
            sym.T_2: steady.torque,
            sym.n_peak: steady.top_speed,
            eq.J_run: steady.inertia,
        }

    def at_point(self, sheet: SheetBuilder, point: int) -> AbstractContextManager[None]:
        """Make a point's run the sheet's current item."""
        return self.load.in_run_of(sheet, int(self.steady.instants[point]))

    def work_point(
        self, sheet: SheetBuilder, point: int, equations: Sequence[Equation], silent: Sequence[Equation] = ()
    ) -> None:
        """Write the equations for one point. The `silent` ones come first, and get no rows."""
        with self.at_point(sheet, point):
            for symbol, values in self.points().items():
                sheet.put(symbol, float(values[point]), exact=False)
            solve_silently(sheet, silent)
            work(sheet, equations)

    def write_grid(
        self, sheet: SheetBuilder, label: str, columns: Mapping[Symbol, Array], always: bool = False
    ) -> None:
        """Write a table with a line for each run. A column may end with the case's own moves.

        A single run has been worked in full, and gets a table only if that is `always` wanted.
        """
        names: list[Phrase] = [run.name for run in self.load.travel.runs]
        for symbol, numbers in columns.items():
            sheet.put_column(symbol, np.ravel(numbers).tolist())
        if always or len(names) > 1:
            sheet.grid(label, names, *(symbol for symbol, numbers in columns.items() if numbers.any()))


def write_duty(sheet: SheetBuilder, machine: Machine, operation: Operation) -> Duty:
    """List the machine, and write the load at the output. The table is left open."""
    hardest = with_hardest_runs(machine)
    load = listed_load = write_moved_load(sheet, hardest)
    if len(hardest.runs) > len(machine.runs):
        listed_load = write_moved_load(SheetBuilder(), hardest._replace(runs=hardest.runs[: len(machine.runs)]))
        sheet.note("assumption.empty_runs")
    duty = Duty(operation, load, listed_load, SteadyLoad.of(load))
    _work_governing_instants(sheet, duty)
    _write_runs(sheet, duty)
    if not operation.on_mains:
        sheet.figure("figure.axis_cycle", partial(charts.over_time, listed_load.cycle, listed_load.position))
    for symbol, values in load.columns().items():
        sheet.put_column(symbol, load.cycle.peaks(values).tolist())
    load.check(sheet)
    _write_totals(sheet, duty)
    return duty


def _work_governing_instants(sheet: SheetBuilder, duty: Duty) -> None:
    load, cycle = duty.load, duty.load.cycle
    steady = int(duty.steady.instants[np.argmax(np.abs(duty.steady.torque))])
    with load.in_run_of(sheet, steady):
        load.work_move(sheet, steady)
        direction = sheet.put(sym.sigma, float(cycle.direction[steady]))
        origin = say("origin.with_direction", when=say("origin.without_acceleration"), direction=direction)
        load.work_changed(sheet, steady, {load.machine.mechanism.chain().acceleration: 0}, origin)
    sheet.note("assumption.losses")
    if not duty.operation.on_mains:
        peak = cycle.hardest(cycle.torque)
        with load.in_run_of(sheet, peak):
            if load.run_at(peak) != load.run_at(steady):
                load.work_move(sheet, peak)
            load.work_instant(sheet, peak)


def _write_runs(sheet: SheetBuilder, duty: Duty) -> None:
    steady, cycle, runs = duty.steady, duty.load.cycle, duty.load.travel.runs
    columns = {
        t_move: steady.duration[: duty.listed_runs],
        t_p: steady.pause[: duty.listed_runs],
        sym.n_peak: steady.top_speed[: len(runs)],
        eq.J_run: steady.inertia[: len(runs)],
    }
    if any(run.friction_share < 1 for run in runs):
        columns[sym.k_R] = np.array([run.friction_share for run in runs])
        sheet.note("assumption.half_friction")
    columns[sym.T] = largest_of_runs(steady.torque)
    if not duty.operation.on_mains:
        columns[sym.T_peak] = np.maximum.reduceat(np.abs(cycle.torque), cycle.move_firsts)
    duty.write_grid(sheet, "grid.runs", columns, always=True)


def _write_totals(sheet: SheetBuilder, duty: Duty) -> None:
    sheet.solve(LARGEST_STEADY_TORQUE)
    if duty.operation.on_mains:
        sheet.solve(eq.WANTED_SPEED)
    else:
        sheet.solve(LARGEST_TORQUE)
        sheet.solve(eq.TOP_OUTPUT_SPEED)
    if not duty.load.machine.keeps_running:
        sheet.solve(CYCLE_TIME)
        sheet.put(moves, duty.listed_runs)
        sheet.solve(STARTS)
    if duty.weight > (duty.load.cycle.weight_torque or 0):
        work(sheet, [LEAST_WEIGHT])
    elif duty.weight:
        sheet.look_up(sym.T_W, duty.weight, duty.load.origin_of_weight(duty.weight), sym.ref(19))
    else:
        sheet.put(sym.T_W, 0)
