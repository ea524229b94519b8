"""Two methods made by the steps of docs/architecture.md: one without a catalogue, and one with two."""

from typing import ClassVar

from report_engine.drivetrain.selection.single import choose
from report_engine.framework.case import Case
from report_engine.framework.method import Method, Sized, without_catalog
from report_engine.framework.ratings import Catalogs, NameOr, Ratings, catalog_key, product_key
from report_engine.framework.slots import Slot
from report_engine.inputs import fields
from report_engine.inputs.fields import key
from report_engine.sheet import units as u
from report_engine.sheet.builder import SheetBuilder
from report_engine.sheet.equations import Condition, Equation, ours
from report_engine.sheet.expressions import Symbol
from report_engine.sheet.sizing import Part, Sizing
from report_engine.sheet.text import say

WORDING = {
    "method.lever": "A lever",
    "part.lever": "Lever",
    "method.pair": "A coupling and a brake",
    "part.coupling": "Coupling",
    "part.brake": "Brake",
    "table.trial": "Force",
    "symbol.trial": "Figure",
    "check.trial.force": "Force",
    "remedy.trial.force": "Make the lever longer.",
    "check.trial.rating": "Rating",
    "remedy.trial.rating": "Take a larger one.",
}

T, T_N = Symbol("T", u.NM, "trial", "T"), Symbol("T_N", u.NM, "trial")
r, F, F_max = Symbol("r", u.M, "trial"), Symbol("F", u.NEWTON, "trial", "F"), Symbol("F_max", u.NEWTON, "trial")
FORCE = Equation(F, T / r, ours("X1"))
BEARABLE = Condition("trial.force", F, "≤", F_max, ours("X1"))
RATED = Condition("trial.rating", T, "≤", T_N, ours("X2"))


class LeverCase(Case):
    torque: fields.Torque = key("The torque.", "100 Nm")
    length: fields.Length = key("The lever's length.", "250 mm")
    allowed_force: fields.Force = key("The allowed force.", "500 N")


def lever(case):
    sheet = SheetBuilder()
    sheet.given(T, case.torque)
    sheet.given(r, case.length)
    sheet.given(F_max, case.allowed_force)
    sheet.solve(FORCE)
    sheet.check(BEARABLE)
    sheet.close_table("table.trial")
    return sheet.finish(F)


LEVER = Method("lever", LeverCase, without_catalog("lever", lever))


class TorqueRatings(Ratings):
    required_columns: ClassVar = ("designation", "rating")
    rating: fields.Torque = key("The rated torque.", "100 Nm")

    @property
    def order(self):
        return self.rating


class PairCase(Case):
    torque: fields.Torque = key("The torque.", "100 Nm")
    coupling: NameOr[TorqueRatings] | None = product_key("K1")
    catalog: Catalogs[TorqueRatings] | None = catalog_key()
    brake: NameOr[TorqueRatings] | None = product_key("B1")
    brake_catalog: Catalogs[TorqueRatings] | None = catalog_key()


SLOTS = (
    Slot("coupling", say("part.coupling"), TorqueRatings, key="coupling"),
    Slot("brake", say("part.brake"), TorqueRatings, key="brake", catalog_key="brake_catalog", name="brake"),
)


def rated(case, *products):
    sheet = SheetBuilder()
    sheet.given(T, case.torque)
    for product in products:
        sheet.set_product(product and product.label())
        sheet.ratings(product, rating=T_N)
        sheet.check(RATED)
        sheet.close_table("table.trial")
    return sheet.finish(T)


def size_pair(case, supplies):
    found = {slot.name: choose(slot, lambda one: rated(case, one), *supplies[slot.name]) for slot in SLOTS}
    sheet = rated(case, *(selection.product for selection in found.values()))
    picks = tuple(selection.pick for selection in found.values())
    return Sized(Sizing((Part("pair", say("method.pair"), sheet, picks),)), found)


PAIR = Method("pair", PairCase, size_pair, SLOTS)
