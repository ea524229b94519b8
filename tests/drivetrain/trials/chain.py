"""This trial mechanism is a chain on a sprocket, with a key and a check of its own."""

from typing import ClassVar

from report_engine.drivetrain.mechanisms.base import F_mr, ShaftForces
from report_engine.drivetrain.mechanisms.linear import F, F_max, OnWheel
from report_engine.drivetrain.mechanisms.linear_sketch import LENGTH, WHEEL
from report_engine.drivetrain.mechanisms.strokes import arc
from report_engine.inputs import fields
from report_engine.inputs.fields import key
from report_engine.sheet.charts import Stroke
from report_engine.sheet.equations import Condition, Equation, ours
from report_engine.sheet.expressions import Symbol, magnitude
from report_engine.sheet.text import OWN, Text
from report_engine.sheet.units import NEWTON

F_allowed = Symbol("F_K", NEWTON, "", label=(("en", "Allowed pull of the chain"),))

RADIAL_FORCE = Equation(F_mr, magnitude(F), ours("X1"))
PULL = Condition("chain_pull", F_max, "≤", F_allowed, ours("X2"), label=Text(OWN, (("en", "Pull of the chain"),)))


class Chain(OnWheel):
    title: ClassVar = Text(OWN, (("en", "Roller chain"),))
    needed: ClassVar = (*OnWheel.needed, "allowed_pull")
    check_ids: ClassVar = (PULL.id, *OnWheel.check_ids)

    allowed_pull: fields.PositiveForce | None = key("The force that the chain may pull.", "900 N", None)

    def list_drive(self, sheet):
        super().list_drive(sheet)
        sheet.given(F_allowed, self.allowed_pull)

    def drive_strokes(self):
        yield Stroke("guide", [(0, WHEEL), (LENGTH, WHEEL)])
        yield Stroke("part", arc((0, 0), WHEEL))

    def shaft_forces(self, moves):
        return ShaftForces([RADIAL_FORCE, *self.pull_of_counterweight()])

    def check_drive(self, sheet):
        sheet.check(PULL)
