"""A servo gearbox's load may do without radii, and its work keeps its sign like a weight."""

from collections.abc import Iterator
from typing import ClassVar

from ...drivetrain.loads.keys import BODY_EXAMPLE, Body, Friction, Load, Work
from ...inputs import fields
from ...inputs.fields import key
from ...inputs.model import Model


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
        """Give the list and the index of each entry that lacks a radius, which only a spindle's lead can then give."""
        yield from (("bodies", at) for at, body in enumerate(self.bodies) if body.shape == "point" and not body.radius)
        yield from (("friction", at) for at, entry in enumerate(self.friction) if not entry.radius)
        yield from (("work", at) for at, entry in enumerate(self.work) if entry.torque is None and not entry.radius)


class ShaftForces(Model, id="shaft_forces"):
    radial_force: fields.SignedForce | None = key("The radial force on the output shaft.", "1500 N", None)
    axial_force: fields.SignedForce | None = key("The axial force on the output shaft.", "300 N", None)
