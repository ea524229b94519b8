"""A company adds its own checks to the gearmotor, and replaces the service factor by its table."""

import pytest

import report_engine
from report_engine.archive.reader import open_archive
from report_engine.archive.verification import verify
from tests.gearmotor import named
from tests.language.own import check, refusal, run_own, value
from tests.language.test_extending import table
from tests.language.test_steps import example, text_of
from tests.methods.gearmotor_branches import BRANCHES
from tests.support import calculated, changed

STEADY_TORQUE = 600 * 9.81 * 0.3 * 0.1 / 0.9
GEARS = [
    named.GEAR | {"designation": f"G{size}", "size": size, "rated_torque": f"{size} Nm", "peak_torque": "900 Nm"}
    for size in (300, 450)
]
CONVEYOR = changed(named.CONVEYOR, {"method": None})
TO_SELECT = changed(CONVEYOR, {"gearbox": None, "catalog": GEARS})
RESERVE = {
    "extends": "gearmotor",
    "inputs": {"share": {"label": "Share", "unit": "%", "default": 50}},
    "steps": [value("T_use", "share*rated_torque", "Nm"), check("T_2 <= T_use")],
    "examples": [example(CONVEYOR, T_use="300 Nm", T_2=f"{STEADY_TORQUE:.1f} Nm")],
}


def with_table(*arguments, **more):
    return {"extends": "gearmotor", "replaces": {"f_B": table(*arguments, **more)}}


def test_its_check_takes_part_in_the_selection(tmp_path):
    assert calculated(TO_SELECT | {"method": "gearmotor"}).selected == "G300"
    result = run_own(tmp_path, RESERVE, TO_SELECT)
    assert (result.selected, result.verdict) == ("G450", "pass")
    assert result.checks["it"].utilisation == pytest.approx(STEADY_TORQUE / 225)
    assert run_own(tmp_path, RESERVE, TO_SELECT | {"share": "70 %"}).selected == "G300"
    assert run_own(tmp_path, RESERVE, TO_SELECT | {"share": "40 %"}).selected is None


def test_its_check_can_call_for_a_stronger_motor(tmp_path):
    """The 1.5 kW motor runs up in 0.13 s, and the other in 0.07 s."""
    motors = [named.MOTOR, named.MOTOR | {"designation": "M24", "rated_power": "2.4 kW"}]
    method = {"extends": "gearmotor", "constants": {"most": "0.1 s"}, "steps": [check("t_start <= most")]}
    case = changed(CONVEYOR, {"motor": None, "motor_catalog": motors})
    assert calculated(case | {"method": "gearmotor"}).motor_selected == "M15"
    assert run_own(tmp_path, method, case).motor_selected == "M24"


def test_its_table_gives_the_service_factor_and_decides_the_size(tmp_path):
    method = with_table("hours_per_day", [8, 24], [2, 2.2])
    result = run_own(tmp_path, method, TO_SELECT)
    assert (result.values["f_B"], result.selected) == (2, "G450")
    assert result.checks["torque"].actual.magnitude == pytest.approx(2 * STEADY_TORQUE)
    assert "Table 7 of ours" in text_of(result) and "Marbaise’s tables" not in text_of(result)
    assert "Marbaise’s tables" in text_of(calculated(named.CONVEYOR, "en"))
    (tmp_path / "conveyor.pdf").write_bytes(report_engine.render(result))
    assert verify(open_archive(tmp_path / "conveyor.pdf")).findings == []


def test_a_table_below_our_estimate_lets_a_smaller_unit_be_selected(tmp_path):
    case = TO_SELECT | {"hours_per_day": 24, "load_class": "III"}
    assert calculated(case | {"method": "gearmotor"}).selected == "G450"
    assert run_own(tmp_path, with_table("hours_per_day", [24], [1.2]), case).selected == "G300"


@pytest.mark.parametrize(("supply", "factor"), [("mains", 1.4), ("inverter", 1.1)])
def test_on_the_mains_the_inertia_picks_the_tables_row(tmp_path, supply, factor):
    """The load has 0.95 times the rotor's inertia, which is class II."""
    method = with_table("starts_per_hour", [100], {"I": [1.1], "II": [1.4], "III": [1.7]}, by="load_class")
    case = changed(CONVEYOR, {"supply": supply} | ({"running.ramp": "2 s"} if supply == "inverter" else {}))
    assert run_own(tmp_path, method, case).values["f_B"] == factor


def test_beyond_its_table_nothing_passes(tmp_path):
    result = run_own(tmp_path, with_table("hours_per_day", [4], [1.1]), TO_SELECT)
    assert (result.checks["torque"].verdict, result.selected) == ("incomplete", None)


@pytest.mark.parametrize(("given", "warns"), [(1.4, False), (1.39, True)])
def test_a_given_factor_overrides_the_table_and_is_compared_with_it(tmp_path, given, warns):
    result = run_own(tmp_path, with_table("hours_per_day", [24], [2]), CONVEYOR | {"service_factor": given})
    assert (result.values["f_B"], "service_factor" in result.checks) == (given, warns)


def test_a_table_below_one_is_refused(tmp_path):
    [problem] = refusal(run_own, tmp_path, with_table("hours_per_day", [24], [0.9]), CONVEYOR).problems
    assert problem.key == "replaces.f_b.lookup.values"


@pytest.mark.parametrize(
    ("case", "known", "unknown"), [(named.HOIST, "way", "angle"), (BRANCHES["gearmotor-arm"], "angle", "way")]
)
def test_a_stopping_distance_is_never_taken_for_an_angle(tmp_path, case, known, unknown):
    method = {
        "extends": "gearmotor",
        "constants": {"longest": "10 m", "widest": "3600 deg"},
        "steps": [check("s_stop <= longest", check="way"), check("phi_stop <= widest", check="angle")],
    }
    checks = run_own(tmp_path, method, changed(case, {"method": None})).checks
    assert (checks[known].verdict, checks[unknown].verdict) == ("pass", "incomplete")
    assert checks[known].actual == calculated(case).values["s_stop"]
