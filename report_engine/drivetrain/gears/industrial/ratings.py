"""A catalogue of gear units has these columns."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

from ....framework import headings
from ....framework.ratings import GearboxRatings
from ....framework.slots import Slot
from ....inputs import fields
from ....inputs.fields import Choice, Number, key
from ....inputs.messages import Message
from ....inputs.model import Fault
from ....sheet import units as u
from ....sheet.quantity import Quantity, assumed
from ....sheet.text import say

USUAL_INPUT_SPEED = assumed(1400, u.PER_MINUTE)
_BEST_WORM_EFFICIENCY = 0.9
_SHIPPED_WORMS = "DKM worm"

Frame = Annotated[Quantity, Number(usual=(50, 500), bound="")]
_Stages = Annotated[Quantity, Number(form="whole", at_least=1, at_most=9, bound="")]


class GearUnitRatings(GearboxRatings, id="gear_unit"):
    required_columns: ClassVar[tuple[str, ...]] = ("designation", "ratio", "rated_torque")
    headings: ClassVar[Mapping[str, str]] = headings.WORM
    # No output turns as fast as the lower end, and from the upper one the ratings cover the assumed speed.
    lower_than_assumed: ClassVar[Mapping[str, tuple[float, float]]] = {"input_speed": (450, USUAL_INPUT_SPEED / 1.05)}
    variety: ClassVar[tuple[str, ...]] = ("ratio", "input_speed")

    series: fields.Words | None = key("The series, for 'gear_series'.", "R", None)
    kind: Annotated[str, Choice("worm")] | None = key("Whether it is a worm gear.", "worm", None)
    ratio: fields.Ratio = key("The reduction.", 30)
    rated_torque: fields.PositiveTorque = key("The rated output torque.", "400 Nm")
    input_speed: fields.Speed | None = key("The input speed that the rating is for.", "1400 1/min", None)
    efficiency: fields.Efficiency | None = key("The efficiency. A worm gear needs it.", 0.75, None)
    stages: _Stages | None = key("The number of stages, each taken at an efficiency of 0.98.", 3, None)
    peak_torque: fields.PositiveTorque | None = key("The output torque that it bears briefly.", "600 Nm", None)
    max_speed: fields.Speed | None = key("The highest input speed.", "3000 1/min", None)
    radial_force: fields.PositiveForce | None = key("The radial force at the middle of the shaft.", "7500 N", None)
    inertia: fields.OwnInertia | None = key("The inertia at the input. Absent: 0.", "2 kgcm²", None, rare=True)
    min_frame: Frame | None = key("The smallest motor frame that fits.", 63, None, rare=True)
    max_frame: Frame | None = key("The largest motor frame that fits.", 132, None, rare=True)

    @property
    def is_worm(self) -> bool:
        is_lossy = self.efficiency is not None and self.efficiency < _BEST_WORM_EFFICIENCY
        return self.kind == "worm" or is_lossy or (self.source or "").startswith(_SHIPPED_WORMS)

    def faults(self) -> Iterator[Fault]:
        if self.efficiency is None and self.is_worm:
            yield ("efficiency",), Message("gear_unit.worm_without_efficiency")
        elif self.efficiency is None and self.stages is None:
            yield ("efficiency",), Message("gear_unit.no_efficiency")

    def implausible(self) -> list[Message]:
        return self._not_rising(("rated_torque", "peak_torque"), ("min_frame", "max_frame"))


SLOT = Slot("gearmotor", say("part.gear-unit"), GearUnitRatings, "dkm-worm.csv")
