"""A harder duty never makes a named pair pass a check that it failed."""

import copy
from itertools import pairwise

import pytest

from tests.gearmotor.cases import numbers, result_of, verdicts
from tests.gearmotor.drives import random_pair


def mended(before, after):
    """Give the checks that failed and now hold, or are no longer listed."""
    missed = {name for name, verdict in verdicts(after).items() if verdict in ("fail", "incomplete")}
    return {name for name, verdict in verdicts(before).items() if verdict == "fail"} - missed


def heavier(drive, times):
    """A counterweight grows too, since more mass alone may balance it better."""
    drive = copy.deepcopy(drive)
    for keys in drive, drive.get("running", {}), *drive.get("moves", ()):
        for name in keys.keys() & {"mass", "arm_mass", "belt_mass", "counterweight", "payload", "inertia"}:
            keys[name] *= times
    return drive


def with_more_starts(drive, times):
    """Only the pauses shrink. At the same duty each run would be shorter, and a short run heats the motor less."""
    drive = copy.deepcopy(drive)
    if running := drive.get("running"):
        starts, duty = running.get("starts_per_hour", 1), running.get("duty", 1)
        running |= {"starts_per_hour": starts * min(times, 1 / duty), "duty": min(duty * times, 1)}
    for move in drive.get("moves", ()):
        move["pause"] /= times
    return drive


@pytest.mark.parametrize("seed", range(40))
def test_more_mass_never_mends_a_failed_check(seed):
    drive, gear, motor = random_pair(seed)
    results = [result_of(heavier(drive, times), gear, motor) for times in (1, 1.4, 3)]
    exceptions = {"wheel_slip"}  # more weight gives more grip against a force that does not grow with it
    assert mended(*results[:2]) | mended(*results[1:]) <= exceptions


@pytest.mark.parametrize("seed", range(40))
def test_more_starts_never_mend_a_failed_check(seed):
    drive, gear, motor = random_pair(seed)
    drive = heavier(drive, 1.5)
    assert not mended(result_of(drive, gear, motor), result_of(with_more_starts(drive, 1.5), gear, motor))


@pytest.mark.parametrize("seed", range(40))
def test_a_weaker_brake_mends_only_the_torque_of_the_stop(seed):
    drive, gear, motor = random_pair(seed)
    drive |= {"brake": "motor"}
    motor = {"brake_energy": motor["rated_power"] / 3} | motor
    rated = motor["rated_power"] / 150
    results = [result_of(drive | {"brake_torque": rated * times}, gear, motor) for times in (3, 1, 0.2)]
    for stronger, weaker in pairwise(results):
        exceptions = {"emergency_torque"}  # a weaker brake stops the load more gently
        if "E_brake" not in weaker.values:  # it never stops the load, so there is no energy to check
            assert verdicts(weaker)["brake"] == "fail"
            exceptions.add("brake_energy")
        assert mended(stronger, weaker) <= exceptions
    ways = [numbers(result).get("s_stop", float("inf")) for result in results]
    assert ways == sorted(ways)
