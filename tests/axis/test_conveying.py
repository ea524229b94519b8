"""The conveyor, the hoist and the car on wheels."""

import pytest

from report_engine.inputs.errors import InputError
from tests.axis import plain
from tests.axis.axes import CAR, CONVEYOR, GEARBOX, HOIST, MOTOR, case_of, numbers, random_axis, verdicts
from tests.axis.branches import BRANCHES, ON_GEARBOX
from tests.support import calculated, changed

NAMED = {"gearbox": GEARBOX, "motor": MOTOR}


@pytest.mark.parametrize("kind", ["conveyor", "hoist", "wheels"])
@pytest.mark.parametrize("seed", range(8))
def test_a_separate_calculation_agrees(kind, seed):
    axis = random_axis(seed, kind)
    found, expected = numbers(case_of(axis) | NAMED), plain.results(axis, 10, 0.95, 2.5e-4, 120)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-3, abs=1e-9)


def test_a_separate_calculation_finds_the_same_slip():
    seen = set()
    for seed in range(40):
        axis = random_axis(seed, "wheels")
        steady, at_worst = plain.use_of_grip(axis)
        verdict = "fail" if steady > 1 else "warning" if at_worst > 1 else "pass"
        check = calculated(case_of(axis) | NAMED).checks["wheel_slip"]
        assert check.verdict == verdict, seed
        assert check.utilisation == pytest.approx(steady if steady > 1 else at_worst, rel=1e-3), seed
        seen.add(verdict)
    assert seen == {"pass", "warning", "fail"}


def test_a_conveyors_belt_is_accelerated_and_rubs_but_is_not_lifted():
    """By hand: 75 kg × 5.333 m/s² + 60 kg g sin 30° + 0.3 × 75 kg g cos 30° = 885.45 N, at 40 mm and η = 0.9."""
    found = numbers(changed(CONVEYOR, {"mechanism.incline": "30 deg"}))
    assert (found["F_max"], found["T_2max"], found["J_L"]) == pytest.approx((885.45, 39.353, 0.12), rel=1e-4)


def test_two_falls_halve_the_torque_and_double_the_speed():
    reeved, direct = numbers(HOIST), numbers(changed(HOIST, {"mechanism.reeving": None}))
    assert direct["T_2max"] == pytest.approx(60 * (9.81 + 1) * 0.08 / 0.9)
    assert (reeved["T_2max"], reeved["n_2max"]) == pytest.approx((direct["T_2max"] / 2, direct["n_2max"] * 2))


def test_the_empty_car_slips_first():
    """The grip of 60 kg is 44 N, and that of 260 kg is 191 N. The drag is the same for both."""
    move = {"distance": "1 m", "time": "20 s", "payload": "200 kg"}
    loaded = changed(CAR, {"mechanism.drag": "50 N", "moves": [move]})
    assert verdicts(loaded)["wheel_slip"] == "pass"
    assert verdicts(loaded | {"moves": [move, {"distance": "-1 m", "time": "20 s"}]})["wheel_slip"] == "fail"


def test_a_car_on_a_wall_has_no_grip():
    assert verdicts(changed(CAR, {"mechanism.incline": "90 deg"}))["wheel_slip"] == "fail"


def test_a_rope_is_checked_only_if_it_would_go_slack():
    assert "slack_rope" not in verdicts(HOIST)
    assert verdicts(BRANCHES["axis-falling-hook"])["slack_rope"] == "fail"


@pytest.mark.parametrize(
    ("case", "changes", "key"),
    [
        (HOIST, {"mechanism.counterweight": "20 kg"}, "mechanism.counterweight"),
        (HOIST, {"mechanism.efficiency": None}, "mechanism.efficiency"),
        (HOIST, {"mechanism.incline": "30 deg"}, "mechanism.incline"),
        (HOIST, {"mechanism.reeving": 1.5}, "mechanism.reeving"),
        (HOIST, {"moves.0": None}, "moves"),
        (CONVEYOR, {"mechanism.counterweight": "20 kg"}, "mechanism.counterweight"),
        (CONVEYOR, ON_GEARBOX, "bearing.radial_force"),
        (CAR, {"mechanism.adhesion": None}, "mechanism.adhesion"),
        (CAR, {"mechanism.driven_share": 50}, "mechanism.driven_share"),
        (CAR, {"mechanism.belt_mass": "5 kg"}, "mechanism.belt_mass"),
    ],
)
def test_a_key_that_does_not_fit_is_refused(case, changes, key):
    with pytest.raises(InputError) as error:
        calculated(changed(case, changes))
    assert [problem.key for problem in error.value.problems] == [key]
