"""A catalogue of gear units has these columns."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from ....framework import headings
from ....framework.ratings import GearboxRatings
from ....framework.slots import Slot
from ....inputs import fields
from ....inputs.fields import Choice, Number, key
from ....inputs.messages import Message
from ....inputs.model import Fault
from ....inputs.table_rules import TableRules
from ....sheet import units as u
from ....sheet.quantity import Quantity, assumed
from ....sheet.text import say
from .tables import GearUnitTables

USUAL_INPUT_SPEED = assumed(1400, u.PER_MINUTE)
_BEST_WORM_EFFICIENCY = 0.9
_IEC_FRAME = re.compile(
    r"(?i)\s*(?:[a-z]+ ?)?(56|63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450)"
    r"(?: ?[smlabckx][a-z]{0,2}(?:/[smlx][a-z]?)*(?:[ /-]?[2468])?)?\s*"
)
_OTHER_WORDS_FOR_KINDS = {
    "worm": "worm gear, helical-worm, helical worm, schnecke, schneckengetriebe, stirnradschneckengetriebe, "
    "stirnrad-schneckengetriebe, vis sans fin, roue et vis",
    "helical": "spur, parallel shaft, stirnrad, stirnradgetriebe, flachgetriebe, coaxial, arbres parallèles",
    "bevel": "helical-bevel, helical bevel, kegelrad, kegelradgetriebe, kegelstirnradgetriebe, couple conique",
    "planetary": "planetengetriebe, planétaire",
}
_KINDS = {word: kind for kind, words in _OTHER_WORDS_FOR_KINDS.items() for word in words.split(", ")}


@dataclass(frozen=True)
class _FrameSize(Number):
    """A motor's frame is its shaft height. The letters of `90L` or `132 M` give its length, which does not count."""

    def unbounded(self, text: str, decimal: Any, default_unit: str = "", certain: bool = False) -> Quantity:
        frame = _IEC_FRAME.fullmatch(text)
        return super().unbounded(frame[1] if frame else text, decimal, "" if default_unit == "mm" else default_unit)


Frame = Annotated[Quantity, _FrameSize(usual=(50, 500), bound="")]
_Kind = Annotated[str, Choice(*_OTHER_WORDS_FOR_KINDS, also=_KINDS)]
_Stages = Annotated[Quantity, Number(form="whole", at_least=1, at_most=9, bound="")]


class GearUnitRatings(GearboxRatings, id="gear_unit"):
    required_columns: ClassVar[tuple[str, ...]] = ("designation", "ratio", "rated_torque")
    headings: ClassVar[Mapping[str, str]] = headings.GEAR_UNIT
    table_rules: ClassVar[TableRules] = GearUnitTables()
    # No output turns as fast as the lower end, and from the upper one the ratings cover the assumed speed.
    lower_than_assumed: ClassVar[Mapping[str, tuple[float, float]]] = {"input_speed": (450, USUAL_INPUT_SPEED / 1.05)}
    variety: ClassVar[tuple[str, ...]] = ("ratio", "input_speed")

    series: fields.Words | None = key("The series, for 'gear_series'.", "R", None)
    kind: _Kind | None = key("The kind of gear. Only a worm gear is calculated differently.", "worm", None)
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
        return self.kind == "worm" or is_lossy

    def faults(self) -> Iterator[Fault]:
        if self.efficiency is None and self.is_worm:
            yield ("efficiency",), Message("gear_unit.worm_without_efficiency")
        elif self.efficiency is None and self.stages is None:
            yield ("efficiency",), Message("gear_unit.no_efficiency")

    def implausible(self) -> list[Message]:
        return self._not_rising(("rated_torque", "peak_torque"), ("min_frame", "max_frame"))


SLOT = Slot("gearmotor", say("part.gear-unit"), GearUnitRatings, "dkm-worm.csv")
