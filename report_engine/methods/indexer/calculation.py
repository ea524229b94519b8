"""The calculation follows the manual's three tables: rough sizing, sizing with stiffness, and the drive."""

from functools import partial

from ...drivetrain.drive import Drive
from ...drivetrain.gears import indexing_steps
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.outlines import load_drawing
from ...drivetrain.loads.steps import Weighed
from ...drivetrain.motion.laws import LAWS
from ...drivetrain.motion.timing import starts_per_hour
from ...drivetrain.motion.timing_steps import N_a, motion_chart
from ...framework.openings import LEAST_SHARE_OF_ESTIMATE
from ...framework.selection import Calculator
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.expressions import Value
from ...sheet.records import Sheet, Step
from ...sheet.rounding import rounded_up
from ...sheet.text import Text, say
from ...sheet.verdicts import Verdict
from . import charts, factors
from . import equations as eq
from .case import IndexerCase, IndexerRatings
from .tables import LAW_FACTORS


def calculator(case: IndexerCase) -> Calculator[IndexerRatings]:
    sheet = SheetBuilder()
    eq.TIMING.list_inputs(sheet, case.motion)
    sheet.given(eq.k, case.motion.cam_type)
    if case.motion.law:
        sheet.chosen("input.law", say(f"law.{case.motion.law}"))
    sheet.given(eq.L, case.life)
    sheet.given(eq.C_t, case.torsion_factor)
    sheet.given(eq.M_h, case.load.holding_torque)
    sheet.given(eq.I_c, case.drive.flywheel)
    sheet.given(eq.M_B, case.drive.brake_torque)
    weighed = load_steps.bodies(sheet, eq.LOAD, case.load)
    indexing_steps.advise(sheet, case.load)
    return lambda product: _with_product(sheet.fork(), case, product, weighed)


def _with_product(sheet: SheetBuilder, case: IndexerCase, product: IndexerRatings | None, weighed: Weighed) -> Sheet:
    sheet.set_product(product and product.label())
    law = (product and product.law) or case.motion.law
    if law is None:
        law = "MS"
        sheet.note("notice.law_assumed")
    _rough_sizing(sheet, case, product, law)
    doubt_of_load = load_steps.mass_only_under_friction(case.load, weighed)
    beyond_table = _peak_torque(sheet, case, product, law)
    doubt_of_load = doubt_of_load or beyond_table
    unsure = doubt_of_load or sheet.doubt_about(eq.M_t)
    _check_torque(sheet, case, law, unsure)
    _drive(sheet, case, product, law, unsure)
    knows_own_inertia = product is not None and product.inertia is not None
    indexing_steps.name_omissions(sheet, eq.TIMING, case.load, weighed, knows_own_inertia)
    if eq.M_B not in sheet:
        sheet.leave_unchecked("emergency_stop")
    cam = indexing_steps.specification(sheet, eq.TIMING, law)
    train = indexing_steps.train(sheet, "cam-indexer", cam, (eq.N_c, eq.M_c), eq.VELOCITY.result, eq.M_t)
    return sheet.finish(N_a, eq.I_t, eq.M_t, eq.L_h, eq.M_c, eq.P_max, doubt_of_load=doubt_of_load, train=train)


def _rough_sizing(sheet: SheetBuilder, case: IndexerCase, product: IndexerRatings | None, law: str) -> None:
    inertia = product and product.inertia
    if inertia is None:
        sheet.look_up(eq.I_i, 0, say("origin.not_known"), eq.ref(2), say("assumption.no_gearbox_inertia"))
    else:
        sheet.look_up(eq.I_i, inertia, say("origin.unit_data"), eq.ref(2))
    sheet.solve(eq.TOTAL_INERTIA)
    sheet.figure("figure.load", partial(load_drawing, case.load.bodies, sheet.values(eq.LOAD.body_inertia)))
    eq.TIMING.steps(sheet, case.motion, product and product.index_angle)
    sheet.solve(eq.STEP_ANGLE)
    origin = say("origin.law", law=say(f"law.{law}"))
    sheet.look_up(eq.C_a, LAW_FACTORS[law].acceleration, origin, eq.table(3))
    sheet.look_up(eq.C_v, LAW_FACTORS[law].velocity, origin, eq.table(3))
    sheet.solve(eq.ACCELERATION)
    sheet.solve(eq.VELOCITY)
    sheet.figure("figure.index_motion", partial(motion_chart, sheet, LAWS[law]))
    sheet.solve(eq.INERTIA_TORQUE)
    load_steps.friction(sheet, eq.LOAD, case.load)
    load_steps.work(sheet, eq.LOAD, case.load)
    sheet.solve(eq.ROUGH_TORQUE)
    factors.speed_factor(sheet)
    factors.life_factor(sheet)
    sheet.solve(eq.ROUGH_RATING)
    sheet.require(Value(eq.M_r, sheet[eq.M_r_rough]), ask_supplier=False)
    sheet.require(Value(eq.M_l, sheet[eq.M_t_rough]), ask_supplier=False)
    _rate(sheet, product)
    sheet.close_table("table.rough", say("outcome.rough"))


