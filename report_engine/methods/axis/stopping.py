"""The table of the brake, the emergency stop and the limit to set in the drive."""

from ...sheet.builder import SheetBuilder
from ...sheet.rounding import rounded_down, rounded_up
from ...sheet.text import say
from ...sheet.verdicts import Verdict
from ..servo import equations as gear
from . import equations as eq
from .loading import Demand
from .ratings import Motor
from .working import work, work_if_known


def calculate(sheet: SheetBuilder, demand: Demand, motor: Motor | None) -> None:
    weight, is_geared = demand.cycle.weight_torque, not demand.case.is_direct
    if weight is not None and (weight or demand.motor_has_brake):
        origin = "origin.largest_at_rest" if demand.case.trace else "origin.largest_weight"
        sheet.look_up(eq.T_W, weight, say(origin), eq.ref(19))
    if demand.motor_has_brake:
        _brake(sheet, motor, is_geared)
    elif weight and demand.brake == "none":
        torque = rounded_up(sheet.value(eq.T_W))
        sheet.record_verdict(eq.BRAKE, Verdict.WARNING, say("reason.no_brake", torque=torque))
    if is_geared:
        _drive_limit(sheet)
    if is_geared or weight or demand.motor_has_brake:
        sheet.close_table("table.stopping")


def _brake(sheet: SheetBuilder, motor: Motor | None, is_geared: bool) -> None:
    sheet.ratings(motor, brake_torque=eq.T_B)
    stops_gearbox = is_geared and eq.T_B in sheet
    if eq.T_W not in sheet:
        for condition in (eq.BRAKE, eq.EMERGENCY) if stops_gearbox else (eq.BRAKE,):
            sheet.record_verdict(condition, Verdict.INCOMPLETE, say("reason.never_rests"))
        return
    if gear.i in sheet:
        work(sheet, [eq.WEIGHT_AT_BRAKE])
        if sheet[eq.T_1W]:
            sheet.require(sheet.evaluate(eq.LEAST_BRAKE))
    sheet.solve_if_known(eq.ALLOWED_BRAKE_LOAD)
    sheet.check(eq.BRAKE)
    if stops_gearbox:
        work_if_known(sheet, eq.DRIVE_INERTIA)
        work_if_known(sheet, eq.EMERGENCY_TORQUE)
        sheet.check(eq.EMERGENCY)


def _drive_limit(sheet: SheetBuilder) -> None:
    sheet.solve_if_known(eq.EMERGENCY_AT_MOTOR)
    sheet.check(eq.LIMITED)
    if sheet.solve_if_known(eq.DRIVE_LIMIT):
        # Rounded towards the cycle's own peak if it is that, so that the printed limit still drives it.
        rounded = rounded_up if sheet[eq.T_limit] == sheet[gear.T_1max] else rounded_down
        sheet.note("notice.drive_limit", torque=rounded(sheet.value(eq.T_limit)))
