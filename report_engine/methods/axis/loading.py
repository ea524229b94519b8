"""The first table: load and cycle at the output, which neither gearbox nor motor changes."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...sheet import units as u
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation
from ...sheet.expressions import Symbol
from ...sheet.quantity import assumed
from ...sheet.records import Link
from ...sheet.text import Text, say
from ..servo import bearing, duty, gearbox
from ..servo import equations as gear
from . import charts, parts
from . import equations as eq
from .belt import check_pretension
from .case import AxisCase, returns
from .cycle import Cycle, Load
from .mechanism_sketches import sketch
from .of_moves import MovedLoad
from .of_trace import TracedLoad
from .trace_keys import ReadTrace
from .working import work


class Demand(NamedTuple):
    """What the machine asks of any gearbox and motor."""

    case: AxisCase
    sheet: SheetBuilder
    load: Load
    governing: int
    """The instant of the largest output torque."""
    brake: str
    bearing: bearing.Demand
    unsure: Text | None
    """Why the torque may be too low."""
    train: Sequence[Link]
    """Behind the gearbox."""
    contradiction: Text | None
    """Why the case cannot be a real machine, so that no check on its sheet proves anything."""

    @property
    def cycle(self) -> Cycle:
        return self.load.cycle

    @property
    def motor_has_brake(self) -> bool:
        return self.brake in ("parking", "pauses")


def calculate(case: AxisCase) -> Demand:
    sheet = SheetBuilder()
    load = _load(sheet, case)
    cycle = load.cycle
    _list_inputs(sheet, case)
    brake = case.brake or ("parking" if cycle.weight_torque else "none")
    sheet.chosen("input.brake", say(f"brake.{brake}"), assumed=case.brake is None)
    governing = cycle.hardest(cycle.torque)
    load.work(sheet, governing)
    peak_torque, forces = _phases(sheet, case, load)
    sheet.figure("figure.axis_cycle", partial(charts.over_time, load))
    if eq.F_peak in load.columns():
        sheet.solve(eq.PEAK_FORCE)
    if eq.F_V in sheet:
        check_pretension(sheet, eq.BELT_TENSION)
    if case.mechanism and case.mechanism.counterweight:
        _check_rope(sheet)
    sheet.solve(peak_torque)
    sheet.solve(eq.PEAK_SPEED)
    unsure = None
    if case.is_direct:
        sheet.solve(gear.CYCLE_TIME)
        sheet.solve(gear.MEAN_SPEED)
        sheet.close_table("table.cycle")
    else:
        duty.calculate(sheet, cycle.running_time, cycle.starts)
        sheet.solve(gear.MEAN_TORQUE)
        sheet.solve(gear.MEAN_SPEED)
        sheet.solve(gear.MESH_FREQUENCY, say("advice.mesh_frequency"))
        sheet.close_table("table.cycle", duty.outcome(sheet))
        unsure = gearbox.shock_torque(sheet, case.own_tables)
    contradiction = parts.one_sided(sheet, case.mechanism) if case.mechanism else None
    sheet.put(eq.t_Z, sheet[gear.t_cycle], exact=False)
    return Demand(case, sheet, load, governing, brake, forces, unsure, load.train(), contradiction)


def _load(sheet: SheetBuilder, case: AxisCase) -> Load:
    mechanism, moves = case.mechanism, case.moves
    if isinstance(case.trace, ReadTrace):
        return TracedLoad(sheet, case, case.trace)
    assert mechanism and moves
    parts.list_inputs(sheet, mechanism, case.stage)
    sheet.figure("figure.mechanism", partial(sketch, mechanism, moves, sheet.fork()))
    loaded = case.loaded_bearing
    sheet.put(eq.F_r0, (loaded and loaded.radial_force) or 0)
    sheet.put(eq.F_a0, (loaded and loaded.axial_force) or 0)
    parts.solve(sheet, mechanism, moves)
    load = MovedLoad(sheet, case, mechanism, moves)
    if not mechanism.is_rotary and load.cycle.weight_torque and not returns(moves):
        sheet.note("notice.no_way_back")
    return load


def _check_rope(sheet: SheetBuilder) -> None:
    """A hanging counterweight cannot fall faster than freely. The rows are written only if it would have to."""
    sheet.put(eq.a_max, sheet.evaluate(eq.PEAK_ACCELERATION).number)
    if not sheet.meets(eq.SLACK_ROPE):
        sheet.solve(eq.PEAK_ACCELERATION)
        sheet.check(eq.SLACK_ROPE)


def _list_inputs(sheet: SheetBuilder, case: AxisCase) -> None:
    if not case.loaded_bearing:
        sheet.chosen("input.bearing", say("bearing.separate"))
    if case.life and (case.is_direct or not case.loaded_bearing):
        sheet.note("notice.life_not_used")
    if (loaded := case.loaded_bearing) and not case.is_direct:
        sheet.given(gear.x_2, loaded.radial_offset)
        if loaded.axial_offset is not None or not lever_of(case):
            sheet.given(gear.y_2, assumed(0, u.MM) if loaded.axial_offset is None else loaded.axial_offset)
        sheet.given(eq.F_r0, loaded.radial_force)
        sheet.given(eq.F_a0, loaded.axial_force)
        sheet.given(gear.L, case.life)
    if case.is_direct:
        sheet.chosen("part.servo-gearbox", say("gearbox.none"))
    else:
        sheet.given(gear.i, case.ratio)
        sheet.given(gear.f_s, case.shock_factor)
        sheet.given(gear.error_allowed, case.accuracy)
    if case.motor_series:
        sheet.chosen("input.motor_series", case.motor_series)
    sheet.given(gear.lam_max, case.max_inertia_ratio)
    sheet.given(gear.theta, case.ambient)


def lever_of(case: AxisCase) -> Equation | None:
    """Of the axial force, where the mechanism gives it one."""
    if not case.mechanism or case.stage:
        return None
    if case.mechanism.type == "rack":
        return eq.RACK_LEVER
    return eq.TABLE_LEVER if case.mechanism.shaft == "vertical" and case.has_unbalance else None


def work_bearing(sheet: SheetBuilder, demand: Demand) -> None:
    demand.load.work_bearing(sheet)
    if gear.y_2 not in sheet and (lever := lever_of(demand.case)):
        work(sheet, [lever])


def _phases(sheet: SheetBuilder, case: AxisCase, load: Load) -> tuple[Equation, bearing.Demand]:
    """Gives the equations for the peaks, which have columns of their own only where they differ from the means."""
    cycle = load.cycle
    columns = {gear.t: cycle.durations, gear.n: cycle.integrals(cycle.pace) / cycle.durations}
    columns[eq.n_peak] = cycle.peaks(cycle.pace)
    columns |= {symbol: cycle.peaks(values) for symbol, values in load.columns().items()}

    def add(mean: Symbol, peak: Symbol, values: Array) -> bool:
        means, peaks = cycle.cubic_means(values), cycle.peaks(values)
        varies = not np.array_equal(means, peaks)
        columns.update({peak: peaks, mean: means} if varies else {mean: means})
        if varies:
            sheet.note("assumption.cubic_means")
        return varies

    peak_torque = eq.PEAK_TORQUE if add(gear.T, eq.T_peak, cycle.torque) else gear.PEAK_TORQUE
    forces = bearing.Demand(unsure=_doubt_of_weight(case), out_of_range=say("reason.axial_load"))
    if cycle.forces:
        if add(gear.F_r, eq.F_r_peak, cycle.forces[0]):
            forces = forces._replace(radial=eq.PEAK_RADIAL_FORCE)
        if add(gear.F_a, eq.F_a_peak, cycle.forces[1]):
            forces = forces._replace(axial=eq.PEAK_AXIAL_FORCE)
    for symbol, numbers in columns.items():
        sheet.put_column(symbol, numbers.tolist())
    sheet.grid("grid.phases", cycle.phases, *(symbol for symbol, numbers in columns.items() if numbers.any()))
    return peak_torque, forces


def _doubt_of_weight(case: AxisCase) -> Text | None:
    mechanism = case.mechanism
    if (
        mechanism
        and mechanism.is_rotary
        and not case.stage
        and not all(body.has_mass for body in mechanism.bodies or ())
    ):
        return say("reason.body_without_mass")
    return None