def _rate(sheet: SheetBuilder, product: IndexerRatings | None) -> None:
    sheet.ratings(product, dynamic_rating=eq.M_r, torque_limit=eq.M_l)


def _peak_torque(sheet: SheetBuilder, case: IndexerCase, product: IndexerRatings | None, law: str) -> Text | None:
    """Work out the peak torque. Give the reason if a company's table has no torsion factor for it."""
    _rate(sheet, product)
    sheet.ratings(product, stiffness=eq.R_i)
    load_steps.shafts(sheet, eq.LOAD, case.load)
    sheet.put(eq.n_min, eq.LEAST_FREQUENCY_RATIO)
    sheet.solve_if_known(eq.STIFFNESS if case.load.shafts else eq.STIFFNESS_WITHOUT_SHAFTS)
    sheet.solve_if_known(eq.FREQUENCY)
    if not sheet.solve_if_known(eq.FREQUENCY_RATIO):
        _ask_for_stiffness(sheet, case)
    sheet.check(eq.STIFF_ENOUGH, stiffness=rounded_up(sheet.evaluate(eq.LEAST_STIFFNESS)))
    _torsion_factor(sheet, case, law)
    beyond_table = sheet.doubt_about(eq.C_t)
    sheet.doubt(eq.C_t, _doubt_of_torque(case, product))
    if eq.n in sheet:
        sheet.figure(
            "figure.torsion_factor", partial(charts.torsion_factor, sheet, law, case.own_tables.get(eq.C_t.name))
        )
    sheet.solve(eq.PEAK_TORQUE)
    sheet.figure("figure.output_torque", partial(charts.output_torque, sheet, law))
    return beyond_table


def _check_torque(sheet: SheetBuilder, case: IndexerCase, law: str, unsure: Text | None) -> None:
    sheet.solve(eq.REQUIRED_RATING)
    sheet.check(eq.LIFE, unsure)
    sheet.check(eq.TORQUE_LIMIT, unsure)
    if eq.M_h in sheet:
        sheet.check(eq.HOLDING)
    _table_range(sheet)
    if sheet.solve_if_known(eq.USABLE_RATING):
        factors.reached_life(sheet)
        sheet.figure("figure.life", partial(charts.life, sheet, law, case))
    sheet.close_table("table.stiffness")


def _table_range(sheet: SheetBuilder) -> None:
    """Check that rate and life lie within their tables. The two share one check, which shows the worse."""
    missed = [condition for condition in (eq.RATE_IN_TABLE, eq.LIFE_IN_TABLE) if not sheet.meets(condition)]
    if missed:
        sheet.check(max(missed, key=lambda condition: sheet.fork().check(condition).rank))


def _ask_for_stiffness(sheet: SheetBuilder, case: IndexerCase) -> None:
    """State the stiffness that the gearbox needs. It must make up for what the shafts give way."""
    least = sheet.solve(eq.LEAST_STIFFNESS)
    if not case.load.shafts:
        sheet.require(Value(eq.R_i, least))
    elif exceeds((shafts := sheet.evaluate(eq.SHAFT_STIFFNESS)).number, least):
        sheet.require(Value(eq.R_i, sheet.solve(eq.LEAST_GEARBOX_STIFFNESS)))
    else:
        sheet.note("notice.shafts_too_soft", shafts=shafts, least=rounded_up(sheet.value(eq.R_min)))


