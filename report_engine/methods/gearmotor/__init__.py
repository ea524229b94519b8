"""A gearmotor is an induction motor with its gear unit, on the mains or on an inverter."""

from ...drivetrain import symbols
from ...drivetrain.gears.industrial import equations as gear_equations
from ...drivetrain.gears.industrial.ratings import SLOT as GEAR_UNIT
from ...drivetrain.gears.industrial.service_factor import OWN_TABLES
from ...drivetrain.gears.industrial.unit import COLUMN_SYMBOLS
from ...drivetrain.mechanisms import belt, hoist, linear, traction
from ...drivetrain.mechanisms.moved_load import Machine
from ...drivetrain.motion.running import write_running
from ...drivetrain.motion.travel import runs_of
from ...drivetrain.motors import equations as of_any_motor
from ...drivetrain.motors import torques
from ...drivetrain.motors.induction import brake, rope
from ...drivetrain.motors.induction import equations as motor_equations
from ...drivetrain.motors.induction.ratings import SLOT as MOTOR
from ...framework.method import Growth, Method, Sized
from ...framework.openings import Openings, openings_in
from ...framework.slots import Supplies
from ...sheet.builder import SheetBuilder
from ...sheet.text import say
from ..reducers import equations as as_reducer
from . import drive
from .case import GearmotorCase
from .drive import Drive
from .products import unfit_supplies
from .sizing import NAME, size_drive

_LOAD_KEYS = {
    r"mechanism\.(mass|belt_mass|drag|bodies\.\d+\.count)|(moves\.\d+|running)\.(payload|force|torque)": 1,
    r"bearing\.radial_force": 1,
}
_SPEED_KEYS = {
    r"(moves\.\d+|running)\.speed": 1,
    r"moves\.\d+\.(time|accelerate|decelerate|pause)": -1,
    r"moves\.\d+\.(ac|de)celeration": 2,
}
_COMPONENTS = (
    symbols,
    linear,
    belt,
    hoist,
    traction,
    torques,
    of_any_motor,
    motor_equations,
    brake,
    rope,
    gear_equations,
    drive,
    as_reducer,
)


def _size(case: GearmotorCase, supplies: Supplies) -> Sized:
    sheet = SheetBuilder()
    runs = [write_running(sheet, case.running)] if case.running else runs_of(case.moves or ())
    machine = Machine(case.mechanism.component, case.stage, runs, None, 0, keeps_running=bool(case.running))
    return size_drive(Drive.of(case, sheet, machine, case.shaft_load), GEAR_UNIT, MOTOR, supplies)


def _growth(case: GearmotorCase) -> Growth:
    """On the mains the motor sets the speed, so the same pair has no reserve of it."""
    may_choose_brake = not case.brake_torque and case.brake not in ("external", "none")
    brakes = case.brake == "motor" or case.mechanism.component.may_have_weight
    proviso = say("proviso.brake") if may_choose_brake and brakes else None
    return Growth(_LOAD_KEYS, {} if case.on_mains else _SPEED_KEYS, proviso)


def _openings() -> Openings:
    """A name in a formula has one unit, so the stop of a rotary mechanism gets a name of its own there."""
    found = openings_in(*_COMPONENTS, ratings=COLUMN_SYMBOLS, tables=OWN_TABLES)
    return found._replace(results={**found.results, "s_stop": brake.s_stop, "phi_stop": brake.angle_stop})


METHOD = Method(
    name=NAME,
    case=GearmotorCase,
    slots=(GEAR_UNIT, MOTOR),
    size=_size,
    unfit_supplies=lambda case, supplies: unfit_supplies(case, supplies[GEAR_UNIT.name], supplies[MOTOR.name]),
    growth=_growth,
    openings=_openings(),
)
