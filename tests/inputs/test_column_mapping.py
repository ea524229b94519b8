"""A maker's file, used unchanged through an entry under `catalog`."""

import jsonschema
import pytest
import yaml

import report_engine
from report_engine.study.canonical import canonical_case
from report_engine.study.evaluation import evaluate
from report_engine.study.loading.loader import load_standalone
from report_engine.study.results import result_of
from report_engine.study.schema import case_schema
from tests.inputs.reading import WORM, loaded, problems
from tests.inputs.test_makers_tables import HEAD, LARGE, SMALL, sheet
from tests.support import calculated, run

TABLE = "Worm gears 2026;;;\nGehäuse;Stufe;Zul. Last;Güte [%]\n50;40;8;66\n63;40;14,5;68\n63;30;16;72\n"
ENTRY = """\
  - file: maker.csv
    columns:
      designation: "W{Gehäuse}-{Stufe}"
      size: Gehäuse
      ratio: {from: stufe}
      rated_torque: {from: Zul. Last, unit: daNm}
      efficiency: Güte
      input_speed: {value: 1400 rpm}
      basis: {value: secondary}
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "maker.csv").write_text(TABLE, "utf-8")
    return tmp_path


@pytest.mark.parametrize("in_settings", [False, True])
def test_each_form_of_a_column(folder, in_settings):
    if in_settings:
        (folder / "report-engine.yaml").write_text(f"catalogs:\n worm-gearbox:\n{ENTRY}", "utf-8")
        assert (
            "3 units, 0 findings" in run("catalog", "check", "maker.csv", "--method", "worm-gearbox", cwd=folder).stdout
        )
    case = loaded(folder, WORM if in_settings else f"{WORM}catalog:\n{ENTRY}")
    unit = evaluate(case).selections[""].product
    found = unit.designation, unit.size, unit.rated_torque, unit.efficiency, unit.input_speed, unit.basis
    assert (found, case.warnings) == (("W63-40", 63, 145, 0.68, 1400, "secondary"), ())


def test_the_schema_takes_it():
    jsonschema.validate(yaml.safe_load(f"{WORM}catalog:\n{ENTRY}"), case_schema())


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Zul. Last,", "Zul. Lasten,", "does not have; did you mean 'Zul. Last'?"),
        (", unit: daNm", "", "has no unit; add 'unit: Nm'"),
        ("unit: daNm", "unit: kg", "which is a mass"),
        ("rated_torque:", "rated_torqe:", "did you mean 'rated_torque'?"),
        ("{Stufe}", "{Stufen}", "is mapped to 'Stufen'"),
        ("-{Stufe}", "", None),
        ("1400 rpm}", "1400}", "with no unit"),
        ("{from: stufe}", "{from: stufe, value: 40}", "keep one"),
        ("    columns:", "    sheet: A\n    columns:", "is a text file"),
        ("    columns:", "    encoding: base64\n    columns:", "wanted an encoding"),
    ],
)
def test_a_faulty_mapping_is_named(folder, old, new, message):
    case = f"{WORM}catalog:\n{ENTRY.replace(old, new)}"
    if message is None:  # one name with several ratios is no fault
        assert evaluate(loaded(folder, case)).sizing.picks[0].selected == "W63"
    else:
        assert any(message in problem.message for problem in problems(folder, case))


def test_next_years_file_in_another_unit_is_noticed(folder):
    (folder / "maker.csv").write_text(TABLE.replace("Zul. Last", "Zul. Last [Nm]"), "utf-8")
    assert "is mapped in daNm, but its heading" in problems(folder, f"{WORM}catalog:\n{ENTRY}")[0].message


def test_a_sheet_is_chosen_by_its_name(folder):
    (folder / "book.xlsx").write_bytes(sheet(HEAD, SMALL, more={"Large": [HEAD, LARGE]}))
    [supply] = loaded(folder, WORM + "catalog: {file: book.xlsx, sheet: large}").supplies.values()
    assert [unit.designation for unit in supply.catalog] == ["B"]
    assert "only Ratings, Large" in problems(folder, WORM + "catalog: {file: book.xlsx, sheet: Big}")[0].message


@pytest.mark.parametrize("named", ["", "gearbox: W75\n"])
def test_one_name_with_several_ratios_is_several_units(folder, named):
    (folder / "a.csv").write_text("designation;ratio;rated_torque [Nm]\nW75;30;230\nW75;40;220\nW75;50;210\n")
    study = evaluate(loaded(folder, f"{WORM}{named}catalog: a.csv\n"))
    result = result_of(study, "")
    assert (result["selected"], result["values"]["i"]["value"], result["checks"][0]["limit"]) == ("W75", 40, 220)
    assert result_of(evaluate(load_standalone(canonical_case(study), "")), "") == result
    assert "W75 (i = 40)" in report_engine.render(calculated(folder / "case.yaml"), "html").decode()


def test_catalog_check_prints_a_first_mapping_that_works_once_corrected(folder):
    (folder / "maker.csv").write_text("Baugröße;i;Rated load torque;Preis\n63;40;145;9\n", "utf-8")
    done = run("catalog", "check", "maker.csv", "--method", "worm-gearbox", cwd=folder)
    assert done.returncode == 2 and "designation: this column is missing" in done.stderr
    mapping = yaml.safe_load(done.stdout)
    mapping["catalog"][0]["columns"]["rated_torque"] = {"from": "Rated load torque", "unit": "Nm"}
    assert evaluate(loaded(folder, WORM + yaml.safe_dump(mapping))).sizing.picks[0].selected == "63-40"
