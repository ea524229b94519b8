"""The tables that depend on the unit: the gearbox, its output bearing and the motor."""

from functools import partial

from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.records import Sheet
from ...sheet.rounding import rounded_down
from ...sheet.text import Text, say
from ...sheet.verdicts import Verdict
from ..method import Calculator
from . import charts, cycle, phases
from . import equations as eq
from .case import ServoCase
from .ratings import ServoRatings


def calculator(case: ServoCase) -> Calculator[ServoRatings]:
    sheet = cycle.calculate(case)
    stretches = cycle.stretches(sheet, case)
    jump = phases.first_jump(stretches, derived_only=True) if case.load.bodies else None
    unsure = say("reason.speed_jump", phase=jump.name) if jump else None
    # A given output torque does not include what the rotor takes. Without its inertia, page one says so already.
    motor_jump = phases.first_jump(stretches, derived_only=not case.motor.inertia)
    motor_unsure = say("reason.motor_speed_jump", phase=motor_jump.name) if motor_jump else None
    _shock_factor(sheet)
    sheet.solve(eq.SHOCK_TORQUE)
    return lambda unit: _with_unit(sheet.fork(), case, unit, unsure, motor_unsure)


def _shock_factor(sheet: SheetBuilder) -> None:
    if eq.f_s in sheet:
        sheet.look_up(eq.f_s, sheet[eq.f_s], say("origin.given"))
        return
    starts, factors = sheet.value(eq.Z), eq.SHOCK_FACTORS
    sheet.put(eq.Z_free, factors.x[0])
    if not exceeds(starts.number, factors.x[0]):
        sheet.look_up(eq.f_s, 1, say("origin.no_shock"), eq.ref(6))
        return
    origin = say("origin.estimate", at=starts)
    sheet.look_up(eq.f_s, factors.at(starts.number), origin, eq.ref(6), say("departure.shock_estimate"))
    if exceeds(starts.number, factors.x[-1]):
        sheet.judge(eq.SHOCK, Verdict.INCOMPLETE, say("reason.too_many_starts"))
    else:
        sheet.check(eq.SHOCK)


def _with_unit(
    sheet: SheetBuilder, case: ServoCase, unit: ServoRatings | None, unsure: Text | None, motor_unsure: Text | None
) -> Sheet:
    sheet.take(unit and unit.label())
    _torque_and_speed(sheet, case, unit, unsure)
    _position_error(sheet, case, unit, unsure)
    sheet.close_table("table.servo_gearbox")
    key_figures = [eq.T_2max, eq.T_2m, eq.n_2max, eq.ED, eq.Z]
    if case.has_forces:
        _bearing(sheet, unit)
        key_figures += [eq.L_h10] * _bearing_life(sheet)
        sheet.close_table("table.bearing")
    elif case.life or case.bearing:
        sheet.note("notice.no_forces")
    if any(symbol in sheet for symbol in (eq.n_M, eq.T_M, eq.d_M)) or (case.motor.inertia and case.load.bodies):
        _motor(sheet, case, unit, motor_unsure)
        sheet.close_table("table.motor")
    return sheet.finish(*key_figures)


def _torque_and_speed(sheet: SheetBuilder, case: ServoCase, unit: ServoRatings | None, unsure: Text | None) -> None:
    sheet.rating(eq.i, unit.ratio if unit else case.ratio)
    sheet.rating(eq.T_2B, unit and unit.acceleration_torque)
    sheet.rating(eq.T_2N, unit and unit.nominal_torque)
    sheet.rating(eq.T_2Not, unit and unit.emergency_torque)
    sheet.rating(eq.n_1N, unit and unit.nominal_speed)
    sheet.rating(eq.n_1Max, unit and unit.max_speed)
    sheet.check(eq.ACCELERATION_TORQUE, unsure)
    sheet.attempt(eq.PEAK_INPUT_SPEED)
    sheet.check(eq.MAX_SPEED)
    sheet.attempt(eq.MEAN_INPUT_SPEED_RUNNING if cycle.runs_long(sheet) else eq.MEAN_INPUT_SPEED)
    if cycle.is_continuous(sheet):
        sheet.check(eq.NOMINAL_TORQUE)
        sheet.check(eq.NOMINAL_SPEED)
        sheet.put(eq.theta_0, 20)
        sheet.check_if_missed(eq.AMBIENT)
    sheet.figure("figure.torque_speed", partial(charts.torque_over_speed, sheet))
    sheet.note("advice.emergency_stops")
    if eq.T_2not in sheet:
        sheet.note("departure.emergency_rating")
        sheet.check(eq.EMERGENCY)


