"""The pair that is selected, against trying every pair."""

import csv
import json
import random
from itertools import product

import pytest

from report_engine.drivetrain.motors.servo.motor import ServoMotor
from report_engine.methods.axis.calculation import Axis
from report_engine.study.canonical import canonical_case
from report_engine.study.evaluation import evaluate
from report_engine.study.exploring.reserves import reserves
from report_engine.study.loading.loader import load_standalone
from tests.axis.axes import BELT, GEARBOX, LIFT, MOTOR, case_of, random_axis
from tests.support import ROOT, calculated, changed, run, study_of, write_case

OPEN = changed(BELT, {"gearbox": None, "motor": None})


def rows(name):
    found = []
    for row in csv.DictReader((ROOT / "catalogs" / name).read_text("utf-8").splitlines()):
        cells = ((*heading.rstrip("]").partition(" [")[::2], cell) for heading, cell in row.items() if cell)
        found.append({key: f"{float(cell):e} {unit}" if unit else cell for key, unit, cell in cells})
    return found


def number(row, key):
    return float(row[key].split()[0])


def by_trying_all(case, gearboxes, motors):
    holding = []
    for gearbox in gearboxes:
        for place, motor in enumerate(motors):
            result = calculated(case | {"gearbox": gearbox, "motor": motor})
            if result.verdict in ("pass", "warning"):
                warnings = sum(check.verdict == "warning" for check in result.checks.values())
                order = number(gearbox, "size"), number(motor, "standstill_torque"), number(motor, "inertia"), place
                holding.append(
                    (warnings, *order, -number(gearbox, "ratio"), gearbox["designation"], motor["designation"])
                )
    if not holding:
        return None, None
    sizes = sorted(
        {number(one, "size") for one in gearboxes if number(one, "size") >= min(pair[1] for pair in holding)}
    )
    return min(pair for pair in holding if pair[1] in sizes[:2])[-2:]


def pairs_shown(study):
    return [[product.designation for product in row.products] for row in study.sizing.parts[0].comparison().rows]


@pytest.mark.parametrize("seed", range(12))
def test_it_is_the_one_that_trying_all_gives(seed):
    chance, axis = random.Random(seed), random_axis(seed)
    axis["moves"][0]["pause"] = 600 if seed % 3 == 0 else 4
    gearboxes, motors = chance.sample(rows("alpha-sp.csv"), 11), chance.sample(rows("servo-motors.csv"), 9)
    result = calculated(case_of(axis) | {"catalog": gearboxes, "motor_catalog": motors})
    assert (result.selected, result.motor_selected) == by_trying_all(case_of(axis), gearboxes, motors)


@pytest.mark.parametrize("seed", range(8))
def test_the_archived_case_selects_and_compares_the_same(seed):
    study = study_of(case_of(random_axis(seed)))
    again = evaluate(load_standalone(canonical_case(study), "case.yaml"))
    assert [pick.product for pick in again.sizing.picks] == [pick.product for pick in study.sizing.picks]
    assert pairs_shown(again) == pairs_shown(study) and canonical_case(again) == canonical_case(study)


@pytest.mark.parametrize("seed", range(8))
def test_the_screen_never_finds_more_than_the_sheet_and_seldom_less(seed):
    loaded = study_of(case_of(random_axis(seed))).loaded
    chance = random.Random(seed)
    catalogs = (chance.sample(one.catalog, 12) for one in loaded.supplies.values())
    candidates = Axis.of(loaded.case, ServoMotor).candidates(*catalogs)
    fewer = 0
    for gearbox, motor in product(range(12), repeat=2):
        misses, outcome = candidates.misses((gearbox,)), candidates.outcome((gearbox, motor))
        may_hold = motor in misses.hopeful()
        assert may_hold or not outcome.verdict.holds
        if may_hold:
            warnings = sum(check.verdict == "warning" for check in outcome.missed)
            assert misses.warnings[motor] <= warnings or not outcome.verdict.holds
            fewer += misses.warnings[motor] < warnings or not outcome.verdict.holds
    assert fewer <= 3


def test_five_others_are_compared_and_each_holds():
    shown = pairs_shown(study_of(OPEN))
    assert len({tuple(pair) for pair in shown}) == 6
    assert {calculated(BELT | {"gearbox": one, "motor": other}).verdict for one, other in shown} <= {"pass", "warning"}


@pytest.mark.parametrize(
    ("prices", "taken"),
    [
        (("900 EUR", "€ 800"), "Large"),
        (("900", "1000"), "Small"),
        ((None, "800"), "Small"),
        (("900 EUR", "800 CHF"), "Small"),
    ],
)
def test_prices_decide_only_if_all_are_known_in_one_currency(prices, taken):
    motors = [MOTOR | {"designation": "Small"}, MOTOR | {"designation": "Large", "standstill_torque": "6 Nm"}]
    motors = [motor | ({"price": price} if price else {}) for motor, price in zip(motors, prices, strict=True)]
    assert calculated(OPEN | {"gearbox": GEARBOX, "motor_catalog": motors}).motor_selected == taken


