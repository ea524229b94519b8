"""The order of the tables, for one gearbox and one motor."""

from collections.abc import Iterator
from functools import partial

from ...sheet.builder import SheetBuilder
from ...sheet.expressions import Symbol
from ...sheet.records import Link, Sheet
from ...sheet.rounding import rounded_up
from ...sheet.text import Text, say
from ..servo import bearing, gearbox
from ..servo import equations as gear
from . import charts, loading, motor, stopping
from . import equations as eq
from .loading import Demand
from .ratings import Motor, PricedGearbox

_OF_MOTOR = [
    condition.id
    for condition in (
        eq.MOTOR_SPEED,
        eq.MOTOR_PEAK,
        eq.MOTOR_HEAT,
        eq.MOTOR_MARGIN,
        eq.MOTOR_OVERLOAD,
        eq.MOTOR_HOLD,
        eq.MATCHED,
        eq.BRAKE,
    )
]


def with_gearbox(demand: Demand, product: PricedGearbox | None) -> SheetBuilder:
    """All that every motor shares."""
    sheet, case = demand.sheet.fork(), demand.case
    if case.is_direct:
        for symbol, number in (gear.i, 1), (gear.eta, 1), (gear.J_G, 0):
            sheet.put(symbol, number)
        sheet.look_up(gear.n_1max, sheet[gear.n_2max], say("gearbox.none"), gear.ref(9))
        gearbox.check_hot_ambient(sheet)
        return sheet
    sheet.set_product(product and product.label())
    plane = partial(charts.gearbox_plane, sheet, demand.cycle)
    gearbox.torque_and_speed(sheet, product, case.ratio, demand.unsure, plane)
    gearbox.position_error(sheet, product, gear.POSITION_ERROR, demand.unsure)
    sheet.ratings(product, efficiency=gear.eta, inertia=gear.J_G, hub=gear.d_hub)
    sheet.close_table("table.servo_gearbox")
    if demand.cycle.forces:
        loading.work_bearing(sheet, demand)
        if any(forces.any() for forces in demand.cycle.forces):
            bearing.calculate(sheet, product, demand.bearing)
        else:
            sheet.note("assumption.own_bearings")
    return sheet


def with_motor(demand: Demand, geared: SheetBuilder, product: Motor | None) -> Sheet:
    sheet = geared.fork()
    motor.calculate(sheet, demand, product)
    stopping.calculate(sheet, demand, product)
    _name_omissions(sheet, demand)
    key_figures = gear.T_2max, gear.n_1max, gear.T_1max, eq.T_rms, eq.lam, eq.T_limit
    return sheet.finish(*key_figures, doubt_of_load=demand.unsure, train=_train(sheet, demand))


def _train(sheet: SheetBuilder, demand: Demand) -> Iterator[Link]:
    case, at_motor = demand.case, (sheet.known(gear.n_1max), sheet.known(gear.T_1max))
    yield Link("motor", say("part.servo-motor"), *at_motor, None if case.is_direct else _OF_MOTOR, is_product=True)
    if not case.is_direct:
        output = sheet.value(gear.n_2max), sheet.value(gear.T_2max)
        yield Link("gear", say("part.servo-gearbox"), *output, None, is_product=True)
    yield from demand.train


def _name_omissions(sheet: SheetBuilder, demand: Demand) -> None:
    def figure(key: str, name: str, symbol: Symbol) -> Text | None:
        return say(key, **{name: rounded_up(sheet.value(symbol))}) if sheet.get(symbol) else None

    sheet.leave_unchecked("axis.drive", say("supplier.supply"))
    sheet.leave_unchecked("axis.braking_resistor", figure("supplier.energy", "energy", eq.E_regen))
    sheet.leave_unchecked("axis.mechanism")
    if demand.case.is_direct:
        sheet.leave_unchecked("axis.motor_shaft")
    else:
        sheet.leave_unchecked("axis.no_load_torque")
        sheet.leave_unchecked("axis.adapter" if gear.d_M in sheet else "axis.and_hub.adapter")
        if not any(check.condition is eq.EMERGENCY for check in sheet.checks):
            rated = gear.T_2Not in sheet
            allowed = say("supplier.emergency_torque", torque=sheet.value(gear.T_2Not)) if rated else None
            sheet.leave_unchecked("emergency_stop", allowed)
    if demand.motor_has_brake:
        sheet.leave_unchecked("axis.brake_energy")
    elif demand.brake == "external":
        sheet.leave_unchecked("axis.external_brake", figure("supplier.holding_torque", "torque", eq.T_W))
