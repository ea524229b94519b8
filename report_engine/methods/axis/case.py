"""The keys of a whole servo axis."""

import math
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from pydantic import Discriminator, Tag

from ...framework.case import Case, Catalogs, NameOr, catalog_key, product_key
from ...inputs import fields
from ...inputs.fields import Choice, Number, key
from ...inputs.model import Fault, Model, exactly_one, needs, takes_no
from ...inputs.yaml.tree import fold
from ...sheet import units as u
from ...sheet.quantity import Quantity, assumed
from ..servo.ratings import SmallAngle
from .mechanism import Mechanism, Move, Stage
from .ratings import Motor, PricedGearbox
from .trace_keys import Trace

_CLOSED = 1e-3
"""Of the whole travel. It leaves room for three moves of 333.3 mm."""
MOST_UNBALANCED_TURNS = 2000


class Bearing(Model, id="axis_bearing"):
    radial_offset: fields.Distance = key("The distance x_2 of the radial force from the shaft's shoulder.", "30 mm")
    axial_offset: fields.Distance | None = key("The distance y_2 of the axial force from the axis.", "50 mm", None)
    radial_force: fields.Force | None = key("The radial force, beyond what is derived.", "1800 N", None)
    axial_force: fields.Force | None = key("The axial force, beyond what is derived.", "300 N", None)


_SeparateOr = Annotated[
    Annotated[Literal["separate"], Choice("separate"), Tag("<or word>")] | Annotated[Bearing, Tag("<or keys>")],
    Discriminator(lambda found: "<or keys>" if isinstance(found, dict) else "<or word>"),
]
_Brake = Annotated[str, Choice("parking", "pauses", "external", "none")]
_InertiaRatio = Annotated[Quantity, Number(form="ratio", usual=(1, 300))]

_MECHANISM_EXAMPLE = {"type": "rack", "diameter": "64 mm", "mass": "120 kg", "incline": "0 deg", "friction": 0.05}
_TRACE_EXAMPLE = {"file": "run.csv", "time": "t [s]", "speed": "n [rpm]", "torque": "T [Nm]", "inertia": "0.13 kgm²"}


