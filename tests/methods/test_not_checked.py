"""What a verdict does not cover is named wherever the verdict is."""

import io
import json
import shutil

import pypdf
import pytest

import report_engine
from tests.gearmotor import named
from tests.methods import branches as b
from tests.support import ROOT, calculated, changed, run, write_case

BELT = changed(b.BRANCHES["servo-belt"], {"move.radial_force": None, "bearing": None, "life": None})
MOTOR = {"inertia": "5 kgcm²", "peak_torque": "10 Nm", "max_speed": "4500 rpm"}
STOP_START = changed(b.INDEXER, {"motion.dwell_time": "3 s"})
BRAKED = {"flywheel": "0.5 kgm²", "brake_torque": "10 Nm"}
ONE_PIECE = {"shape": "point", "mass": "2 kg", "radius": "200 mm"}
OF_WORM = "heat shaft_forces self_locking motor_starts stall"
OF_GEARMOTOR = "gear_heat adapter_torque stall mechanism"


@pytest.mark.parametrize(
    ("case", "ids"),
    [
        (b.INDEXER, "output_bearing gearbox_inertia emergency_stop"),
        (changed(b.INDEXER, {"drive": BRAKED}), "output_bearing gearbox_inertia"),
        (changed(b.INDEXER, {"load.bodies": [ONE_PIECE]}), "output_bearing gearbox_inertia unbalance emergency_stop"),
        (
            changed(b.INDEXER, {"load.bodies": [ONE_PIECE | {"count": 8}]}),
            "output_bearing gearbox_inertia emergency_stop",
        ),
        (b.INDEXER | {"gearbox": b.INDEXER_UNIT}, "output_bearing emergency_stop"),
        (STOP_START, "output_bearing stopping gearbox_inertia emergency_stop"),
        (
            b.CF2 | {"reducer": {"service": b.SERVICE}},
            "output_bearing gearbox_inertia emergency_stop reducer." + OF_WORM.replace(" ", " reducer."),
        ),
        (b.ROLLER, "stud guide_friction emergency_stop"),
        (changed(b.ROLLER, {"material": None}), "stud guide_friction hertz emergency_stop"),
        (b.WORM, OF_WORM),
        (BELT, "output_bearing motor motor_heat no_load_torque emergency_stop"),
        (
            changed(BELT, {"move.vertical": True}),
            "output_bearing motor motor_heat no_load_torque emergency_stop holding_brake",
        ),
        (
            changed(BELT, {"move.radial_force": "0 N", "motor": MOTOR, "emergency_torque": "50 Nm"}),
            "motor_heat no_load_torque",
        ),
        (changed(b.SERVO, {"motor.max_speed": None}), "motor motor_heat no_load_torque"),
        (changed(b.SERVO, {"cycle.3.torque": "20 Nm"}), "motor_heat no_load_torque holding_brake"),
        (named.CONVEYOR, OF_GEARMOTOR),
        (named.TROLLEY, f"{OF_GEARMOTOR} drive braking_resistor brake_wear"),
        (named.HOIST, f"{OF_GEARMOTOR} lifting_rules brake_wear rope_in_stop"),
        (named.HOIST | {"brake": "external"}, f"{OF_GEARMOTOR} lifting_rules external_brake rope_in_stop"),
    ],
    ids=lambda held: held if isinstance(held, str) else held["method"],
)
def test_an_entry_stays_until_the_case_gives_what_its_check_needs(case, ids):
    assert calculated(case).not_checked == tuple(ids.split())


def test_page_one_check_and_the_json_name_it_with_its_figure(tmp_path):
    path = write_case(tmp_path / "case.yaml", changed(STOP_START, {"language": "en", "load.bodies.0.count": 2}))
    pdf = report_engine.render(calculated(path), "pdf")
    for text in pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text(), run("check", path).stdout:
        words = " ".join(text.split())
        assert all(said in words for said in ("Not checked", "the bodies weigh 30", "0.3 s at full speed")), words
    assert json.loads(run("check", "--json", path).stdout)["not_checked"][1] == "stopping"


def test_a_companys_own_page_one_shows_it_among_the_notices(tmp_path):
    shutil.copytree(ROOT / "tests/archive/format-1-templates", tmp_path / "own")
    (tmp_path / "report-engine.yaml").write_text("templates: own")
    page = report_engine.render(calculated(write_case(tmp_path / "case.yaml", b.WORM), "en"), "html").decode()
    assert "Not checked: <b>Heat</b>" in page
