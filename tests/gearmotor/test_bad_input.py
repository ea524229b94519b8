"""A case that makes no sense is refused at the key that is wrong."""

import pytest

import report_engine
from tests.gearmotor.named import CONVEYOR, HOIST, TROLLEY
from tests.support import calculated, changed

SPROCKET = {"element": "sprocket", "diameter": "180 mm"}
STAGE = {"ratio": 1, "efficiency": 0.95}
REFUSED = [
    (CONVEYOR, {"supply": None}, "supply", "is missing"),
    (CONVEYOR, {"supply": "battery"}, "supply", "mains, inverter"),
    (CONVEYOR, {"hours_per_day": None}, "hours_per_day", "is missing"),
    (CONVEYOR, {"hours_per_day": 25}, "hours_per_day", "at most 24"),
    (CONVEYOR, {"bearing": None}, "bearing", "is missing"),
    (CONVEYOR, {"bearing": {}}, "bearing.element", "radial_force"),
    (CONVEYOR, {"bearing": SPROCKET}, "stage", "is missing"),
    (CONVEYOR, {"bearing": {"element": "sprocket"}, "stage": STAGE}, "bearing.diameter", "is missing"),
    (CONVEYOR, {"bearing": {"diameter": "180 mm"}, "stage": STAGE}, "bearing.element", "is missing"),
    (CONVEYOR, {"bearing": SPROCKET | {"factor": 0.5}, "stage": STAGE}, "bearing.factor", "at least 1"),
    (CONVEYOR, {"running": None}, None, "'running' or 'moves'"),
    (CONVEYOR, {"moves": HOIST["moves"]}, "moves", "keep one"),
    (CONVEYOR, {"running.speed": "0 m/s"}, "running.speed", "wanted a speed"),
    (CONVEYOR, {"running.speed": "50 rpm"}, "running.speed", "m/s"),
    (CONVEYOR, {"running.torque": "50 Nm"}, "running.torque", "no meaning"),
    (CONVEYOR, {"running.starts_per_hour": 11}, "running.duty", "above 10 starts"),
    (CONVEYOR, {"running.starts_per_hour": 0}, "running.starts_per_hour", "more than 0"),
    (CONVEYOR, {"running.duty": "120 %"}, "running.duty", "at most 100"),
    (CONVEYOR, {"running.duty": "0 %"}, "running.duty", "more than 0"),
    (CONVEYOR, {"running.ramp": "2 s"}, "running.ramp", "on the mains"),
    (CONVEYOR, {"supply": "inverter"}, "running.ramp", "is missing"),
    (
        CONVEYOR,
        {"supply": "inverter", "running.ramp": "2 s", "running.starts_per_hour": 600, "running.duty": "50 %"},
        "running.ramp",
        "do not fit",
    ),
    (CONVEYOR, {"base_frequency": "87 Hz"}, "base_frequency", "only on an inverter"),
    (TROLLEY, {"base_frequency": "60 Hz"}, "base_frequency", "87 Hz"),
    (CONVEYOR, {"service_factor": 0.9}, "service_factor", "at least 1"),
    (CONVEYOR, {"brake": "parking"}, "brake", "motor, external, none"),
    (CONVEYOR, {"brake": "none", "brake_torque": "10 Nm"}, "brake_torque", "without a brake"),
    (CONVEYOR, {"mechanism.friction": None}, "mechanism.friction", "is missing"),
    (CONVEYOR, {"mechanism.counterweight": "50 kg"}, "mechanism.counterweight", "no meaning"),
    (CONVEYOR, {"gearbox": "none"}, "gearbox", "no catalogue"),
    (CONVEYOR, {"gearbox.efficiency": None}, "gearbox.efficiency", "stages"),
    (CONVEYOR, {"gearbox.efficiency": None, "gearbox.stages": 1, "gearbox.kind": "worm"}, "gearbox.efficiency", "worm"),
    (CONVEYOR, {"motor.inertia": None}, "motor.inertia", "is missing"),
    (CONVEYOR, {"motor.starting_torque_ratio": None}, "motor.starting_torque_ratio", "is missing"),
    (CONVEYOR, {"motor.breakdown_torque_ratio": 280}, "motor.breakdown_torque_ratio", "at most"),
    (CONVEYOR, {"motor": "IE3 0.8 kW"}, "motor", "did you mean"),
    (CONVEYOR, {"gearbox": None, "gear_series": "Q"}, "gear_series", "no gear unit"),
    (HOIST, {"moves": None, "running": {"speed": "0.5 m/s"}}, "running", "not for a hoist"),
    (HOIST, {"moves.0": None}, "moves", "the way back"),
    (HOIST, {"moves.1.speed": "0.2 m/s"}, "moves.1.speed", "only one speed"),
    (HOIST, {"moves.0.acceleration": "1 m/s²"}, "moves.0.acceleration", "on the mains"),
    (HOIST, {"moves.0": {"distance": "3 m", "time": "6 s"}}, "moves.0.speed", "is missing"),
    (HOIST, {"moves.0.hold": "100 N"}, "moves.0.hold", "off in every pause"),
    (HOIST, {"mechanism.efficiency": None}, "mechanism.efficiency", "is missing"),
    (HOIST, {"mechanism.incline": "30 deg"}, "mechanism.incline", "no meaning"),
    (HOIST, {"mechanism.reeving": 0}, "mechanism.reeving", "at least 1"),
    (HOIST, {"mechanism.reeving": 2, "mechanism.counterweight": "100 kg"}, "mechanism.counterweight", "reeving"),
    (HOIST, {"brake_torque": "0 Nm"}, "brake_torque", "more than 0"),
    (TROLLEY, {"mechanism.adhesion": None}, "mechanism.adhesion", "is missing"),
    (TROLLEY, {"mechanism.driven_share": 1.5}, "mechanism.driven_share", "at most 1"),
    (TROLLEY, {"moves.0.acceleration": None}, "moves.0.acceleration", "is missing"),
]


@pytest.mark.parametrize(("case", "changes", "key", "words"), REFUSED)
def test_refused(case, changes, key, words):
    with pytest.raises(report_engine.InputError) as refusal:
        calculated(changed(case, changes))
    assert any(problem.key == key and words in problem.message for problem in refusal.value.problems), refusal.value


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"gearbox.min_frame": 100, "gearbox.max_frame": 80}, "gearbox"),
        ({"motor.breakdown_torque_ratio": 0.8}, "motor.breakdown_torque_ratio"),
    ],
)
def test_an_implausible_rating_gets_a_warning(changes, key):
    assert [warning.key for warning in report_engine.load(changed(CONVEYOR, changes)).warnings] == [key]


def test_a_brake_torque_is_never_ignored():
    assert calculated(CONVEYOR | {"brake_torque": "12 Nm"}).values["T_B"].magnitude == 12