class AxisCase(Case, id="servo_axis"):
    mechanism: Mechanism | None = key("What the gearbox drives.", _MECHANISM_EXAMPLE, None)
    stage: Stage | None = key(
        "A reduction between gearbox and mechanism.", {"ratio": 3, "efficiency": 0.97}, None, rare=True
    )
    moves: list[Move] | None = key("The moves of one cycle.", [{"distance": "1 m", "time": "1.5 s"}], None)
    trace: Trace | None = key(
        "One cycle at the gearbox output, in place of mechanism and moves.", _TRACE_EXAMPLE, None, rare=True
    )
    bearing: _SeparateOr = key(
        "Where the forces act on the gearbox ('radial_offset'), or the word for a mechanism on its own bearings.",
        "separate",
    )
    life: fields.Life | None = key("The wanted life of the output bearing.", "20000 h", None)
    brake: _Brake | None = key("The holding brake: parking, pauses, external or none.", "parking", None)
    ratio: fields.Ratio | None = key("The gearbox's reduction. Absent: it is selected.", 10, None)
    shock_factor: fields.Magnifier | None = key(
        "f_s from the maker's chart. Absent: it is estimated.", 1.3, None, rare=True
    )
    accuracy: SmallAngle | None = key("The allowed position error at the output.", "12 arcmin", None, rare=True)
    max_inertia_ratio: _InertiaRatio = key(
        "The highest ratio of load to rotor inertia.", 10, assumed(10, u.ONE), rare=True
    )
    ambient: fields.Temperature = key("The ambient temperature.", "30 °C", assumed(20, u.CELSIUS))
    gearbox: NameOr[PricedGearbox] | None = key(
        "A designation, ratings named like the catalogue's columns, or 'none'. Absent: it is selected.",
        "SP+075-10",
        None,
    )
    catalog: Catalogs[PricedGearbox] | None = catalog_key()
    motor: NameOr[Motor] | None = product_key("1FK2104-5AK")
    motor_series: fields.Name | None = key("The series to select the motor from.", "1FK2", None)
    motor_catalog: Catalogs[Motor] | None = catalog_key()

    @property
    def is_direct(self) -> bool:
        return isinstance(self.gearbox, str) and fold(self.gearbox) == "none"

    @property
    def loaded_bearing(self) -> Bearing | None:
        return self.bearing if isinstance(self.bearing, Bearing) else None

    @property
    def has_unbalance(self) -> bool:
        if not self.mechanism or not self.mechanism.is_rotary:
            return False
        carries = self.mechanism.payload_radius and any(move.payload for move in self.moves or ())
        return bool(carries or self.mechanism.unbalanced_bodies)

    def faults(self) -> Iterator[Fault]:
        yield from exactly_one(self, "mechanism", "trace")
        if self.trace:
            yield from takes_no(self, "a 'trace'", "stage", "moves")
            yield from needs(self, "a trace", "brake")
        elif self.mechanism and not self.moves:
            yield ("moves",), "is missing; a mechanism needs the moves of one cycle"
        elif self.mechanism and self.moves:
            yield from self._of_moves(self.mechanism, self.moves)
        if self.is_direct:
            yield from takes_no(self, "a direct drive", "ratio", "accuracy")
        elif self.loaded_bearing:
            yield from self._of_bearing(self.loaded_bearing)
        if self.trace and not self.loaded_bearing and (self.trace.radial_force or self.trace.axial_force):
            yield (
                ("bearing",),
                "is 'separate', but the trace has forces on the output shaft; give their 'radial_offset'",
            )

    def _of_bearing(self, bearing: Bearing) -> Iterator[Fault]:
        yield from needs(self, "a load on the gearbox's bearing", "life")
        if bearing.radial_force is None and (self.stage or (self.trace and not self.trace.radial_force)):
            cause = "behind a 'stage' no force is derived" if self.stage else "the trace has no such column"
            yield ("bearing", "radial_force"), f"is missing; {cause}, so give the force on the output shaft"
        if self.mechanism and self.mechanism.type == "belt" and not self.stage and not self.mechanism.pretension:
            message = "is missing; a pulley on the gearbox loads its bearing with twice the pretension of one span"
            yield ("mechanism", "pretension"), message

    def _of_moves(self, mechanism: Mechanism, moves: Sequence[Move]) -> Iterator[Fault]:
        wanted, other = ("angle", "distance") if mechanism.is_rotary else ("distance", "angle")
        wrong = [index for index, move in enumerate(moves) if getattr(move, other) is not None]
        for index in wrong:
            yield ("moves", index, other), f"has no meaning for the type '{mechanism.type}'; give its '{wanted}'"
        if not wrong:
            yield from self._of_turning(mechanism, moves) if mechanism.is_rotary else _way_back(mechanism, moves)

    def _of_turning(self, mechanism: Mechanism, moves: Sequence[Move]) -> Iterator[Fault]:
        if any(move.payload for move in moves) and mechanism.payload_radius is None:
            yield ("mechanism", "payload_radius"), "is missing; a payload needs the radius that it moves on"
        if not self.has_unbalance or mechanism.shaft != "horizontal":
            return
        if mechanism.start_angle is None:
            message = "is missing; off-centre masses on a horizontal shaft need it. At 0 deg they stand level"
            yield ("mechanism", "start_angle"), message
        net, whole = _travel(moves)
        if abs(math.remainder(net, 360)) > min(_CLOSED * whole, 0.5):
            yield ("moves",), f"add up to {net:g} deg; with an unbalance wanted 0 or whole turns, so list the way back"
        if whole > 360 * MOST_UNBALANCED_TURNS:
            yield ("moves",), f"turn an unbalance more often than the limit of {MOST_UNBALANCED_TURNS:,} times a cycle"


def _travel(moves: Sequence[Move]) -> tuple[float, float]:
    return math.fsum(move.travel for move in moves), math.fsum(abs(move.travel) for move in moves)


def returns(moves: Sequence[Move]) -> bool:
    net, whole = _travel(moves)
    return abs(net) <= _CLOSED * whole


def _way_back(mechanism: Mechanism, moves: Sequence[Move]) -> Iterator[Fault]:
    net, slope = _travel(moves)[0], math.sin(math.radians(mechanism.incline or 0))
    masses = ((mechanism.mass or 0) + (move.payload or 0) for move in moves)
    pulls = (round(mass * slope - (mechanism.counterweight or 0), 9) for mass in masses)
    if not returns(moves) and any(pull * net < 0 for pull in pulls):
        yield ("moves",), f"add up to {net:g} m, the way that the weight pulls; list the way back too, which is harder"
