import re
import shutil
import tomllib

import pytest

from report_engine.batch.ledger import _LIBRARIES
from tests.support import ROOT, example, run, write_case


def test_folders_are_mirrored_and_indexed(project):
    assert project.build(formats="pdf,html,json").returncode == 0
    assert sorted(project.reports()) == [
        f"{stem}.{suffix}" for stem in ("line/conveyor", "mixer") for suffix in ("html", "json", "pdf")
    ]
    # 150.07 Nm · 1.15 · 1.1 of 220 Nm
    assert project.index()[0] == "Gurtförderer line/conveyor Musterwerk AG Beispiel 75-40 ✓ erfüllt 86 % HTML PDF JSON"
    assert b'"case": "mixer.yaml"' in project.reports()["mixer.json"]


@pytest.mark.parametrize(
    ("file", "rebuilt"),
    [
        ("cases/mixer.yaml", 1),
        ("cases/line/own-ratings.csv", 1),
        ("cases/line/report-engine.yaml", 1),
        ("report-engine.yaml", 2),
        ("logo.svg", 2),
        ("look/custom.css", 2),
        ("look/notes.html", 2),
        ("output/mixer.json", 1),
        ("cases/notes.txt", 0),
    ],
)
def test_a_changed_file_redoes_what_rests_on_it(project, file, rebuilt):
    project.build()
    project.write(file, "\n", "a")
    assert project.rebuilt() == rebuilt


def test_removed_settings_and_changed_options_redo_everything(project):
    project.build()
    (project.folder / "report-engine.yaml").unlink()
    assert project.rebuilt() == 2
    assert project.rebuilt("--lang", "fr") == 2
    assert project.rebuilt("--lang", "fr", SOURCE_DATE_EPOCH="0") == 2
    assert project.rebuilt("--lang", "fr", "--force", SOURCE_DATE_EPOCH="0") == 2


def test_another_program_redoes_everything(project, tmp_path):
    project.build()
    for name in "weasyprint", "Pint", "pydantic", "pydantic_core", "openpyxl", "numpy":
        (tmp_path / f"{name}-999.dist-info").mkdir()
        assert project.rebuilt(PYTHONPATH=str(tmp_path)) == 2, name


def test_every_dependency_that_can_shape_a_report_is_watched():
    required = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    names = {re.match(r"[\w-]+", line)[0].replace("-", "_") for line in required}
    assert {name for name in names if not _LIBRARIES.fullmatch(f"{name}-1.dist-info")} == {
        "cryptography",
        "filelock",
        "rich",
        "starlette",
        "typer",
        "uvicorn",
    }


def test_a_linked_wording_folder_is_watched(project):
    project.write("words/own.yaml", "report.kind: {de: Eins}")
    (project.folder / "look/wording").symlink_to(project.folder / "words")
    (project.folder / "words/loop").symlink_to(project.folder / "look")
    project.build(formats="html")
    project.write("words/own.yaml", "report.kind: {de: Zweitens}")
    assert project.rebuilt(formats="html") == 2 and b"Zweitens" in project.reports()["mixer.html"]


def test_the_side_files_of_macos_are_passed_over(project):
    for name in "cases/._mixer.yaml", "look/wording/._own.yaml":
        project.write(name, "\0\5\26\7\0\2")
    assert project.build("cases/._mixer.yaml", formats="html").returncode == 0


def test_a_format_that_was_left_out_is_not_taken_as_current(project):
    project.build(formats="html")
    project.write("cases/mixer.yaml", "language: fr\n", "a")
    project.build(formats="json")
    assert project.index()[1].endswith("% JSON")
    assert project.rebuilt(formats="html") == 1


def test_a_fresh_checkout_with_a_cached_output_is_current_and_still_counts(project, tmp_path):
    write_case(project.folder / "cases/weak.yaml", example("cam-roller/weak-spring", {"expect": None}))
    project.build()
    shutil.copytree(project.folder, tmp_path / "elsewhere", copy_function=shutil.copyfile)
    shutil.rmtree(project.folder)
    project.folder, project.output = tmp_path / "elsewhere", tmp_path / "elsewhere/output"
    done = project.build()
    assert (done.returncode, done.stderr) == (1, "0 built, 3 up to date, in output\n")
    assert "nicht erfüllt" in project.index()[2]


def test_building_one_case_keeps_the_index_whole(project):
    project.build()
    project.write("cases/line/own-ratings.csv", "\n", "a")
    run("build", "cases/mixer.yaml", "--format", "json", "--set", "report.title=Neu", cwd=project.folder)
    assert "veraltet" in project.index()[0] and project.index()[1].startswith("Neu")


def test_two_cases_that_would_write_one_file_are_an_error(project):
    for name in "Mixer.yml", "index.yaml":
        write_case(project.folder / "cases" / name, example("worm-gearbox/valve"))
    done = project.build()
    assert done.returncode == 2 and done.stderr.count("would write the same") == 2
    assert list(project.reports()) == ["line/conveyor.json"]
