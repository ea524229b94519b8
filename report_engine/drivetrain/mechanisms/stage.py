"""A stage is a further reduction between the gearbox and the mechanism, such as a chain."""

from ...inputs import fields
from ...inputs.fields import key
from ...inputs.model import Model
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation
from ...sheet.expressions import Symbol
from ...sheet.quantity import assumed
from .. import symbols as sym
from .base import T_L

J_s = Symbol("J_s", u.KGM2, "stage_inertia")

OUTPUT_TORQUE = Equation(sym.T_2, sym.with_losses(T_L, sym.eta_s) / sym.i_s + J_s * sym.eps_2, sym.ref(8))


class Stage(Model, id="stage"):
    ratio: fields.Ratio = key("The reduction between gearbox and mechanism.", 3)
    efficiency: fields.Efficiency = key("The stage's efficiency.", 0.97)
    inertia: fields.OwnInertia | None = key("Its inertia at the gearbox output.", "12 kgcm²", None)


def list_stage(sheet: SheetBuilder, stage: Stage | None) -> None:
    """List the stage's keys. Without a stage, its symbols get the values that change nothing."""
    if stage:
        sheet.given(sym.i_s, stage.ratio)
        sheet.given(sym.eta_s, stage.efficiency)
        sheet.given(J_s, assumed(0, u.KGM2) if stage.inertia is None else stage.inertia)
    else:
        for symbol, neutral in (sym.i_s, 1), (sym.eta_s, 1), (J_s, 0):
            sheet.put(symbol, neutral)
