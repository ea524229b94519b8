"""A servo motor's table checks its peak torque at speed, its heating, its holding and its inertia."""

from functools import partial

import numpy as np

from ....sheet.arrays import Array
from ....sheet.builder import SheetBuilder
from ....sheet.equations import exceeds
from ....sheet.expressions import Value
from ....sheet.rounding import rounded_up
from ....sheet.text import say
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from ...chains import work_if_known
from ...cycle import Cycle
from ...demand import Demand
from ...gears.base import Gear, GearInput
from .. import equations as common
from .. import torques
from . import charts, holding, lines, rules
from . import equations as eq
from .ratings import ServoMotorRatings


def calculate(
    sheet: SheetBuilder, demand: Demand, gear: Gear, gear_input: GearInput | None, motor: ServoMotorRatings | None
) -> None:
    _list_ratings(sheet, motor, demand.motor_has_brake)
    rules.SPEED.check(sheet, motor)
    if motor and gear_input and sym.J_M in sheet:
        if not gear.is_direct:
            sheet.note("assumption.no_load_torque" if gear_input.no_load_torque else "assumption.full_load_efficiency")
        _check_cycle(sheet, demand, gear_input, motor)
    else:
        for condition in eq.MOTOR_PEAK, eq.MOTOR_HEAT:
            sheet.record_verdict(condition, Verdict.INCOMPLETE, sheet.missing(sym.i, sym.eta, sym.J_G, sym.J_M))
    rules.INERTIA.check(sheet, motor)
    if eq.lam in sheet:
        sheet.require(sheet.evaluate(eq.LEAST_ROTOR))
    for rule in gear.limits.on_shaft:
        rule.check(sheet, motor)
    sheet.close_table("table.axis_motor")


def _list_ratings(sheet: SheetBuilder, motor: ServoMotorRatings | None, has_brake: bool) -> None:
    sheet.rating(eq.T_M0, motor and motor.torque_at_rest, "standstill_torque")
    if not (motor and motor.peak_curve and motor.continuous_curve):
        sheet.ratings(motor, rated_torque=common.T_N, rated_speed=common.n_N)
    sheet.rating(sym.T_M, motor and motor.highest_torque, "peak_torque")
    sheet.ratings(motor, max_speed=sym.n_M)
    sheet.rating(sym.J_M, motor and motor.rotor(has_brake), "inertia")
    if not motor:
        return
    sheet.put(eq.n_c, 0)
    for symbol, rating in (eq.n_c, motor.corner_speed), (eq.tau, motor.thermal_time_constant), (sym.d_M, motor.shaft):
        if rating:
            sheet.rating(symbol, rating)
    if has_brake and motor.inertia and not motor.inertia_with_brake:
        sheet.note("notice.rotor_without_brake")
    if motor.corner_speed and motor.corner_basis == "estimate" and not motor.peak_curve:
        sheet.note("notice.estimated_corner")


def _check_cycle(sheet: SheetBuilder, demand: Demand, gear_input: GearInput, motor: ServoMotorRatings) -> None:
    cycle = torques.write_torques(sheet, demand, gear_input)
    torque = np.abs(cycle.torque)
    verdicts = _check_peak(sheet, cycle, torque, motor), _check_heat(sheet, cycle, torque, motor)
    sheet.figure("figure.motor_plane", partial(charts.within_lines, sheet.fork(), gear_input, motor))
    if verdicts == (Verdict.PASS, Verdict.PASS):  # beside a miss, the margin would say nothing new
        rules.MARGIN.check(sheet, motor)
    _check_overload(sheet, cycle, torque)
    holding.calculate(sheet, cycle, torque)
    sheet.solve(torques.RETURNED_ENERGY, say("assumption.returned_energy"))
    sheet.figure("figure.inertias", partial(charts.inertias, sheet.fork(), demand.load))


