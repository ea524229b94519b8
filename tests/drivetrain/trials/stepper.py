"""This trial motor is a stepper, whose torque falls along a straight line to nothing at its highest speed."""

from typing import ClassVar

import numpy as np

from report_engine.drivetrain import symbols as sym
from report_engine.drivetrain.motors.base import Motor
from report_engine.drivetrain.motors.torques import write_torques
from report_engine.drivetrain.rules import Rule
from report_engine.framework.ratings import Ratings
from report_engine.framework.slots import Slot
from report_engine.inputs import fields
from report_engine.inputs.fields import key
from report_engine.methods.axis import axis_with
from report_engine.sheet.equations import Condition, Equation, ours
from report_engine.sheet.expressions import Symbol, maximum
from report_engine.sheet.text import OWN, Text
from report_engine.sheet.units import NM

TITLE = Text(OWN, (("en", "Stepper motor"),))
T_pull_out = Symbol("T_K", NM, "", "T_pull_out", label=(("en", "Pull-out torque"),))

PULL_OUT = Equation(T_pull_out, sym.T_M * maximum(0, 1 - sym.n_1max / sym.n_M), ours("X3"))
KEEPS_STEP = Rule(
    Condition("keeps_step", sym.T_1max, "≤", T_pull_out, ours("X3"), label=Text(OWN, (("en", "Keeping step"),))),
    [PULL_OUT],
)
COLUMNS = {"holding_torque": sym.T_M, "max_speed": sym.n_M, "inertia": sym.J_M}


class StepperRatings(Ratings):
    holding_torque: fields.PositiveTorque = key("The torque at rest.", "3 Nm")
    max_speed: fields.Speed = key("The speed at which it has no torque left.", "3000 rpm")
    inertia: fields.Inertia = key("The rotor's inertia.", "1 kgcm²")

    @property
    def order(self):
        return self.holding_torque


class Stepper(Motor):
    slot = Slot("stepper", TITLE, StepperRatings, key="motor", catalog_key="motor_catalog", name="motor")
    check_ids: ClassVar = [KEEPS_STEP.condition.id]

    def rotor(self, product):
        return product.inertia

    def calculate(self, sheet, gear_input, product):
        sheet.ratings(product, **COLUMNS)
        if product and gear_input:
            write_torques(sheet, self.demand, gear_input)
        KEEPS_STEP.check(sheet, product)
        sheet.close_table(TITLE)

    def rules(self):
        return [KEEPS_STEP]

    def estimates(self, products):
        ratings = {symbol: np.array([getattr(one, column) for one in products]) for column, symbol in COLUMNS.items()}
        rotors = ratings[sym.J_M][:, None]
        return lambda gear: ratings | ({sym.T_1max: np.abs(gear.torque(rotors)).max(axis=1)} if gear else {})


METHOD = axis_with(Stepper, "stepper-axis", own_title=TITLE)
