"""These steps check a gearbox on any sheet that has the figures of a cycle at its output."""

from collections.abc import Callable, Mapping
from functools import partial

from ....framework.openings import LEAST_SHARE_OF_ESTIMATE, OwnTable
from ....sheet.builder import SheetBuilder
from ....sheet.charts import Chart
from ....sheet.equations import Equation, exceeds
from ....sheet.expressions import Value
from ....sheet.quantity import Quantity
from ....sheet.text import Text, say
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from . import duty
from . import equations as eq
from .ratings import ServoRatings


def shock_torque(sheet: SheetBuilder, own_tables: Mapping[str, OwnTable]) -> Text | None:
    """Write the peak torque with its shock factor, and say why that may be too low."""
    if own := own_tables.get(eq.f_s.name):
        _shock_factor_from(own, sheet)
    else:
        _shock_factor(sheet)
    sheet.solve(eq.SHOCK_TORQUE)
    return sheet.doubt_about(eq.f_s)


def _shock_factor_from(table: OwnTable, sheet: SheetBuilder) -> None:
    if eq.f_s in sheet:
        sheet.look_up(eq.f_s, sheet[eq.f_s], say("origin.given"))
        table.compare_given(sheet, eq.SHOCK_PLAUSIBLE)
    else:
        table.look_up(sheet, eq.f_s)


def _shock_factor(sheet: SheetBuilder) -> None:
    starts, factors = sheet.value(sym.Z), eq.SHOCK_FACTORS
    estimate = factors.at(starts.number)
    if eq.f_s in sheet:
        sheet.look_up(eq.f_s, sheet[eq.f_s], say("origin.given"))
        sheet.put(eq.f_s_least, LEAST_SHARE_OF_ESTIMATE * estimate, exact=False)
        sheet.check_if_missed(eq.SHOCK_PLAUSIBLE, estimate=Value(eq.f_s, estimate), starts=starts)
        return
    sheet.put(eq.Z_free, factors.x[0])
    if sheet.meets(eq.SHOCK):
        sheet.look_up(eq.f_s, 1, say("origin.no_shock"), sym.alpha_ref(6))
        return
    sheet.look_up(
        eq.f_s, estimate, say("origin.estimate", at=starts), sym.alpha_ref(6), say("departure.shock_estimate")
    )
    if exceeds(starts.number, factors.x[-1]):
        sheet.record_verdict(eq.SHOCK, Verdict.INCOMPLETE, say("reason.too_many_starts"))
    else:
        sheet.check(eq.SHOCK)


def torque_and_speed(
    sheet: SheetBuilder,
    product: ServoRatings | None,
    ratio: Quantity | None,
    unsure: Text | None,
    plane: Callable[[SheetBuilder], Chart],
) -> None:
    """Check the peaks and the heating. `unsure` says why the torque may be too low, and `plane` plots the cycle."""
    sheet.rating(sym.i, product.ratio if product else ratio)
    sheet.ratings(product, acceleration_torque=sym.T_2B, nominal_torque=eq.T_2N, emergency_torque=eq.T_2Not)
    sheet.ratings(product, nominal_speed=eq.n_1N, max_speed=eq.n_1Max)
    sheet.check(eq.ACCELERATION_TORQUE, unsure)
    sheet.solve_if_known(eq.PEAK_INPUT_SPEED)
    sheet.check(eq.MAX_SPEED)
    sheet.solve_if_known(eq.MEAN_INPUT_SPEED_RUNNING if duty.runs_long(sheet) else eq.MEAN_INPUT_SPEED)
    _heat(sheet)
    sheet.figure("figure.torque_speed", partial(plane, sheet.fork()))
    sheet.note("advice.emergency_stops")
    if eq.T_2not in sheet:
        sheet.note("departure.emergency_rating")
        sheet.check(eq.EMERGENCY)


def _heat(sheet: SheetBuilder) -> None:
    continuous = duty.is_continuous(sheet)
    if continuous:
        sheet.check(eq.NOMINAL_TORQUE)
        sheet.check(eq.NOMINAL_SPEED)
    elif exceeds(sheet[sym.t_run], eq.LONGEST_SHORT_RUN):
        _long_cyclic_run(sheet)
    sheet.put(eq.theta_0, 20)
    too_hot = check_hot_ambient(sheet)
    if continuous and not too_hot:
        sheet.check_if_missed(eq.AMBIENT)


def check_hot_ambient(sheet: SheetBuilder) -> bool:
    """Tell whether it is too hot for the ratings, and write the check if it is."""
    sheet.put(eq.theta_max, eq.HOTTEST_AMBIENT)
    return sheet.check_if_missed(eq.HOT_AMBIENT)


def _long_cyclic_run(sheet: SheetBuilder) -> None:
    """Torque and speed share one check, which shows the first that is missed. A supplier is asked for both."""
    sheet.require(Value(eq.T_2N, sheet[eq.T_2m]))
    if sheet.solve_if_known(eq.INPUT_SPEED_IN_MOTION):
        sheet.require(Value(eq.n_1N, sheet[eq.n_1run]))
    missed = [condition for condition in (eq.HEATING_BY_TORQUE, eq.HEATING_BY_SPEED) if not sheet.meets(condition)]
    if len(missed) == 2 and all(symbol in sheet for symbol in (eq.T_2N, eq.n_1N, eq.n_1run)):
        sheet.record_verdict(missed[0], Verdict.INCOMPLETE, say("reason.heats_both_ways"))
    elif missed:
        sheet.check(missed[0])


def position_error(sheet: SheetBuilder, product: ServoRatings | None, error: Equation, unsure: Text | None) -> None:
    sheet.ratings(product, backlash=eq.j_t, stiffness=eq.C_t21)
    if sheet.solve_if_known(error):
        sheet.note("advice.position_error")
        sheet.solve_if_known(eq.ARC_ERROR if sheet.get(sym.i_s) in (None, 1) else eq.ARC_ERROR_BEHIND_STAGE)
    if eq.error_allowed in sheet:
        sheet.check(eq.ACCURACY, unsure)
