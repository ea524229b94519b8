"""What is not known never passes."""

import re

import pytest

from report_engine import InputError
from report_engine.document.text.localizer import Localizer
from tests.gearmotor.named import CONVEYOR
from tests.methods import branches as b
from tests.support import calculated, changed, study_of

INDEXER = changed(
    b.INDEXER,
    {
        "gearbox": b.INDEXER_UNIT,
        "load.holding_torque": "10 Nm",
        "drive": {"flywheel": "2 kgm²", "brake_torque": "60 Nm"},
        "reducer": {"service": b.SERVICE, "gearbox": b.WORM_UNIT | {"ratio": 14}},
    },
)
CF2 = changed(b.CF2, {"gearbox": b.CF2_UNIT, "load.holding_torque": "10 Nm", "motion.index_time": "0.5 s"})
ROLLER = b.ROLLER | {"roller": b.ROLLER_UNIT}
SERVO = b.SERVO | {"gearbox": b.SERVO_UNIT}
WORM = b.WORM | {"gearbox": b.WORM_UNIT}
GEARMOTOR = changed(CONVEYOR, {"bearing": {"radial_force": "3 kN"}})


def missed(case):
    return {name: check.verdict for name, check in calculated(case).checks.items() if check.verdict != "pass"}


@pytest.mark.parametrize(
    ("case", "key", "checks"),
    [
        (INDEXER, "gearbox.dynamic_rating", "life"),
        (INDEXER, "gearbox.torque_limit", "torque_limit holding brake"),
        (INDEXER, "gearbox.stiffness", "frequency_ratio life torque_limit brake reducer.torque"),
        (INDEXER | {"torsion_factor": 1.5}, "gearbox.stiffness", "frequency_ratio"),
        (INDEXER, "gearbox.friction_torque", "reducer.torque"),
        (INDEXER, "drive.flywheel", "brake"),
        (INDEXER, "reducer.gearbox.rated_torque", "reducer.torque reducer.starting_torque"),
        (CF2, "gearbox.static_torque", "torque holding"),
        (CF2, "gearbox.torque_at_50", "torque"),
        (CF2, "gearbox.torque_at_100", "torque"),
        (ROLLER, "roller.width", "undercut hertz"),
        (ROLLER, "roller.dynamic_rating", "life"),
        (ROLLER, "roller.static_rating", "static"),
        (ROLLER, "roller.max_speed", "roller_speed"),
        (SERVO, "gearbox.acceleration_torque", "acceleration_torque motor_torque"),
        *(
            (SERVO, f"gearbox.{name}", name)
            for name in ("nominal_torque", "emergency_torque", "nominal_speed", "max_speed", "hub")
        ),
        *((SERVO, f"gearbox.{name}", name) for name in ("axial_force", "radial_force", "tilting_moment")),
        *((SERVO, f"gearbox.{name}", "accuracy") for name in ("stiffness", "backlash")),
        *((SERVO, f"gearbox.{name}", "bearing_life") for name in ("k1_2", "p_2", "f")),
        (SERVO, "gearbox.z_2", "tilting_moment bearing_life"),
        (SERVO, "gearbox.efficiency", "motor_torque motor_strength"),
        (SERVO, "gearbox.inertia", "motor_strength inertia_ratio"),
        (WORM, "gearbox.rated_torque", "torque starting_torque"),
        (GEARMOTOR, "gearbox.radial_force", "radial_force"),
        (GEARMOTOR, "motor.starting_current_ratio", "motor_heat"),
        (
            changed(GEARMOTOR, {"gearbox.input_speed": "900 rpm", "gearbox.max_speed": "2000 rpm"}),
            "gearbox.max_speed",
            "input_speed",
        ),
    ],
    ids=lambda held: held if isinstance(held, str) else held["method"],
)
def test_a_missing_rating_leaves_its_checks_incomplete(case, key, checks):
    assert missed(case) == {}
    assert missed(changed(case, {key: None})) == dict.fromkeys(checks.split(), "incomplete")


@pytest.mark.parametrize(
    ("case", "key", "check"),
    [
        (INDEXER, "gearbox.dynamic_rating", "life"),
        (INDEXER, "gearbox.stiffness", "frequency_ratio"),
        (INDEXER, "gearbox.torque_limit", "brake"),
        (CF2, "gearbox.static_torque", "holding"),
        (ROLLER, "roller.width", "undercut"),
        (ROLLER, "roller.width", "hertz"),
        (ROLLER, "roller.dynamic_rating", "life"),
        (SERVO, "gearbox.backlash", "accuracy"),
        (SERVO, "gearbox.k1_2", "bearing_life"),
        (SERVO, "gearbox.z_2", "bearing_life"),
        (SERVO, "gearbox.efficiency", "motor_strength"),
        (WORM, "gearbox.rated_torque", "starting_torque"),
        (GEARMOTOR, "gearbox.radial_force", "radial_force"),
    ],
    ids=lambda held: held if isinstance(held, str) else held["method"],
)
def test_a_check_names_the_rating_that_it_lacks(case, key, check):
    said = Localizer("en").plain(dict(study_of(changed(case, {key: None})).sizing.checks())[check].remedy)
    assert re.findall(r"\((\w+)\)", said) == [key.partition(".")[2]]


def test_without_an_efficiency_no_motor_is_named():
    assert "P_motor" not in calculated(changed(WORM, {"gearbox.efficiency": None})).values


def test_outside_its_formulas_range_the_bearing_life_proves_nothing():
    result = calculated(changed(SERVO, {"cycle.1.axial_force": "900 N"}))
    life = result.checks["bearing_life"]
    assert life.actual > life.limit and life.verdict == "incomplete"


SLOW, FAST, TORQUE = {"duration": "5 s", "speed": "20 rpm"}, {"duration": "5 s", "speed": "200 rpm"}, {"torque": "5 Nm"}


@pytest.mark.parametrize(
    ("cycle", "checks"),
    [
        ([SLOW, FAST], "acceleration_torque accuracy motor_strength"),
        ([SLOW | TORQUE, FAST], "acceleration_torque accuracy motor_strength"),
        ([FAST, {"duration": "5 s"}], "acceleration_torque accuracy motor_strength"),
        ([SLOW | TORQUE, FAST | TORQUE], "motor_strength"),
        ([FAST], ""),
    ],
)
def test_a_speed_jump_hides_the_torque_to_accelerate(cycle, checks):
    assert missed(changed(SERVO, {"cycle": cycle, "life": None, "bearing": None})) == dict.fromkeys(
        checks.split(), "incomplete"
    )


def test_a_moving_phase_needs_a_torque_or_a_load():
    with pytest.raises(InputError, match=r"cycle\.0\.torque"):
        calculated(changed(SERVO, {"cycle": [FAST], "load": None}))


@pytest.mark.parametrize(
    ("branch", "notice"),
    [
        ("servo-small-force", "notice.small_radial_force"),
        ("indexer-no-ratings", "notice.shafts_too_soft"),
    ],
)
def test_page_one_says_what_the_figures_leave_out(branch, notice):
    assert notice in [note.key for note in study_of(b.BRANCHES[branch]).sizing.parts[0].sheet.notes]