def _check_peak(sheet: SheetBuilder, cycle: Cycle, torque: Array, motor: ServoMotorRatings) -> Verdict | None:
    sheet.require(Value(sym.T_M, sheet[sym.T_1max]))
    line = lines.peak_line(motor)
    if line:
        sheet.put(eq.end_of_peak_line, line.speeds[-1])
        sheet.require(Value(common.n_N, sheet[sym.n_1max]))
    if missed := rules.PEAK.check(sheet, motor, speed=rounded_up(sheet.value(sym.n_1max))):
        return missed
    if not line:
        return sheet.record_verdict(eq.MOTOR_PEAK, Verdict.INCOMPLETE, sheet.missing(sym.T_M, common.T_N, common.n_N))
    nearest = cycle.hardest(torque / np.maximum(line.at(cycle.pace), lines.LEAST_TORQUE))
    speed = sheet.put(sym.n_1, float(cycle.pace[nearest]), exact=False)
    origin = say("origin.at_speed", when=cycle.when(nearest), speed=speed)
    sheet.look_up(eq.T_1n, float(torque[nearest]), origin, sym.ref(12))
    if motor.peak_curve:
        sheet.look_up(eq.T_Mn, float(line.at(speed.number)), say("origin.makers_curve", speed=speed), sym.ref(12))
    else:
        _read_straight_line(sheet)
    return rules.WITHIN_CURVE.check(sheet, motor) or rules.WITHIN_LINE.check(sheet, motor)


def _read_straight_line(sheet: SheetBuilder) -> None:
    sheet.note("assumption.straight_lines")
    if sheet[sym.n_1] <= sheet[eq.n_c] or sheet[eq.n_c] >= sheet[common.n_N]:
        sheet.look_up(eq.T_Mn, sheet[sym.T_M], say("origin.below_corner"), sym.ref(12))
    else:
        work_if_known(sheet, eq.PEAK_LINE)


def _check_heat(sheet: SheetBuilder, cycle: Cycle, torque: Array, motor: ServoMotorRatings) -> Verdict | None:
    _write_thermal_point(sheet, cycle, torque, motor)
    sheet.require(Value(common.T_N, sheet[common.T_th]))
    line = lines.continuous_line(motor)
    if line and motor.continuous_curve:
        origin = say("origin.makers_curve", speed=sheet.value(eq.n_th))
        sheet.look_up(eq.T_S1, float(line.at(sheet[eq.n_th])), origin, sym.ref(15))
    else:
        sheet.solve_if_known(eq.CONTINUOUS_LINE)
    if line:
        sheet.put(eq.end_of_continuous_line, line.speeds[-1])
        sheet.require(Value(common.n_N, sheet[sym.n_1max]))
    return rules.HEAT.check(sheet, motor)


def _write_thermal_point(sheet: SheetBuilder, cycle: Cycle, torque: Array, motor: ServoMotorRatings) -> None:
    """Write the steady torque and speed that would warm the motor as much as the cycle does."""
    sheet.solve(torques.RMS_TORQUE)
    longest = Value(sym.t_cycle, lines.longest_short_cycle(motor))
    if not exceeds(sheet[sym.t_cycle], longest.number):
        sheet.look_up(common.T_th, sheet[torques.T_rms], say("origin.short_cycle", longest=longest), sym.ref(14))
        work_if_known(sheet, eq.MEAN_MOTOR_SPEED)
        return
    if constant := motor.thermal_time_constant:
        thermal, origin = lines.thermal_torque(cycle, torque, constant), "origin.long_cycle"
    else:
        thermal, origin = sheet[sym.T_1max], "origin.no_time_constant"
    sheet.look_up(common.T_th, thermal, say(origin, longest=longest), sym.ref(14))
    sheet.look_up(eq.n_th, sheet[sym.n_1max], say("origin.highest_speed"), sym.ref(14))


def _check_overload(sheet: SheetBuilder, cycle: Cycle, torque: Array) -> None:
    if eq.T_M0 not in sheet or sheet[sym.T_1max] <= eq.OVERLOAD * sheet[eq.T_M0]:
        return
    duration = float(cycle.areas(1.0 * (torque > eq.OVERLOAD * sheet[eq.T_M0])).sum())
    if exceeds(duration, eq.LONGEST_OVERLOAD):
        sheet.look_up(eq.t_over, duration, say("origin.overloaded"), sym.ref(17))
        sheet.put(eq.t_over_max, eq.LONGEST_OVERLOAD)
        sheet.check(eq.MOTOR_OVERLOAD)