def test_a_motor_at_exactly_its_rated_speed_passes_but_is_not_preferred():
    case = changed(
        OPEN,
        {
            "gearbox": GEARBOX,
            "moves.0": {"angle": "9 rev", "speed": "500 rpm", "acceleration": "50 rad/s²", "pause": "5 s"},
        },
    )
    case["mechanism"] = {"type": "rotary", "shaft": "vertical", "bodies": [{"shape": "given", "inertia": "0.1 kgm²"}]}
    assert calculated(case | {"motor": MOTOR}).verdict == "pass"
    faster = MOTOR | {"designation": "Faster", "rated_speed": "5500 rpm"}
    assert calculated(case | {"motor_catalog": [MOTOR, faster]}).motor_selected == "Faster"


def test_where_none_holds_it_says_what_to_ask_for():
    study = study_of(changed(OPEN, {"mechanism.mass": "40 t"}))
    assert study.sizing.selected() == {"": None, "motor": None}
    assert {"T_2B", "T_M", "n_N", "T_N", "J_M"} <= {value.symbol.name for value in study.sizing.parts[0].sheet.required}


def test_a_companys_motors_come_from_its_settings(tmp_path):
    headings = "Typ;Stillstandsmoment [Nm];Nennmoment [Nm];Nenndrehzahl [1/min];Spitzenmoment [Nm];"
    headings += "max_speed [1/min];Rotorträgheitsmoment [kgcm²];price [EUR]"
    (tmp_path / "motors.csv").write_text(
        f"{headings}\nA;5;4,5;6000;15;8000;2,5;1.250,00\nB;6;5,5;6000;18;8000;2,5;990,00\n", "utf-8"
    )
    (tmp_path / "report-engine.yaml").write_text("catalogs: {servo-motor: motors.csv}")
    assert run("catalog", "check", tmp_path / "motors.csv", "--method", "servo-motor").returncode == 0
    case = write_case(tmp_path / "case.yaml", OPEN | {"gearbox": GEARBOX})
    assert json.loads(run("check", "--json", case).stdout)["motor_selected"] == "B"


def test_the_reserve_of_the_load_ends_at_the_brakes_limit():
    load, _ = reserves(study_of(changed(LIFT, {"motor.brake_torque": "5 Nm", "motor.brake_dynamic_torque": "4 Nm"})))
    assert load.limit.condition.id == "brake" and load.factor == pytest.approx(0.6 * 5 / 2.3544, rel=1e-3)


def test_a_sweep_of_a_rotary_speed_finds_the_motors_limit(tmp_path):
    case = BELT | {
        "mechanism": {"type": "rotary", "shaft": "vertical", "bodies": [{"shape": "given", "inertia": "0.1 kgm²"}]}
    }
    case["moves"] = [{"angle": "20 rev", "speed": "300 rpm", "acceleration": "50 rad/s²", "pause": "9 s"}]
    done = run("sweep", write_case(tmp_path / "case.yaml", case), "--vary", "moves.0.speed=310..550 rpm", cwd=tmp_path)
    assert done.returncode == 0 and "500" in done.stdout, done.stderr


def test_a_companys_method_may_have_its_name(tmp_path):
    (tmp_path / "report-engine.yaml").write_text("methods: house.method.yaml")
    assert run("method", "new", "house", cwd=tmp_path).returncode == 0
    own = tmp_path / "house.method.yaml"
    own.write_text(own.read_text("utf-8").replace("defines: house", "defines: servo-axis"), "utf-8")
    assert run("new", "servo-axis", "case.yaml", cwd=tmp_path).returncode == 0
    assert "motor_selected" not in json.loads(run("check", "--json", "case.yaml", cwd=tmp_path).stdout)


def test_a_companys_extension_takes_part_in_the_selection(tmp_path):
    method = {"defines": "house", "extends": "servo-axis", "title": "House rule", "source": "Works standard"}
    method["inputs"] = {"allowed_energy": {"symbol": "E_max", "unit": "J", "label": "Allowed energy"}}
    method["steps"] = [{"check": "energy", "label": "Energy", "condition": "E_regen <= E_max"}]
    write_case(tmp_path / "house.method.yaml", method)
    free = calculated(OPEN | {"ratio": 10})
    allowed = 0.99 * free.values["E_regen"].magnitude
    case = OPEN | {"method": str(tmp_path / "house.method.yaml"), "ratio": 10, "allowed_energy": f"{allowed:e} J"}
    ruled = calculated(case)
    assert ruled.checks["energy"].verdict == "pass" and ruled.motor_selected not in (None, free.motor_selected)
