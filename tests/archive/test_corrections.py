"""Reports that earlier revisions of the methods wrote. Never regenerate them."""

from pathlib import Path

import pytest

from report_engine.archive.revisions import signs_on
from report_engine.drivetrain.gears.servo.ratings import ServoRatings
from report_engine.framework.corrections import OTHER_UNIT
from report_engine.methods import METHODS
from report_engine.study.loading.later_ratings import with_later_ratings
from report_engine.study.loading.supplies import shipped_products
from tests.methods.branches import BRANCHES
from tests.support import example, run, study_of

HERE = Path(__file__).parent


@pytest.mark.parametrize(
    ("name", "cause", "standing"),
    [
        # Selection finds a larger unit that passes, but the one that was ordered fails.
        ("1/arm", "weight of the bodies with an offset", "no longer holds: with SP+060-50 the verdict is now fail"),
        ("1/oversized", "no larger size for its own inertia", "still holds: with SP+240-10 the verdict is now pass"),
        ("1/hard-start", "also sized to start the load", "no longer holds: P_motor must be 2200 W, not 750 W"),
        # These carry a catalogue's row without the rating that was shipped later.
        ("2/conveyor", "no-load torque", "no longer holds: with SP+100-25 + AM8022-0D the verdict is now fail"),
        ("2/strong", "no-load torque", "still holds: with SP+075-10 + AM8042-0E the verdict is now pass"),
        ("2/hoist", "must now also stop it", "no longer holds: with 1FK2210-4AB the verdict is now fail (brake_stop)"),
    ],
)
def test_verify_and_diff_say_what_was_corrected_and_whether_the_design_holds(name, cause, standing, tmp_path):
    report = HERE / f"revision-{name}.pdf"
    run("extract", report, "-o", tmp_path)
    for done in run("verify", report), run("diff", report, tmp_path / f"{report.stem}.yaml"):
        assert done.returncode == 1
        assert done.stdout.count("Corrected since") == 1 and cause in done.stdout and standing in done.stdout


def test_another_nearest_miss_is_no_correction():
    done = run("verify", HERE / "revision-1/too-hot.pdf")
    assert done.returncode == 0 and "another unit is shown as the nearest miss" in done.stdout


def test_an_order_list_without_the_brake_is_a_fault_though_every_figure_is_right():
    done = run("verify", HERE / "revision-2/cell.pdf")
    assert done.returncode == 1 and "recalculated is" not in done.stdout
    assert "unless it has that brake. This concerns lift." in done.stdout
    assert "For information, corrected since: The order list ticked a worm gear's motor." in done.stdout


def test_a_row_that_differs_from_the_shipped_one_gains_no_rating():
    shipped = shipped_products("alpha-sp.csv", ServoRatings)
    copied = shipped[0].model_copy(update={"no_load_torque": None})
    own = copied.model_copy(update={"efficiency": shipped[-1].efficiency})
    assert with_later_ratings(copied, shipped, {"no_load_torque"}).no_load_torque == 0.68
    assert with_later_ratings(own, shipped, {"no_load_torque"}).no_load_torque is None


def test_every_correction_has_signs_that_a_sheet_can_show():
    narrow_key = example("parallel-key/drum-shaft", {"width": "1 mm"})
    pressed_bearing = example("rolling-bearing/spindle", {"loads.0.speed": "0 rpm", "loads.0.radial_force": "20 kN"})
    sheets = (
        part.sheet for case in (*BRANCHES.values(), narrow_key, pressed_bearing) for part in study_of(case).sizing.parts
    )
    shown = {OTHER_UNIT, *(sign for sheet in sheets for sign in signs_on(sheet))}
    assert {sign for method in METHODS.values() for one in method.corrections for sign in one.signs} - shown == set()
