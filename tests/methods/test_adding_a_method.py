"""A method may have no catalogue or several, and need offer no reserves."""

import json
import sys
from types import SimpleNamespace

import pytest
import yaml
from markupsafe import Markup

import report_engine
from report_engine import methods
from report_engine.archive.reader import open_archive
from report_engine.archive.verification import verify
from tests.methods import trial_methods
from tests.support import calculated, write_case


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for method in trial_methods.LEVER, trial_methods.PAIR:
        monkeypatch.setitem(methods._MODULES, method.name, method.name)
        monkeypatch.setitem(sys.modules, f"report_engine.methods.{method.name}", SimpleNamespace(METHOD=method))
    write_case(tmp_path / "own/wording/trial.yaml", {key: {"en": text} for key, text in trial_methods.WORDING.items()})
    (tmp_path / "report-engine.yaml").write_text(yaml.safe_dump({"templates": "own", "language": "en"}))
    return tmp_path


def reported(folder, case):
    result = calculated(write_case(folder / "case.yaml", case))
    (folder / "case.pdf").write_bytes(report_engine.render(result))
    assert verify(open_archive(folder / "case.pdf")).findings == []
    page = report_engine.render(result, "html").decode().partition("<main>")[2]
    return json.loads(report_engine.render(result, "json")), Markup(page).striptags()


def test_a_method_without_a_catalogue_says_nothing_of_units_or_reserves(folder):
    case = {"method": "lever", "torque": "100 Nm", "length": "250 mm", "allowed_force": "500 N"}
    result, text = reported(folder, case)
    assert (result["verdict"], result["selected"], result["values"]["F"]["value"]) == ("pass", None, 400)
    assert [word for word in ("no unit", "Selection", "Reserves") if word in text] == []


def test_a_method_with_two_catalogues_selects_from_each(folder):
    def rows(letter, *ratings):
        return [{"designation": f"{letter}{rating}", "rating": f"{rating} Nm"} for rating in ratings]

    case = {"method": "pair", "torque": "100 Nm", "catalog": rows("K", 90, 120), "brake_catalog": rows("B", 150, 80)}
    result, text = reported(folder, case)
    assert (result["verdict"], result["selected"], result["brake_selected"]) == ("pass", "K120", "B150")
    assert "K120 + B150" in text and "Selection (Coupling)" in text and "Selection (Brake)" in text
