"""Values and units that were once read or calculated wrongly without a word. These rules hold in any format."""

from math import pi, sqrt

import pytest

import report_engine
from tests.language.own import check, inputs_of, refusal, run_own, run_steps, value, write
from tests.language.test_steps import example, text_of
from tests.support import study_of


def in_german(problem):
    return problem.message.told_in("de")


@pytest.mark.parametrize(
    ("formula", "angle"),
    [
        ("1/cos(alpha)", "90 deg"),
        ("1/cos(alpha)", "-270 deg"),
        ("1/cos(alpha)", "100 gon"),
        ("1/cos(alpha)", f"{pi / 2} rad"),
        ("1/sin(alpha)", "180 deg"),
        ("1/tan(alpha)", "0.5 rev"),
        ("cos(alpha)^-1", "90 deg"),
        ("1/(1 - tan(alpha))", "45 deg"),
        ("1/(0.5 - sin(alpha))", "30 deg"),
    ],
)
def test_a_division_by_what_is_exactly_zero_has_no_value(tmp_path, formula, angle):
    result = run_steps(tmp_path, {"alpha": ("deg", angle)}, check(f"abs({formula}) >= 5"))
    assert result.verdict == "incomplete"


def test_an_angle_beside_a_right_one_keeps_its_value(tmp_path):
    values = {"alpha": ("deg", "89.999999 deg"), "beta": ("rad", "1e-15 rad")}
    result = run_steps(tmp_path, values, value("x", "cos(alpha)"), value("y", "sin(beta)"))
    assert result.values["x"].magnitude == pytest.approx(1e-6 * pi / 180, rel=1e-6)
    assert result.values["y"].magnitude == pytest.approx(1e-15, rel=1e-9, abs=0)


@pytest.mark.parametrize(("unit", "text"), [("kg", "2 ton"), ("kg/s", "2 ton/h"), ("t", "2 kton")])
def test_a_ton_is_refused(tmp_path, unit, text):
    [problem] = refusal(run_steps, tmp_path, {"m": (unit, text)}, value("x", "m", unit)).problems
    assert "907, 1000 or 1016 kg" in problem.message and "907, 1000 oder 1016 kg" in in_german(problem)


def test_a_ton_in_a_catalogue_is_refused(tmp_path):
    method = {"ratings": {"load": {"unit": "kg", "label": "Load"}}, "steps": [value("x", "load", "kg")]}
    (tmp_path / "hooks.csv").write_text("designation,load [ton]\nH,2\n")
    assert "907, 1000 or 1016 kg" in str(refusal(run_own, tmp_path, method, {"catalog": "hooks.csv"}))


@pytest.mark.parametrize(("text", "mass"), [("2 t", 2000), ("2 short_ton", 1814.37), ("2 long_ton", 2032.09)])
def test_the_advised_tons_are_read(tmp_path, text, mass):
    result = run_steps(tmp_path, {"m": ("kg", text)}, value("x", "m", "kg"))
    assert result.values["x"].magnitude == pytest.approx(mass, abs=0.01)


def test_a_file_that_declares_tons_still_opens_and_its_report_says_which(tmp_path):
    result = run_steps(tmp_path, {"m": ("ton", "2 ton")}, value("x", "m", "kg"))
    assert result.values["x"].magnitude == pytest.approx(1814.37) and "short ton of 907 kg" in text_of(result)


def test_a_gallon_gets_a_warning(tmp_path):
    method = {"inputs": inputs_of({"V": ("l", "")}), "steps": [value("x", "V", "l")]}
    [warning] = report_engine.load(write(tmp_path, method, {"key_0": "2 gal"})).warnings
    assert "US unit" in warning.message and "US-Einheit" in in_german(warning)


@pytest.mark.parametrize(
    ("unit", "text"),
    [("Nms/rad", "3 Nm·s/rad"), ("Nm·s/rad", "3 Nms/rad"), ("Nms", "0.003 kNms"), ("Nms/rad", "3000 mNms/rad")],
)
def test_nms_is_a_torque_times_a_time(tmp_path, unit, text):
    result = run_steps(tmp_path, {"d": (unit, text), "omega": ("rad/s", "10 rad/s")}, value("T", "d*omega", "Nm"))
    assert result.values["T"].magnitude == pytest.approx(30)


