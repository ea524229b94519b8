"""A figure in a remedy cures its check as it is printed, and is no more than it takes."""

import re

import pytest

from report_engine.document.text.localizer import Localizer
from tests.methods import branches as b
from tests.methods.remedies import figures_in
from tests.support import calculated, changed, study_of

HEAVY = changed(b.INDEXER, {"load.bodies.0.mass": "77 kg", "gearbox": b.INDEXER_UNIT, "load.holding_torque": "300 Nm"})
BRAKED = b.INDEXER | {"drive": {"flywheel": "0.1 kgm²", "brake_torque": "900 Nm"}, "gearbox": b.INDEXER_UNIT}
SOFT_CF2 = changed(b.CF2, {"load.shafts": b.SOFT_SHAFT, "gearbox": b.CF2_UNIT})
HEAVY_CF2 = changed(b.CF2, {"load.bodies.0.mass": "77 kg", "gearbox": b.CF2_UNIT})
ROLLER = changed(b.BRANCHES["roller-all-missed"], {"cam.speed": "700 rpm", "roller.max_speed": "500 rpm"})
SERVO = b.BRANCHES["servo-all-missed"]
WORM = changed(b.WORM, {"load.torque": "333.33 Nm", "load.starting_torque": "777.77 Nm", "gearbox": b.WORM_UNIT})
TOO_FAST = b.INDEXER | {"reducer": {"service": b.SERVICE, "gearbox": b.WORM_UNIT | {"ratio": 13}}}
STOP_START = changed(TOO_FAST, {"motion.dwell_time": "3 s"})
CONTINUOUS = changed(TOO_FAST, {"motion.index_time": None, "motion.index_rate": "100 rpm"})
WEAK_GEAR, WEAK_BRAKE = b.BRANCHES["gearmotor-gear-all-missed"], b.BRANCHES["gearmotor-weak-brake"]


def figure(case, check, name):
    return figures_in(dict(study_of(case).sizing.checks())[check].remedy)[name]


def printed(value, factor=1):
    return f"{value.number * factor:.3e} {value.symbol.unit.label}"


@pytest.mark.parametrize(
    ("case", "check", "name", "key", "less"),
    [
        (HEAVY, "frequency_ratio", "stiffness", "gearbox.stiffness", 0.997),
        (HEAVY, "life", "actual", "gearbox.dynamic_rating", 0.997),
        (changed(HEAVY, {"load.bodies.0.mass": "177 kg"}), "torque_limit", "actual", "gearbox.torque_limit", 0.997),
        (HEAVY, "holding", "actual", "gearbox.torque_limit", 0.997),
        (BRAKED, "brake", "limit", "drive.brake_torque", 1.003),
        (SOFT_CF2, "frequency_ratio", "stiffness", "load.shafts.0.stiffness", 0.997),
        (
            HEAVY_CF2 | {"gearbox": b.CF2_UNIT | {"static_torque": "900 Nm"}},
            "torque",
            "actual",
            "gearbox.torque_at_100",
            0.997,
        ),
        (b.BRANCHES["roller-steep"], "lift_off", "preload", "follower.spring.preload", 0.997),
        (changed(b.ROLLER, {"cam.mean_radius": "50 mm"}), "pressure_angle", "radius", "cam.mean_radius", 0.997),
        (ROLLER, "life", "rating", "roller.dynamic_rating", 0.997),
        (ROLLER, "static", "rating", "roller.static_rating", 0.997),
        (ROLLER, "roller_speed", "actual", "roller.max_speed", 0.997),
        (
            changed(ROLLER, {"material.allowed_pressure": "99 MPa"}),
            "hertz",
            "actual",
            "material.allowed_pressure",
            0.997,
        ),
        *(
            (SERVO, name, "actual", f"gearbox.{name}", 0.997)
            for name in ("acceleration_torque", "nominal_torque", "emergency_torque", "max_speed", "nominal_speed")
        ),
        *((SERVO, name, "actual", f"gearbox.{name}", 0.997) for name in ("radial_force", "axial_force", "hub")),
        (SERVO, "tilting_moment", "actual", "gearbox.tilting_moment", 0.997),
        (b.BRANCHES["servo-strong-motor"], "motor_torque", "allowed", "motor.peak_torque", 1.003),
        (b.BRANCHES["servo-weak-motor"], "motor_strength", "actual", "motor.peak_torque", 0.997),
        (SERVO, "motor_speed", "actual", "motor.max_speed", 0.997),
        (WORM, "torque", "actual", "gearbox.rated_torque", 0.997),
        (
            changed(WORM, {"load.starting_torque": "777.7 Nm"}),
            "starting_torque",
            "rating",
            "gearbox.rated_torque",
            0.997,
        ),
        (WEAK_GEAR, "torque", "actual", "gearbox.rated_torque", 0.997),
        (WEAK_GEAR, "gear_protection", "actual", "gearbox.rated_torque", 0.997),
        (WEAK_GEAR, "gear_peak", "actual", "gearbox.peak_torque", 0.997),
        (WEAK_GEAR, "emergency_torque", "actual", "gearbox.peak_torque", 0.997),
        (WEAK_GEAR, "emergency_torque", "torque", "brake_torque", 1.003),
        (WEAK_GEAR, "input_speed", "actual", "gearbox.max_speed", 0.997),
        (WEAK_GEAR, "radial_force", "actual", "gearbox.radial_force", 0.997),
        (WEAK_BRAKE, "brake", "limit", "brake_torque", 0.997),
        (WEAK_BRAKE, "brake_energy", "actual", "motor.brake_energy", 0.997),
        (b.BRANCHES["gearmotor-rated-starts"], "starts", "actual", "motor.no_load_starts", 0.997),
    ],
    ids=lambda held: held["method"] if isinstance(held, dict) else held,
)
def test_the_figure_is_just_enough(case, check, name, key, less):
    value = figure(case, check, name)
    verdicts = [calculated(changed(case, {key: printed(value, k)})).checks[check].verdict for k in (1, less)]
    assert [verdict == "pass" for verdict in verdicts] == [True, False]


