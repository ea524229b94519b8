"""A servo axis is sized as a whole: its mechanism, its gearbox and its motor."""

from functools import partial
from typing import Any

from pydantic import create_model

from ...drivetrain import symbols
from ...drivetrain.gears.servo import equations as gearbox_equations
from ...drivetrain.gears.servo import gearbox
from ...drivetrain.gears.servo.ratings import COLUMN_SYMBOLS, OWN_TABLES, other_ratio
from ...drivetrain.mechanisms import belt, hoist, linear, traction
from ...drivetrain.motors import equations as of_any_motor
from ...drivetrain.motors import torques
from ...drivetrain.motors.base import Motor
from ...drivetrain.motors.servo import equations as motor_equations
from ...drivetrain.motors.servo.motor import ServoMotor
from ...drivetrain.traces import equations as trace_equations
from ...drivetrain.traces.reader import attachment, with_trace
from ...framework.method import Growth, Method
from ...framework.openings import openings_in
from .case import AxisCase
from .corrections import CORRECTIONS
from .products import GEARBOX, NAME, unfit_supplies
from .sizing import size_axis

_GIVEN_FORCES = r"bearing\.(radial|axial)_force"
_GROWTH = Growth(
    load={
        r"mechanism\.(mass|belt_mass|drag|bodies\.\d+\.count)|moves\.\d+\.(payload|force|torque|hold)": 1,
        rf"trace\.(load_factor|inertia|weight)|{_GIVEN_FORCES}": 1,
    },
    speed={
        r"moves\.\d+\.speed|trace\.(speed_factor|rest)": 1,
        r"moves\.\d+\.(time|accelerate|decelerate|pause)|trace\.smooth": -1,
        rf"moves\.\d+\.(ac|de)celeration|{_GIVEN_FORCES}": 2,
    },
)
_COMPONENTS = (
    symbols,
    linear,
    belt,
    hoist,
    traction,
    trace_equations,
    gearbox_equations,
    gearbox,
    torques,
    of_any_motor,
    motor_equations,
)


def axis_with(motor: type[Motor[Any]], name: str, **further: Any) -> Method:
    """Make the method of an axis that is driven by this kind of motor. `further` has other fields of the method."""
    return Method(
        name=name,
        case=create_model("AxisCase", __base__=AxisCase, **motor.slot.keys("1FK2104-5AK")),
        slots=(GEARBOX, motor.slot),
        size=partial(size_axis, name, motor),
        conflicts=other_ratio,
        unfit_supplies=unfit_supplies,
        with_data=with_trace,
        attachment=attachment,
        growth=lambda case: _GROWTH,
        **further,
    )


METHOD = axis_with(
    ServoMotor,
    NAME,
    corrections=CORRECTIONS,
    openings=openings_in(*_COMPONENTS, ratings=COLUMN_SYMBOLS, tables=OWN_TABLES),
)
