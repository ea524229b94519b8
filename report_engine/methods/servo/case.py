"""The keys of a servo axis."""

from collections.abc import Iterator
from typing import ClassVar

from ...drivetrain.loads.keys import BODY_EXAMPLE, Body, Friction, Load, Work
from ...framework.case import Case, Catalogs, NameOr, catalog_key, product_key
from ...inputs import fields
from ...inputs.fields import key
from ...inputs.model import Fault, Model, exactly_one, needs, takes_no
from ...sheet import units as u
from ...sheet.quantity import assumed
from .ratings import ServoRatings, SmallAngle


class ServoBody(Body, id="servo_body"):
    needs_radius: ClassVar[bool] = False


class ServoFriction(Friction, id="servo_friction"):
    needs_radius: ClassVar[bool] = False


class ServoWork(Work, id="servo_work"):
    needs_radius: ClassVar[bool] = False
    force: fields.SignedForce | None = key("A force against the positive direction.", "40 N", None)
    torque: fields.SignedTorque | None = key("A torque, in place of force and radius.", "5 Nm", None)


class ServoLoad(Load, id="servo_load"):
    bodies: list[ServoBody] = key("The bodies that are accelerated.", [BODY_EXAMPLE], [])  # type: ignore[assignment]
    friction: list[ServoFriction] = key("Friction.", [{"mass": "80 kg", "coefficient": 0.05}], [])  # type: ignore[assignment]
    work: list[ServoWork] = key("Loads that keep their sign, like a weight.", [{"torque": "5 Nm"}], [])  # type: ignore[assignment]

    @property
    def gives_torque(self) -> bool:
        return bool(self.bodies or self.friction or self.work)

    def without_radius(self) -> Iterator[tuple[str, int]]:
        yield from (("bodies", at) for at, body in enumerate(self.bodies) if body.shape == "point" and not body.radius)
        yield from (("friction", at) for at, entry in enumerate(self.friction) if not entry.radius)
        yield from (("work", at) for at, entry in enumerate(self.work) if entry.torque is None and not entry.radius)


class _Forces(Model, id="shaft_forces"):
    radial_force: fields.SignedForce | None = key("The radial force on the output shaft.", "1500 N", None)
    axial_force: fields.SignedForce | None = key("The axial force on the output shaft.", "300 N", None)


class Phase(_Forces, id="phase"):
    name: fields.Words | None = key("Its name in the report.", "Accelerate", None)
    duration: fields.Duration = key("Its duration.", "0.2 s")
    speed: fields.SignedSpeed | None = key("A constant output speed. No speed: at rest.", "300 rpm", None)
    speed_from: fields.SignedSpeed | None = key("The speed at the start of a ramp.", "0 rpm", None)
    speed_to: fields.SignedSpeed | None = key("The speed at its end.", "300 rpm", None)
    torque: fields.SignedTorque | None = key("The output torque. Absent: from the load.", "160 Nm", None)

    def faults(self) -> Iterator[Fault]:
        if self.speed is not None:
            yield from takes_no(self, "a constant 'speed'", "speed_from", "speed_to")
        elif self.speed_from is not None or self.speed_to is not None:
            yield from needs(self, "a ramp", "speed_from", "speed_to")

    @property
    def speeds(self) -> tuple[float, float]:
        return self.speed or self.speed_from or 0, self.speed or self.speed_to or 0


class Move(_Forces, id="single_move"):
    angle: fields.Turn | None = key("The angle of a rotary move.", "90 deg", None)
    distance: fields.Travel | None = key("The distance of a linear move, out and back.", "1.2 m", None)
    radius: fields.Length | None = key("The radius of the pulley or pinion.", "40 mm", None)
    lead: fields.Length | None = key("The lead of the spindle.", "20 mm", None)
    ratio: fields.Ratio | None = key(
        "A stage between the output and the move. The output turns faster.", 4, None, rare=True
    )
    efficiency: fields.Efficiency | None = key(
        "The mechanism's efficiency. Absent: 1, for a spindle 0.9.", 0.9, None, rare=True
    )
    vertical: fields.Flag | None = key("Whether the outward move lifts the load.", True, None)
    accelerate: fields.Duration = key("The time to accelerate.", "0.25 s")
    constant: fields.Pause = key("The time at constant speed.", "0.35 s", assumed(0, u.SECOND))
    decelerate: fields.Duration = key("The time to decelerate.", "0.25 s")
    pause: fields.Pause = key("The pause after each move.", "1.5 s", assumed(0, u.SECOND))

    def faults(self) -> Iterator[Fault]:
        yield from exactly_one(self, "angle", "distance")
        if self.distance:
            yield from exactly_one(self, "radius", "lead")
        elif self.angle:
            yield from takes_no(self, "a rotary move", "lead")

    @property
    def returns(self) -> bool:
        """What an arm lifts comes down again. Braking it is then the hardest phase, if that ramp is the shorter."""
        return bool(self.distance or (self.vertical and self.decelerate < self.accelerate))

    def lifts(self, body: Body) -> bool:
        """A body that is centred on its axis is balanced."""
        return bool(self.vertical and (body.shape == "point" or (self.angle and body.offset)))