def _position_error(sheet: SheetBuilder, case: ServoCase, unit: ServoRatings | None, unsure: Text | None) -> None:
    sheet.rating(eq.j_t, unit and unit.backlash)
    sheet.rating(eq.C_t21, unit and unit.stiffness)
    if sheet.attempt(eq.POSITION_ERROR_WITH_SHAFTS if case.load.shafts else eq.POSITION_ERROR):
        sheet.note("advice.position_error")
        sheet.attempt(eq.ARC_ERROR)
    if eq.error_allowed in sheet:
        sheet.check(eq.ACCURACY, unsure)


def _bearing(sheet: SheetBuilder, unit: ServoRatings | None) -> None:
    sheet.rating(eq.F_2RMax, unit and unit.radial_force)
    sheet.rating(eq.F_2AMax, unit and unit.axial_force)
    sheet.rating(eq.M_2KMax, unit and unit.tilting_moment)
    sheet.rating(eq.z_2, unit and unit.z_2)
    sheet.rating(eq.K1_2, unit and unit.k1_2)
    sheet.rating(eq.p_2, unit and unit.p_2)
    sheet.rating(eq.f, unit and unit.f)
    if unit and unit.bearing and unit.basis == "secondary":
        sheet.note("assumption.older_bearing_data")
    sheet.solve(eq.PEAK_RADIAL_FORCE)
    sheet.check(eq.RADIAL)
    sheet.solve(eq.PEAK_AXIAL_FORCE)
    sheet.check(eq.AXIAL)
    sheet.attempt(eq.PEAK_TILTING)
    sheet.check(eq.TILTING)


def _bearing_life(sheet: SheetBuilder) -> bool:
    """Whether the life formula holds here."""
    radial, axial = sheet.solve(eq.MEAN_RADIAL_FORCE), sheet.solve(eq.MEAN_AXIAL_FORCE)
    sheet.attempt(eq.MEAN_TILTING)
    if eq.f not in sheet:
        sheet.judge(eq.BEARING_LASTS, Verdict.INCOMPLETE, sheet.missing())
        return False
    if exceeds(axial, sheet[eq.f] * radial) or not sheet[eq.x_2]:
        if eq.M_2km in sheet and sheet[eq.M_2km] > 0:
            sheet.attempt(eq.BEARING_LIFE, say("assumption.life_out_of_range"))
        sheet.judge(eq.BEARING_LASTS, Verdict.INCOMPLETE, say("reason.bearing_range"))
        return False
    if not radial:
        sheet.note("assumption.forces_only_at_rest")
    elif not sheet.attempt(eq.BEARING_LIFE):
        sheet.check(eq.BEARING_LASTS)
    else:
        sheet.check(eq.BEARING_LASTS, moment=rounded_down(sheet.evaluate(eq.ALLOWED_MEAN_TILTING)))
    return True


def _motor(sheet: SheetBuilder, case: ServoCase, unit: ServoRatings | None, unsure: Text | None) -> None:
    sheet.rating(eq.eta, unit and unit.efficiency)
    sheet.rating(eq.J_G, unit and unit.inertia)
    sheet.rating(eq.d_hub, unit and unit.hub)
    if eq.n_M in sheet:
        sheet.check(eq.MOTOR_SPEED)
    if eq.T_M in sheet:
        _motor_torque(sheet)
        if case.motor.inertia is None:
            sheet.look_up(eq.J_M, 0, say("origin.not_known"), None, say("notice.no_motor_inertia"))
        sheet.attempt(eq.NEEDED_MOTOR_TORQUE)
        sheet.check(eq.MOTOR_STRENGTH, unsure)
    if eq.d_M in sheet:
        sheet.check(eq.HUB)
    if case.motor.inertia and case.load.bodies:
        sheet.attempt(eq.INERTIA_RATIO)
        sheet.put(eq.lam_max, 5)
        sheet.check(eq.MATCHED)


def _motor_torque(sheet: SheetBuilder) -> None:
    sheet.note("assumption.full_load_efficiency")
    known = sheet.attempt(eq.MOTOR_TORQUE_AT_OUTPUT) and eq.T_2B in sheet
    if not known or not exceeds(sheet[eq.T_2M], sheet[eq.T_2B]):
        sheet.check(eq.MOTOR_TORQUE)
        return
    allowed = rounded_down(sheet.evaluate(eq.ALLOWED_MOTOR_TORQUE))
    if eq.T_2Not not in sheet:
        sheet.judge(eq.MOTOR_TORQUE, Verdict.INCOMPLETE, say("reason.no_emergency_rating", allowed=allowed))
    elif exceeds(sheet[eq.T_2M], sheet[eq.T_2Not]):
        sheet.judge(eq.MOTOR_TORQUE, Verdict.FAIL, say("reason.motor_breaks_gearbox", allowed=allowed))
    else:
        sheet.check(eq.MOTOR_TORQUE, allowed=allowed)
