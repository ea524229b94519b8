"""A gearmotor turns a cam. The expected figures are worked out here, from the case and the cam's own results."""

import json
import math
import random

import jsonschema
import pytest

import report_engine
from report_engine.app.form.shapes import unfit_keys
from report_engine.app.project.folder import Project
from report_engine.inputs.yaml.editing import trees
from report_engine.study.schema import case_schema
from tests.app.test_form import fields_of
from tests.gearmotor.reducer_branches import BRANCHES, GEAR, INDEXER, ON_INVERTER, ON_MAINS
from tests.language.own import check, write
from tests.support import CASES, calculated, changed, example, run, study_of, write_case

RATIO, EFFICIENCY, SHAFT, FRICTION = 30, 0.95, 0.03, 11.1
ROTOR, BRAKE, DELAY = 13e-4, 2.5, 0.04
OMEGA = 1430 * math.pi / 30
RATED = 370 / OMEGA
RUN_UP = 0.45 * (2.4 + 2.8) * RATED


def figures(case):
    sizing = study_of(case).sizing
    return {name: value.number for name, value in sizing.results()}, dict(sizing.checks())


def verdict(case, name):
    return calculated(case).checks[f"reducer.{name}"].verdict


def turned(omega, end, acceleration, step=1e-6):
    """Step the motor from one speed to another, and give the cam's angle in degrees."""
    angle = 0
    while (end - omega) * acceleration > 0:
        angle, omega = angle + omega * step, omega + acceleration * step
    return math.degrees(angle / RATIO)


def test_on_the_mains_it_starts_in_the_dwell_and_carries_the_peak_in_the_index():
    values, checks = figures(INDEXER)
    in_index, in_dwell = (torque / (RATIO * EFFICIENCY) for torque in (values["M_c"], FRICTION))
    start = (ROTOR + SHAFT / RATIO**2 / EFFICIENCY) * OMEGA / (RUN_UP - in_dwell)
    of_start = 0.625 * 3600 / 8000 * start / (ROTOR * OMEGA / RUN_UP)
    heat = (0.6 * in_index**2 + 0.6 * in_dwell**2) / RATED**2 + of_start
    assert values["reducer.T_2"] == pytest.approx(values["M_c"])
    assert values["reducer.Z"] == pytest.approx(900)
    assert values["reducer.t_start"] == pytest.approx(start)
    assert values["reducer.T_th"] == pytest.approx(RATED * math.sqrt(heat / (1.2 + 0.25 * 2.8)))
    assert checks["reducer.motor_start"].actual.number == pytest.approx(1.5 * in_dwell)
    synchronous = 1500 * math.pi / 30
    angle = turned(0, synchronous, synchronous / start) + 360 * 50 / 60 * DELAY
    angle += turned(synchronous, 0, -BRAKE / (ROTOR + SHAFT / RATIO**2))
    assert values["reducer.phi_start_stop"] == pytest.approx(angle, rel=1e-4)
    assert checks["reducer.stopping"].limit.number == pytest.approx(180)


def test_on_an_inverter_the_ramps_lie_in_the_dwell():
    values, _ = figures(ON_INVERTER)
    assert values["reducer.phi_start_stop"] == pytest.approx(2 * 300 * 0.2 / 2)
    assert values["reducer.T_2max"] == pytest.approx(values["M_c"])
    of_rotor, of_shaft = ROTOR * 50 * math.pi / 0.2, SHAFT * 50 * math.pi / RATIO / 0.2
    up, down = (sign * of_rotor + (FRICTION + sign * of_shaft) / (RATIO * EFFICIENCY) for sign in (1, -1))
    field = 1430 / 1500  # it is weakened only in the last twentieth of a ramp
    steady = (0.6 * values["M_c"] ** 2 + 0.4 * FRICTION**2) / (RATIO * EFFICIENCY * field) ** 2
    speeds = [(step + 0.5) / 1000 / field for step in range(1000)]
    in_ramp = sum(min(0.5 + 0.6 * speed, 0.55 + 0.5 * speed, 1) ** 2 for speed in speeds) / 1000
    cooling = 1 + 0.4 * in_ramp + 0.25 * 2.6
    assert values["reducer.T_th"] == pytest.approx(math.sqrt((steady + 0.2 * (up**2 + down**2)) / cooling), rel=2e-3)


def test_a_cam_with_two_indexes_in_a_turn_has_half_the_dwell():
    _, checks = figures(changed(ON_INVERTER, {"motion.cam_type": 2}))
    assert checks["reducer.stopping"].limit.number == pytest.approx(90)


def test_the_check_replaces_the_omission():
    result = calculated(INDEXER)
    assert "stopping" not in result.not_checked and "reducer.mid_index" in result.not_checked
    assert "stopping" in calculated(example("cf2/stop-start")).not_checked
    assert "reducer.input_inertia" in calculated(changed(INDEXER, {"reducer.inertia": None})).not_checked


