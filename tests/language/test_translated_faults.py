"""A company's faulty method shows in the app, so each of its faults is told in three languages."""

from copy import deepcopy

import pytest

from report_engine.inputs.messages import Message
from tests.language.own import check, inputs_of, value, write
from tests.language.test_extending import GEAR, WORM, table
from tests.language.test_slips import BY_DUTY, CASE, HEAT, MET, MISSED, SOUND
from tests.support import changed
from tests.translated import assert_translated, problems_of

VALUES = {
    "F": ("N", "10 N"),
    "G": ("kN", "1 kN"),
    "l": ("mm", "5 mm"),
    "m": ("kg", "2 kg"),
    "c": ("N/mm", "2 N/mm"),
    "T": ("Nm", "1 Nm"),
    "n": ("rpm", "60 rpm"),
    "w": ("rad/s", "6 rad/s"),
    "a": ("deg", "30 deg"),
    "p": ("%", "5 %"),
    "h": ("°C", "30 °C"),
    "k": (None, "2"),
}
LISTS = {name: {"label": name, "each": {f"{name}_1": {"label": name, "unit": "N"}}} for name in ("x", "y")}
CHOICE = {"duty": {"label": "Duty", "choices": ["light", "heavy"]}}

FAULTY_STEPS = {
    "formula.compares_nothing": check("F"),
    "formula.ends_early": check(""),
    "formula.too_long": value("z", "k+" * 1000 + "k"),
    "formula.comma_between_digits": value("z", "1,5*k"),
    "formula.wanted.closing_bracket": value("z", "(k"),
    "formula.wanted.comparison": check("F ? G"),
    "formula.wanted.end": value("z", "k)"),
    "formula.wanted.operand": value("z", "k*/k"),
    "formula.double_star": value("z", "k**2"),
    "formula.no_sign_before_name": value("z", "2 k"),
    "formula.no_sign_before_factor": value("z", "k 2"),
    "formula.too_deep": value("z", "(" * 60 + "k" + ")" * 60),
    "formula.number_too_large": value("z", "1e999"),
    "formula.known_functions": value("z", "qqq(k)"),
    "formula.no_brackets": value("z", "sqrt k"),
    "formula.one_argument": value("z", "max(k)"),
    "formula.adds": value("z", "F + l", "N"),
    "formula.compares": check("m <= T"),
    "formula.bare_number": check("F <= 5"),
    "formula.bare_angle_or_percentage": check("a <= 5"),
    "dimension.revolutions": check("n <= w"),
    "formula.lacks_two_pi": value("z", "T*n", "W"),
    "formula.numeric_with_two_units": value("z", "F + G", "N", numeric=True),
    "formula.no_converting_number": check("1.5*G <= F", numeric=True),
    "formula.gives_dimension_without_unit": value("z", "l^3"),
    "formula.perhaps_empirical": value("z", "2*F", "mm"),
    "dimension.base.mass": value("z", "m/l", "N"),
    "formula.level_or_difference": value("z", "h", "K"),
    "formula.root_gives_radians": value("z", "sqrt(c/m)", "Hz"),
    "formula.bare_result": value("z", "5", "%"),
    "formula.count_of_revolutions": value("z", "F/G", "rev"),
    "formula.angle_without_unit": value("z", "a"),
    "formula.impossible_power": value("z", "l^999"),
    "formula.choice_as_number": value("z", "duty"),
    "formula.list_as_number": value("z", "x_1", "N"),
    "formula.adds_levels": value("z", "h + h", "°C"),
    "formula.level_as_factor": value("z", "k*h", "°C"),
    "formula.varying_power": value("z", "l^k"),
    "formula.exponent_with_unit": value("z", "k^l"),
    "formula.argument_with_unit": value("z", "ln(l)"),
    "formula.no_angle": value("z", "sin(l)"),
    "formula.degrees_or_radians": value("z", "sin(k)"),
    "formula.inverse_sine_in_numeric": value("z", "asin(k)", numeric=True),
    "formula.nested_over_list": value("z", "sum(largest(x_1))", "N"),
    "formula.mixes_lists": value("z", "sum(x_1 + y_1)", "N"),
    "formula.no_list": value("z", "sum(F)", "N"),
    "formula.converts_units": value("z", "T*n/9550", "kW"),
    "formula.doubles_two_pi": value("z", "2*pi*w*T", "W"),
    "formula.converts_angle": value("z", "sin(a*pi/180)", numeric=True),
    "formula.check_without_limit": check("F == G"),
    "own_symbol.invalid": value("_", "k"),
    "own_symbol.reserved": value("pi", "k"),
    "own_symbol.taken": value("F", "k"),
    "own_symbol.comes_later": value("z", "z"),
    "own_symbol.is_a_key": value("z", "key_0"),
    "own_symbol.known": value("z", "qqq"),
    "own_symbol.no_such_word": value("z", "k", when="duty == hevy"),
    "own_unit.logarithmic": value("z", "k", "dB"),
    "own_unit.unknown": value("z", "k", "qqq"),
    "own_step.invalid_id": check("F <= G", check="1"),
    "own_step.no_such_list": value("z", "k", each="q"),
    "own_step.needs_each": value("z", None, lookup=HEAT | {"over": "x_1"}),
    "own_step.no_cases": value("z", None, cases=[]),
    "own_step.case_without_when": value("z", None, cases=[{"formula": "k"}, {"formula": "k"}]),
    "definition.sort.value": value("z", "k", condition="F <= G"),
    "definition.sort.check": check(None),
    "definition.sort.title": {"table": "Title", "formula": "k"},
}

