import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import report_engine
from tests.support import CASES, EXAMPLES, ROTARY_TABLE, example, run, write_case

HEAVY = ["--set", "load.bodies.1.mass=30 kg"]


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([], 0),
        (["--set", "load.bodies.1.mass=3.5 kg"], 0),
        (["--set", "motion.stations=12"], 1),
        (HEAVY, 1),
        ([*HEAVY, "--set", "expect=fail"], 0),
        (["--set", "expect=warning"], 1),
        (["--set", "life=20000"], 2),
        (["--set", "life"], 2),
        (["--lang", "it"], 2),
    ],
)
def test_exit_codes(arguments, code):
    assert run("check", ROTARY_TABLE, *arguments).returncode == code


def test_the_table_shows_each_check_and_what_to_do():
    lines = [
        " ".join(line.split()) for line in run("check", CASES / "cam-indexer/geared-table.yaml").stdout.splitlines()
    ]
    assert "life 1771 Nm ≤ 1009 Nm 176 % ✗ fail" in lines
    assert "Take a unit with M_r ≥ 1771 Nm" in " ".join(lines)


def test_every_example_has_the_verdict_that_it_expects():
    done = run("check", "--json", CASES)
    assert (done.returncode, done.stderr, len(done.stdout.splitlines())) == (0, "", len(EXAMPLES))


def test_one_bad_case_does_not_stop_the_others(tmp_path):
    write_case(tmp_path / "a.yaml", example("cf2/rotary-table", {"motion.index_time": "3 kg"}))
    write_case(tmp_path / "b.yaml", example("cam-indexer/geared-table", {"expect": None}))
    write_case(tmp_path / "c.yml", example("cf2/rotary-table"))
    done = run("check", ".", "--json", "--junit", "out/junit.xml", cwd=tmp_path)
    bad, failing, good = map(json.loads, done.stdout.splitlines())
    assert done.returncode == 2 and done.stderr.startswith("a.yaml:11: motion.index_time: found '3 kg'")
    assert (bad["case"], bad["errors"][0]["line"], bad["errors"][0]["key"]) == ("a.yaml", 11, "motion.index_time")
    assert (failing["verdict"], good["verdict"], good["format"]) == ("fail", "pass", 1)
    suite = ElementTree.parse(tmp_path / "out/junit.xml").find("testsuite")
    assert [suite.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert [test[0].tag for test in suite] == ["error", "failure", "system-out"]


def test_many_cases_keep_their_order(tmp_path):
    for number in range(120):
        write_case(tmp_path / f"{number:03}.yaml", example("worm-gearbox/mixer", {"load.torque": f"{number + 1} Nm"}))
    results = map(json.loads, run("check", "--json", tmp_path).stdout.splitlines())
    assert [result["values"]["T"]["value"] for result in results] == list(range(1, 121))


def test_nothing_to_check_is_no_success(tmp_path):
    assert [run("check", path).returncode for path in (tmp_path, tmp_path / "absent.yaml")] == [2, 2]


def test_a_console_that_lacks_our_signs_still_gets_the_verdict():
    assert "pass" in run("check", ROTARY_TABLE, PYTHONIOENCODING="ascii").stdout


def test_check_loads_no_slow_library():
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "report_engine", "check", ROTARY_TABLE],
        capture_output=True,
        text=True,
    ).stderr
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "pydantic" in loaded and not loaded & {"pint", "numpy", "matplotlib", "weasyprint", "jinja2"}


def test_version_help_and_completion():
    assert run("--version").stdout == f"report-engine {report_engine.__version__}\n"
    for command in ["init", "new", "build", "check", "preview", "sweep", "verify", "extract", "diff", "schema"]:
        assert f"  report-engine {command}" in run(command, "--help").stdout
    words = {"_REPORT_ENGINE_COMPLETE": "complete_bash", "COMP_WORDS": "report-engine new cam", "COMP_CWORD": "2"}
    assert run(**words).stdout.split() == ["cam-indexer", "cam-roller"]
