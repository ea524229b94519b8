"""This table matches the gearbox with its motor."""

from ...drivetrain import cycle_figures
from ...drivetrain import symbols as sym
from ...drivetrain.gears.servo import equations as gear
from ...drivetrain.gears.servo.ratings import ServoRatings
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation, exceeds
from ...sheet.expressions import Value
from ...sheet.rounding import rounded_down, rounded_up
from ...sheet.text import Text, say
from ...sheet.verdicts import Verdict
from . import equations as eq
from .case import ServoCase


def calculate(sheet: SheetBuilder, case: ServoCase, product: ServoRatings | None, unsure: Text | None) -> None:
    """Write the motor's table, with the checks that the case gives enough of the motor for."""
    matches_inertia = bool(case.motor.inertia and case.load.bodies)
    if not matches_inertia and not any(symbol in sheet for symbol in (sym.n_M, sym.T_M, sym.d_M)):
        return
    sheet.ratings(product, efficiency=sym.eta, inertia=sym.J_G, hub=gear.d_hub)
    if sym.n_M in sheet:
        sheet.check(eq.MOTOR_SPEED)
    if sym.T_M in sheet:
        needed = needed_torque(sheet, product)
        _check_overload(sheet, needed)
        _check_strength(sheet, product, unsure)
    if sym.d_M in sheet:
        sheet.check(gear.HUB)
    if matches_inertia:
        sheet.solve_if_known(eq.INERTIA_RATIO)
        sheet.put(sym.lam_max, 5)
        sheet.check(eq.MATCHED)
    sheet.close_table("table.motor")


def _torque_equation(sheet: SheetBuilder) -> Equation:
    """Choose the equation for the torque that the motor needs.

    A cycle has the holding torque in it only if a pause takes its torque from the load.
    """
    left_out = exceeds(sheet[eq.T_H], sheet.evaluate(cycle_figures.PEAK_TORQUE).number)
    return eq.NEEDED_MOTOR_TORQUE_WITH_HOLDING if left_out else eq.NEEDED_MOTOR_TORQUE


def needed_torque(sheet: SheetBuilder, product: ServoRatings | None) -> Value | None:
    """Give the least that the cycle asks of the motor. An inertia that is not known counts as 0."""
    if not product or not product.efficiency:
        return None
    trial = sheet.fork()
    trial.put(sym.eta, product.efficiency)
    trial.put(sym.J_G, product.inertia or 0)
    if sym.J_M not in trial:
        trial.put(sym.J_M, 0)
    return rounded_up(trial.evaluate(_torque_equation(trial)))


def _check_overload(sheet: SheetBuilder, needed: Value | None) -> None:
    """Check whether the motor's peak torque can overload the gearbox."""
    sheet.note("assumption.full_load_efficiency")
    known = sheet.solve_if_known(eq.MOTOR_TORQUE_AT_OUTPUT) and sym.T_2B in sheet
    if not known or sheet.meets(eq.MOTOR_TORQUE):
        sheet.check(eq.MOTOR_TORQUE)
        return
    allowed = rounded_down(sheet.evaluate(eq.ALLOWED_MOTOR_TORQUE))
    if gear.T_2Not not in sheet:
        verdict, reason = Verdict.INCOMPLETE, "reason.no_emergency_rating"
    elif exceeds(sheet[eq.T_2M], sheet[gear.T_2Not]):
        verdict, reason = Verdict.FAIL, "reason.motor_breaks_gearbox"
    else:
        verdict, reason = Verdict.WARNING, "remedy.servo.motor_torque"
    if needed and exceeds(needed.number, allowed.number):
        reason = "reason.no_limit_will_do"
    sheet.record_verdict(eq.MOTOR_TORQUE, verdict, say(reason, allowed=allowed))


def _check_strength(sheet: SheetBuilder, product: ServoRatings | None, unsure: Text | None) -> None:
    """Check whether the motor is strong enough for the cycle."""
    if sym.J_M not in sheet:
        sheet.look_up(sym.J_M, 0, say("origin.not_known"))
    sheet.doubt(sym.J_M, unsure)
    if not sheet.solve_if_known(_torque_equation(sheet)) or unsure:
        sheet.check(eq.MOTOR_STRENGTH, unsure)
        return
    # The manual's equation has no no-load torque. Leaving it out must not be what lets the motor pass.
    no_load = (product and product.no_load_torque) or 0
    needed = Value(sym.T_1max, sheet[sym.T_1max] + no_load)
    verdict = Verdict.INCOMPLETE if sheet.meets(eq.MOTOR_STRENGTH) else Verdict.FAIL
    if verdict is Verdict.FAIL and _overloads_gearbox(sheet, rounded_up(needed)):
        sheet.record_verdict(eq.MOTOR_STRENGTH, verdict, say("reason.no_motor_will_do"))
    elif no_load and exceeds(needed.number, sheet[sym.T_M]):
        sheet.record_verdict(eq.MOTOR_STRENGTH, verdict, say("reason.no_load_torque", torque=rounded_up(needed)))
    else:
        sheet.check(eq.MOTOR_STRENGTH)


def _overloads_gearbox(sheet: SheetBuilder, torque: Value) -> bool:
    return sym.T_2B in sheet and exceeds(torque.number, sheet.evaluate(eq.ALLOWED_MOTOR_TORQUE).number)