@pytest.mark.parametrize(
    ("changes", "name", "wanted"),
    [
        ({"reducer.motor.brake_delay": "0.6 s"}, "stopping", "fail"),
        ({"reducer.inertia": "30 kgm²"}, "stopping", "fail"),
        ({"reducer.inertia": None, "drive.flywheel": "30 kgm²"}, "stopping", "fail"),
        ({"reducer.brake": "none"}, "stopping", "fail"),
        ({"reducer.brake": "external"}, "stopping", "incomplete"),
        ({"reducer.motor.rated_power": "20 W"}, "stopping", "fail"),
        ({"motion.index_rate": "49 1/min"}, "cycle_time", "incomplete"),
        ({"reducer.brake_torque": "8 Nm"}, "brake_peak", "fail"),
        ({"drive": {"brake_torque": "70 Nm", "flywheel": "1.2 kgm²"}}, "cam_brake", "incomplete"),
        # 1430/29 is below the cam's 50 1/min, and 1500/29 above.
        ({"reducer.gearbox.ratio": 29}, "speed", "incomplete"),
        ({"reducer.gearbox.ratio": 20}, "speed", "fail"),
    ],
)
def test_what_must_not_pass(changes, name, wanted):
    assert verdict(changed(INDEXER, changes), name) == wanted


def test_without_a_dwell_it_starts_against_the_peak_and_cannot_stop():
    values, checks = figures(BRANCHES["reducer-no-dwell"])
    assert checks["reducer.stopping"].verdict.value == "fail"
    assert checks["reducer.motor_start"].actual.number > values["M_c"] / (RATIO * EFFICIENCY)


def test_a_doubt_of_the_cam_lets_nothing_pass():
    unit = {"stations": 8, "index_angle": "180 deg", "dynamic_rating": "250 Nm", "torque_limit": "260 Nm"}
    assert verdict(changed(INDEXER, {"gearbox": unit}), "torque") == "incomplete"


def test_the_brake_of_the_cam_is_the_one_to_order():
    drive = {"brake_torque": "60 Nm", "flywheel": "1.2 kgm²"}
    values, _ = figures(changed(INDEXER, {"reducer.motor.brake_torque": None, "drive": drive}))
    assert values["reducer.T_B"] == pytest.approx(2)


def test_the_load_class_is_at_least_the_second():
    first, second = (figures(changed(INDEXER, {"reducer.load_class": name}))[0]["reducer.f_B"] for name in ("I", "II"))
    assert first == second == pytest.approx(1.5 * 1.3)


def test_selection_takes_no_ratio_that_is_too_fast_and_no_motor_that_stops_too_late():
    motor = INDEXER["reducer"]["motor"]
    motors = [motor | {"designation": "Late", "brake_delay": "0.6 s"}, motor | {"designation": "Quick"}]
    gears = [GEAR | {"designation": f"G{ratio}", "ratio": ratio} for ratio in (28.6, 33)]
    lists = {"reducer.gearbox": None, "reducer.motor": None, "reducer.catalog": gears, "reducer.motor_catalog": motors}
    result = calculated(changed(INDEXER, lists))
    assert (result.reducer_selected, result.motor_selected) == ("G33", "Quick")


@pytest.mark.parametrize(
    ("name", "torque", "share"), [("cf2/stop-start", "M_a", 0.8), ("cam-roller/slide", "M_drive", 1)]
)
@pytest.mark.parametrize("supply", [{}, {"supply": "inverter", "ramp": "0.1 s"}])
def test_the_other_cams_hand_over_their_torque(name, torque, share, supply):
    values, checks = figures(example(name, {"reducer": ON_MAINS | supply}))
    assert values["reducer.T_2"] == pytest.approx(values[torque] / share)
    assert ("reducer.stopping" in checks) == (torque == "M_a")


def test_a_ramp_of_a_cam_that_keeps_running_carries_the_peak_too():
    values, _ = figures(changed(ON_INVERTER, {"motion.index_rate": "50 1/min"}))
    assert values["reducer.T_2max"] == pytest.approx(values["M_c"] + SHAFT * 50 * math.pi / 30 / 0.2)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"reducer.supply": "inverter"}, "reducer.ramp"),
        ({"reducer.ramp": "1 s"}, "reducer.ramp"),
        ({"reducer.service": {"load_class": "II"}}, "reducer.service"),
        ({"reducer.gearbox": None, "reducer.gear_series": "none such"}, "reducer.gear_series"),
    ],
)
def test_keys_that_do_not_fit_are_refused(changes, key):
    with pytest.raises(report_engine.InputError) as refused:
        calculated(changed(INDEXER, changes))
    assert [problem.key for problem in refused.value.problems] == [key]


