"""The keys of a mechanism, its stage and its moves."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from ...drivetrain.loads.keys import BODY_EXAMPLE, Body
from ...drivetrain.motion.laws import LAWS
from ...inputs import fields
from ...inputs.fields import Choice, Either, Number, key
from ...inputs.model import Fault, Fit, Model, exactly_one, needs, takes_no
from ...inputs.quantities import kinds
from ...sheet import units as u
from ...sheet.equations import exceeds
from ...sheet.quantity import Quantity

_Load = Annotated[
    Quantity,
    Either(kinds.FORCE, at_least=0, usual=(0.01, 1e6), rotary=Number(kinds.TORQUE, at_least=0, usual=(1e-3, 1e5))),
]
_Speed = Annotated[
    Quantity, Either(kinds.LINEAR_SPEED, usual=(1e-4, 20), bound="", rotary=Number(kinds.SPEED, usual=(0.01, 30e3)))
]
_Acceleration = Annotated[
    Quantity,
    Either(kinds.ACCELERATION, usual=(1e-3, 300), rotary=Number(kinds.ANGULAR_ACCELERATION, usual=(1e-3, 1e5))),
]
_Incline = Annotated[Quantity, Number(kinds.ANGLE, at_least=0, at_most=90, bound="")]
_ToothAngle = Annotated[Quantity, Number(kinds.ANGLE, at_least=0, at_most=45)]
_Angle = Annotated[Quantity, Number(kinds.ANGLE, above=None, usual=(0.1, 1e7), bound="")]
_Distance = Annotated[Quantity, Number(kinds.LENGTH, above=None, usual=(1e-4, 100), bound="")]
_Friction = Annotated[Quantity, Number(at_least=0, usual=(5e-4, 1.2))]
_FurtherMass = Annotated[Quantity, Number(kinds.MASS, at_least=0, usual=(1e-3, 50e3))]

_LINEAR = ("mass", "incline", "friction")
# For each type: the keys that it needs, and those that it may have.
_TYPES = {
    "belt": ((*_LINEAR, "diameter"), ("counterweight", "pretension")),
    "rack": ((*_LINEAR, "diameter"), ("counterweight", "pressure_angle", "helix_angle")),
    "screw": ((*_LINEAR, "lead", "efficiency", "bodies"), ("counterweight",)),
    "rotary": (("shaft", "bodies"), ("payload_radius", "balanced", "start_angle")),
}
_OF_ANY_TYPE = ("type", "bodies", "efficiency", "drag")


def of_other_motion(model: Model, is_rotary: bool, *names: str) -> Iterator[Fault]:
    """A key that takes a force or a torque, say, has the one that does not fit."""
    for name in names:
        found = getattr(model, name)
        if found is not None and (found.unit not in (u.NEWTON, u.M_PER_S, u.M_PER_S2)) != is_rotary:
            wanted = _OF_ROTARY.get(name, "a torque") if is_rotary else _OF_LINEAR.get(name, "a force")
            yield (name,), f"found {found.as_given}; a {'rotary' if is_rotary else 'linear'} axis needs {wanted}"


_OF_LINEAR = {"speed": "a speed such as 2 m/s"} | dict.fromkeys(("acceleration", "deceleration"), "one such as 8 m/s²")
_OF_ROTARY = {"speed": "a speed such as 60 rpm"} | dict.fromkeys(
    ("acceleration", "deceleration"), "one such as 20 rad/s²"
)


class Mechanism(Model, id="mechanism"):
    type: Annotated[str, Choice(*_TYPES)] = key("The type: belt, rack, screw or rotary.", "belt")
    mass: fields.Mass | None = key("The mass that travels, without the payload.", "60 kg", None)
    incline: _Incline | None = key("The incline, from 0 deg for level to 90 deg for vertical.", "0 deg", None)
    friction: _Friction | None = key("The guide's coefficient of friction.", 0.05, None)
    diameter: fields.Length | None = key("The pitch diameter of the pulley or pinion.", "80 mm", None)
    lead: fields.Length | None = key("The screw's lead.", "20 mm", None)
    efficiency: fields.Efficiency | None = key("The efficiency. Absent: 0.95, for rotary 1.", 0.9, None)
    drag: _Load | None = key("Constant friction: a force, or for rotary a torque.", "60 N", None)
    counterweight: _FurtherMass | None = key("The mass of a hanging counterweight.", "50 kg", None, rare=True)
    pretension: fields.PositiveForce | None = key("The pretension of one span of the belt.", "900 N", None)
    pressure_angle: _ToothAngle | None = key("The teeth's pressure angle. Absent: 20 deg.", "20 deg", None, rare=True)
    helix_angle: _ToothAngle | None = key("The teeth's helix angle. Absent: 0 deg.", "19.5 deg", None, rare=True)
    shaft: Annotated[str, Choice("vertical", "horizontal")] | None = key("How the shaft lies.", "vertical", None)
    payload_radius: fields.Distance | None = key("The radius that a payload moves on.", "400 mm", None)
    balanced: fields.Flag | None = key("Whether the off-centre bodies balance each other.", True, None)
    start_angle: _Angle | None = key("Where the off-centre masses start. At 0 deg they stand level.", "-60 deg", None)
    bodies: list[Body] | None = key(
        "The bodies that turn with the pulley, pinion, screw or table.", [BODY_EXAMPLE], None
    )

    @property
    def is_rotary(self) -> bool:
        return self.type == "rotary"

    @property
    def unbalanced_bodies(self) -> list[Body]:
        bodies = self.bodies if self.is_rotary and not self.balanced else None
        return [body for body in bodies or () if body.radius or body.offset]

    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        needed, optional = _TYPES.get(chosen.get("type", ""), ((), ()))
        unfit = tuple(name for name in cls.model_fields if name not in (*_OF_ANY_TYPE, *needed, *optional))
        return Fit(needed, unfit, chosen["type"] == "rotary" if "type" in chosen else None)

    def faults(self) -> Iterator[Fault]:
        needed, unfit, _ = self.fit({"type": self.type})
        reason = f"the type '{self.type}'"
        yield from needs(self, reason, *needed)
        yield from takes_no(self, reason, *unfit)
        if "bodies" in needed and self.bodies == []:
            yield ("bodies",), f"is empty; {reason} needs the bodies that turn"
        yield from of_other_motion(self, self.is_rotary, "drag")
        for index, body in enumerate(self.bodies or ()):
            if body.ratio is not None:
                yield ("bodies", index, "ratio"), "has no meaning here; give a further reduction as the 'stage'"


class Stage(Model, id="stage"):
    ratio: fields.Ratio = key("The reduction between gearbox and mechanism.", 3)
    efficiency: fields.Efficiency = key("The stage's efficiency.", 0.97)
    inertia: fields.OwnInertia | None = key("Its inertia at the gearbox output.", "12 kgcm²", None)


class Move(Model, id="move"):
    name: fields.Words | None = key("Its name in the report.", "Lift", None)
    distance: _Distance | None = key("The distance of a linear move. Positive is uphill.", "1.2 m", None)
    angle: _Angle | None = key("The angle of a rotary move.", "90 deg", None)
    time: fields.Duration | None = key("The time for the whole move, without its pause.", "1.4 s", None)
    accelerate: fields.Duration | None = key("The time to accelerate. Absent: a third of the time.", "0.4 s", None)
    decelerate: fields.Duration | None = key(
        "The time to decelerate. Absent: as to accelerate.", "0.4 s", None, rare=True
    )
    law: Annotated[str, Choice(*LAWS)] | None = key("A motion law, in place of the ramps.", "MS", None, rare=True)
    speed: _Speed | None = key("The top speed, in place of the time.", "2 m/s", None)
    acceleration: _Acceleration | None = key("The acceleration.", "8 m/s²", None)
    deceleration: _Acceleration | None = key(
        "The deceleration. Absent: as the acceleration.", "8 m/s²", None, rare=True
    )
    force: fields.Force | None = key("A process force against the travel.", "200 N", None)
    torque: fields.Torque | None = key("A process torque against the turning.", "10 Nm", None)
    payload: _FurtherMass | None = key("A mass that is carried through the move and its pause.", "20 kg", None)
    pause: fields.Pause | None = key("The pause after the move.", "3 s", None)
    hold: _Load | None = key("A process force or torque in the pause.", "400 N", None, rare=True)

    @property
    def travel(self) -> float:
        return self.distance or self.angle or 0

    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        if "type" not in chosen:
            return Fit()
        if chosen["type"] == "rotary":
            return Fit(("angle",), ("distance", "force"), is_rotary=True)
        return Fit(("distance",), ("angle", "torque"), is_rotary=False)

    def faults(self) -> Iterator[Fault]:
        yield from exactly_one(self, "distance", "angle")
        for name in "distance", "angle":
            if getattr(self, name) == 0:
                yield (name,), "found 0; wanted a move. Give a wait as the 'pause' of the move before"
        yield from exactly_one(self, "time", "speed")
        if self.speed is not None:
            yield from needs(self, "a move by 'speed'", "acceleration")
            yield from takes_no(self, "a move by 'speed'", "accelerate", "decelerate", "law")
        elif self.time is not None:
            yield from takes_no(self, "a move by 'time'", "acceleration", "deceleration")
            yield from takes_no(self, "a 'law'", "accelerate", "decelerate") if self.law else self._ramps_fit(self.time)
        if self.hold and not self.pause:
            yield ("pause",), "is missing; 'hold' acts in the pause after the move"
        if (self.distance is None) != (self.angle is None):
            is_rotary = self.angle is not None
            yield from takes_no(
                self, "a rotary move" if is_rotary else "a linear move", "force" if is_rotary else "torque"
            )
            yield from of_other_motion(self, is_rotary, "speed", "acceleration", "deceleration", "hold")

    def _ramps_fit(self, time: Quantity) -> Iterator[Fault]:
        accelerate = self.accelerate or time / 3
        if exceeds(ramps := accelerate + (self.decelerate or accelerate), time):
            yield ("time",), f"found {time.as_given}, but the two ramps alone take {ramps:g} s"
