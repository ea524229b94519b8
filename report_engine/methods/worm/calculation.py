"""A worm gear is sized for a machine or for a cam."""

from bisect import bisect_right
from collections.abc import Collection, Sequence
from functools import partial

from ...drivetrain.drive import OVERSPEED, Drive
from ...drivetrain.gears import service_factors
from ...framework.selection import Calculator
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.charts import BarChart, level
from ...sheet.equations import exceeds
from ...sheet.expressions import Symbol, Value
from ...sheet.quantity import Quantity, assumed
from ...sheet.records import Link, Sheet
from ...sheet.rounding import rounded_up
from ...sheet.text import Text, say
from . import cam_speed
from . import equations as eq
from .case import MOTOR_SPEED, Reducer, WormLoad, WormRatings


def fitting(gear: Reducer, speed: float, products: Sequence[WormRatings], for_cam: bool = False) -> list[WormRatings]:
    """List the products whose output speed is near enough, the nearest first. A cam must not be driven too fast."""

    def deviation(product: WormRatings) -> float:
        return 100 * abs(gear.motor.speed / product.ratio - speed) / speed

    if for_cam:
        products = [product for product in products if not exceeds(gear.motor.speed / product.ratio, OVERSPEED * speed)]
    allowed = max(gear.speed_tolerance, min(map(deviation, products), default=0))
    return sorted((product for product in products if not exceeds(deviation(product), allowed)), key=deviation)


def calculator(
    gear: Reducer, load: WormLoad | Drive, catalog: Sequence[WormRatings], ratios: Collection[float] = ()
) -> Calculator[WormRatings]:
    """Work what all products share. `catalog` holds the fitting products, and `ratios` all that a cam could have."""
    sheet = SheetBuilder()
    drive = load if isinstance(load, Drive) else None
    if isinstance(load, Drive):
        _take_over(sheet, load)
    else:
        _list_load(sheet, load)
    _service_factors(sheet, gear, drive)
    sheet.solve(eq.REQUIRED_TORQUE)
    if not exceeds(sheet[eq.T_req], sheet[eq.T]):
        sheet.note("departure.torque_floor")
    sheet.solve(eq.WANTED_RATIO)
    sheet.note("advice.worm_start")
    return lambda product: _with_product(sheet.fork(), gear, product, drive, catalog, ratios)


def _list_load(sheet: SheetBuilder, load: WormLoad) -> None:
    sheet.given(eq.T, load.torque)
    sheet.given(eq.P, load.power)
    sheet.given(eq.n, load.speed)
    sheet.given(eq.T_A, load.starting_torque)
    if load.torque is None:
        sheet.solve(eq.TORQUE_FROM_POWER)


def _take_over(sheet: SheetBuilder, drive: Drive) -> None:
    sheet.look_up(eq.T, drive.torque.number, say("origin.cam_torque"))
    sheet.doubt(eq.T, drive.unsure)
    sheet.look_up(eq.n, drive.speed.number, say("origin.cam_speed"))
    if drive.brake_torque is not None:
        sheet.look_up(eq.T_A, drive.brake_torque, say("origin.brake_torque"))
    if drive.starts_per_hour:
        sheet.note("advice.stop_within_dwell")


def _service_factors(sheet: SheetBuilder, gear: Reducer, drive: Drive | None) -> None:
    service = gear.service
    sheet.chosen("input.load_class", say(f"load_class.{service.load_class}"))
    sheet.given(eq.t_d, service.hours_per_day)
    sheet.given(eq.theta, service.ambient)
    cycles = drive.starts_per_hour if drive else None
    if service.starts_per_hour is None and cycles:
        sheet.look_up(eq.Z, cycles, say("origin.start_each_cycle"))
    else:
        sheet.given(eq.Z, assumed(10, u.PER_HOUR) if service.starts_per_hour is None else service.starts_per_hour)
        if cycles and exceeds(cycles, sheet[eq.Z]):
            sheet.note("notice.fewer_starts", given=sheet.value(eq.Z), cycles=Value(eq.Z, cycles))
    sheet.given(eq.ED, service.duty)
    sheet.given(eq.n_1, gear.motor.speed)
    sheet.given(eq.tolerance, gear.speed_tolerance)
    for factor, table, column in (
        (eq.f_1, service_factors.LOAD_FACTORS[service.load_class], eq.t_d),
        (eq.f_2, service_factors.TEMPERATURE_FACTORS, eq.theta),
        (eq.f_3, service_factors.START_FACTORS, eq.Z),
        (eq.f_4, eq.DUTY_FACTORS, eq.ED),
    ):
        if own := gear.own_tables.get(factor.name):
            own.look_up(sheet, factor, service.load_class)
        else:
            origin = say("origin.factor_table", at=sheet.value(column))
            sheet.look_up(factor, Quantity.of(table.at(sheet[column]), u.ONE), origin, service_factors.FACTOR_TABLES)
    if eq.f_1.name not in gear.own_tables:
        sheet.note("assumption.load_classes")
    if sheet[eq.f_4] < 1:
        sheet.note("assumption.duty_period")
    if 20 < service.duty <= 40 and eq.f_4.name not in gear.own_tables:
        sheet.note("departure.duty_column")