@pytest.mark.parametrize(
    ("case", "name", "key"), [(CONTINUOUS, "rate", "motion.index_rate"), (STOP_START, "time", "motion.index_time")]
)
def test_a_cam_recalculated_as_told_suits_its_reducer(case, name, key):
    result = calculated(changed(case, {key: printed(figure(case, "reducer.speed", name))}))
    assert result.checks["reducer.speed"].verdict == "pass"
    assert result.values["N_c"].magnitude == pytest.approx(1400 / 13, rel=1e-3)


@pytest.mark.parametrize(
    ("case", "check", "advice"),
    [
        (
            changed(b.BRANCHES["servo-no-motor-will-do"], {"motor.peak_torque": "20 Nm"}),
            "motor_torque",
            "stronger gearbox",
        ),
        (b.BRANCHES["servo-no-motor-will-do"], "motor_strength", "Lengthen the ramps"),
        (b.BRANCHES["roller-no-figure-will-do"], "lift_off", "groove cam.*missed: Peak roller force"),
        (b.BRANCHES["roller-no-figure-will-do"], "pressure_angle", "more cam angle"),
        (b.BRANCHES["indexer-all-missed"], "brake", "higher torque limit"),
    ],
    ids=lambda held: held["method"] if isinstance(held, dict) else held,
)
def test_a_figure_that_would_break_another_check_is_not_given(case, check, advice):
    said = Localizer("en").plain(dict(study_of(case).sizing.checks())[check].remedy)
    assert re.search(advice, said) and not re.search(r"\d (Nm|mm|m)\b", said), said


@pytest.mark.parametrize(
    ("mass", "key", "words"),
    [
        ("15 kg", "pace", "recalculate at 140"),
        ("42 kg", None, "would be too fast at 140 1/min.*missed: Torque for the"),
    ],
)
def test_a_reducer_that_is_too_slow_names_the_next_faster_ratio(mass, key, words):
    """At 120/min the ratio 15 gives 93/min, and the next, 10, gives 140/min."""
    motion = {"stations": 8, "index_angle": "180 deg", "index_rate": "120 rpm"}
    case = changed(b.INDEXER, {"motion": motion, "load.bodies.0.mass": mass, "reducer": {"service": b.SERVICE}})
    remedy = dict(study_of(case).sizing.checks())["reducer.speed"].remedy
    assert figures_in(remedy)["ratio"].number == 10 and re.search(words, Localizer("en").plain(remedy))
    if key:
        result = calculated(changed(case, {"motion.index_rate": printed(figures_in(remedy)[key])}))
        assert result.verdict == "pass" and result.reducer_selected.endswith("-10")


