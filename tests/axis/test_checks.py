"""Each rule of the motor, the brake and the drive, at both sides of its limit."""

import math

import pytest

import report_engine
from tests.axis.axes import BELT, LIFT, numbers, verdicts
from tests.axis.branches import ARM, BRANCHES, CURVE, ON_GEARBOX
from tests.support import calculated, changed

# The lift holds 60 kg · 9.81 · 0.04 m / 10 = 2.3544 Nm at the motor. The belt turns it at 3183.1 1/min.
RULES = [
    (BELT, {"motor.max_speed": "3184 rpm"}, "motor_speed", "pass"),
    (BELT, {"motor.max_speed": "3183 rpm"}, "motor_speed", "fail"),
    (BELT, {"motor.max_speed": None}, "motor_speed", "incomplete"),
    (BELT, {"motor.rated_speed": "3183 rpm"}, "motor_peak", "incomplete"),
    (BELT, {"motor.rated_speed": "3183 rpm"}, "motor_heat", "incomplete"),
    (BELT, {"motor.rated_speed": "3184 rpm"}, "motor_heat", "pass"),
    (BELT, {"motor.peak_torque": "1.8 Nm"}, "motor_peak", "fail"),
    (BELT, {"motor.rated_torque": "1 Nm", "motor.rated_speed": "3200 rpm"}, "motor_peak", "incomplete"),
    (BELT, {"motor.peak_curve": CURVE}, "motor_peak", "pass"),
    (BELT, {"motor.peak_curve": CURVE, "mechanism.mass": "120 kg"}, "motor_peak", "fail"),
    (BELT, {"motor.peak_curve": [CURVE[0], {"speed": "3000 rpm", "torque": "9 Nm"}]}, "motor_peak", "incomplete"),
    (
        BELT,
        {"motor.peak_curve": [CURVE[0], {"speed": "1000 rpm", "torque": "1 Nm"}, CURVE[0] | {"speed": "4000 rpm"}]},
        "motor_peak",
        "fail",
    ),
    (BELT, {"motor.inertia": None}, "motor_peak", "incomplete"),
    (BELT, {"gearbox.efficiency": None}, "motor_heat", "incomplete"),
    (BELT, {"max_inertia_ratio": 5.05}, "inertia_ratio", "pass"),
    (BELT, {"max_inertia_ratio": 5.04}, "inertia_ratio", "warning"),
    (BELT, {"mechanism.pretension": "350 N"}, "belt_tension", "pass"),
    (BELT, {"mechanism.pretension": "349 N"}, "belt_tension", "fail"),
    (BELT, {"gearbox": "none", "ambient": "41 °C"}, "ambient", "incomplete"),
    (BELT, {"gearbox.emergency_torque": "17 Nm"}, "drive_limit", "warning"),
    (BELT, {}, "brake", None),
    (BELT, {}, "motor_hold", None),
    (BELT, {"moves.0.hold": "10 N"}, "motor_hold", "pass"),
    (LIFT, {"motor.standstill_torque": "3.37 Nm"}, "motor_hold", "pass"),
    (LIFT, {"motor.standstill_torque": "3.36 Nm"}, "motor_hold", "warning"),
    (LIFT, {"brake": "pauses"}, "motor_hold", None),
    (LIFT, {"brake": "pauses", "moves.0.pause": "0.9 s"}, "motor_hold", "pass"),
    (LIFT, {"motor.brake_torque": "3.93 Nm"}, "brake", "pass"),
    (LIFT, {"motor.brake_torque": "3.92 Nm"}, "brake", "fail"),
    (LIFT, {"motor.brake_torque": None}, "brake", "incomplete"),
    (LIFT, {"brake": "none"}, "brake", "warning"),
    (LIFT, {"brake": "external"}, "brake", None),
    (LIFT, {"mechanism.incline": "30 deg", "mechanism.counterweight": "30 kg"}, "brake", None),
    (LIFT, {"motor.brake_torque": "40 Nm"}, "emergency_torque", "fail"),
    (BRANCHES["axis-screw"], {}, "bearing_life", "incomplete"),
    (BRANCHES["axis-table"], {}, "axial_force", "incomplete"),
    (BRANCHES["axis-overloaded"], {}, "motor_overload", "warning"),
    (BRANCHES["axis-little-margin"], {}, "motor_margin", "warning"),
]


@pytest.mark.parametrize(("case", "changes", "check", "verdict"), RULES)
def test_rule(case, changes, check, verdict):
    assert verdicts(changed(case, changes)).get(check) == verdict


