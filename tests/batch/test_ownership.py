"""No command replaces a file that it did not write, and the files of one report change together."""

import os
import shutil
from pathlib import Path

import pypdf
import pytest
from pypdf.annotations import Text

from report_engine.batch.atomic_files import replace_files
from report_engine.inputs.errors import InputError
from tests.support import run

SWEEP = ["sweep", "cases/mixer.yaml", "--vary", "load.torque=100..200 Nm", "--steps", "2"]
BUILD = ["build", "cases", "--format", "html,json"]


@pytest.mark.parametrize(
    ("arguments", "file"),
    [
        (["check", "cases", "--junit", "junit.xml"], "junit.xml"),
        (["schema", "-o", "schema.json"], "schema.json"),
        (SWEEP, "output/mixer-sweep.csv"),
        (SWEEP, "output/mixer-sweep.svg"),
        (BUILD, "output/mixer.json"),
        (BUILD, "output/mixer.html"),
        (BUILD, "output/index.html"),
    ],
    ids=lambda held: held if isinstance(held, str) else held[0],
)
def test_our_own_file_is_replaced_and_a_users_only_by_force(project, arguments, file):
    mine = '{"verdict": "mine, on report-engine"}'
    assert [run(*arguments, cwd=project.folder).returncode for _ in range(2)] == [0, 0]
    project.write(file, mine)
    done = run(*arguments, cwd=project.folder)
    assert done.returncode == 2 and "use --force" in done.stderr and (project.folder / file).read_text() == mine
    assert run(*arguments, "--force", cwd=project.folder).returncode == 0
    assert (project.folder / file).read_text("utf-8") != mine


def test_junit_does_not_take_a_case_for_its_file(project):
    before = (project.folder / "cases/mixer.yaml").read_bytes()
    done = run("check", "--junit", "cases/mixer.yaml", "cases/line/conveyor.yaml", cwd=project.folder)
    assert done.returncode == 2 and "junit.xml" in done.stderr
    assert (project.folder / "cases/mixer.yaml").read_bytes() == before


def test_a_pdf_is_ours_without_the_records_but_not_once_it_has_comments(project):
    build = ["build", "cases/mixer.yaml", "--format", "pdf"]
    run(*build, cwd=project.folder)
    shutil.rmtree(project.output / ".report-engine")
    assert run(*build, cwd=project.folder).returncode == 0
    writer = pypdf.PdfWriter(project.output / "mixer.pdf", incremental=True)
    writer.add_annotation(0, Text(rect=(0, 0, 9, 9), text="Checked"))
    writer.write(project.folder / "commented.pdf")
    (project.folder / "commented.pdf").replace(project.output / "mixer.pdf")
    assert "did not write it" in run(*build, cwd=project.folder).stderr


@pytest.mark.parametrize("held", ["a.pdf", "a.html", "a.json"])
def test_a_file_that_a_viewer_holds_leaves_the_others_as_they_were(tmp_path, monkeypatch, held):
    def replace_as_on_windows(source, target):
        if target.name == held:
            raise PermissionError(13, "Access is denied")
        os.replace(source, target)  # noqa: PTH105

    old = {tmp_path / name: b"pass" for name in ("a.json", "a.html", "a.pdf")}
    replace_files(old)
    monkeypatch.setattr(Path, "replace", replace_as_on_windows)
    with pytest.raises(InputError, match=f"{held}: cannot be replaced; close the viewer"):
        replace_files(dict.fromkeys([tmp_path / "new.txt", *old], b"fail"))
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == old


def test_a_format_that_is_left_behind_is_named(project):
    project.build(formats="html,json")
    project.write("cases/mixer.yaml", "language: fr\n", "a")
    assert "mixer.html, from an earlier build" in project.build(formats="json").stderr
    assert "earlier build" not in project.build(formats="html,json").stderr
