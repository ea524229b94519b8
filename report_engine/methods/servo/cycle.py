"""The first table: load and cycle at the output, which no gearbox changes."""

import math
from collections.abc import Sequence
from functools import partial

from ...mechanics import load_steps
from ...mechanics.constants import GRAVITY, g
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.text import say
from . import charts, phases
from . import equations as eq
from .case import Move, ServoCase
from .phases import Stretch

_MOST_WORKED = 8


def calculate(case: ServoCase) -> SheetBuilder:
    sheet = SheetBuilder()
    if case.move:
        _move(sheet, case.move)
    _list_inputs(sheet, case)
    _load(sheet, case)
    cycle = stretches(sheet, case)
    for number, stretch in enumerate(cycle, 1):
        with sheet.item(number, stretch.name, worked=len(cycle) <= _MOST_WORKED):
            _phase(sheet, case, stretch)
    if not case.load.bodies and any(stretch.is_derived and stretch.start != stretch.end for stretch in cycle):
        sheet.note("notice.no_inertia")
    forces = (eq.F_r, eq.F_a) if case.has_forces else ()
    sheet.grid("grid.phases", [stretch.name for stretch in cycle], eq.t, eq.n_a, eq.n_e, eq.n, eq.T, *forces)
    sheet.figure("figure.cycle", partial(charts.over_time, sheet))
    _duty(sheet, cycle)
    sheet.solve(eq.PEAK_TORQUE_WITH_HOLDING if case.load.holding_torque else eq.PEAK_TORQUE)
    sheet.solve(eq.MEAN_TORQUE)
    sheet.solve(eq.MEAN_SPEED)
    peak = max(abs(speed) for stretch in cycle for speed in (stretch.start, stretch.end))
    sheet.look_up(eq.n_2max, peak, say("origin.from_cycle"), eq.ref(9))
    sheet.solve(eq.MESH_FREQUENCY, say("advice.mesh_frequency"))
    sheet.close_table("table.cycle", say("outcome.continuous" if is_continuous(sheet) else "outcome.cyclic"))
    return sheet


def stretches(sheet: SheetBuilder, case: ServoCase) -> list[Stretch]:
    return phases.trapezoid(case.move, sheet[eq.n_move]) if case.move else phases.listed(case.cycle or ())


def runs_long(sheet: SheetBuilder) -> bool:
    return not exceeds(eq.LONG_RUN, sheet[eq.t_run])


def is_continuous(sheet: SheetBuilder) -> bool:
    return runs_long(sheet) or not exceeds(eq.CONTINUOUS_DUTY, sheet[eq.ED])


def _move(sheet: SheetBuilder, move: Move) -> None:
    sheet.given(eq.angle, move.angle)
    sheet.given(eq.s, move.distance)
    sheet.given(eq.r, move.radius)
    sheet.given(eq.lead, move.lead)
    if move.distance or move.vertical:
        direction = say("direction.vertical" if move.vertical else "direction.horizontal")
        sheet.chosen("input.direction", direction, assumed=move.vertical is None)
    sheet.given(eq.t_b, move.accelerate)
    sheet.given(eq.t_c, move.constant)
    sheet.given(eq.t_d, move.decelerate)
    sheet.given(eq.t_e, move.pause)
    sheet.given(eq.F_move_r, move.radial_force)
    sheet.given(eq.F_move_a, move.axial_force)
    if move.lead:
        sheet.solve(eq.SPINDLE_RADIUS, say("assumption.spindle_efficiency"))
    sheet.solve(eq.LINEAR_SPEED if move.distance else eq.ROTARY_SPEED)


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


def _load(sheet: SheetBuilder, case: ServoCase) -> None:
    load, radius = case.load, sheet[eq.r] if eq.lead in sheet else 0
    for symbol in eq.J_L, eq.T_R, eq.T_W:
        sheet.put(symbol, 0)
    if load.bodies:
        load_steps.bodies(sheet, eq.LOAD, load, radius)
        sheet.solve(eq.LOAD_INERTIA)
    if case.move and case.move.vertical:
        _weight(sheet, case)
    if case.move and any(body.ratio for body in load.bodies):
        sheet.note("notice.move_at_output")
    if load.gives_torque:
        load_steps.friction(sheet, eq.LOAD, load, radius)
        load_steps.work(sheet, eq.LOAD, load, radius)
    load_steps.shafts(sheet, eq.LOAD, load)


def _weight(sheet: SheetBuilder, case: ServoCase) -> None:
    sheet.put(g, GRAVITY)
    for body in load_steps.entries(sheet, case.load.bodies, "body"):
        if body.shape == "point":
            sheet.solve(eq.lifted(body.is_counted, body.ratio is not None))
    sheet.solve(eq.WEIGHT)


def _phase(sheet: SheetBuilder, case: ServoCase, stretch: Stretch) -> None:
    listed = stretch.listed
    if listed:
        sheet.given(eq.t, listed.duration)
        for symbol, given in (eq.n, listed.speed), (eq.n_a, listed.speed_from), (eq.n_e, listed.speed_to):
            sheet.given(symbol, given)
        for symbol, given in (eq.T, listed.torque), (eq.F_r, listed.radial_force), (eq.F_a, listed.axial_force):
            sheet.given(symbol, given)
    forces = listed or case.move
    sheet.put(eq.F_r, abs((forces and forces.radial_force) or 0))
    sheet.put(eq.F_a, abs((forces and forces.axial_force) or 0))
    sheet.put(eq.t, stretch.duration)
    sheet.put(eq.n_a, stretch.start, exact=bool(listed))
    sheet.put(eq.n_e, stretch.end, exact=bool(listed))
    if stretch.start == stretch.end:
        sheet.put(eq.n, abs(stretch.start), exact=bool(listed))
        sheet.put(eq.eps, 0)
    else:
        sheet.solve(eq.MEAN_OF_REVERSAL if len(stretch.directions) == 2 else eq.MEAN_OF_RAMP)
        sheet.solve(eq.ACCELERATION)
    if stretch.is_derived:
        _derive_torque(sheet, stretch)


def _derive_torque(sheet: SheetBuilder, stretch: Stretch) -> None:
    vertical = eq.T_G in sheet
    if not stretch.directions and not (vertical or sheet[eq.T_W] or sheet[eq.T_H]):
        sheet.put(eq.T, 0)
        return
    candidates = [eq.phase_torque(direction, vertical) for direction in stretch.directions or (0,)]
    sheet.solve(max(candidates, key=lambda torque: abs(sheet.evaluate(torque).number)))


def _duty(sheet: SheetBuilder, cycle: Sequence[Stretch]) -> None:
    sheet.solve(eq.CYCLE_TIME)
    running = sum(stretch.duration for stretch in cycle if stretch.directions)
    sheet.look_up(eq.t_run, running, say("origin.phases_in_motion"), eq.ref(5))
    if math.isclose(sheet.solve(eq.DUTY), eq.CONTINUOUS_DUTY):
        sheet.note("departure.duty_on_limit")
    sheet.look_up(eq.starts, phases.count_starts(cycle), say("origin.starts"), eq.ref(6))
    sheet.solve(eq.STARTS)
