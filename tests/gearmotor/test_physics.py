"""The start and the stop, against the laws of motion."""

import math
from itertools import pairwise

import pytest

from tests.gearmotor.cases import numbers
from tests.gearmotor.named import CONVEYOR, HOIST, TROLLEY
from tests.support import calculated, changed

G = 9.81
RADIUS, RATIO, ROTOR, SPEED, RATED = 0.1, 30, 0.007, 150, 10  # of the named drives, in SI units


def run_up(mass, force, motor_torque):
    """Give the time to the rated speed and the highest output torque, from small steps of the motor's speed."""
    steps, time, highest = 1000, 0, 0
    for step in range(steps):
        torque = motor_torque((step + 0.5) / steps)
        # The rotor and the load obey Newton's law each, and the force between them is searched for.
        low, high = -1e5, 1e5
        for _ in range(45):
            pull = (low + high) / 2
            rotor = (torque - pull * RADIUS / 0.9 / 0.95 / RATIO) / ROTOR
            low, high = (pull, high) if rotor * RADIUS / RATIO > (pull - force) / mass else (low, pull)
        time += SPEED / steps / rotor
        highest = max(highest, pull * RADIUS / 0.9)
    return time, highest


def cage_motor(share):
    """Give the torque at a share of the rated speed: starting, pull-up, breakdown and rated torque, joined by lines."""
    points = (0, 2.4), (0.2, 2), (0.8, 3), (0.92, 2.6), (1, 1)
    (slow, first), (fast, second) = next(ends for ends in pairwise(points) if ends[1][0] >= share)
    return RATED * (first + (second - first) * (share - slow) / (fast - slow))


@pytest.mark.parametrize(("mass", "friction"), [(100, 0.05), (600, 0.3), (9000, 0.01), (3000, 0.06)])
def test_the_run_up_is_that_of_a_numerical_integration(mass, friction):
    found = numbers(calculated(changed(CONVEYOR, {"mechanism.mass": f"{mass} kg", "mechanism.friction": friction})))
    at_mean_torque, _ = run_up(mass, friction * mass * G, lambda _: 0.45 * (2.4 + 3) * RATED)
    along_curve, highest = run_up(mass, friction * mass * G, cage_motor)
    assert found["t_start"] == pytest.approx(at_mean_torque, rel=1e-6)
    assert found["t_start"] == pytest.approx(along_curve, rel=0.12)
    assert found["T_2max"] == pytest.approx(highest, rel=1e-3)


@pytest.mark.parametrize("brake", [7, 14, 40])
@pytest.mark.parametrize("delay", [0.02, 0.25])
def test_the_brake_takes_the_energy_of_motion_and_of_the_way_down(brake, delay):
    found = numbers(calculated(changed(HOIST, {"brake_torque": f"{brake} Nm", "motor.brake_delay": f"{delay} s"})))
    speed = 1.1 * SPEED
    of_motion = ROTOR * speed**2 / 2 + 200 * (speed * RADIUS / RATIO) ** 2 / 2
    assert found["E_brake"] == pytest.approx(of_motion + 200 * G * found["s_stop"], rel=1e-9)


@pytest.mark.parametrize("reeving", [1, 2, 4])
def test_the_stop_is_that_of_a_numerical_integration(reeving):
    found = numbers(calculated(changed(HOIST, {"mechanism.reeving": reeving, "brake_torque": "12 Nm"})))
    lever, step = RADIUS / reeving / RATIO, 1e-5
    speed, time, way, heat = 1.1 * SPEED, 0, 0, 0
    while speed > 0:
        braking = 12 if time >= 0.1 else 0
        speed += (200 * G * lever - braking) / (ROTOR + 200 * lever**2) * step
        time, way, heat = time + step, way + speed * lever * step, heat + braking * speed * step
    assert (found["s_stop"], found["E_brake"]) == pytest.approx((way, heat), rel=1e-3)


def test_a_brake_that_cannot_hold_the_load_gives_no_stopping_distance():
    result = calculated(HOIST | {"brake_torque": "6.5 Nm"})  # the weight is 6.54 Nm at the motor
    assert result.checks["brake"].verdict == "fail" and not {"s_stop", "E_brake"} & set(result.values)


@pytest.mark.parametrize("incline", [0, 2])
def test_locked_wheels_slide_until_the_grip_has_taken_the_energy(incline):
    changes = {"brake_torque": "30 Nm", "motor.brake_delay": "1e-9 s", "mechanism.incline": f"{incline} deg"}
    way, slope = numbers(calculated(changed(TROLLEY, changes)))["s_stop"], math.radians(incline)
    rubbed = 0.15 * 0.5 * 2000 * G * math.cos(slope) * way
    assert rubbed == pytest.approx(2000 * 0.5**2 / 2 + 2000 * G * math.sin(slope) * way, rel=1e-6)


def test_a_hoist_without_losses_gives_back_the_energy_of_the_lowered_load():
    changes = {"supply": "inverter", "moves": TROLLEY["moves"], "mechanism.efficiency": 1, "gearbox.efficiency": 1}
    assert numbers(calculated(changed(HOIST, changes)))["E_regen"] == pytest.approx(200 * G * 3, rel=1e-6)
