"""Errors and warnings about a case's keys."""

import json

import pytest

from tests.inputs.reading import TABLE, WORM, loaded, places, problems
from tests.support import CASES, run

BODY = "load.bodies.0"


def test_an_error_has_file_line_key_found_and_wanted(tmp_path):
    [problem] = problems(tmp_path, TABLE.replace("15 kg", "15 mm"))
    wanted = "found '15 mm', which is a length; wanted a mass with its unit (kg, g, t, lb)"
    assert str(problem) == f"{tmp_path / 'case.yaml'}:10: {BODY}.mass: {wanted}"


@pytest.mark.parametrize(
    ("old", "new", "key", "message"),
    [
        ("15 kg", "-15 kg", f"{BODY}.mass", "wanted more than 0"),
        ("500 mm", "500 mm, inner_diameter: 0.6 m", f"{BODY}.inner_diameter", "less than the diameter"),
        ("stations: 8", "stations: 7.5", "motion.stations", "a whole number"),
        ("180°", "400°", "motion.index_angle", "at most 360"),
        ("life:", "torsion_factor: 0,9\nlife:", "torsion_factor", "at least 1"),
        ("20000 h", "0 h", "life", "more than 0"),
        ("20000 h", "20.000 h", "life", "ambiguous"),
        ("20000 h", "[1, 2]", "life", "found a list; wanted a single value"),
        ("life: 20000 h", "", "life", "is missing"),
        ("life:", "torsion_factor:\nlife:", "torsion_factor", "has no value"),
        ("diameter", "diamter", f"{BODY}.diamter", "did you mean 'diameter'?"),
        ("cylinder", "zylinder", f"{BODY}.shape", "did you mean 'cylinder'?"),
        ("    - {", "    {", "load.bodies", "wanted a list"),
        ("cam-indexer", "cam-indxer", "method", "did you mean 'cam-indexer'?"),
        ("method", "methode", "method", "'methode'"),
        ("life:", "gearbox: MG80-8-180-MS\nlife:", "gearbox", "did you mean 'MG80-08-180-MS'?"),
        ("life:", "format: 2\nlife:", "format", "reads format 1"),
        ("life:", "format: 2.0\nlife:", "format", "reads format 1"),
        ("title: Drehteller für Gehäuse", "date: 30.02.2026", "report.date", "no day of the calendar"),
    ],
)
def test_one_fault_gives_one_error(tmp_path, old, new, key, message):
    [problem] = problems(tmp_path, TABLE.replace(old, new))
    assert problem.key == key
    assert message in problem.message


def test_a_blank_flag_does_not_drop_the_weight(tmp_path):
    case = (CASES / "cam-roller/lift-axis.yaml").read_text(encoding="utf-8").replace("vertical: true", "vertical:")
    assert [problem.key for problem in problems(tmp_path, case)] == ["follower.vertical"]


def test_one_run_lists_keys_comparisons_names_and_variants(tmp_path):
    case = TABLE.replace("stations: 8", "stations: x").replace("  index_time: 0,3 s\n", "")
    case = case.replace("15 kg, diameter: 500 mm", "15")
    case += "gearbox: MG81\nvariants:\n  - {name: B, set: {life: 5 kg}}\n"
    assert places(problems(tmp_path, case)) == [
        (4, "motion"),
        (5, "motion.stations"),
        (9, f"{BODY}.mass"),
        (9, f"{BODY}.diameter"),
        (11, "gearbox"),
        (13, "life"),
    ]


def test_a_flood_of_errors_is_cut_off(tmp_path):
    found = problems(
        tmp_path, TABLE.replace("life:", "    - {shape: point, mass: 1 kgg, radius: 1 m}\n" * 900 + "life:")
    )
    assert len(found) == 201
    assert sum("did you mean 'kg'" in problem.message for problem in found) == 200
    assert found[-1].message == "further errors are not listed"


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        (f"{BODY}.diameter=500 m", "500 m is unusually large"),
        (f"{BODY}.diameter=0,4 mm", "0.4 mm is unusually small"),
        ("life=20000 s", "20000 s is unusually small"),
        ("motion.index_angle=3,14°", "3.14 ° is unusually small"),
    ],
)
def test_a_slipped_unit_warns(tmp_path, setting, message):
    [warning] = loaded(tmp_path, TABLE, setting).warnings
    assert (warning.key, warning.message) == (setting.split("=")[0], f"{message}; check the unit")


def test_a_usual_case_has_no_warning(tmp_path):
    assert loaded(tmp_path, TABLE).warnings == ()


def test_only_a_key_that_names_its_unit_takes_a_bare_number(tmp_path):
    service = loaded(tmp_path, WORM, "service.starts_per_hour=30").case.service
    assert (service.hours_per_day, service.starts_per_hour) == (8 * 3600, 0.5)
    assert "at most 24 h" in problems(tmp_path, WORM, "service.hours_per_day=25")[0].message


def test_a_bad_case_does_not_stop_the_others(tmp_path):
    (tmp_path / "a.yaml").write_text(WORM.replace("100 Nm", "100"), encoding="utf-8")
    (tmp_path / "b.yaml").write_text(WORM, encoding="utf-8")
    done = run("check", "--json", tmp_path)
    bad, good = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, good["method"]) == (2, "worm-gearbox")
    assert [(error["line"], error["key"]) for error in bad["errors"]] == [(2, "load.torque")]
