import inspect
import json

import pint
import pytest

import report_engine
from tests.support import CASES, ROTARY_TABLE, calculated, example, run

Q = pint.UnitRegistry().Quantity


def test_the_public_surface():
    assert dir(report_engine) == sorted(
        ["Case", "Check", "InputError", "Problem", "Result", "__version__", "calculate", "load", "render"]
    )
    functions = report_engine.load, report_engine.calculate, report_engine.render
    parameters = [list(inspect.signature(function).parameters) for function in functions]
    assert parameters == [["source", "language"], ["case"], ["result", "format"]]


def test_values_and_checks_are_pint_quantities():
    """Munzinger 6.1.2, and 6.1.3 as corrected."""
    result = report_engine.calculate(report_engine.load(str(ROTARY_TABLE)))
    assert (result.verdict, result.selected, result.reducer_selected) == ("pass", "MG80-08-180-MS", None)
    assert result.values["M_t"].to("kN*m").magnitude == pytest.approx(0.094767, rel=1e-3)
    assert result.values["P_max"].to("kW").magnitude == pytest.approx(0.388, rel=1e-3)
    assert result.checks["life"].limit == pint.Quantity(248, "N*m")


@pytest.mark.parametrize("rate", [Q(100, "rpm"), Q(100, "1/min"), Q(100 / 60, "Hz"), Q(600, "deg/s")], ids=str)
def test_a_mapping_may_hold_quantities_of_any_registry(rate):
    motion = {"stations": 8, "index_angle": Q(0.5, "turn"), "index_rate": rate}
    changes = {"motion": motion, "load.bodies.0.mass": Q(15e3, "g"), "load.bodies.1.radius": Q(0.2, "m").to("ft")}
    assert calculated(example("cam-indexer/rotary-table", changes)).values["M_i"].magnitude == pytest.approx(
        68.922, rel=1e-4
    )


def test_a_float_is_never_ambiguous_and_a_temperature_keeps_its_offset():
    changes = {"load.torque": Q(180.125, "N*m"), "service.ambient": Q(95, "degF"), "service.hours_per_day": 1.125}
    values = calculated(example("worm-gearbox/mixer", changes)).values
    assert [values[name].magnitude for name in ("T", "f_1", "f_2")] == [180.125, 1, 1.5]


@pytest.mark.parametrize(
    ("key", "quantity"), [("service.duty", Q(30, "deg")), ("load.torque", Q(1, "N*m/rad")), ("load.torque", 180)]
)
def test_a_wrong_unit_is_an_input_error(key, quantity):
    with pytest.raises(report_engine.InputError) as raised:
        report_engine.load(example("worm-gearbox/mixer", {key: quantity}))
    assert [problem.key for problem in raised.value.problems] == [key]


def test_a_mapping_that_holds_itself_is_refused():
    endless = {"method": "cf2"}
    endless["load"] = endless
    with pytest.raises(report_engine.InputError, match="limit"):
        report_engine.load(endless)


def test_warnings_and_variants():
    case = report_engine.load(example("cam-indexer/chain-conveyor", {"load.bodies.0.diameter": "523 m"}))
    assert [warning.key for warning in case.warnings] == ["load.bodies.0.diameter"]
    assert calculated(CASES / "cam-indexer/chain-conveyor.yaml").variants["MG152 mit MSC20"].verdict == "pass"


def test_render_gives_what_the_command_gives():
    printed = run("check", "--json", ROTARY_TABLE.name, cwd=ROTARY_TABLE.parent).stdout
    assert json.loads(report_engine.render(calculated(ROTARY_TABLE), "json")) == json.loads(printed)
    with pytest.raises(ValueError, match="odt"):
        report_engine.render(calculated(ROTARY_TABLE), "odt")


def test_a_result_shows_as_its_tables_in_a_notebook():
    shown = calculated(ROTARY_TABLE)._repr_html_()
    assert shown.startswith('<div class="report-engine"') and shown.count('<table class="steps">') == 3
