"""`verify` and `diff` say these things of a report from an earlier revision of this method."""

from ...drivetrain.gears.indexing_steps import FRICTION_MASS
from ...framework.corrections import POINT_AT_OFFSET, SELECTION, Correction

CORRECTIONS = (
    SELECTION,
    FRICTION_MASS,
    Correction(
        2,
        ("reason.body_turns", "reason.nothing_travels", "reason.other_radius"),
        "A mass that was not typed as a point at the radius of a linear move was not moved with it, so the torque "
        "was too low and no longer passes.",
    ),
    Correction(2, ("reason.no_bodies",), "A ramp without bodies had no torque to accelerate, and no longer passes."),
    Correction(
        2,
        ("reason.whose_angle",),
        "A move's angle was taken as the output's although every body has a ratio, and no longer passes without "
        "'move.ratio'.",
    ),
    Correction(
        2,
        ("reason.load_needs_more",),
        "Given torques that are far below what the listed load needs no longer pass.",
    ),
    Correction(
        2,
        ("assumption.lifted_at_offset",),
        "A vertical rotary move left out the weight of the bodies with an offset, and now lifts them.",
    ),
    Correction(
        2,
        ("assumption.comes_down",),
        "A vertical rotary move was calculated upwards only, and is now also braked on its way down.",
    ),
    Correction(
        2,
        ("remedy.servo.spindle_efficiency",),
        "A spindle was taken to have no losses, and is now a ball screw of 90 %, with a warning.",
    ),
    Correction(
        2,
        ("reason.no_forces",),
        "A bearing life that was asked for without any force passed unchecked, and is now incomplete.",
    ),
    Correction(
        2,
        ("reason.no_motor_inertia",),
        "The motor's torque passed with the rotor's inertia taken as 0, and no longer does.",
    ),
    Correction(
        2,
        ("assumption.motor_holds",),
        "The motor's torque left out the holding torque of a cycle without a pause, and now covers it.",
    ),
    Correction(
        2,
        ("servo.torque.heating", "servo.speed.heating"),
        "A run of over 60 s above the nominal torque or speed passed as cyclic duty, and is now incomplete.",
    ),
    Correction(2, ("servo.hot.ambient",), "An ambient above 40 °C is now incomplete, in any duty."),
    Correction(2, ("servo.given.shock_factor",), "A given shock factor below 80 % of our estimate now gets a warning."),
    Correction(
        2,
        ("bound.servo.hub",),
        "A motor shaft of more than twice the hub's bore was only a warning, and is now incomplete.",
    ),
    POINT_AT_OFFSET,
    Correction(
        3,
        ("reason.no_load_torque",),
        "A motor that is strong enough only without the gearbox's no-load torque no longer passes.",
        ships=("no_load_torque",),
    ),
)