def _doubt_of_torque(case: IndexerCase, product: IndexerRatings | None) -> Text | None:
    """Say why M_t, and all that follows from it, may be too low."""
    return say("reason.no_stiffness") if product and product.stiffness is None and not case.torsion_factor else None


def _torsion_factor(sheet: SheetBuilder, case: IndexerCase, law: str) -> None:
    sheet.put(eq.p, LAW_FACTORS[law].torsion)
    own = case.own_tables.get(eq.C_t.name)
    if case.torsion_factor is None:
        factors.torsion(sheet, law, own)
        return
    sheet.look_up(eq.C_t, case.torsion_factor, say("origin.given"))
    if own:
        own.compare_given(sheet, eq.TORSION_PLAUSIBLE, law)
    if own or eq.n not in sheet:
        return
    estimate = Value(eq.C_t, factors.estimate_torsion(sheet.fork(), law))
    sheet.put(eq.C_t_least, LEAST_SHARE_OF_ESTIMATE * estimate.number, exact=False)
    warned = sheet.check_if_missed(eq.TORSION_PLAUSIBLE, estimate=estimate)
    if not warned and exceeds(estimate.number, 1.1 * case.torsion_factor):
        sheet.note("notice.torsion_below_estimate", given=sheet.value(eq.C_t), estimate=estimate)


def _drive(
    sheet: SheetBuilder, case: IndexerCase, product: IndexerRatings | None, law: str, unsure: Text | None
) -> None:
    share = sheet.solve(eq.INERTIA_SHARE)
    curve = LAW_FACTORS[law].input_torque
    origin = say("origin.column" if curve.has_column(share) else "origin.interpolated", at=sheet.value(eq.Q))
    sheet.look_up(eq.C_c, curve.at(share), origin, eq.table(3))
    sheet.ratings(product, friction_torque=eq.M_b)
    if eq.M_b not in sheet:
        sheet.look_up(eq.M_b, 0, say("origin.not_known"), None, say("notice.no_gearbox_friction"))
        sheet.doubt(eq.M_b, say("reason.no_gearbox_friction"))
    cam_type = int(sheet[eq.k])
    sheet.solve(eq.INPUT_TORQUE[cam_type])
    sheet.solve(eq.INPUT_SPEED)
    sheet.solve(eq.PEAK_POWER)
    sheet.solve(eq.MEAN_POWER)
    sheet.solve(eq.MEAN_POWER_WITH_FLYWHEEL)
    sheet.solve(eq.LEAST_FLYWHEEL[cam_type])
    if eq.I_c in sheet and not starts_per_hour(sheet[N_a], sheet[eq.N]):
        sheet.check_if_missed(eq.FLYWHEEL)
    sheet.solve_if_known(eq.BRAKE_LIMIT)
    sheet.solve_if_known(eq.BRAKE_LIMIT_FOR_LIFE)
    if eq.M_B in sheet:
        _brake(sheet, unsure)
    needs = {"torque": sheet.value(eq.M_c), "speed": sheet.value(eq.N_c), "power": sheet.value(eq.P_max)}
    sheet.close_table("table.drive", say("outcome.drive", **needs))


def _brake(sheet: SheetBuilder, unsure: Text | None) -> None:
    if eq.M_c_max in sheet and not sheet[eq.M_c_max] and sheet[eq.M_B]:
        sheet.record_verdict(eq.BRAKE, Verdict.FAIL, say("reason.nothing_left_for_brake"))
    else:
        sheet.check(eq.BRAKE, unsure if eq.I_c in sheet else say("reason.no_flywheel"))


def drive(case: IndexerCase, sheet: Sheet) -> Drive:
    """Give what the indexer asks of its reducer."""
    unsure = sheet.doubt_of_load or sheet.doubts.get("M_c")
    torque, speed = sheet.results["M_c"], sheet.results["N_c"]
    drive = indexing_steps.drive(sheet, eq.TIMING, torque, speed, unsure, case.drive.brake_torque)
    return drive._replace(friction=_friction_on(sheet), inertia=case.drive.flywheel)


def _friction_on(sheet: Sheet) -> float:
    """Give the friction torque that went into the input torque. It is no result, so it is read from that step."""
    steps = (row for table in sheet.tables for row in table.rows if isinstance(row, Step))
    return next(step.scope[eq.M_b].number for step in steps if step.value.symbol is eq.M_c)