def test_the_schema_knows_both_reducers():
    is_valid = jsonschema.Draft7Validator(case_schema()).is_valid
    case = json.loads(json.dumps(INDEXER, default=str))
    assert is_valid(case) and is_valid(changed(case, {"reducer": example("cf2/stop-start")["reducer"]}))
    assert not is_valid(changed(case, {"reducer.suply": "mains"}))
    assert not is_valid(changed(case, {"reducer.supply": None}))
    assert not is_valid(changed(case, {"reducer.method": None}))


def test_a_part_of_a_machine_can_have_one():
    table = {name: keys for name, keys in INDEXER.items() if name not in ("language", "report")}
    key = example("parallel-key/drum-shaft", {"torque": "=table.reducer.T_2max", "report": None})
    result = calculated({"method": "machine", "parts": {"table": table, "key": key}})
    assert result.parts["table"].motor_selected == INDEXER["reducer"]["motor"]["designation"]
    assert result.parts["table"].checks["reducer.stopping"].verdict == "pass"


@pytest.mark.parametrize("is_own", [False, True])
def test_a_selection_is_archived_and_can_be_extracted(tmp_path, is_own):
    changes = {"reducer.gearbox": None, "reducer.motor": None}
    if is_own:
        method = {
            "extends": "gearmotor",
            "inputs": {"share": {"label": "Share", "unit": "%", "default": 80}},
            "steps": [check("T_2 <= share*rated_torque")],
        }
        write(tmp_path, method, {})
        changes |= {"reducer.method": "own.method.yaml", "reducer.share": "30 %"}
    result = calculated(write_case(tmp_path / "table.yaml", changed(ON_INVERTER, changes)))
    assert result.reducer_selected and result.motor_selected
    if is_own:
        assert result.checks["reducer.it"].verdict == "pass"
        assert result.reducer_selected != calculated(changed(ON_INVERTER, {"reducer.gearbox": None})).reducer_selected
    (tmp_path / "table.pdf").write_bytes(report_engine.render(result, "pdf"))
    assert run("verify", "table.pdf", cwd=tmp_path).returncode == 0
    assert run("extract", "table.pdf", "-o", "again", cwd=tmp_path).returncode == 0
    [case] = (file for file in (tmp_path / "again").glob("*.yaml") if "reducer:" in file.read_text("utf-8"))
    again = calculated(case)
    assert (again.reducer_selected, again.motor_selected) == (result.reducer_selected, result.motor_selected)


def test_the_form_shows_the_keys_of_the_chosen_method():
    worm_gear, gearmotor = (fields_of(case) for case in (example("cf2/stop-start"), ON_INVERTER))
    assert list(worm_gear["reducer.method"].options) == ["worm-gearbox", "gearmotor"]
    assert "reducer.service.load_class" in worm_gear and "reducer.supply" not in worm_gear
    assert gearmotor["reducer.ramp"].is_needed and "reducer.service.load_class" not in gearmotor
    assert "reducer.ramp" not in fields_of(INDEXER)


def test_choosing_the_other_method_drops_the_keys_of_the_first():
    as_gearmotor = changed(example("cf2/stop-start"), {"reducer.method": "gearmotor"})
    as_worm_gear = changed(example("cf2/stop-start"), {"reducer": ON_MAINS | {"method": "worm-gearbox"}})
    origin = Project(CASES).origin()
    for case, dropped in (as_gearmotor, {"service"}), (as_worm_gear, {"supply", "hours_per_day"}):
        assert set(unfit_keys(trees.editable(case), origin)) == {("reducer", key) for key in dropped}


@pytest.mark.parametrize("seed", range(6))
def test_selection_finds_a_pair_whenever_a_named_one_holds(seed):
    chance = random.Random(seed)
    case = changed(
        ON_INVERTER if seed % 2 else INDEXER,
        {"reducer.inertia": f"{chance.uniform(0, 6):.2f} kgm²", "reducer.motor.brake_torque": None},
    )
    if seed > 3:
        case["drive"] = {"brake_torque": f"{chance.randint(30, 90)} Nm", "flywheel": "2 kgm²"}
    motors = [
        case["reducer"]["motor"] | {"designation": f"M{delay}", "brake_delay": f"{delay} ms"}
        for delay in sorted(chance.sample(range(20, 600), 3), reverse=True)
    ]
    gears = [
        GEAR | {"designation": f"G{torque}", "size": torque, "rated_torque": f"{torque} Nm"} for torque in (45, 80, 150)
    ]
    holding = {
        (gear["designation"], motor["designation"])
        for gear in gears
        for motor in motors
        if calculated(changed(case, {"reducer.gearbox": gear, "reducer.motor": motor})).verdict in ("pass", "warning")
    }
    lists = {"reducer.gearbox": None, "reducer.motor": None, "reducer.catalog": gears, "reducer.motor_catalog": motors}
    result = calculated(changed(case, lists))
    assert (result.reducer_selected, result.motor_selected) in (holding or {(None, None)})
