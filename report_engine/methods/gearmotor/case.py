"""A gearmotor's case has these keys."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, ClassVar, Literal

from pydantic import Discriminator, Tag

from ...drivetrain.gears.industrial.ratings import GearUnitRatings
from ...drivetrain.gears.industrial.shaft import ShaftLoad
from ...drivetrain.gears.service_factors import HoursPerDay, LoadClass, SpeedTolerance
from ...drivetrain.mechanisms.keys import MechanismKeys, MechanismMove
from ...drivetrain.mechanisms.stage import Stage
from ...drivetrain.motion.moves import Move, of_other_motion
from ...drivetrain.motion.running import Running
from ...drivetrain.motors.induction.duty import BrakeKind
from ...drivetrain.motors.induction.ratings import InductionMotorRatings
from ...drivetrain.motors.ratings import MotorTorque
from ...framework.case import Case
from ...framework.openings import Extendable
from ...framework.ratings import Catalogs, NameOr, catalog_key, product_key
from ...inputs import fields
from ...inputs.fields import Choice, key
from ...inputs.messages import Message, Reason
from ...inputs.model import Fault, Fit, exactly_one, needs, takes_no
from ...sheet import units as u
from ...sheet.equations import exceeds
from ...sheet.quantity import assumed

_RAMPS = ("time", "accelerate", "decelerate", "law", "acceleration", "deceleration")

SeparateOrLoaded = Annotated[
    Annotated[Literal["separate"], Choice("separate"), Tag("<or word>")] | Annotated[ShaftLoad, Tag("<or keys>")],
    Discriminator(lambda found: "<or keys>" if isinstance(found, dict) else "<or word>"),
]
_Frequency = Annotated[
    str, Choice("50 Hz", "87 Hz", also={"50": "50 Hz", "50hz": "50 Hz", "87": "87 Hz", "87hz": "87 Hz"})
]


class GearmotorMove(MechanismMove, id="gearmotor_move"):
    needs_ramps: ClassVar[bool] = False

    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        """Offer no load in a pause, and on the mains no ramps."""
        needed, unfit, is_rotary = super().fit(chosen)
        if chosen.get("supply") == "mains":
            return Fit((*needed, "speed"), (*unfit, "hold", *_RAMPS), is_rotary)
        return Fit(needed, (*unfit, "hold"), is_rotary)


class GearmotorRunning(Running):
    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        """Offer a ramp only on an inverter, and the process load that fits the mechanism."""
        _, of_move, is_rotary = MechanismMove.fit(chosen)
        unfit = tuple(name for name in of_move if name in cls.model_fields)
        if chosen.get("supply") == "mains":
            return Fit((), (*unfit, "ramp"), is_rotary)
        return Fit(("speed", "ramp") if "supply" in chosen else (), unfit, is_rotary)


class Gearmotor(Extendable, id="gearmotor_keys"):
    supply: Annotated[str, Choice("mains", "inverter")] = key("What feeds the motor: mains or inverter.", "mains")
    hours_per_day: HoursPerDay = key("The operating hours a day.", 16)
    load_class: LoadClass | None = key("The load class: I uniform, II moderate shocks, III heavy shocks.", "II", None)
    ambient: fields.Temperature = key("The ambient temperature.", "30 °C", assumed(20, u.CELSIUS))
    speed_tolerance: SpeedTolerance = key(
        "On the mains: how far the speed may be from the wanted one.", "5 %", assumed(5, u.PERCENT), rare=True
    )
    service_factor: fields.Magnifier | None = key("The maker's f_B. Absent: it is estimated.", 1.5, None, rare=True)
    brake: Annotated[BrakeKind, Choice("motor", "external", "none")] | None = key(
        "The brake: motor, external or none.", "motor", None
    )
    brake_torque: MotorTorque | None = key("The torque of the motor's brake. Absent: it is chosen.", "20 Nm", None)
    cooling: Annotated[str, Choice("self", "forced")] | None = key(
        "The cooling: self or forced.", "forced", None, rare=True
    )
    base_frequency: _Frequency | None = key("Where an inverter's field weakening begins.", "87 Hz", None, rare=True)
    gearbox: NameOr[GearUnitRatings] | None = product_key("DKM063-30")
    gear_series: fields.Name | None = key("The series to select the gear unit from.", "R", None)
    catalog: Catalogs[GearUnitRatings] | None = catalog_key()
    motor: NameOr[InductionMotorRatings] | None = product_key("IE3 0.75 kW")
    motor_catalog: Catalogs[InductionMotorRatings] | None = catalog_key()

    @property
    def on_mains(self) -> bool:
        return self.supply == "mains"

    @property
    def counted_class(self) -> str:
        return self.load_class or "I"

    def faults(self) -> Iterator[Fault]:
        if self.on_mains and self.base_frequency == "87 Hz":
            yield ("base_frequency",), Message("gearmotor.frequency_on_mains")
        if self.brake in ("external", "none"):
            yield from takes_no(self, Reason("gearmotor.without_motor_brake"), "brake_torque")


class _Machine(Case):
    mechanism: MechanismKeys = key(
        "What the gear unit drives.",
        {"type": "conveyor", "diameter": "160 mm", "mass": "250 kg", "incline": "0 deg", "friction": 0.3},
    )
    stage: Stage | None = key(
        "A reduction between gear unit and mechanism.", {"ratio": 1.5, "efficiency": 0.95}, None, rare=True
    )
    running: GearmotorRunning | None = key("A steady run, in place of the moves.", {"speed": "0.4 m/s"}, None)
    moves: list[GearmotorMove] | None = key("The moves of one cycle.", [{"distance": "2 m", "speed": "0.3 m/s"}], None)
    bearing: SeparateOrLoaded = key(
        "What loads the output shaft, or the word for a mechanism on its own bearings.", "separate"
    )


class GearmotorCase(Gearmotor, _Machine, id="gearmotor"):
    @property
    def shaft_load(self) -> ShaftLoad | None:
        return self.bearing if isinstance(self.bearing, ShaftLoad) else None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from exactly_one(self, "running", "moves")
        if self.running:
            yield from self._faults_of_running(self.running)
        elif self.moves == []:
            yield ("moves",), Message("axis.moves_missing")
        elif self.moves:
            of_moves = list(self._faults_of_moves(self.moves))
            yield from of_moves or self.mechanism.faults_with(self.moves)
        if self.shaft_load and self.shaft_load.element and not self.stage:
            yield ("stage",), Message("gearmotor.element_without_stage")

    def _faults_of_running(self, running: Running) -> Iterator[Fault]:
        mechanism = self.mechanism.component
        if mechanism.is_hoist:
            yield ("running",), Message("gearmotor.running_hoist")
            return
        ramp = takes_no if self.on_mains else needs
        faults = [
            *of_other_motion(running, mechanism.is_rotary, "speed"),
            *ramp(running, Reason("gearmotor.on_mains" if self.on_mains else "gearmotor.on_inverter"), "ramp"),
            *takes_no(
                running,
                Reason("mechanism.of_type", type=self.mechanism.type),
                "force" if mechanism.is_rotary else "torque",
            ),
        ]
        yield from ((("running", *path), message) for path, message in faults)
        yield from mechanism.faults_with([Move.model_construct(payload=running.payload)])

    def _faults_of_moves(self, moves: Sequence[Move]) -> Iterator[Fault]:
        for index, move in enumerate(moves):
            faults = list(takes_no(move, Reason("gearmotor.motor_is_off"), "hold"))
            if self.on_mains:
                faults += takes_no(move, Reason("gearmotor.on_mains"), *_RAMPS)
                faults += needs(move, Reason("gearmotor.on_mains"), "speed")
                if (
                    move.speed
                    and (first := moves[0].speed)
                    and (exceeds(move.speed, first) or exceeds(first, move.speed))
                ):
                    faults.append(
                        (("speed",), Message("gearmotor.other_speed", found=move.speed.as_given, first=first.as_given))
                    )
            elif move.speed:
                faults += needs(move, Reason("move.by_speed"), "acceleration")
            yield from ((("moves", index, *path), message) for path, message in faults)