class BearingOffsets(Model, id="bearing_offsets"):
    radial_offset: fields.Distance = key("The distance x_2 of the radial force from the shaft's shoulder.", "30 mm")
    axial_offset: fields.Distance = key("The distance y_2 of the axial force from the axis.", "50 mm", assumed(0, u.MM))


class ServoMotor(Model, id="given_motor"):
    inertia: fields.Inertia | None = key("The rotor's inertia.", "3.5 kgcm²", None)
    peak_torque: fields.PositiveTorque | None = key("The peak torque, as limited in the drive.", "24 Nm", None)
    max_speed: fields.Speed | None = key("The highest speed.", "4500 rpm", None)
    shaft: fields.Length | None = key("The shaft's diameter.", "19 mm", None)


_MOVE_EXAMPLE = {"angle": "90 deg", "accelerate": "0.2 s", "decelerate": "0.2 s", "pause": "4 s"}
_CYCLE_EXAMPLE = [{"duration": "2 s", "speed": "300 rpm", "torque": "40 Nm"}]


class ServoCase(Case, id="servo_gearbox"):
    cycle: list[Phase] | None = key("The phases of one cycle, at the output.", _CYCLE_EXAMPLE, None)
    move: Move | None = key("A trapezoid move, in place of the cycle.", _MOVE_EXAMPLE, None)
    load: ServoLoad = key("What the axis moves.", {"bodies": [BODY_EXAMPLE]}, ServoLoad.model_construct())
    ratio: fields.Ratio | None = key("The reduction. Absent: the largest that the motor's speed allows.", 10, None)
    shock_factor: fields.Magnifier | None = key(
        "f_s from the maker's chart. Absent: it is estimated.", 1.3, None, rare=True
    )
    emergency_torque: fields.Torque | None = key("The output torque in an emergency stop.", "400 Nm", None)
    accuracy: SmallAngle | None = key("The allowed position error at the output.", "12 arcmin", None, rare=True)
    bearing: BearingOffsets | None = key("Where the forces act.", {"radial_offset": "30 mm"}, None)
    life: fields.Life | None = key("The wanted life of the output bearing.", "20000 h", None)
    motor: ServoMotor = key("The motor.", {"max_speed": "4500 rpm"}, ServoMotor.model_construct())
    ambient: fields.Temperature = key("The ambient temperature.", "30 °C", assumed(20, u.CELSIUS))
    gearbox: NameOr[ServoRatings] | None = product_key("SP+075-10")
    catalog: Catalogs[ServoRatings] | None = catalog_key()

    @property
    def has_forces(self) -> bool:
        return any(self.forces)

    @property
    def forces(self) -> list[float]:
        """All that are given for the output shaft, those of 0 N too."""
        parts = [part for part in (*(self.cycle or ()), self.move) if part]
        return [force for part in parts for force in (part.radial_force, part.axial_force) if force is not None]

    def faults(self) -> Iterator[Fault]:
        yield from exactly_one(self, "cycle", "move")
        if self.has_forces:
            yield from needs(self, "a force on the output shaft", "bearing", "life")
        if not (self.move and self.move.lead):
            for place in self.load.without_radius():
                yield ("load", *place, "radius"), "is missing; only on a spindle does it follow from the 'lead'"
        if self.move and not self.load.gives_torque:
            yield ("load",), "is missing; a move needs the bodies that it accelerates"
        elif self.move and self.move.vertical and not any(map(self.move.lifts, self.load.bodies)):
            how = "with the shape 'point'" if self.move.distance else "with an 'offset', or with the shape 'point'"
            yield ("move", "vertical"), f"lifts nothing; give the lifted mass as a body {how}"
        if self.cycle is not None and not any(any(phase.speeds) for phase in self.cycle):
            yield ("cycle",), "has no phase with a speed; wanted at least one in motion"
        for index, phase in enumerate(self.cycle or []):
            if phase.torque is None and any(phase.speeds) and not self.load.gives_torque:
                yield ("cycle", index, "torque"), "is missing; give it, or a 'load' to calculate it from"
