"""Methods from files of each format, and reports of the shipped ones. Never regenerate these files."""

import json
from pathlib import Path

import pytest

from report_engine.archive.comparison import result_differences
from report_engine.archive.reader import open_archive
from report_engine.archive.verification import verify
from tests.support import calculated, run

HERE = Path(__file__).parent


def verified(name):
    return verify(open_archive(HERE / f"{name}.pdf"))


@pytest.mark.parametrize(("folder", "has_slips"), [("method-1", True), ("method-2", False)])
def test_a_method_gives_the_stored_result_from_its_file_and_from_its_pdf(tmp_path, folder, has_slips):
    assert verified(f"{folder}/hoist").findings == []
    assert run("extract", HERE / folder / "hoist.pdf", "-o", tmp_path).returncode == 0
    for place in HERE / folder, tmp_path:
        result = json.loads(run("check", "--json", "hoist.yaml", cwd=place).stdout)
        assert list(result_differences(json.loads((HERE / folder / "hoist.json").read_bytes()), result)) == []
        assert ("warnings" in result) == has_slips


def test_a_report_in_tons_still_verifies_and_is_told_which_ton_it_took():
    findings, information = verified("method-1/tons")
    assert findings == [] and any("907 kg" in line for line in information)


@pytest.mark.parametrize(
    ("name", "cause", "standing"),
    [
        ("method-1/dead-centre", "cos 90°", "no longer holds: the verdict is now incomplete (clamp)"),
        ("method-1/lift", "no-load torque", "still holds: with SP+100-10"),
        ("elements-1/narrow-key", "DIN 6885-1", "no longer holds: the verdict is now fail (shear)"),
        ("elements-1/press", "load at rest", "still holds: with R50 the verdict is now pass"),
    ],
)
def test_verify_says_what_was_corrected_and_whether_the_design_holds(name, cause, standing):
    findings = verified(name).findings
    assert findings[0].startswith("Corrected since") and cause in findings[0]
    assert any(standing in line for line in findings)


def test_a_standard_key_still_verifies():
    findings, information = verified("elements-1/standard-key")
    assert findings == [] and "checks that the report lacks, and that are met: shear" in information


def test_an_extension_keeps_its_own_results_under_names_that_we_took_later():
    archived, now = open_archive(HERE / "method-1/lift.pdf").result, calculated(HERE / "method-1/lift.yaml")
    for name in "E_brake", "T_0":
        assert now.values[name].magnitude == pytest.approx(archived["values"][name]["value"])
    assert (now.checks["brake_stop"].verdict, now.checks["base_brake_stop"].verdict) == ("pass", "pass")


def test_an_example_that_our_correction_has_outdated_does_not_lock_its_file():
    done = run("method", "check", HERE / "method-1/axis.method.yaml")
    assert done.returncode == 1 and "can be used" in done.stdout
    assert "recalculate the example, as we have corrected servo-axis" in done.stderr
