"""The columns of a servo gearbox catalogue."""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Self

from ...framework import headings
from ...framework.case import GearboxRatings
from ...inputs import fields
from ...inputs.catalogs import shipped_catalog
from ...inputs.fields import Number, key
from ...inputs.model import Model
from ...inputs.quantities import kinds
from ...inputs.yaml.tree import fold
from ...sheet.quantity import Quantity

SmallAngle = Annotated[Quantity, Number(kinds.ANGLE, at_least=0, usual=(0.1 / 60, 2))]
_NoLoadTorque = Annotated[Quantity, Number(kinds.TORQUE, at_least=0, usual=(0.005, 100))]
_BEARING_KEYS = ("z_2", "k1_2", "p_2", "f")


class _Bearing(Model):
    bearing: fields.Words = key("The output bearing.", "SP+075")
    z_2: fields.Length = key("Its distance z_2.", "44.7 mm")
    k1_2: fields.PositiveTorque = key("Its constant K1_2.", "1110 Nm")
    p_2: fields.Size = key("Its life exponent.", 3.33)
    f: fields.Size = key("Its largest ratio of axial to radial force.", 0.4)


class ServoRatings(GearboxRatings, id="servo_ratings"):
    required_columns: ClassVar[tuple[str, ...]] = ("designation", "ratio")
    headings: ClassVar[Mapping[str, str]] = headings.SERVO
    variety: ClassVar[tuple[str, ...]] = ("ratio",)
    later_columns: ClassVar[tuple[str, ...]] = ("no_load_torque",)
    ratio: fields.Ratio = key("The reduction.", 10)
    nominal_torque: fields.PositiveTorque | None = key("The nominal torque T_2N.", "75 Nm", None)
    acceleration_torque: fields.PositiveTorque | None = key("The acceleration torque T_2B.", "110 Nm", None)
    emergency_torque: fields.PositiveTorque | None = key("The emergency stop torque T_2Not.", "250 Nm", None)
    nominal_speed: fields.Speed | None = key("The nominal input speed.", "3100 1/min", None)
    max_speed: fields.Speed | None = key("The highest input speed.", "7500 1/min", None)
    axial_force: fields.PositiveForce | None = key("The highest axial force.", "3350 N", None)
    radial_force: fields.PositiveForce | None = key("The highest radial force.", "4000 N", None)
    tilting_moment: fields.PositiveTorque | None = key("The highest tilting moment.", "236 Nm", None)
    stiffness: fields.Stiffness | None = key("The torsional stiffness.", "10 Nm/arcmin", None)
    backlash: SmallAngle | None = key("The backlash.", "4 arcmin", None)
    efficiency: fields.Efficiency | None = key("The efficiency at full load.", 0.97, None)
    no_load_torque: _NoLoadTorque | None = key("The no-load running torque at the input.", "0.9 Nm", None)
    inertia: fields.OwnInertia | None = key("The inertia at the input.", "0.54 kgcm²", None)
    hub: fields.Length | None = key("The bore of the clamping hub.", "19 mm", None)
    bearing: fields.Words | None = key("The output bearing, for its data: SP+060, TP010, LP070…", "SP+075", None)
    z_2: fields.Length | None = key(
        "The bearing's distance z_2, if it is not a listed one.", "44.7 mm", None, rare=True
    )
    k1_2: fields.PositiveTorque | None = key("The bearing's constant K1_2.", "1110 Nm", None, rare=True)
    p_2: Annotated[Quantity, Number(at_least=3, at_most=3.34)] | None = key(
        "The bearing's exponent.", 3.33, None, rare=True
    )
    f: fields.Size | None = key("The bearing's largest ratio of axial to radial force.", 0.4, None, rare=True)

    def completed(self) -> Self:
        wanted = fold(self.bearing or "").replace(" ", "")
        for row in shipped_catalog("alpha-bearings.csv", _Bearing).rows:
            if row.bearing.casefold() == wanted:
                return self.model_copy(
                    update={name: getattr(self, name) or getattr(row, name) for name in _BEARING_KEYS}
                )
        return self

    def implausible(self) -> list[str]:
        rising = ("nominal_torque", "acceleration_torque"), ("acceleration_torque", "emergency_torque")
        found = self._not_rising(*rising, ("nominal_speed", "max_speed"))
        return [*found, "its 'bearing' is not a listed one"] if self.bearing and not self.completed().k1_2 else found
