"""What an edit does beyond its own key."""

import base64

import pytest

from report_engine.app.form import pasted_cells
from report_engine.app.project.drafts import Draft, Sent
from report_engine.app.project.edits import Edit, edited
from report_engine.app.project.folder import Project
from report_engine.drivetrain.loads.keys import Body
from report_engine.inputs.yaml.editing import rewritten, tree_in
from tests.support import CASES

CASE = """\
method: cf2
load:
  bodies:
    - {name: A, shape: cylinder, mass: 1 kg, diameter: 1 m}
    - {name: B, shape: point, mass: 2 kg, radius: 1 m}
catalog: [own.csv]
variants:
  - name: V
    set:
      load.bodies.0.mass: 10 kg  # of A
      load.bodies[1].mass: 20 kg
"""
A = ["load", "bodies", 0]


def after(do, path, value="", case=CASE):
    old = tree_in(case.encode(), "", None)
    new = edited(old, [Edit(do=do, path=path, value=value)], Project(CASES).origin())
    return rewritten(case.encode(), "", None, old, new).decode()


def test_another_shape_takes_the_keys_away_that_it_rules_out():
    assert after("choose", [*A, "shape"], "point") == CASE.replace(
        "cylinder, mass: 1 kg, diameter: 1 m", "point, mass: 1 kg"
    )


def test_a_variant_follows_a_body_that_is_moved():
    assert after("down", A).endswith("load.bodies.1.mass: 10 kg  # of A\n      load.bodies.0.mass: 20 kg\n")


def test_a_variant_does_not_change_another_body_in_place_of_a_removed_one():
    assert tree_in(after("remove", A).encode(), "", None)["variants"][0]["set"] == {"load.bodies.0.mass": "20 kg"}


def test_without_its_last_catalogue_a_case_selects_from_the_shipped_one_again():
    assert after("remove", ["catalog", 0]) == CASE.replace("catalog: [own.csv]\n", "")


def pasted(text):
    rows = pasted_cells.rows_in(text)
    assert pasted_cells.has_headings(rows, Body)
    columns = [pasted_cells.column_named(cell, Body) for cell in rows[0]]
    return pasted_cells.entries_of(rows[1:], columns, Body)


@pytest.mark.parametrize(
    "text",
    [
        "name\tshape\tmass [kg]\tinner_diameter\nRing\tcylinder\t1,5\t80 mm\n",
        "Name\tForm\tMasse in kg\tInnendurchmesser (mm)\t\r\n\t\t\r\nRing\tZylinder, Scheibe, Ring\t1,5\t80\t\r\n",
        '\ufeffNAME;Shape;Mass/kg;Inner diameter, mm\n"Ring";cylinder;1,5\u00a0kg;80',
    ],
)
def test_headings_are_keys_or_labels_and_give_their_unit_to_bare_numbers(text):
    assert pasted(text) == [{"name": "Ring", "shape": "cylinder", "mass": "1,5 kg", "inner_diameter": "80 mm"}]


def test_a_cells_own_unit_counts_and_an_empty_cell_is_no_key():
    assert pasted("mass [kg]\tradius [mm]\n500 g\t\n") == [{"mass": "500 g"}]


def test_an_unknown_heading_is_not_guessed():
    assert pasted_cells.column_named("Massen [kg]", Body) == pasted_cells.Column("", "kg")


def test_a_row_of_sums_is_no_entry():
    assert pasted("name\tmass [kg]\nA\t1\nB\t2\nSumme:\t3") == [
        {"name": "A", "mass": "1 kg"},
        {"name": "B", "mass": "2 kg"},
    ]


def test_ditto_marks_swallow_no_row():
    assert [entry["mass"] for entry in pasted('name\tmass [kg]\n"\t1\n"\t5')] == ["1 kg", "5 kg"]


def test_a_row_of_units_belongs_to_the_headings():
    assert pasted("name\tmass\n-\t[kg]\nA\t1") == [{"name": "A", "mass": "1 kg"}]


@pytest.mark.parametrize(
    ("heading", "fits"), [("Mass [100 g]", False), ("Mass (total)", False), ("Mass [10^3 g]", True)]
)
def test_only_a_unit_in_a_headings_brackets_is_taken_unasked(heading, fits):
    assert pasted_cells.unit_fits(pasted_cells.column_named(heading, Body), Body) == fits


def test_a_variants_own_body_stays_behind_one_that_is_added():
    case = CASE.replace("load.bodies[1].mass: 20 kg", "load.bodies.2: {shape: given}")
    assert after("append", A[:2], {"name": "C"}, case).endswith(
        "bodies.0.mass: 10 kg  # of A\n      load.bodies.3: {shape: given}\n"
    )


def test_a_part_is_not_added_over_another():
    with pytest.raises(ValueError, match="is there already"):
        after("add", ["parts", "Schweißtisch"], "b.yaml", "method: machine\nparts: {Schweißtisch: a.yaml}")


@pytest.mark.parametrize(
    ("added", "listed"),
    [
        ("{file: m.2.xlsx, sheet: A}", "[{file: m.2.xlsx, sheet: A}]"),
        ("{file: m.xlsx, sheet: B}", "[{file: m.xlsx, sheet: A}, {file: m.xlsx, sheet: B}]"),
        ("m-2.xlsx", "[{file: m.xlsx, sheet: A}, m-2.xlsx]"),
    ],
)
def test_only_a_later_issue_of_a_sheet_takes_its_place(added, listed):
    def read(text):
        return tree_in(text.encode(), "", None)

    assert read(after("list_file", ["catalog"], read(added), "method: cf2\ncatalog: [{file: m.xlsx, sheet: A}]"))[
        "catalog"
    ] == read(listed)


def test_naming_the_encoding_changes_the_letters_and_no_byte():
    stored = "method: cf2\nreport: {title: Łódź}\n".encode("cp1250")
    edit = Edit(do="set", path=["encoding"], value="windows-1250")
    draft = Draft(Project(CASES), Sent(case="new.yaml", opened=base64.b64encode(stored), edits=[edit]))
    assert (draft.tree["report"]["title"], draft.content) == ("Łódź", stored + b"encoding: windows-1250\n")
