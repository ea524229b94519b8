"""This table checks the output bearing for its peak forces and its life."""

from typing import NamedTuple

from ....sheet.builder import SheetBuilder
from ....sheet.equations import Equation, exceeds
from ....sheet.rounding import rounded_down
from ....sheet.text import Text, say
from ....sheet.verdicts import Verdict
from ... import cycle_figures
from . import equations as eq
from .ratings import ServoRatings


class Forces(NamedTuple):
    """This says how the sheet gets the peak forces, and what it prints if they may be too low or are mainly axial."""

    radial: Equation = cycle_figures.PEAK_RADIAL_FORCE
    axial: Equation = cycle_figures.PEAK_AXIAL_FORCE
    unsure: Text | None = None
    out_of_range: Text = say("reason.bearing_range")


def calculate(sheet: SheetBuilder, product: ServoRatings | None, forces: Forces) -> bool:
    """Write the table, and tell whether the formula for the life holds here."""
    sheet.ratings(product, radial_force=eq.F_2RMax, axial_force=eq.F_2AMax, tilting_moment=eq.M_2KMax)
    sheet.ratings(product, z_2=eq.z_2, k1_2=eq.K1_2, p_2=eq.p_2, f=eq.f)
    if product and product.bearing and product.basis == "secondary":
        sheet.note("assumption.older_bearing_data")
    sheet.solve(forces.radial)
    sheet.check(eq.RADIAL, forces.unsure)
    sheet.solve(forces.axial)
    sheet.check(eq.AXIAL, forces.unsure)
    sheet.solve_if_known(eq.PEAK_TILTING)
    sheet.check(eq.TILTING, forces.unsure)
    life_applies = _life(sheet, forces)
    sheet.close_table("table.bearing")
    return life_applies


def _life(sheet: SheetBuilder, forces: Forces) -> bool:
    radial, axial = sheet.solve(eq.MEAN_RADIAL_FORCE), sheet.solve(eq.MEAN_AXIAL_FORCE)
    sheet.solve_if_known(eq.MEAN_TILTING)
    if eq.f not in sheet:
        sheet.record_verdict(eq.BEARING_LASTS, Verdict.INCOMPLETE, sheet.missing(eq.f, eq.z_2, eq.K1_2, eq.p_2))
        return False
    if exceeds(axial, sheet[eq.f] * radial) or not sheet[eq.x_2]:
        if eq.M_2km in sheet and sheet[eq.M_2km] > 0:
            sheet.solve_if_known(eq.BEARING_LIFE, say("assumption.life_out_of_range"))
        sheet.record_verdict(eq.BEARING_LASTS, Verdict.INCOMPLETE, forces.out_of_range)
        return False
    if not radial:
        sheet.note("assumption.forces_only_at_rest")
    elif not sheet.solve_if_known(eq.BEARING_LIFE):
        sheet.check(eq.BEARING_LASTS)
    else:
        sheet.check(eq.BEARING_LASTS, forces.unsure, moment=rounded_down(sheet.evaluate(eq.ALLOWED_MEAN_TILTING)))
    return True
