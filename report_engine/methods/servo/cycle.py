"""The first table: load and cycle at the output, which no gearbox changes."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ...drivetrain.constants import GRAVITY, g
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.steps import Weighed
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation
from ...sheet.quantity import assumed
from ...sheet.text import say
from . import charts, duty, phases
from . import equations as eq
from .case import Move, ServoCase, ServoLoad
from .phases import Interval


class Cycle(NamedTuple):
    sheet: SheetBuilder
    intervals: Sequence[Interval]
    weighed: Weighed


def calculate(case: ServoCase) -> Cycle:
    sheet = SheetBuilder()
    if case.move:
        _move(sheet, case.move, case.load)
    _list_inputs(sheet, case)
    weighed = _load(sheet, case)
    cycle = phases.trapezoid(case.move, sheet[eq.n_move]) if case.move else phases.listed(case.cycle or ())
    for number, interval in enumerate(cycle, 1):
        with sheet.item(number, interval.name):
            _phase(sheet, case, interval)
    forces = (eq.F_r, eq.F_a) if case.has_forces else ()
    columns = eq.t, eq.n_a, eq.n_e, eq.n, eq.eps, eq.T, *forces
    sheet.grid("grid.phases", [interval.name for interval in cycle], *columns, governing=eq.T)
    sheet.figure("figure.cycle", partial(charts.over_time, sheet))
    running = sum(interval.duration for interval in cycle if interval.directions)
    duty.calculate(sheet, running, phases.count_starts(cycle))
    sheet.solve(eq.PEAK_TORQUE_WITH_HOLDING if case.load.holding_torque else eq.PEAK_TORQUE)
    sheet.solve(eq.MEAN_TORQUE)
    sheet.solve(eq.RMS_TORQUE)
    sheet.solve(eq.MEAN_SPEED)
    peak = max(abs(speed) for interval in cycle for speed in (interval.start, interval.end))
    sheet.look_up(eq.n_2max, peak, say("origin.from_cycle"), eq.ref(9))
    sheet.solve(eq.MESH_FREQUENCY, say("advice.mesh_frequency"))
    sheet.close_table("table.cycle", duty.outcome(sheet))
    return Cycle(sheet, cycle, weighed)


def _move(sheet: SheetBuilder, move: Move, load: ServoLoad) -> None:
    sheet.given(eq.angle, move.angle)
    sheet.given(eq.s, move.distance)
    sheet.given(eq.r, move.radius)
    sheet.given(eq.lead, move.lead)
    sheet.given(eq.i_s, move.ratio)
    sheet.given(eq.eta_s, move.efficiency or (assumed(eq.BALL_SCREW_EFFICIENCY, u.ONE) if move.lead else None))
    if move.distance or move.vertical or any(body.offset or body.radius for body in load.bodies):
        direction = say("direction.vertical" if move.vertical else "direction.horizontal")
        sheet.chosen("input.direction", direction, assumed=move.vertical is None)
    sheet.given(eq.t_b, move.accelerate)
    sheet.given(eq.t_c, move.constant)
    sheet.given(eq.t_d, move.decelerate)
    sheet.given(eq.t_e, move.pause)
    sheet.given(eq.F_move_r, move.radial_force)
    sheet.given(eq.F_move_a, move.axial_force)
    if move.lead:
        sheet.solve(eq.SPINDLE_RADIUS)
    sheet.solve(eq.travel_speed(bool(move.distance), move.ratio is not None))


def _list_inputs(sheet: SheetBuilder, case: ServoCase) -> None:
    sheet.given(eq.i, case.ratio)
    sheet.given(eq.f_s, case.shock_factor)
    sheet.put(eq.T_H, 0)
    sheet.given(eq.T_H, case.load.holding_torque)
    sheet.given(eq.T_2not, case.emergency_torque)
    sheet.given(eq.error_allowed, case.accuracy)
    sheet.given(eq.theta, case.ambient)
    if case.bearing:
        sheet.given(eq.x_2, case.bearing.radial_offset)
        sheet.given(eq.y_2, case.bearing.axial_offset)
    sheet.given(eq.L, case.life)
    sheet.given(eq.J_M, case.motor.inertia)
    sheet.given(eq.T_M, case.motor.peak_torque)
    sheet.given(eq.n_M, case.motor.max_speed)
    sheet.given(eq.d_M, case.motor.shaft)


def _load(sheet: SheetBuilder, case: ServoCase) -> Weighed:
    load, radius = case.load, sheet[eq.r] if eq.lead in sheet else 0
    for symbol in eq.J_L, eq.T_R, eq.T_W:
        sheet.put(symbol, 0)
    weighed = load_steps.bodies(sheet, eq.LOAD, load, radius)
    if load.bodies:
        sheet.solve(eq.LOAD_INERTIA)
    if case.move and case.move.vertical:
        _weight(sheet, case.move, load)
    if load.gives_torque:
        load_steps.friction(sheet, eq.LOAD, load, radius)
        load_steps.work(sheet, eq.LOAD, load, radius)
    load_steps.shafts(sheet, eq.LOAD, load)
    return weighed


def _weight(sheet: SheetBuilder, move: Move, load: ServoLoad) -> None:
    sheet.put(g, GRAVITY)
    for body in load_steps.entries(sheet, load.bodies, "body"):
        if move.lifts(body):
            at_offset = bool(move.angle and body.offset)
            sheet.solve(eq.lifted(body.shape == "point", at_offset, body.is_counted, body.ratio is not None))
    sheet.solve(eq.WEIGHT)
    if move.angle and any(body.offset for body in load.bodies):
        sheet.note("assumption.lifted_at_offset")
    if move.angle and move.returns:
        sheet.note("assumption.comes_down")


def _phase(sheet: SheetBuilder, case: ServoCase, interval: Interval) -> None:
    listed = interval.listed
    if listed:
        sheet.given(eq.t, listed.duration)
        for symbol, given in (eq.n, listed.speed), (eq.n_a, listed.speed_from), (eq.n_e, listed.speed_to):
            sheet.given(symbol, given)
        for symbol, given in (eq.T, listed.torque), (eq.F_r, listed.radial_force), (eq.F_a, listed.axial_force):
            sheet.given(symbol, given)
    forces = listed or case.move
    sheet.put(eq.F_r, abs((forces and forces.radial_force) or 0))
    sheet.put(eq.F_a, abs((forces and forces.axial_force) or 0))
    sheet.put(eq.t, interval.duration)
    sheet.put(eq.n_a, interval.start, exact=bool(listed))
    sheet.put(eq.n_e, interval.end, exact=bool(listed))
    if interval.start == interval.end:
        sheet.put(eq.n, abs(interval.start), exact=bool(listed))
        sheet.put(eq.eps, 0)
    else:
        sheet.solve(eq.MEAN_OF_REVERSAL if len(interval.directions) == 2 else eq.MEAN_OF_RAMP)
        sheet.solve(eq.ACCELERATION)
    if interval.is_derived:
        _derive_torque(sheet, interval)


def _derive_torque(sheet: SheetBuilder, interval: Interval) -> None:
    if not interval.directions and not (eq.T_G in sheet or sheet[eq.T_W] or sheet[eq.T_H]):
        sheet.put(eq.T, 0)
        return
    sheet.solve(torque_of_load(sheet, interval))


def torque_of_load(sheet: SheetBuilder, interval: Interval) -> Equation:
    """For the sheet's current phase. Where the direction changes, it is that of the harder one."""
    candidates = [_torque_towards(sheet, direction) for direction in interval.directions or (0,)]
    return max(candidates, key=lambda torque: abs(sheet.evaluate(torque).number))


def _torque_towards(sheet: SheetBuilder, direction: int) -> Equation:
    vertical = eq.T_G in sheet
    lossless = eq.phase_torque(direction, vertical)
    if not direction or eq.eta_s not in sheet:
        return lossless
    drives = direction * sheet.evaluate(lossless).number >= 0
    return eq.phase_torque(direction, vertical, "driving" if drives else "braking")
