"""A catalogue of servo motors has these columns."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated, ClassVar

from ....framework import headings
from ....inputs import fields
from ....inputs.fields import Choice, Number, key
from ....inputs.messages import Message
from ....inputs.model import Fault, Model
from ....inputs.quantities import kinds
from ....sheet.quantity import Quantity
from ..ratings import BrakeDelay, BrakeEnergy, Current, MotorRatings, MotorTorque, RotorInertia

_MotorSpeed = Annotated[Quantity, Number(kinds.SPEED, at_least=0, usual=(10, 30e3))]
_TimeConstant = Annotated[Quantity, Number(kinds.TIME, usual=(60, 36e3), bound="≥")]
_CURVE_EXAMPLE = [{"speed": "0 rpm", "torque": "7.5 Nm"}, {"speed": "6000 rpm", "torque": "2 Nm"}]


class CurvePoint(Model, id="curve_point"):
    speed: _MotorSpeed = key("The speed.", "3000 rpm")
    torque: fields.Torque = key("The torque at that speed.", "7.5 Nm")


class ServoMotorRatings(MotorRatings, id="servo_motor"):
    headings: ClassVar[Mapping[str, str]] = headings.MOTOR
    later_columns: ClassVar[tuple[str, ...]] = (
        *("brake_dynamic_torque", "brake_energy", "brake_delay"),
        *("standstill_current", "rated_current", "peak_current"),
    )
    series: fields.Words | None = key("The series, for 'motor_series'.", "1FK2", None)
    standstill_torque: MotorTorque | None = key("The continuous torque at rest.", "2.4 Nm", None)
    rated_torque: MotorTorque | None = key("The continuous torque at the rated speed.", "1.7 Nm", None)
    rated_speed: fields.Speed | None = key("The rated speed.", "6000 1/min", None)
    peak_torque: MotorTorque | None = key("The peak torque.", "7.6 Nm", None)
    corner_speed: _MotorSpeed | None = key("The speed up to which it gives the peak torque.", "2500 1/min", None)
    corner_basis: Annotated[str, Choice("maker", "estimate")] | None = key(
        "Whose that speed is.", "maker", None, rare=True
    )
    max_speed: fields.Speed | None = key("The highest speed.", "8000 1/min", None)
    inertia: RotorInertia | None = key("The rotor's inertia.", "0.56 kgcm²", None)
    inertia_with_brake: RotorInertia | None = key("The same with a brake.", "0.65 kgcm²", None)
    brake_torque: MotorTorque | None = key("The brake's holding torque.", "3.3 Nm", None)
    brake_dynamic_torque: MotorTorque | None = key("The brake's torque while it slips.", "2 Nm", None)
    brake_energy: BrakeEnergy | None = key("The energy that the brake can take in one stop.", "270 J", None)
    brake_delay: BrakeDelay | None = key("The time that the brake needs to close. Absent: 0.1 s.", "40 ms", None)
    shaft: fields.Length | None = key("The shaft's diameter.", "19 mm", None)
    thermal_time_constant: _TimeConstant | None = key("The thermal time constant.", "35 min", None)
    standstill_current: Current | None = key("The RMS current at the standstill torque.", "2.4 A", None, rare=True)
    rated_current: Current | None = key("The RMS current at the rated point.", "1.9 A", None, rare=True)
    peak_current: Current | None = key("The RMS current at the peak torque.", "8.7 A", None, rare=True)
    price: fields.Price | None = key("The price, in any one currency.", "900 EUR", None)
    peak_curve: list[CurvePoint] | None = key("The maker's curve of the peak torque.", _CURVE_EXAMPLE, None, rare=True)
    continuous_curve: list[CurvePoint] | None = key("The maker's S1 curve.", _CURVE_EXAMPLE, None, rare=True)

    @property
    def torque_at_rest(self) -> Quantity | None:
        on_curve = self.continuous_curve[0].torque if self.continuous_curve else None
        return self.standstill_torque or self.rated_torque or on_curve

    @property
    def highest_torque(self) -> Quantity | None:
        return self.peak_torque or (self.peak_curve[0].torque if self.peak_curve else None)

    def rotor(self, has_brake: bool) -> Quantity | None:
        return (has_brake and self.inertia_with_brake) or self.inertia

    @property
    def order(self) -> float:
        return self.torque_at_rest or math.inf

    def faults(self) -> Iterator[Fault]:
        for name in "peak_curve", "continuous_curve":
            curve = getattr(self, name)
            if curve is not None and len(curve) < 2:
                yield (name,), Message("curve.too_short")
            for index, (before, after) in enumerate(pairwise(curve or ()), 1):
                if after.speed <= before.speed:
                    yield (name, index, "speed"), Message("curve.speeds_fall", found=after.speed.as_given)
            if curve and not curve[0].torque:
                yield (name, 0, "torque"), Message("curve.no_torque")

    def implausible(self) -> list[Message]:
        rising = (
            ("rated_torque", "peak_torque"),
            ("standstill_torque", "peak_torque"),
            ("rated_speed", "max_speed"),
            ("inertia", "inertia_with_brake"),
            ("brake_dynamic_torque", "brake_torque"),
            ("standstill_current", "peak_current"),
            ("rated_current", "peak_current"),
        )
        return self._not_rising(*rising) + self._far_apart("inertia", "inertia_with_brake")
