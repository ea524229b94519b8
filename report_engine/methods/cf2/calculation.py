"""A CF2 indexer is sized by its output torque, and then its drive follows."""

from collections.abc import Sequence
from functools import partial

from ...drivetrain.drive import Drive
from ...drivetrain.gears import indexing_steps
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.outlines import load_drawing
from ...drivetrain.loads.steps import Weighed
from ...drivetrain.motion.laws import LAWS
from ...drivetrain.motion.timing_steps import N_a, motion_chart
from ...framework.selection import Calculator
from ...sheet.builder import SheetBuilder
from ...sheet.charts import LineChart, Panel, Role, Series, operating_point
from ...sheet.expressions import Value
from ...sheet.records import Sheet
from ...sheet.rounding import rounded_up
from ...sheet.text import Text, say
from . import equations as eq
from .case import RATED_SPEEDS, Cf2Case, Cf2Ratings


def calculator(case: Cf2Case, fitting: Sequence[Cf2Ratings]) -> Calculator[Cf2Ratings]:
    sheet = SheetBuilder()
    eq.TIMING.list_inputs(sheet, case.motion)
    sheet.given(eq.M_h, case.load.holding_torque)
    if case.life:
        sheet.note("notice.life_unused")
    weighed = load_steps.bodies(sheet, eq.LOAD, case.load)
    sheet.solve(eq.TOTAL_INERTIA)
    sheet.figure("figure.load", partial(load_drawing, case.load.bodies, sheet.values(eq.LOAD.body_inertia)))
    indexing_steps.advise(sheet, case.load)
    sheet.note("advice.cf2_rigid")
    return lambda product: _with_product(sheet.fork(), case, product, fitting, weighed)


def _with_product(
    sheet: SheetBuilder, case: Cf2Case, product: Cf2Ratings | None, fitting: Sequence[Cf2Ratings], weighed: Weighed
) -> Sheet:
    sheet.set_product(product and product.label())
    eq.TIMING.steps(sheet, case.motion, product and product.index_angle)
    sheet.look_up(eq.C_a, eq.ACCELERATION_FACTOR, say("origin.law", law=say("law.cycloid")), eq.ref("1"))
    sheet.solve(eq.VELOCITY)
    sheet.solve(eq.ACCELERATION)
    sheet.figure("figure.index_motion", partial(motion_chart, sheet, LAWS["cycloid"]))
    sheet.solve(eq.INERTIA_TORQUE)
    load_steps.friction(sheet, eq.LOAD, case.load)
    load_steps.work(sheet, eq.LOAD, case.load)
    sheet.solve(eq.TOTAL_TORQUE)
    sheet.ratings(product, static_torque=eq.M_s)
    unsure = _rating_at_speed(sheet, product) if product else None
    sheet.note("departure.cf2_condition")
    doubt_of_load = load_steps.mass_only_under_friction(case.load, weighed)
    sheet.check(eq.TORQUE, doubt_of_load or unsure)
    sheet.require(Value(eq.M_u, sheet[eq.M_T]))
    if product and product.rated:
        sheet.figure("figure.cf2_ratings", partial(_ratings_chart, sheet, product, fitting))
    if eq.M_h in sheet:
        sheet.check(eq.HOLDING)
    if case.load.shafts:
        load_steps.shafts(sheet, eq.LOAD, case.load)
        sheet.solve(eq.STIFFNESS)
        sheet.solve(eq.FREQUENCY_RATIO)
        sheet.put(eq.n_min, 8)
        sheet.check(eq.STIFF_ENOUGH, stiffness=rounded_up(sheet.evaluate(eq.LEAST_STIFFNESS)))
    sheet.close_table("table.cf2_torque")

    sheet.solve(eq.TORQUE_FACTOR)
    sheet.solve(eq.INPUT_TORQUE)
    sheet.solve(eq.POWER)
    needs = {"torque": sheet.value(eq.M_a), "speed": sheet.value(eq.n_s), "power": sheet.value(eq.P)}
    sheet.close_table("table.drive", say("outcome.cf2_drive", **needs))
    indexing_steps.name_omissions(sheet, eq.TIMING, case.load, weighed, knows_own_inertia=False)
    sheet.leave_unchecked("emergency_stop")
    cam = indexing_steps.specification(sheet, eq.TIMING, "cycloid")
    train = indexing_steps.train(sheet, "cf2", cam, (eq.n_s, eq.M_a), eq.VELOCITY.result, eq.M_T)
    return sheet.finish(N_a, eq.J, eq.M_T, eq.M_a, eq.P, doubt_of_load=doubt_of_load, train=train)


def _rating_at_speed(sheet: SheetBuilder, product: Cf2Ratings) -> Text | None:
    """Find M_u, or say why it is not sure."""
    speed = sheet.value(eq.n_s)
    torque = product.torque_at(speed.number)
    if torque is None:
        return say("reason.no_rating_at_speed", speed=speed)
    place = "column" if round(speed.number, 9) in RATED_SPEEDS else "interpolated"
    origin = say("origin.first_column") if speed.number < RATED_SPEEDS[0] else say(f"origin.{place}", at=speed)
    if product.static_torque is None:
        sheet.look_up(eq.M_u, torque, origin)
        return say("reason.no_static_torque")
    sheet.look_up(eq.M_tab, torque, origin)
    sheet.solve(eq.RATING)
    return None


def _ratings_chart(sheet: SheetBuilder, product: Cf2Ratings, fitting: Sequence[Cf2Ratings]) -> LineChart:
    def curve(shown: Cf2Ratings, role: Role, legend: str) -> Series:
        torques = [min(torque, shown.static_torque or torque) for torque in shown.rated.values()]
        return Series(list(shown.rated), torques, role, say(legend), shown.name)

    others = sorted((other for other in fitting if other.rated), key=lambda other: other.order)
    smaller = [other for other in others if other.order < product.order]
    larger = [other for other in others if other.order > product.order]
    series = [curve(product, "main", "legend.this_unit")]
    series += [curve(other, "other", "legend.neighbours") for other in smaller[-1:] + larger[:1]]
    return LineChart(eq.n_s, [Panel(eq.M_u, [*series, operating_point(sheet[eq.n_s], sheet[eq.M_T])])])


def drive(sheet: Sheet) -> Drive:
    torque = Value(eq.M_a, sheet.results["M_a"].number / eq.EFFICIENCY)
    return indexing_steps.drive(sheet, eq.TIMING, torque, sheet.results["n_s"], sheet.doubt_of_load)
