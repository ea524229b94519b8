"""Reports that the first revision of each method wrote. Never regenerate them."""

from pathlib import Path

import pytest

from report_engine.archive.revisions import signs_on
from report_engine.methods import METHODS
from report_engine.methods.corrections import OTHER_UNIT
from tests.methods.branches import BRANCHES
from tests.support import run, study_of

FIXTURES = Path(__file__).parent / "revision-1"


@pytest.mark.parametrize(
    ("name", "cause", "standing"),
    [
        # Selection finds a larger unit that passes, but the one that was ordered fails.
        ("arm", "weight of the bodies with an offset", "no longer holds: with SP+060-50 the verdict is now fail"),
        ("oversized", "no larger size for its own inertia", "still holds: with SP+240-10 the verdict is now pass"),
        ("hard-start", "also sized to start the load", "no longer holds: P_motor must be 2200 W, not 750 W"),
    ],
)
def test_verify_and_diff_say_what_was_corrected_and_whether_the_design_holds(name, cause, standing, tmp_path):
    report = FIXTURES / f"{name}.pdf"
    run("extract", report, "-o", tmp_path)
    for done in run("verify", report), run("diff", report, tmp_path / f"{name}.yaml"):
        assert done.returncode == 1
        assert done.stdout.count("Corrected since") == 1 and cause in done.stdout and standing in done.stdout


def test_another_nearest_miss_is_no_correction():
    done = run("verify", FIXTURES / "too-hot.pdf")
    assert done.returncode == 0 and "another unit is shown as the nearest miss" in done.stdout


def test_every_correction_has_signs_that_a_sheet_can_show():
    sheets = (part.sheet for case in BRANCHES.values() for part in study_of(case).sizing.parts)
    shown = {OTHER_UNIT, *(sign for sheet in sheets for sign in signs_on(sheet))}
    assert {sign for method in METHODS.values() for one in method.corrections for sign in one.signs} - shown == set()
