"""A company's method keeps its name when we add a method of that name."""

import dataclasses
import json
import shutil

import jsonschema
import pytest

import report_engine
from report_engine import methods
from report_engine.app.form.builder import FormMaker
from report_engine.app.form.controls import Field
from report_engine.app.project.folder import Project
from report_engine.app.project.new_cases import new_case
from report_engine.app.words import words_in
from report_engine.archive.reader import open_archive
from report_engine.archive.verification import verify
from report_engine.inputs.yaml.editing import tree_in, trees
from report_engine.methods import elements, servo
from report_engine.study.loading.method_finder import method_named
from report_engine.study.schema import case_schema
from tests.support import calculated, run, write_case

CASE = {"power": "7.5 kW", "speed": "1450 rpm", "duty": "shocks"}


def project_with(folder, name):
    assert run("method", "new", name, "-o", "methods", cwd=folder).returncode == 0
    (folder / "report-engine.yaml").write_text("methods: methods\n")
    return write_case(folder / "pump.yaml", CASE | {"method": name})


@pytest.fixture(params=["in Python", "shipped"])
def case(request, tmp_path_factory, monkeypatch):
    """A project has its own `coupling`, and a later release of ours has one too."""
    case = project_with(tmp_path_factory.mktemp("project"), "coupling")
    if request.param == "shipped":
        shipped = shutil.copytree(elements.SHIPPED, tmp_path_factory.mktemp("ours") / "shipped")
        text = (shipped / "ball-screw.method.yaml").read_text("utf-8")
        (shipped / "coupling.method.yaml").write_text(text.replace("ball-screw", "coupling"), "utf-8")
        monkeypatch.setattr(elements, "SHIPPED", shipped)
        monkeypatch.setitem(methods._MODULES, "coupling", None)
    else:
        monkeypatch.setattr(servo, "METHOD", dataclasses.replace(servo.METHOD, name="coupling"))
        monkeypatch.setitem(methods._MODULES, "coupling", "servo")
        monkeypatch.delitem(methods._MODULES, "servo-gearbox")
        monkeypatch.setattr("report_engine.app.form.builder.METHODS", ())  # the stand-in has no wording
    assert methods.METHODS["coupling"].file is None
    yield case
    elements.shipped.cache_clear()


def test_the_reserved_names_are_those_of_the_first_release():
    assert sorted(methods.RESERVED) == [
        *("ball-screw", "cam-indexer", "cam-roller", "cf2", "machine"),
        *("parallel-key", "rolling-bearing", "servo-gearbox", "worm-gearbox"),
    ]


def test_a_case_a_program_and_a_machine_take_the_companys(case, monkeypatch):
    machine = write_case(case.with_name("line.yaml"), {"method": "machine", "parts": {"pump": "pump.yaml"}})
    assert calculated(case).selected == "K28" and calculated(machine).checks["pump.torque"].verdict == "pass"
    monkeypatch.chdir(case.parent)
    assert calculated(CASE | {"method": "coupling"}).selected == "K28"


def test_the_schema_has_only_the_companys_keys(case):
    schema = case_schema([method_named("coupling", Project(case.parent).origin())])
    jsonschema.validate(CASE | {"method": "coupling"}, schema)
    with pytest.raises(jsonschema.ValidationError, match="life"):
        jsonschema.validate(CASE | {"method": "coupling", "life": "1 h"}, schema)


def test_the_app_offers_the_companys(case):
    project = Project(case.parent)
    tree = trees.editable(tree_in(case.read_bytes(), "", None))
    form = FormMaker(project.origin(), words_in("en"), ()).case(tree)
    assert {*CASE} <= {control.name for control, _ in form.walk() if isinstance(control, Field)}
    assert calculated(new_case(project, "coupling", "Fan", "en", is_empty=False)).selected == "K28"


def test_its_pdf_verifies_and_has_no_revision_of_ours(case, tmp_path):
    (tmp_path / "pump.pdf").write_bytes(report_engine.render(calculated(case)))
    archive = open_archive(tmp_path / "pump.pdf")
    assert verify(archive).findings == [] and "coupling" not in archive.manifest.revisions


def test_the_commands_take_a_companys_servo_axis(tmp_path):
    project_with(tmp_path, "servo-axis")
    assert json.loads(run("check", "pump.yaml", "--json", cwd=tmp_path).stdout)["selected"] == "K28"
    jsonschema.validate(CASE | {"method": "servo-axis"}, json.loads(run("schema", cwd=tmp_path).stdout))
    for command in ("build", "pump.yaml"), ("verify", "output/pump.pdf"), ("new", "servo-axis", "fan.yaml"):
        assert run(*command, cwd=tmp_path).returncode == 0
    assert calculated(tmp_path / "fan.yaml").selected == "K28"
    assert "K28" in run("catalog", "list", "servo-axis", cwd=tmp_path).stdout
