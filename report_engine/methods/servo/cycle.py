"""The first table has the load and the cycle at the output, which no gearbox changes."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ...drivetrain import cycle_figures
from ...drivetrain import symbols as sym
from ...drivetrain.gears.servo import duty
from ...drivetrain.gears.servo import equations as gear
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.steps import Weighed
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation
from ...sheet.text import say
from . import charts, move, phases
from . import equations as eq
from .case import ServoCase
from .phases import Interval


class Cycle(NamedTuple):
    """This is the sheet after its first table, with the phases and the mass behind it."""

    sheet: SheetBuilder
    intervals: Sequence[Interval]
    weighed: Weighed


def calculate(case: ServoCase) -> Cycle:
    """Begin a sheet with the case's inputs and the table of its load and cycle."""
    sheet = SheetBuilder()
    if case.move:
        move.list_move(sheet, case.move, case.load)
    _list_inputs(sheet, case)
    weighed = _load(sheet, case)
    cycle = move.trapezoid(sheet, case.move) if case.move else phases.listed(case.cycle or ())
    for number, interval in enumerate(cycle, 1):
        with sheet.item(number, interval.name):
            _phase(sheet, case, interval)
    forces = (sym.F_r, sym.F_a) if case.has_forces else ()
    columns = sym.t, eq.n_a, eq.n_e, sym.n, eq.eps, sym.T, *forces
    sheet.grid("grid.phases", [interval.name for interval in cycle], *columns, governing=sym.T)
    sheet.figure("figure.cycle", partial(charts.over_time, sheet))
    running = sum(interval.duration for interval in cycle if interval.directions)
    duty.calculate(sheet, running, phases.count_starts(cycle))
    sheet.solve(eq.PEAK_TORQUE_WITH_HOLDING if case.load.holding_torque else cycle_figures.PEAK_TORQUE)
    sheet.solve(gear.MEAN_TORQUE)
    sheet.solve(eq.RMS_TORQUE)
    sheet.solve(cycle_figures.MEAN_SPEED)
    peak = max(abs(speed) for interval in cycle for speed in (interval.start, interval.end))
    sheet.look_up(sym.n_2max, peak, say("origin.from_cycle"), sym.alpha_ref(9))
    sheet.solve(gear.MESH_FREQUENCY, say("advice.mesh_frequency"))
    sheet.close_table("table.cycle", duty.outcome(sheet))
    return Cycle(sheet, cycle, weighed)


def _list_inputs(sheet: SheetBuilder, case: ServoCase) -> None:
    sheet.given(sym.i, case.ratio)
    sheet.given(gear.f_s, case.shock_factor)
    sheet.put(eq.T_H, 0)
    sheet.given(eq.T_H, case.load.holding_torque)
    sheet.given(gear.T_2not, case.emergency_torque)
    sheet.given(gear.error_allowed, case.accuracy)
    sheet.given(sym.theta, case.ambient)
    if case.bearing:
        sheet.given(gear.x_2, case.bearing.radial_offset)
        sheet.given(sym.y_2, case.bearing.axial_offset)
    sheet.given(gear.L, case.life)
    sheet.given(sym.J_M, case.motor.inertia)
    sheet.given(sym.T_M, case.motor.peak_torque)
    sheet.given(sym.n_M, case.motor.max_speed)
    sheet.given(sym.d_M, case.motor.shaft)


def _load(sheet: SheetBuilder, case: ServoCase) -> Weighed:
    load, radius = case.load, sheet[sym.r] if sym.lead in sheet else 0
    for symbol in eq.J_L, sym.T_R, sym.T_work:
        sheet.put(symbol, 0)
    weighed = load_steps.bodies(sheet, sym.LOAD, load, radius)
    if load.bodies:
        sheet.solve(eq.LOAD_INERTIA)
    if case.move and case.move.vertical:
        move.write_weight(sheet, case.move, load)
    if load.gives_torque:
        load_steps.friction(sheet, sym.LOAD, load, radius)
        load_steps.work(sheet, sym.LOAD, load, radius)
    load_steps.shafts(sheet, sym.LOAD, load)
    return weighed


def _phase(sheet: SheetBuilder, case: ServoCase, interval: Interval) -> None:
    listed = interval.listed
    if listed:
        sheet.given(sym.t, listed.duration)
        for symbol, given in (sym.n, listed.speed), (eq.n_a, listed.speed_from), (eq.n_e, listed.speed_to):
            sheet.given(symbol, given)
        for symbol, given in (sym.T, listed.torque), (sym.F_r, listed.radial_force), (sym.F_a, listed.axial_force):
            sheet.given(symbol, given)
    forces = listed or case.move
    sheet.put(sym.F_r, abs((forces and forces.radial_force) or 0))
    sheet.put(sym.F_a, abs((forces and forces.axial_force) or 0))
    sheet.put(sym.t, interval.duration)
    sheet.put(eq.n_a, interval.start, exact=bool(listed))
    sheet.put(eq.n_e, interval.end, exact=bool(listed))
    if interval.start == interval.end:
        sheet.put(sym.n, abs(interval.start), exact=bool(listed))
        sheet.put(eq.eps, 0)
    else:
        sheet.solve(eq.MEAN_OF_REVERSAL if len(interval.directions) == 2 else eq.MEAN_OF_RAMP)
        sheet.solve(eq.ACCELERATION)
    if interval.is_derived:
        _derive_torque(sheet, interval)


def _derive_torque(sheet: SheetBuilder, interval: Interval) -> None:
    if not interval.directions and not (eq.T_G in sheet or sheet[sym.T_work] or sheet[eq.T_H]):
        sheet.put(sym.T, 0)
        return
    sheet.solve(torque_of_load(sheet, interval))


def torque_of_load(sheet: SheetBuilder, interval: Interval) -> Equation:
    """Give the equation for the sheet's current phase. Where the direction changes, the harder one counts."""
    candidates = [_torque_towards(sheet, direction) for direction in interval.directions or (0,)]
    return max(candidates, key=lambda torque: abs(sheet.evaluate(torque).number))


def _torque_towards(sheet: SheetBuilder, direction: int) -> Equation:
    vertical = eq.T_G in sheet
    lossless = eq.phase_torque(direction, vertical)
    if not direction or eq.eta_s not in sheet:
        return lossless
    drives = direction * sheet.evaluate(lossless).number >= 0
    return eq.phase_torque(direction, vertical, "driving" if drives else "braking")
