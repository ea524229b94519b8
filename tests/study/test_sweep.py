import csv

import pytest

from report_engine import InputError
from report_engine.study.exploring.sweep import sweep
from report_engine.study.loading.loader import load_file
from tests.support import CASES, ROTARY_TABLE, run

# The conveyor has the service factors 1.15 and 1.1 at 35 1/min, and its catalogue rates 145, 220 and 360 Nm.
CONVEYOR, FACTORS = CASES / "worm-gearbox/conveyor.yaml", 1.15 * 1.1


def power_for(rating):
    return rating / FACTORS * 35 / 9550


def test_it_finds_every_change_of_unit_and_verdict_between_two_points():
    swept = sweep(load_file(CONVEYOR), "load.power=100 W..2 kW", 2)
    assert [point.number for point in swept.points] == pytest.approx([0.1, 2])
    assert [change.after.number for change in swept.product_changes] == pytest.approx(
        [power_for(rating) for rating in (145, 220, 360)], rel=1e-6
    )
    ((before, after),) = swept.verdict_changes
    assert (before.verdict, after.verdict, after.missed) == ("pass", "fail", {"torque"})


def test_the_command_writes_a_table_and_a_plot_and_names_the_value(tmp_path):
    done = run("sweep", CONVEYOR, "--vary", "load.power=0,1..2 kW", "--steps", 20, "-o", tmp_path)
    assert done.returncode == 0
    assert f"from pass to fail at load.power = {power_for(360):.4g} kW (torque)" in done.stdout
    rows = list(csv.DictReader((tmp_path / "conveyor-sweep.csv").read_text().splitlines()))
    assert len(rows) == 20 and rows[0]["selected"] == "Beispiel 63-40"
    assert float(rows[0]["torque"]) == pytest.approx(0.1 / power_for(145), rel=1e-5)
    assert f"{power_for(360):.4g}".replace(".", ",") in (tmp_path / "conveyor-sweep.svg").read_text("utf-8")


def test_whole_numbers_stay_whole():
    swept = sweep(load_file(ROTARY_TABLE), "load.bodies.1.count=8..11", 41)
    assert [point.number for point in swept.points] == [8, 9, 10, 11]
    assert swept.verdict_changes[0].after.number == 9


def test_a_key_that_the_case_lacks_and_a_unit_with_an_offset():
    swept = sweep(load_file(CONVEYOR), "service.ambient=20 °C..140 °F", 5)
    assert swept.points[0].number == pytest.approx(68)
    # Above 40 °C the factor is 1.9, and 150.07 Nm · 1.265 · 1.9 is more than 360 Nm.
    assert swept.verdict_changes[0].after.number == pytest.approx(104)


def test_impossible_points_are_marked():
    swept = sweep(load_file(ROTARY_TABLE), "load.bodies.0.inner_diameter=100..700 mm", 4)
    assert [point.sizing is None for point in swept.points] == [False, False, True, True]


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ("life=5", "KEY=FROM..TO"),
        ("life=1..2 kg", "which is a mass"),
        ("life=1..2", "no unit"),
        ("lief=1..2 h", "did you mean 'life'"),
        ("report.title=1..2", "not a number"),
        ("life=1 h..60 min", "equal ends"),
        ("life=-2..-1 h", "more than 0"),
        ("life=10.000..20.000 h", "ambiguous"),
    ],
)
def test_a_bad_range_is_explained(vary, message):
    with pytest.raises(InputError, match=message):
        sweep(load_file(ROTARY_TABLE), vary, 3)