FAULTY_CHANGES = {
    "format.too_new": {"format": 99},
    "definition.invalid_name": {"defines": "1"},
    "own_method.reserved_name": {"defines": "cf2"},
    "definition.no_language": {"title": {"deutsch": "Titel"}},
    "definition.empty_text": {"title": {}},
    "definition.no_steps": {"steps": None},
    "definition.too_many_plots": {"plots": [{"y": "T", "over": "F"}] * 21},
    "definition.replaces_nothing": {"replaces": {"f_1": table("duty", [1], [1])}},
    "definition.catalog_without_ratings": {"ratings": None, "catalog": "a.csv"},
    "definition.unknown_base": {"extends": "worm"},
    "definition.sort.choice": {"inputs.duty.unit": "N"},
    "definition.sort.whole_number": {"inputs.force.whole": True},
    "definition.sort.list": {"inputs.force.each": {"a": {"label": "A"}}},
    "definition.sort.table_without_steps": {"steps.0.lookup.between": "linear", "steps.0.lookup.open_end": True},
    "definition.sort.table_with_columns": {"steps.0.lookup.between": None},
    "own_key.invalid": {"inputs.a-b": {"label": "A"}},
    "own_key.taken": {"inputs.part": {"label": "A"}},
    "own_key.reserved": {"inputs.report": {"label": "A"}},
    "own_key.entry_without_keys": {"inputs.loads": {"label": "A", "each": {}}},
    "own_key.empty_range": {"inputs.force.max": "0 N"},
    "own_key.same_words": {"inputs.duty.choices": ["light", "Light"]},
    "own_key.constant_without_number": {"constants.r": "far"},
    "own_symbol.no_single_step": {"key_figures": ["F"]},
    "own_symbol.no_single_input": {"plots": [{"y": "T", "over": "S_t"}]},
    "own_step.id_taken": {"steps": [*SOUND["steps"], check("T <= T_N")]},
    "own_unit.ton": {"constants.m": "2 ton"},
    "lookup.choice_under_over": {"steps.0.lookup.over": "duty"},
    "lookup.number_under_by": {"steps.1.lookup.by": "F"},
    "lookup.columns_not_rising": {"steps.0.lookup.at": [30, 30, 60, 80]},
    "lookup.no_mapping": {"steps.1.lookup.values": [1, 2]},
    "lookup.needs_by": {"steps.0.lookup.values": {"light": 1}},
    "lookup.no_value": {"steps.0.lookup.values": ["-"] * 4},
    "lookup.other_length": {"steps.0.lookup.values": [1, 2]},
    "lookup.no_list": {"steps.0.lookup.values": 1},
    "lookup.no_number": {"steps.1.lookup.values.light": [1]},
    "example.unknown_result": {"examples.0.results.Q": 1},
    "example.unknown_check": {"examples.0.checks": {"other": "pass"}},
    "example.no_designation": {"examples.0.results.selected": ["A"]},
    "example.no_verdict": {"examples.0.results.verdict": "good"},
    "example.no_figure": {"examples.0.results.T": ["60 Nm"]},
    "example.missed": {"examples.0.results.T": "30 Nm"},
    "example.the_check": {"examples.0.checks": {"it": "fail"}},
    "example.no_value": {"examples.0.case.heat": "90 °C"},
    "example.compared_value_lacking": {"examples": []},
    "example.branch_lacking": {
        "steps.2": value("T", None, "Nm", cases=[{"when": "S_B > 5", "formula": "F*r"}, {"formula": "S_t*S_B*F*r"}])
    },
    "value.no_unit": {"examples.0.case.force": "1000"},
    "proof.side_not_pinned": {"steps.3.condition": "T <= 1.1*T_N"},
    "proof.never_met": {"examples": [MISSED]},
    "proof.never_missed": {"examples": [MET]},
    "proof.choice_without_example": {"inputs.duty.choices": ["light", "heavy", "rough", "wild"]},
    "proof.gap_between_checks": {"inputs.duty.choices": ["light", "heavy", "rough"], "steps": BY_DUTY},
    "proof.unused_input": {"inputs.spare": {"label": "Spare", "default": 1}},
    "proof.unused_constant": {"constants.g": "9.81 m/s²"},
    "proof.unused_step": {"steps": [value("Q", "F", "N"), *SOUND["steps"]]},
    "proof.open_above": {"steps.0.lookup.between": "next-down", "steps.0.lookup.values": [1.2, 1.3, 1.4, 1.8]},
    "proof.open_below": {"steps.0.lookup.values": [1.3, 1.2, 1.1, 1]},
    "proof.cell_off_trend": {"steps.0.lookup.values": [1, 1.2, 1.4, 0.18]},
    "proof.row_off_trend": {"inputs.duty.choices": ["light", "heavy", "rough"], "steps.1.lookup.values.rough": 30},
}