def _with_product(
    sheet: SheetBuilder,
    gear: Reducer,
    product: WormRatings | None,
    drive: Drive | None,
    catalog: Sequence[WormRatings],
    ratios: Collection[float],
) -> Sheet:
    sheet.set_product(product and product.label())
    sheet.ratings(product, rated_torque=eq.T_N)
    unsure = sheet.doubt_about(eq.T_req) or (_doubt_of_starts(sheet, gear, drive) if drive else None)
    sheet.check(eq.TORQUE, unsure)
    sheet.figure("figure.worm_torque", partial(_torque_chart, sheet, product, catalog))
    if eq.T_A in sheet:
        sheet.solve_if_known(eq.STARTING_LIMIT)
        sheet.require(least := Value(eq.T_N, sheet[eq.T_A] / 2))
        sheet.check(eq.STARTING, rating=rounded_up(least))
    sheet.put(eq.theta_max, service_factors.TEMPERATURE_FACTORS.x[-1])
    if not _has_own_table_over(eq.theta, eq.f_2, gear):
        sheet.check_if_missed(eq.TEMPERATURE)
    sheet.close_table("table.worm_torque")
    if product:
        _speed(sheet, product, drive, ratios)
        _motor(sheet, drive)
        sheet.close_table("table.worm_motor")
    else:
        sheet.note("notice.wanted_ratio", ratio=sheet.value(eq.i_wanted))
    _name_omissions(sheet, drive)
    beyond_table = next(filter(None, map(sheet.doubt_about, (eq.f_1, eq.f_2, eq.f_3, eq.f_4))), None)
    return sheet.finish(eq.T, eq.T_req, eq.n_2, eq.P_motor, doubt_of_load=beyond_table, train=_train(sheet))


def _train(sheet: SheetBuilder) -> list[Link]:
    output = sheet.known(eq.n_2) or sheet.value(eq.n), sheet.value(eq.T)
    torque = sheet.evaluate(eq.INPUT_TORQUE) if eq.P_1 in sheet else None
    return [
        Link("motor", say("train.motor"), sheet.value(eq.n_1), torque, designation=sheet.known(eq.P_motor)),
        Link("crossed_gear", say("part.worm-gearbox"), *output, None, is_product=True),
        Link("load", say("train.load"), *output),
    ]


def _has_own_table_over(column: Symbol, factor: Symbol, gear: Reducer) -> bool:
    """Tell whether a company's table gives the factor over this column. Such a table says itself where it ends."""
    return factor.name in gear.own_tables and gear.own_tables[factor.name].over is column


def _doubt_of_starts(sheet: SheetBuilder, gear: Reducer, drive: Drive) -> Text | None:
    """Give a reason for doubt if the gear passes only because the case gives fewer starts than its cam makes."""
    if not drive.starts_per_hour or not exceeds(drive.starts_per_hour, sheet[eq.Z]) or not sheet.meets(eq.TORQUE):
        return None
    trial = sheet.fork()
    trial.put(eq.Z, drive.starts_per_hour)
    trial.put(eq.f_3, service_factors.START_FACTORS.at(drive.starts_per_hour))
    for factor in eq.f_1, eq.f_2, eq.f_3, eq.f_4:
        if own := gear.own_tables.get(factor.name):
            own.look_up(trial, factor, gear.service.load_class)
    trial.solve(eq.REQUIRED_TORQUE)
    if beyond_table := trial.doubt_about(eq.T_req):
        return beyond_table
    if trial.meets(eq.TORQUE):
        return None
    return say(
        "reason.more_starts", cycles=Value(eq.Z, drive.starts_per_hour), torque=rounded_up(trial.value(eq.T_req))
    )