def test_a_long_cycle_without_a_time_constant_is_judged_by_its_peak():
    found = numbers(changed(BELT, {"motor.thermal_time_constant": None, "moves.0.pause": "60 s"}))
    assert found["T_th"] == found["T_1max"] > 5 * found["T_rms"]


def test_the_limit_for_the_drive_is_the_gearboxs_unless_the_motor_is_weaker():
    assert numbers(BELT)["T_limit"] == 11 and numbers(changed(BELT, {"motor.peak_torque": "8 Nm"}))["T_limit"] == 8


def test_what_is_not_checked_is_named():
    always = {"drive", "braking_resistor", "mechanism"}
    assert set(calculated(LIFT).not_checked) == always | {"no_load_torque", "adapter", "brake_energy"}
    assert {"external_brake", "emergency_stop"} <= set(calculated(LIFT | {"brake": "external"}).not_checked)
    assert set(calculated(BELT | {"gearbox": "None"}).not_checked) == always | {"motor_shaft"}


ROTARY = BELT | {
    "mechanism": {"type": "rotary", "shaft": "horizontal", "bodies": [ARM]},
    "moves": [{"angle": "90 deg", "time": "1 s"}],
}
REFUSED = [
    (LIFT, {"moves.0": None}, "moves", "list the way back"),
    (LIFT, {"moves.1": None, "mechanism.counterweight": "80 kg"}, "moves", "list the way back"),
    (BELT, {"mechanism.incline": None}, "mechanism.incline", "is missing"),
    (BELT, {"mechanism.lead": "5 mm"}, "mechanism.lead", "no meaning"),
    (BELT, {"mechanism.drag": "5 Nm"}, "mechanism.drag", "needs a force"),
    (BELT, {"mechanism.bodies": [ARM | {"ratio": 2}]}, "mechanism.bodies.0.ratio", "stage"),
    (BELT, {"moves.0.accelerate": "0.6 s"}, "moves.0.time", "ramps alone"),
    (BELT, {"moves.0.pause": None, "moves.0.hold": "5 N"}, "moves.0.pause", "is missing"),
    (BELT, {"moves.0.distance": "0 m"}, "moves.0.distance", "wanted a move"),
    (BELT, {"moves.0": {"distance": "1 m", "speed": "60 rpm", "acceleration": "1 g"}}, "moves.0.speed", "2 m/s"),
    (BELT, {"bearing": None}, "bearing", "is missing"),
    (BELT, ON_GEARBOX, "mechanism.pretension", "is missing"),
    (BELT, ON_GEARBOX | {"stage": {"ratio": 2, "efficiency": 1}}, "bearing.radial_force", "is missing"),
    (BELT, {"gearbox": "none", "ratio": 5}, "ratio", "direct drive"),
    (BELT, {"motor": None, "motor_series": "1FK3"}, "motor_series", "1FK2"),
    (BELT, {"motor.peak_curve": CURVE[::-1]}, "motor.peak_curve.1.speed", "rise"),
    (ROTARY, {}, "mechanism.start_angle", "is missing"),
    (ROTARY, {"mechanism.start_angle": "0 deg"}, "moves", "whole turns"),
    (ROTARY, {"moves.0.payload": "1 kg"}, "mechanism.payload_radius", "is missing"),
    (
        ROTARY,
        {"moves.0": {"angle": "1 rev", "speed": "1 rps", "acceleration": "9 1/s²"}},
        "moves.0.acceleration",
        "rad/s²",
    ),
]


@pytest.mark.parametrize(("case", "changes", "key", "words"), REFUSED)
def test_refused(case, changes, key, words):
    with pytest.raises(report_engine.InputError) as refusal:
        calculated(changed(case, changes))
    assert any(problem.key == key and words in problem.message for problem in refusal.value.problems), refusal.value


@pytest.mark.parametrize("pause", ["1 h", "24 h"])
def test_a_motor_that_cools_down_between_moves_warms_as_from_cold(pause):
    steady = {"distance": "60 m", "speed": "1 m/s", "acceleration": "1000 m/s²", "force": "950 N", "pause": pause}
    case = changed(
        BELT, {"moves.0": steady, "mechanism.mass": "1 g", "motor.inertia": "1 gcm²", "gearbox.inertia": "0 kgm²"}
    )
    assert numbers(case)["T_th"] == pytest.approx(950 * 0.04 / 9.5 / 0.95 * math.sqrt(1 - math.exp(-0.5)), rel=1e-3)
