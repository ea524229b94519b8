"""What is wrong with a case, a machine or a sweep is told in three languages."""

import math
from dataclasses import replace

import pytest

from report_engine.inputs.errors import InputError
from report_engine.inputs.messages import Message
from report_engine.sheet.builder import SheetBuilder
from report_engine.sheet.equations import Equation, ours
from report_engine.sheet.expressions import Constant, Symbol
from report_engine.sheet.units import ONE
from report_engine.study import room
from report_engine.study.evaluation import evaluate
from report_engine.study.exploring.sweep import sweep
from report_engine.study.loading.loader import load_file, load_standalone
from tests.language.test_extending import GEAR
from tests.machines import BELT, CELL, TABLE, machine
from tests.methods.branches import INDEXER_UNIT
from tests.support import CASES, ROTARY_TABLE, changed, example, write_case
from tests.translated import assert_translated, problems_of

WORM = changed(BELT, {"load.torque": "100 Nm"})
ROLLER, CF2 = example("cam-roller/lift-axis"), example("cf2/rotary-table")
LAWLESS_UNIT = changed(INDEXER_UNIT, {"law": None})
DWELL = {"angle": "360 deg"}
X = Symbol("x", ONE, "share")


def taking(reference, key="load.torque"):
    return machine(table=TABLE, belt=changed(BELT, {key: reference}))


def with_variants(*changes, name=None):
    return WORM | {"variants": [{"name": name or f"V{place}", "set": one} for place, one in enumerate(changes)]}


def nested(depth):
    return machine(inner=nested(depth - 1)) if depth else WORM


FAULTY_CASES = {
    "case.no_keys": ["method"],
    "case.is_a_method": {"defines": "own"},
    "case.method_misspelt": {"methode": "cf2"},
    "case.method_no_name": {"method": ["cf2"]},
    "case.method_unknown": {"method": "worm"},
    "case.method_must_extend": changed(TABLE, {"reducer.method": "cf2"}),
    "problems.at": {"method": "absent.method.yaml"},
    "format.too_new": WORM | {"format": 99},
    "variant.fixed_key": with_variants({"expect": "pass"}),
    "variant.same_name": with_variants({}, {}, name="A"),
    "variant.fault_within": with_variants({"load.torque": "5 kg"}),
    "product.see_the_shipped": WORM | {"gearbox": "???"},
    "product.row_needs_key": WORM | {"catalog": [{"ratio": 40}]},
    "product.with_different_ratings": WORM | {"catalog": [GEAR, GEAR | {"efficiency": 0.8}]},
    "file.unreadable": WORM | {"catalog": "absent.csv"},
    "rating.far_apart": TABLE | {"gearbox": INDEXER_UNIT | {"torque_limit": "2000 Nm"}},
    "rating.not_rising": CF2 | {"gearbox": {"torque_at_25": "100 Nm", "torque_at_100": "200 Nm"}},
    "indexer.law_missing": changed(TABLE, {"gearbox": LAWLESS_UNIT, "motion.law": None}),
    "indexer.other_law": changed(TABLE, {"gearbox": INDEXER_UNIT, "motion.law": "MSC50"}),
    "indexer.unknown_size": TABLE | {"gearbox": {"law": "MS", "series": "MG", "size": 81}},
    "segment.is_a_move": changed(ROLLER, {"segments.0.law": None}),
    "segment.has_a_law": changed(ROLLER, {"segments.1.law": "MS"}),
    "segment.no_stroke": ROLLER | {"segments": [DWELL]},
    "segment.no_full_turn": changed(ROLLER, {"segments.1.angle": "59.5 deg"}),
    "segment.two_faults": changed(ROLLER, {"segments.1.angle": "10 deg", "segments.0.stroke": "50 mm"}),
    "machine.no_parts": machine(),
    "machine.invalid_name": machine(**{"1st": WORM}),
    "machine.part_is_empty": machine(belt=None),
    "machine.part_is_a_list": machine(belt=["a.yaml"]),
    "machine.includes_itself": machine(belt="case.yaml"),
    "machine.key_in_part": machine(belt=WORM | {"expect": "pass"}),
    "machine.too_deep": nested(6),
    "machine.too_many_parts": machine(**{f"p{number}": {} for number in range(101)}),
    "taken.no_result_named": taking("=table"),
    "taken.own_result": taking("=belt.T"),
    "taken.from_later_part": machine(belt=BELT, table=TABLE),
    "taken.no_such_part": taking("=tabel.M_c"),
    "taken.whole_part": machine(cell=CELL, last=changed(BELT, {"load.torque": "=cell.table"})),
    "taken.known_results": taking("=table.qqqqqq"),
    "taken.other_unit": taking("=table.N_c"),
    "taken.pure_number": taking("=table.C_t"),
    "taken.other_value": taking("=table.L_h", "service.hours_per_day"),
}

