"""A catalogue of servo gearboxes has these columns."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, Self

from ....framework import headings
from ....framework.openings import Replaceable
from ....framework.ratings import GearboxRatings
from ....framework.slots import Slot
from ....inputs import fields
from ....inputs.catalogs import shipped_catalog
from ....inputs.fields import Number, key
from ....inputs.messages import Message
from ....inputs.model import Fault, Model
from ....inputs.quantities import kinds
from ....inputs.yaml.tree import fold
from ....sheet.quantity import Quantity
from ....sheet.text import say
from ... import symbols as sym
from . import equations as eq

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

    def implausible(self) -> list[Message]:
        rising = ("nominal_torque", "acceleration_torque"), ("acceleration_torque", "emergency_torque")
        found = self._not_rising(*rising, ("nominal_speed", "max_speed"))
        if self.bearing and not self.completed().k1_2:
            found.append(Message("gearbox.unlisted_bearing"))
        return found


class PricedGearbox(ServoRatings, id="priced_gearbox"):
    headings: ClassVar[Mapping[str, str]] = headings.SERVO | headings.PRICE
    price: fields.Price | None = key("The price, in any one currency.", "1250 EUR", None)


def other_ratio(case: Any, product: ServoRatings) -> Iterator[Fault]:
    """Refuse a named gearbox that has not the ratio which the case asks for."""
    if case.ratio and not math.isclose(product.ratio, case.ratio):
        yield ("gearbox",), Message("gearbox.other_ratio", rated=product.ratio, wanted=case.ratio)


SLOT = Slot("servo-gearbox", say("part.servo-gearbox"), ServoRatings, "alpha-sp.csv")
COLUMN_SYMBOLS = {
    "ratio": sym.i,
    "acceleration_torque": sym.T_2B,
    "nominal_torque": eq.T_2N,
    "emergency_torque": eq.T_2Not,
    "nominal_speed": eq.n_1N,
    "max_speed": eq.n_1Max,
    "radial_force": eq.F_2RMax,
    "axial_force": eq.F_2AMax,
    "tilting_moment": eq.M_2KMax,
    "backlash": eq.j_t,
    "stiffness": eq.C_t21,
    "efficiency": sym.eta,
    "no_load_torque": sym.T_012,
    "inertia": sym.J_G,
    "hub": eq.d_hub,
}
"""A company's method that extends ours can use these ratings."""
OWN_TABLES = {"f_s": Replaceable({"Z": sym.Z}, least=1)}
