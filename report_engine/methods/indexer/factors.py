"""The factors for speed, life and torsion come from tables and estimates."""

from ...drivetrain.motion.laws import LAWS
from ...drivetrain.motion.oscillator import response
from ...drivetrain.motion.timing_steps import N_a
from ...framework.openings import OwnTable
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation, exceeds
from ...sheet.expressions import Symbol
from ...sheet.lookup import Curve
from ...sheet.text import say
from . import equations as eq
from .tables import LIFE_FACTORS, SPEED_FACTORS


def speed_factor(sheet: SheetBuilder) -> None:
    _factor(sheet, 1, SPEED_FACTORS, N_a, eq.N_end, eq.SPEED_FACTOR_BEYOND)


def life_factor(sheet: SheetBuilder) -> None:
    _factor(sheet, 2, LIFE_FACTORS, eq.L, eq.L_end, eq.LIFE_FACTOR_BEYOND)


def _factor(sheet: SheetBuilder, table: int, curve: Curve, column: Symbol, end: Symbol, beyond: Equation) -> None:
    at = sheet[column]
    sheet.put(end, curve.x[-1])
    sheet.put(eq.C_end, curve.y[-1])
    if exceeds(at, curve.x[-1]):
        sheet.solve(beyond)
    elif exceeds(curve.x[0], at):
        note = say("assumption.below_table", at=sheet.value(column), table=str(table))
        sheet.look_up(beyond.result, curve.y[0], say("origin.first_column"), eq.table(table), note)
    else:
        origin = say("origin.column" if curve.has_column(at) else "origin.interpolated", at=sheet.value(column))
        sheet.look_up(beyond.result, curve.at(at), origin, eq.table(table))


def torsion(sheet: SheetBuilder, law: str, own: OwnTable | None) -> None:
    if own is None:
        estimate_torsion(sheet, law)
        return
    # Without a stiffness, the table is read at the least ratio that the manual allows.
    ratio = eq.n if eq.n in sheet else eq.n_min
    own._replace(over=ratio if own.over else None).look_up(sheet, eq.C_t, law)


def estimate_torsion(sheet: SheetBuilder, law: str) -> float:
    if eq.n not in sheet:
        return sheet.solve(eq.TORSION_AT_LEAST_RATIO)
    if not exceeds(eq.LEAST_FREQUENCY_RATIO, sheet[eq.n]):
        return sheet.solve(eq.TORSION)
    sheet.solve(eq.TORSION_CURVE)
    peak = response(LAWS[law], sheet[eq.n]).peak
    sheet.look_up(eq.C_t_oscillator, peak, say("origin.oscillator"), eq.TORSION_WHEN_SOFT.reference)
    return sheet.solve(eq.TORSION_WHEN_SOFT)


def reached_life(sheet: SheetBuilder) -> float:
    """Give the life that the product reaches, by reading table 2 backwards."""
    factor = sheet.solve(eq.REACHED_LIFE_FACTOR)
    if LIFE_FACTORS.y[0] <= factor <= LIFE_FACTORS.y[-1]:
        origin = say("origin.interpolated", at=sheet.value(eq.C_l_reached))
        return sheet.look_up(eq.L_h, LIFE_FACTORS.backwards().at(factor), origin, eq.table(2))
    end = 0 if factor < LIFE_FACTORS.y[0] else -1
    sheet.put(eq.L_end, LIFE_FACTORS.x[end])
    sheet.put(eq.C_end, LIFE_FACTORS.y[end])
    return sheet.solve(eq.LIFE_BEYOND)
