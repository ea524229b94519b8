import pytest

from report_engine.study.exploring.reserves import reserves
from tests.support import CASES, calculated, example, study_of


def test_a_worm_gears_load_reserve_is_its_rating_over_the_required_torque():
    unit = {"ratio": 30, "rated_torque": "450 Nm", "input_speed": "2800 rpm"}
    load = {"torque": "100 Nm", "speed": "46.667 1/min"}
    changes = {"gearbox": unit, "load": load, "service": {"load_class": "II", "hours_per_day": 16}, "decimal": "point"}
    more_load, more_speed = reserves(study_of(example("worm-gearbox/mixer", changes)))
    assert (more_load.factor, more_load.limit.condition.id) == (pytest.approx(450 / 150, rel=2e-4), "torque")
    assert (more_speed.factor, more_speed.limit.condition.id) == (pytest.approx(2 * 1.05, rel=2e-4), "input_speed")


@pytest.mark.parametrize(
    ("name", "unit", "which", "scaled"),
    [
        (
            "cam-indexer/rotary-table",
            "gearbox",
            0,
            {"load.bodies.0.mass": (15, "kg", 1), "load.bodies.1.mass": (3, "kg", 1)},
        ),
        ("cam-indexer/rotary-table", "gearbox", 1, {"motion.index_time": (0.3, "s", -1)}),
        ("cf2/rotary-table", "gearbox", 1, {"motion.index_time": (0.3, "s", -1), "motion.dwell_time": (0.3, "s", -1)}),
        ("cam-roller/lift-axis", "roller", 1, {"cam.speed": (120, "rpm", 1)}),
        (
            "../tests/methods/moves/spindle-lift",
            "gearbox",
            0,
            {
                "load.bodies.0.mass": (900, "kg", 1),
                "load.bodies.1.length": (800, "mm", 1),
                "load.holding_torque": (55, "Nm", 1),
            },
        ),
    ],
)
def test_the_unit_holds_at_its_reserve_and_not_beyond(name, unit, which, scaled):
    reserve, selected = reserves(study_of(example(name)))[which], calculated(example(name)).selected

    def at(factor):
        changes = {key: f"{number * factor**power:.8f} {word}" for key, (number, word, power) in scaled.items()}
        return calculated(example(name, changes | {unit: selected}))

    assert at(reserve.factor).verdict in ("pass", "warning")
    assert at(1.001 * reserve.factor).checks[reserve.limit.condition.id].verdict == "fail"


def test_a_unit_that_fails_has_none():
    assert reserves(study_of(CASES / "cam-indexer/geared-table.yaml")) == ()


def test_a_torque_listed_at_a_mean_speed_grows_with_the_square():
    cycle = [{"duration": "0.5 s", "speed": "50 rpm", "torque": "40 Nm"}, {"duration": "9 s"}]
    unit = {"ratio": 5, "acceleration_torque": "50 Nm", "max_speed": "7500 rpm"}
    _, more_speed = reserves(study_of({"method": "servo-gearbox", "cycle": cycle, "gearbox": unit}))
    assert more_speed.factor == pytest.approx((50 / 40) ** 0.5, rel=2e-4)
