"""A part publishes the cycle of each of its shafts."""

import math

import numpy as np
import pytest

from tests.axis.axes import BELT, LIFT
from tests.support import changed, study_of


def cycles_of(case):
    return study_of(case).sizing.parts[0].cycles()


def energy(cycle):
    return float(np.sum((cycle.power[:-1] + cycle.power[1:]) / 2 * np.diff(cycle.time)))


def test_each_shaft_turns_by_its_ratio_and_adds_its_losses():
    cycles = cycles_of(BELT | {"stage": {"ratio": 2, "efficiency": 0.9}})
    at_pulley = 1 / 0.75 / 0.04 * 30 / math.pi
    speeds = {place: cycle.speed.max() for place, cycle in cycles.items()}
    assert speeds == pytest.approx({"mechanism": at_pulley, "output": 2 * at_pulley, "motor": 20 * at_pulley})
    assert cycles["output"].torque.max() == pytest.approx(cycles["mechanism"].torque.max() / 2 / 0.9)
    assert 60 * 9.81 * 0.05 * 1 < energy(cycles["mechanism"]) < energy(cycles["output"]) < energy(cycles["motor"])


def test_without_losses_the_motor_gives_the_work_of_lifting():
    up = changed(LIFT, {"mechanism.efficiency": 1, "gearbox.efficiency": 1, "moves": LIFT["moves"][:1]})
    assert energy(cycles_of(up)["motor"]) == pytest.approx(60 * 9.81 * 0.5)


def test_what_the_motor_feeds_back_is_the_reports_energy():
    part = study_of(LIFT).sizing.parts[0]
    motor = part.cycles()["motor"]
    fed_back = motor.areas(np.maximum(-motor.power, 0)).sum()
    assert fed_back > 200 and fed_back == pytest.approx(part.sheet.results["E_regen"].number)


def test_a_doubt_travels_to_the_motor():
    arm = {"shape": "point", "mass": "5 kg", "radius": "300 mm"}
    mechanism = {"type": "rotary", "shaft": "vertical", "balanced": True, "bodies": [arm]}
    cycles = cycles_of(BELT | {"mechanism": mechanism, "moves": [{"angle": "90 deg", "time": "1 s"}]})
    assert [cycle.doubt.key for cycle in cycles.values()] == ["reason.one_sided"] * 3
    assert cycles_of(BELT)["motor"].doubt is None


def test_a_motor_without_an_inertia_has_no_cycle():
    assert list(cycles_of(changed(BELT, {"motor.inertia": None}))) == ["mechanism", "output"]


def test_a_machines_part_calculates_its_cycles_again():
    in_machine = cycles_of({"method": "machine", "parts": {"x": BELT}})
    assert np.array_equal(in_machine["motor"].power, cycles_of(BELT)["motor"].power)