def _name_omissions(sheet: SheetBuilder, drive: Drive | None) -> None:
    heat = say("supplier.heat", power=rounded_up(sheet.value(eq.P_loss))) if eq.P_loss in sheet else None
    sheet.leave_unchecked("heat", heat)
    sheet.leave_unchecked("shaft_forces")
    sheet.leave_unchecked("self_locking")
    sheet.leave_unchecked("motor_starts", say("supplier.starts", starts=rounded_up(Value(eq.Z, _starts(sheet, drive)))))
    sheet.leave_unchecked("stall" if eq.T_A in sheet else "and_start.stall")


def _starts(sheet: SheetBuilder, drive: Drive | None) -> float:
    """Give the motor's starts in an hour, which are a cam's even where the case gives fewer."""
    return max(sheet[eq.Z], (drive and drive.starts_per_hour) or 0)


def _speed(sheet: SheetBuilder, product: WormRatings, drive: Drive | None, ratios: Collection[float]) -> None:
    sheet.ratings(product, ratio=eq.i, efficiency=eq.eta)
    sheet.rating(eq.n_1N, product.input_speed or MOTOR_SPEED)
    if product.input_speed is None:
        sheet.note("notice.rated_speed_assumed", speed=sheet.value(eq.n_1N))
    sheet.solve(eq.OUTPUT_SPEED)
    sheet.solve(eq.DEVIATION)
    if drive:
        cam_speed.check(sheet, drive, ratios)
    else:
        sheet.check(eq.SPEED, ratio=sheet.value(eq.i_wanted))
        if (source := sheet.source_of(eq.n)) and exceeds(sheet[eq.n_2], OVERSPEED * sheet[eq.n]):
            sheet.note("notice.faster_than_taken", speed=sheet.value(eq.n_2), source=source)
    if exceeds(sheet[eq.n_1], sheet[eq.n_1N]):
        sheet.solve(eq.SPEED_LIMIT)
        sheet.check_if_missed(eq.INPUT_SPEED)


def _motor(sheet: SheetBuilder, drive: Drive | None) -> None:
    # A reducer's starting torque is a brake's, which asks nothing of the motor.
    starts_the_load = drive is None and eq.T_A in sheet
    if not sheet.solve_if_known(eq.INPUT_POWER):
        sheet.note("notice.no_efficiency")
        return
    sheet.solve(eq.POWER_LOSS)
    needed = max(sheet[eq.P_1], sheet.solve(eq.STARTING_POWER) if starts_the_load else 0)
    if power := next((power for power in eq.MOTOR_POWERS if not exceeds(needed, power)), None):
        origin = say("origin.standard_power" if needed == sheet[eq.P_1] else "origin.power_to_start")
        sheet.look_up(eq.P_motor, Quantity.of(power, u.KILOWATT), origin, eq.ref(6))
        sheet.add_accessory("order.motor", _motor_as_ordered(sheet, drive))
    else:
        sheet.note("notice.no_standard_motor")


def _motor_as_ordered(sheet: SheetBuilder, drive: Drive | None) -> Text:
    """Tell a motor that stops its cam from a plain one of the same power."""
    motor = say("order.power", power=sheet.value(eq.P_motor), speed=sheet.value(eq.n_1))
    if drive and drive.brake_torque:
        motor = say("order.braked", motor=motor, torque=sheet.value(eq.T_A))
    if drive and drive.starts_per_hour:
        motor = say("order.stop_start", motor=motor, starts=rounded_up(Value(eq.Z, _starts(sheet, drive))))
    return motor


def _torque_chart(sheet: SheetBuilder, product: WormRatings | None, catalog: Sequence[WormRatings]) -> BarChart:
    torque = sheet[eq.T]
    bars = [(say("bar.torque"), torque)]
    for factor in eq.f_1, eq.f_2, eq.f_3, eq.f_4:
        torque *= sheet[factor]
        bars.append((say("bar.factor", factor=factor), torque))
    bars.append((say("bar.required"), sheet[eq.T_req]))
    if not product or not product.rated_torque:
        return BarChart(eq.T, bars, [])
    others = {other.rated_torque: other for other in catalog if other.ratio == product.ratio and other.rated_torque}
    ratings = sorted(rating for rating in others if abs(rating / product.rated_torque - 1) > 0.1)
    above = bisect_right(ratings, product.rated_torque)
    levels = [level((0, 1), product.rated_torque, "limit", say("legend.this_unit"), product.name)]
    for rating in ratings[max(above - 1, 0) : above + 1]:
        levels.append(level((0, 1), rating, "other", say("legend.neighbours"), others[rating].designation))
    return BarChart(eq.T, bars, levels)
