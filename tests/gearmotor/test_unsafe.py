"""Drives that look sound in steady running do not pass. The expected figures are worked out by hand."""

import math

import pytest

from tests.gearmotor import unsafe
from tests.support import calculated, changed

G = 9.81


def _check(case, name):
    check = calculated(case).checks[name]
    return check.verdict, check.actual.magnitude


def test_a_lowered_load_is_not_left_to_the_losses():
    """With the losses as given the motor holds back 10.6 Nm, which is only a warning."""
    torque = 1200 * G * 0.5 * 0.1 * (2 - 1 / 0.85) * (2 - 1 / 0.975) / 30
    assert _check(unsafe.LOWERED, "motor_load") == ("fail", pytest.approx(torque))


def test_a_start_on_the_mains_outruns_a_light_load():
    helping = 50 * G * 0.1 * (2 - 1 / 0.95) ** 2 / 30
    inertia = 0.007 + 50 * 0.1**2 / 30**2 / 0.95**2
    assert _check(unsafe.FAST_HOIST, "slack_rope") == ("warning", pytest.approx((30 + helping) / inertia * 0.1 / 30))


def test_a_strong_brake_lets_a_rising_load_fly_on():
    deceleration = (30 + 50 * G * 0.1 / 30) / (0.007 + 50 * 0.1**2 / 30**2) * 0.1 / 30
    assert _check(unsafe.FAST_HOIST_ON_INVERTER, "slack_rope") == ("warning", pytest.approx(deceleration))
    assert "slack_rope" not in calculated(unsafe.FAST_HOIST_ON_INVERTER | {"brake_torque": "10 Nm"}).checks


def test_no_counterweight_balances_exactly():
    check = calculated(unsafe.BALANCED).checks["brake"]
    assert (check.verdict, check.limit.magnitude) == ("fail", pytest.approx(2 * 40 * G * 0.1 / 30))


def test_a_start_on_the_mains_makes_a_toothed_belt_jump():
    friction = 0.05 * 100 * G
    acceleration = (30 - friction * 0.1 / 30 / 0.95) / (0.007 + 100 * 0.1**2 / 30**2 / 0.95) * 0.1 / 30
    assert _check(unsafe.TOOTHED_BELT, "start_belt") == ("fail", pytest.approx(friction + 100 * acceleration))
    assert "start_belt" not in calculated(changed(unsafe.TOOTHED_BELT, {"mechanism.pretension": "1500 N"})).checks


def test_wheels_that_only_run_downhill_must_hold_the_weight():
    assert _check(unsafe.ROLLING_DOWN, "wheel_slip") == ("fail", pytest.approx(2000 * G * math.sin(math.radians(4.5))))