HEADER = "designation,ratio,rated_torque [Nm]\n"
FAULTY_CATALOGS = {
    "product.with_same_ratings": HEADER + "W,40,145\n" * 2,
    "product.contradicting_duplicate": HEADER + "W,40,145\nW,40,200\n",
    "product.doubted_rating": HEADER + "W,40,900000\n",
    "catalog.further_findings": HEADER + "W,40,145\n" * 13,
}


@pytest.mark.parametrize("key", FAULTY_CASES)
def test_a_faulty_case(tmp_path, key):
    assert_translated(problems_of(write_case(tmp_path / "case.yaml", FAULTY_CASES[key])), key)


@pytest.mark.parametrize("key", FAULTY_CATALOGS)
def test_a_doubtful_catalogue(tmp_path, key):
    (tmp_path / "gears.csv").write_text(FAULTY_CATALOGS[key], encoding="utf-8")
    assert_translated(problems_of(write_case(tmp_path / "case.yaml", WORM | {"catalog": "gears.csv"})), key)


def test_a_catalogue_under_the_key_of_another_product(tmp_path):
    (tmp_path / "gears.csv").write_text(HEADER + "W,40,145\n", encoding="utf-8")
    case = write_case(tmp_path / "case.yaml", TABLE | {"catalog": "gears.csv"})
    assert_translated(problems_of(case), "catalog.misplaced_in_case")


@pytest.mark.parametrize(
    ("text", "key"),
    [(b"", "case.empty"), (b"method: own.yaml", "case.must_stand_alone")],
)
def test_a_case_from_a_pdf(text, key):
    with pytest.raises(InputError) as refused:
        load_standalone(text, "case.yaml")
    assert_translated(refused.value.problems, key)


@pytest.mark.parametrize(
    ("calculate", "cause", "german"),
    [
        (lambda: SheetBuilder().put(X, math.inf), "x has no finite value", "x hat keinen endlichen Wert"),
        (
            lambda: Equation(X, Constant(1) / Constant(0), ours("7")).solve({}, {}),
            "x has no finite value in equation (7)",
            "x hat in Gleichung (7) keinen endlichen Wert",
        ),
        (lambda: 1 / 0, "division by zero", "Division durch null"),
        (lambda: math.exp(1000), "math range error", "außerhalb des Rechenbereichs"),
    ],
)
def test_a_case_that_cannot_be_calculated(calculate, cause, german):
    loaded = load_file(ROTARY_TABLE)
    failing = replace(loaded.method, size=lambda case, supplies: calculate())
    with pytest.raises(InputError) as refused:
        evaluate(loaded._replace(method=failing))
    assert_translated(refused.value.problems, "calculation.failed")
    message = refused.value.problems[0].message
    assert message == f"cannot be calculated: {cause}; check the sizes of the inputs"
    assert german in message.told_in("de")


def test_variants_that_do_not_fit_into_memory(monkeypatch, tmp_path):
    monkeypatch.setattr(room, "MOST_BYTES", 1)
    assert_translated(problems_of(write_case(tmp_path / "case.yaml", with_variants({}))), "memory.for_results")


@pytest.mark.parametrize(
    ("vary", "key"),
    [
        ("life", "range.unreadable"),
        ("report.title=1..2", "range.no_number"),
        ("life=5..5 h", "range.equal_ends"),
        ("life=1..2 kg", "value.wrong_unit"),
    ],
)
def test_a_faulty_sweep(vary, key):
    with pytest.raises(InputError) as refused:
        sweep(load_file(ROTARY_TABLE), vary, 3)
    assert_translated(refused.value.problems, key)


@pytest.mark.parametrize("folder", ["cam-indexer", "cf2", "cam-roller", "worm-gearbox", "rolling-bearing"])
def test_a_good_case_makes_no_message(monkeypatch, folder):
    monkeypatch.setattr(Message, "__new__", lambda cls, key, **slots: pytest.fail(f"made the message {key}"))
    cases = sorted((CASES / folder).glob("*.yaml"))
    assert cases and not any(problems_of(case) for case in cases)
