"""The verdict on a servo gearbox does not cover these things."""

from ...drivetrain import symbols as sym
from ...drivetrain.gears.servo import equations as gear
from ...drivetrain.gears.servo.ratings import ServoRatings
from ...sheet.builder import SheetBuilder
from ...sheet.expressions import Value
from ...sheet.rounding import rounded_up
from ...sheet.text import Text, say
from . import equations as eq
from . import motor
from .case import ServoCase
from .move import drive_force


def name(sheet: SheetBuilder, case: ServoCase, product: ServoRatings | None, load_is_sure: bool) -> None:
    """Name each thing that was not checked. It gets a figure for the supplier only if the load is sure."""

    def leave(key: str, figure: Text | None) -> None:
        sheet.leave_unchecked(key, figure if load_is_sure else None)

    if not case.forces:
        force = drive_force(sheet, case.move)
        leave("output_bearing", force and say("supplier.drive_force", force=rounded_up(force)))
    knows_torque = case.motor.peak_torque and case.motor.inertia
    if not knows_torque or not case.motor.max_speed:
        if knows_torque:
            key = "speed_of.motor"
        elif case.motor.max_speed:
            key = "torque_of.motor"
        else:
            key = "motor"
        leave(key, _motor_demand(sheet, product))
    leave("motor_heat", say("supplier.rms_torque", torque=rounded_up(sheet.value(eq.T_2rms))))
    leave("no_load_torque", _no_load(product))
    if gear.T_2not not in sheet:
        rated = gear.T_2Not in sheet
        leave("emergency_stop", say("supplier.emergency_torque", torque=sheet.value(gear.T_2Not)) if rated else None)
    if torque := _torque_at_rest(sheet, case):
        leave("holding_brake", say("supplier.holding_torque", torque=rounded_up(Value(eq.T_H, torque))))


def _motor_demand(sheet: SheetBuilder, product: ServoRatings | None) -> Text | None:
    torque = motor.needed_torque(sheet, product)
    return torque and say("supplier.motor", torque=torque, speed=rounded_up(sheet.value(sym.n_1max)))


def _no_load(product: ServoRatings | None) -> Text | None:
    """Give the gearbox's no-load torque for the supplier.

    The manual's equations leave it out, though it may heat the motor more than the load does.
    """
    if not product or not product.no_load_torque:
        return None
    return say("supplier.no_load", torque=Value(sym.T_012, product.no_load_torque, exact=True))


def _torque_at_rest(sheet: SheetBuilder, case: ServoCase) -> float:
    """Give a weight's torque. A listed cycle can have one only as work, or as the torque of a pause."""
    if case.move:
        weight = max(sheet[eq.T_G], abs(sheet[eq.T_G] + sheet[sym.T_work])) if case.move.vertical else 0
    else:
        pauses = (abs(phase.torque or 0) for phase in case.cycle or () if not any(phase.speeds))
        weight = max([abs(sheet[sym.T_work]), *pauses])
    return weight and max(weight, sheet[eq.T_H])
