"""What an edit does beyond its own key."""

import pytest

from report_engine.app import pasting
from report_engine.app.edits import Edit, edited
from report_engine.app.project import Project
from report_engine.inputs.editing import rewritten, tree_in
from report_engine.mechanics.load import Body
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


def after(do, path, value=""):
    old = tree_in(CASE.encode(), "", None)[0]
    new = edited(old, [Edit(do=do, path=path, value=value)], Project(CASES).origin())
    return rewritten(CASE.encode(), "", None, old, new).decode()


def test_another_shape_takes_the_keys_away_that_it_rules_out():
    assert after("choose", [*A, "shape"], "point") == CASE.replace(
        "cylinder, mass: 1 kg, diameter: 1 m", "point, mass: 1 kg"
    )


def test_a_variant_follows_a_body_that_is_moved():
    assert after("down", A).endswith("load.bodies.1.mass: 10 kg  # of A\n      load.bodies.0.mass: 20 kg\n")


def test_a_variant_does_not_change_another_body_in_place_of_a_removed_one():
    assert tree_in(after("remove", A).encode(), "", None)[0]["variants"][0]["set"] == {"load.bodies.0.mass": "20 kg"}


def test_without_its_last_catalogue_a_case_selects_from_the_shipped_one_again():
    assert after("remove", ["catalog", 0]) == CASE.replace("catalog: [own.csv]\n", "")


def pasted(text):
    rows = pasting.rows_in(text)
    assert pasting.has_headings(rows, Body)
    columns = [pasting.column_named(cell, Body) for cell in rows[0]]
    return pasting.entries_of(rows[1:], columns, Body)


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
    assert pasting.column_named("Massen [kg]", Body) == pasting.Column("", "kg")


def test_a_row_of_sums_is_no_entry():
    assert pasted("name\tmass [kg]\nA\t1\nB\t2\nSumme:\t3") == [
        {"name": "A", "mass": "1 kg"},
        {"name": "B", "mass": "2 kg"},
    ]