@pytest.mark.parametrize(
    ("formula", "entries", "warns"),
    [
        ("largest(x)", (10, -500), True),
        ("largest(2*x)", (-10, -500), True),
        ("largest(x)", (500, -500), False),
        ("largest(abs(x))", (10, -500), False),
        ("largest(-x)", (-10, 500), False),
        ("sum(x)", (10, -500), False),
    ],
)
def test_largest_warns_of_a_negative_entry_that_it_skips(tmp_path, formula, entries, warns):
    each = {"x": {"unit": "Nm", "min": "-1 kNm", "label": "Torque"}}
    method = {"inputs": {"loads": {"label": "Load", "each": each}}, "steps": [value("y", formula, "Nm")]}
    case = {"loads": [{"x": f"{entry} Nm"} for entry in entries]}
    assert ("negative entry" in text_of(run_own(tmp_path, method, case))) == warns
    warnings = study_of(tmp_path / "case.yaml").loaded.warnings
    assert ["negativen Eintrag von x" in in_german(warning) for warning in warnings] == [True] * warns


BELT = {
    "F": ("N", "400 N"),
    "q": ("kg/m", "0.1 kg/m"),
    "m": ("g", "50 g"),
    "L": ("mm", "500 mm"),
    "E": ("GPa", "200 GPa"),
    "rho": ("kg/m³", "8000 kg/m³"),
    "c": ("N/mm", "5 N/mm"),
    "I": ("mm⁴", "50 mm⁴"),
}


@pytest.mark.parametrize(
    ("formula", "hertz"),
    [
        ("sqrt(F/(4*q*L^2))", sqrt(4000)),
        ("sqrt(F/q)/(2*L)", sqrt(4000)),
        ("0.5*sqrt(F/(m*L))", sqrt(4000)),
        ("sqrt(E/rho)/(4*L)", 2500),
    ],
)
def test_the_frequency_of_a_belt_or_a_rod_needs_no_two_pi(tmp_path, formula, hertz):
    assert run_steps(tmp_path, BELT, value("f", formula, "Hz")).values["f"].magnitude == pytest.approx(hertz)


@pytest.mark.parametrize("formula", ["sqrt(c/m)", "sqrt(c/m)/2", "sqrt(F/(m*L))", "22.4/L^2*sqrt(E*I/q)"])
def test_the_frequency_of_a_spring_or_a_beam_still_needs_it(tmp_path, formula):
    assert "usually gives rad/s" in str(refusal(run_steps, tmp_path, BELT, value("f", formula, "Hz")))


def test_a_span_frequency_that_was_divided_by_two_pi_is_a_slip(tmp_path):
    step = value("f", "sqrt(F/(4*q*L^2))/(2*pi)", "Hz")
    assert "with no pi" in str(refusal(run_steps, tmp_path, BELT, step, format=2))


@pytest.mark.parametrize(
    ("entry", "usual", "given", "warns"),
    [
        ({}, "0.95", "95", True),
        ({}, "0.95", "19", True),
        ({}, "0.95", "18", False),
        ({}, "0.95", "95 %", False),
        ({}, "95", "0.95", True),
        ({"min": "0"}, "0.95", "0", False),
        ({"unit": "%"}, "95 %", "0.95 %", True),
        ({"unit": "mm"}, "1 mm", "95 mm", False),
    ],
)
def test_a_pure_number_far_from_every_example_gets_a_warning(tmp_path, entry, usual, given, warns):
    method = {
        "format": 2,
        "inputs": {"eta": {"label": "Efficiency", **entry}},
        "steps": [value("x", "eta", entry.get("unit"))],
        "examples": [example({"eta": usual}, x=usual)],
    }
    warnings = report_engine.load(write(tmp_path, method, {"eta": given})).warnings
    assert [warning.key for warning in warnings] == ["eta"] * warns
    assert ("is unusual" in text_of(run_own(tmp_path, method, {"eta": given}))) == warns