FAULTY_REPLACEMENTS = {
    "replacement.unknown": ("worm-gearbox", "f_9", table("ambient", [20], [1])),
    "replacement.none_possible": ("cf2", "f_1", table("ambient", [20], [1])),
    "replacement.other_argument": ("worm-gearbox", "f_1", table("speed", [20], [1])),
    "replacement.not_positive": ("worm-gearbox", "f_1", table("ambient", [20], [0])),
    "replacement.below_least": ("cam-indexer", "C_t", table("n", [5], [0.5])),
}


@pytest.mark.parametrize("key", FAULTY_STEPS)
def test_a_faulty_step(tmp_path, key):
    method = {"inputs": inputs_of(VALUES) | LISTS | CHOICE, "steps": [FAULTY_STEPS[key]]}
    assert_translated(problems_of(write(tmp_path, method, {})), key)


@pytest.mark.parametrize("key", FAULTY_CHANGES)
def test_a_sound_method_with_one_fault(tmp_path, key):
    method = changed(SOUND, deepcopy(FAULTY_CHANGES[key]))
    assert_translated(problems_of(write(tmp_path, method, CASE)), key)


@pytest.mark.parametrize("key", FAULTY_REPLACEMENTS)
def test_a_faulty_table_for_one_of_our_factors(tmp_path, key):
    base, factor, replacement = FAULTY_REPLACEMENTS[key]
    assert_translated(problems_of(write(tmp_path, {"extends": base, "replaces": {factor: replacement}}, {})), key)


def test_a_method_with_too_many_values_for_its_lists(tmp_path):
    steps = [value(f"z_{number}", "x_1", "N", each="x") for number in range(51)]
    case = write(tmp_path, {"inputs": {"x": LISTS["x"]}, "steps": steps}, {"x": [{"x_1": "1 N"} for _ in range(1000)]})
    assert_translated(problems_of(case), "own_step.too_many_values")


def test_a_nested_message_is_translated_down_to_the_names_of_dimensions(tmp_path):
    method = {"inputs": inputs_of(VALUES), "steps": [value("z", "m/l", "N")]}
    (problem,) = problems_of(write(tmp_path, method, {}))
    assert problem.message == "at character 1, '▸m/l': gives a mass/length, but N is a force"
    assert problem.message.told_in("de").endswith("ist eine Größe der Dimension Masse/Länge, aber N ist eine Kraft")
    assert problem.message.told_in("fr").endswith("une grandeur de dimension masse/longueur, mais N est une force")


@pytest.mark.parametrize(
    ("method", "case"), [(SOUND, CASE), ({"extends": "worm-gearbox", "notes": ["A note"]}, WORM | {"gearbox": GEAR})]
)
def test_a_sound_method_makes_no_message(tmp_path, monkeypatch, method, case):
    monkeypatch.setattr(Message, "__new__", lambda cls, key, **slots: pytest.fail(f"made the message {key}"))
    assert not problems_of(write(tmp_path, method | {"format": 2}, case))
