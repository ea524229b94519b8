"""The catalogues of all kinds of motor share these types."""

from typing import Annotated

from ...framework.ratings import Ratings
from ...inputs.fields import Number
from ...inputs.quantities import kinds
from ...sheet.quantity import Quantity
from ...sheet.sizing import ProductLabel
from ...sheet.text import say

MotorTorque = Annotated[Quantity, Number(kinds.TORQUE, usual=(0.005, 20e3))]
RotorInertia = Annotated[Quantity, Number(kinds.INERTIA, usual=(1e-8, 50))]
BrakeEnergy = Annotated[Quantity, Number(kinds.ENERGY, usual=(1, 1e6))]
BrakeDelay = Annotated[Quantity, Number(kinds.TIME, usual=(2e-3, 1))]
Current = Annotated[Quantity, Number(kinds.CURRENT, usual=(0.05, 2000))]


class MotorRatings(Ratings):
    def label_as_ordered(self, has_brake: bool) -> ProductLabel:
        """Name the brake too, as a catalogue has one designation for the motor with and without it."""
        label = self.label()
        return label._replace(name=say("unit.with_brake", name=label.name)) if has_brake else label