@pytest.mark.parametrize(
    ("branch", "check"),
    [("overloaded", "motor_load"), ("overloaded", "motor_heat"), ("inverter-all-missed", "motor_load")],
)
def test_a_gearmotors_motor_with_the_named_torque_is_just_enough(branch, check):
    """The motor is rated at 150 rad/s. It starts without heat, or its heating would change with its torque."""
    case = changed(b.BRANCHES[f"gearmotor-{branch}"], {"motor.no_load_starts": "1e9 1/h"})
    power = 150 * figure(case, check, "actual").number
    cases = [changed(case, {"motor.rated_power": f"{power * share:.6e} W"}) for share in (1, 0.997)]
    assert [calculated(one).checks[check].verdict == "pass" for one in cases] == [True, False]


def test_a_gearmotors_pause_of_the_named_time_is_just_enough():
    time = figure(WEAK_BRAKE, "move_time", "actual")
    cases = [changed(WEAK_BRAKE, {"moves.0.pause": printed(time, share)}) for share in (1, 0.997)]
    assert ["move_time" in calculated(one).checks for one in cases] == [False, True]


def test_a_load_lowered_by_the_given_share_holds():
    share = figure(WORM, "torque", "cut").number
    assert share == pytest.approx(100 * (1 - 200 / (333.33 * 1.25)), abs=0.01)
    lowered = changed(WORM, {"load.torque": f"{333.33 * (1 - share / 100):.9e} Nm"})
    assert calculated(lowered).checks["torque"].verdict == "pass"


def test_the_tilting_moment_for_the_wanted_bearing_life():
    case = changed(b.SERVO, {"gearbox": b.SERVO_UNIT, "cycle.1.radial_force": "9 kN"})
    expected = 1110 * (16666 / (125 * 20000)) ** (1 / 3.33)
    assert expected * 0.999 < figure(case, "bearing_life", "moment").number <= expected


COLUMNS = {
    **{"M_r": "dynamic_rating", "M_l": "torque_limit", "R_i": "stiffness", "T_N": "rated_torque"},
    **{"M_u": "torque_at_100", "M_s": "static_torque", "C_dyn": "dynamic_rating", "C_stat": "static_rating"},
    **{"T_2B": "acceleration_torque", "T_2N": "nominal_torque", "n_1Max": "max_speed", "n_1N": "nominal_speed"},
    "n_G": "max_speed",
}
STEADY = {"method": "servo-gearbox", "cycle": [{"duration": "9 s", "speed": "111.11 rpm", "torque": "77.7777 Nm"}]}


@pytest.mark.parametrize(
    ("case", "key", "unit"),
    [
        (changed(b.INDEXER, {"motion.stations": 5}), "gearbox", {"law": "MS"}),
        (
            changed(b.INDEXER, {"motion.stations": 5, "load.shafts": [{"stiffness": "2e4 Nm/rad"}]}),
            "gearbox",
            {"law": "MS"},
        ),
        (changed(b.CF2, {"motion.stations": 7, "load.holding_torque": "99 Nm"}), "gearbox", {}),
        (
            changed(b.BRANCHES["roller-nearest-miss"], {"material.allowed_pressure": "4 GPa"}),
            "roller",
            {"diameter": "90 mm", "width": "35 mm"},
        ),
        (STEADY | {"ratio": 11}, "gearbox", {"ratio": 11}),
        (
            changed(b.WORM, {"load.torque": "9111.1 Nm", "load.starting_torque": "33.3333 kNm"}),
            "gearbox",
            {"ratio": 30},
        ),
    ],
    ids=lambda held: held.get("method", "") if isinstance(held, dict) else "",
)
def test_a_unit_with_the_ratings_to_ask_a_supplier_for_passes(case, key, unit):
    part = study_of(case).sizing.parts[0]
    assert part.picks[0].selected is None
    asked = {
        COLUMNS[value.symbol.name]: f"{value.number:.6e} {value.symbol.unit.label}" for value in part.sheet.required
    }
    assert calculated(case | {key: unit | asked}).verdict == "pass"
