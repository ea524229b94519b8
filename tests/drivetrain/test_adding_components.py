"""A new mechanism or motor is one file and a line in a registry. Both are added to a copy of the package."""

import json
import math
import shutil
from pathlib import Path

import pytest
from markupsafe import Markup

from tests.axis.axes import BELT, GEARBOX
from tests.support import ROOT, changed, run, write_case

TRIALS = Path(__file__).parent / "trials"
CHAIN = changed(BELT, {"mechanism.type": "chain", "mechanism.allowed_pull": "400 N", "language": "en"})
STEPPERS = [
    {"designation": f"ST{torque}", "holding_torque": f"{torque} Nm", "max_speed": "6000 rpm", "inertia": "2 kgcm²"}
    for torque in (9, 4, 6, 5)
]

# 60 kg travel 1 m in 1 s with ramps of 0.25 s, on a wheel of 40 mm radius behind a ratio of 10.
ACCELERATION = 1 / 0.75 / 0.25
PULL = 60 * (ACCELERATION + 0.05 * 9.81)
MOTOR_SPEED = 1 / 0.75 / 0.04 * 10 * 30 / math.pi
MOTOR_TORQUE = PULL * 0.04 / 0.95 / 0.95 / 10 + (2e-4 + 0.5e-4) * 10 * ACCELERATION / 0.04


def register(file, after, line):
    text = file.read_text("utf-8")
    assert text.count(after) == 1
    file.write_text(text.replace(after, f"{after}\n{line}"), "utf-8")


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extended")
    for name in "report_engine", "templates", "catalogs":
        shutil.copytree(ROOT / name, folder / name)
    mechanisms, methods = folder / "report_engine/drivetrain/mechanisms", folder / "report_engine/methods"
    shutil.copy(TRIALS / "chain.py", mechanisms)
    register(mechanisms / "__init__.py", "from .belt import Belt", "from .chain import Chain")
    register(mechanisms / "__init__.py", '"wheels": Wheels,', '"chain": Chain,')
    shutil.copy(TRIALS / "stepper.py", methods)
    register(methods / "__init__.py", '"servo-axis": "axis",', '"stepper-axis": "stepper",')
    return folder


def check_of(results, name):
    return next(check for check in results["checks"] if check["id"] == name)


def built(folder, name, case):
    """Give the results and the report's text of a case, whose PDF must verify."""
    options = {"cwd": folder, "PYTHONPATH": str(folder)}
    done = run("build", write_case(folder / f"{name}.yaml", case), "-o", name, **options)
    assert done.returncode == 0, done.stderr
    assert run("verify", folder / name / f"{name}.pdf", **options).returncode == 0
    page = (folder / name / f"{name}.html").read_text("utf-8").partition("<main>")[2]
    return json.loads((folder / name / f"{name}.json").read_bytes()), Markup(page).striptags()


def test_a_new_mechanism_is_calculated_checked_and_reported(extended):
    results, text = built(extended, "chain", CHAIN)
    assert check_of(results, "chain_pull")["actual"] == pytest.approx(PULL)
    assert results["values"]["T_1max"]["value"] == pytest.approx(MOTOR_TORQUE)
    assert "Roller chain" in text and "Allowed pull of the chain" in text


def test_its_key_is_needed_by_it_and_refused_by_the_others(extended):
    for changes, said in ({"mechanism.allowed_pull": None}, "is missing"), ({"mechanism.type": "belt"}, "no meaning"):
        case = write_case(extended / "faulty.yaml", changed(CHAIN, changes))
        done = run("check", case, cwd=extended, PYTHONPATH=str(extended))
        assert done.returncode == 2 and "mechanism.allowed_pull" in done.stderr and said in done.stderr


def test_a_new_motor_is_selected_with_its_gearbox_behind_the_new_mechanism(extended):
    too_weak = GEARBOX | {"designation": "Weak", "size": 40, "nominal_torque": "5 Nm", "acceleration_torque": "9 Nm"}
    case = changed(CHAIN, {"method": "stepper-axis", "gearbox": None, "motor": None})
    results, text = built(extended, "stepper", case | {"catalog": [too_weak, GEARBOX], "motor_catalog": STEPPERS})
    share_left = 1 - MOTOR_SPEED / 6000
    assert 4 * share_left < MOTOR_TORQUE < 5 * share_left
    assert (results["verdict"], results["selected"], results["motor_selected"]) == ("pass", "G10", "ST5")
    assert check_of(results, "keeps_step")["limit"] == pytest.approx(5 * share_left)
    assert "Keeping step" in text and "ST6" in text
