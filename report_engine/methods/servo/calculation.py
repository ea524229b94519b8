"""The tables of a servo gearbox stand in this order."""

from ...drivetrain import symbols as sym
from ...drivetrain.gears.servo import bearing, checks
from ...drivetrain.gears.servo import equations as gear
from ...drivetrain.gears.servo.ratings import ServoRatings
from ...framework.openings import LEAST_SHARE_OF_ESTIMATE
from ...framework.selection import Calculator
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.records import Link, Sheet
from ...sheet.text import Text, say
from ...sheet.verdicts import Verdict
from . import charts, cycle, doubts, motor, omissions
from . import equations as eq
from .case import ServoCase
from .move import SPINDLE_EFFICIENCY, drive_force


def calculator(case: ServoCase) -> Calculator[ServoRatings]:
    """Calculate the cycle once, and give the function that completes its sheet for any product."""
    calculated = cycle.calculate(case)
    sheet = calculated.sheet
    unsure = doubts.of_load(case, calculated)
    motor_unsure = unsure or doubts.of_motor(case, calculated)
    if case.move and case.move.lead and not case.move.efficiency:
        sheet.record_verdict(SPINDLE_EFFICIENCY, Verdict.WARNING, say("remedy.servo.spindle_efficiency"))
    shock_unsure = checks.shock_torque(sheet, case.own_tables)
    unsure = unsure or shock_unsure
    return lambda product: _with_product(sheet.fork(), case, product, unsure, motor_unsure)


def _with_product(
    sheet: SheetBuilder, case: ServoCase, product: ServoRatings | None, unsure: Text | None, motor_unsure: Text | None
) -> Sheet:
    sheet.set_product(product and product.label())
    checks.torque_and_speed(sheet, product, case.ratio, unsure, charts.torque_over_speed)
    error = gear.POSITION_ERROR_WITH_SHAFTS if case.load.shafts else gear.POSITION_ERROR
    checks.position_error(sheet, product, error, unsure)
    _compare_forces_with_case(sheet, case)
    sheet.close_table("table.servo_gearbox")
    key_figures = [sym.T_2max, gear.T_2m, sym.n_2max, gear.ED, sym.Z]
    if case.has_forces:
        life_applies = bearing.calculate(sheet, product, bearing.Forces())
        if life_applies:
            key_figures.append(gear.L_h10)
    motor.calculate(sheet, case, product, motor_unsure)
    omissions.name(sheet, case, product, load_is_sure=unsure is None)
    return sheet.finish(*key_figures, doubt_of_load=unsure, train=_train(sheet, product))


def _train(sheet: SheetBuilder, product: ServoRatings | None) -> list[Link]:
    torque = sheet.known(sym.T_1max) or motor.needed_torque(sheet, product)
    of_motor = [condition.id for condition in (eq.MOTOR_SPEED, eq.MOTOR_STRENGTH, eq.MATCHED)]
    output = sheet.value(sym.n_2max), sheet.value(sym.T_2max)
    return [
        Link("motor", say("train.motor"), sheet.known(sym.n_1max), torque, of_motor),
        Link("gear", say("part.servo-gearbox"), *output, None, is_product=True),
        Link("load", say("train.load"), *output, [SPINDLE_EFFICIENCY.id]),
    ]


def _compare_forces_with_case(sheet: SheetBuilder, case: ServoCase) -> None:
    """Point out forces on the output shaft that are missing, all zero, or too small for the move."""
    if not case.forces:
        if case.life or case.bearing:
            sheet.record_verdict(gear.BEARING_LASTS, Verdict.INCOMPLETE, say("reason.no_forces"))
    elif not case.has_forces:
        sheet.note("assumption.own_bearings")
    elif case.move and (force := drive_force(sheet, case.move)):
        given = abs(case.move.radial_force or 0)
        if exceeds(LEAST_SHARE_OF_ESTIMATE * force.number, given):
            sheet.note("notice.small_radial_force", force=force)
