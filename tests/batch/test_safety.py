"""Whatever goes wrong, the last good report stays whole and is marked as out of date."""

import os
import resource
import signal
import subprocess
import time
from functools import partial

import pytest

from report_engine.batch.workers import run_all
from tests.support import command, example, run, write_case


def test_bad_input(project):
    project.build()
    before, text = project.reports(), (project.folder / "cases/mixer.yaml").read_text("utf-8")
    project.write("cases/mixer.yaml", "speed_tolerance: 5 kg\n", "a")
    assert [project.build().returncode for _ in range(2)] == [2, 2]
    assert project.reports() == before
    assert ["veraltet" in row for row in project.index()] == [False, True]
    project.write("cases/mixer.yaml", text)
    assert project.build().returncode == 0 and "veraltet" not in project.index()[1]


def test_a_file_in_place_of_the_output_folder(project):
    project.write("output", "mine")
    done = project.build()
    assert done.returncode == 2 and "output is a file, not a folder" in done.stderr
    assert (project.folder / "output").read_text() == "mine"


@pytest.mark.parametrize("room", [40_000, 100], ids=["room for the index", "none"])
def test_a_full_disk(project, room):
    project.build(formats="html,json")
    before = project.reports()
    project.write("cases/mixer.yaml", "speed_tolerance: 6 %\n", "a")
    done = subprocess.run(
        command("build", "cases", "--format", "html,json"),
        cwd=project.folder,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2 and "cannot be written: File too large" in done.stderr
    assert project.reports() == before and "veraltet" in project.index()[1]
    assert project.build(formats="html,json").returncode == 0 and "veraltet" not in "".join(project.index())


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_build(project, stop):
    project.build(formats="html")
    before = project.reports()
    arguments = command("build", "cases", "--lang", "fr")
    with subprocess.Popen(arguments, cwd=project.folder, stderr=subprocess.PIPE, start_new_session=True) as build:
        while "veraltet" not in project.index()[0]:
            assert build.poll() is None
            time.sleep(0.02)
        os.killpg(build.pid, stop)
        assert b"Traceback" not in build.communicate()[1]
    assert build.returncode != 0
    assert project.reports() == before and all("veraltet" in row for row in project.index())
    assert project.build(formats="html").returncode == 0 and "veraltet" not in project.index()[0]


def die_if_told(died, task):
    while task == "always" and not died.exists():  # or the other's one death could fall on its second try
        time.sleep(0.01)
    if task == "always" or (task == "once" and not died.exists() and died.touch() is None):
        os.kill(os.getpid(), signal.SIGKILL)
    return "done"


@pytest.mark.filterwarnings("ignore:.*multi-threaded.*:DeprecationWarning")
def test_a_killed_worker_costs_at_most_its_own_task(tmp_path):
    tasks = [1, "once", 2, "always", 3, 4, 5]
    results = dict(run_all(partial(die_if_told, tmp_path / "died"), tasks, 2, lambda: None))
    assert results == {number: None if task == "always" else "done" for number, task in enumerate(tasks)}


def test_two_builds_at_once(project):
    for number in range(6):
        write_case(project.folder / f"cases/{number}.yaml", example("worm-gearbox/mixer"))
    arguments = [command("build", "cases", "--format", "html,json", "--lang", language) for language in ("en", "fr")]
    builds = [subprocess.Popen(one, cwd=project.folder, stdout=subprocess.DEVNULL) for one in arguments]
    assert [build.wait() for build in builds] == [0, 0]
    assert len(project.reports()) == 16 and len(project.index()) == 8
    project.build("--lang", "en", formats="html,json")
    pages = [page for name, page in project.reports().items() if name.endswith(".html")]
    assert all(b'<html lang="en">' in page and page.endswith(b"</html>") for page in pages)


def test_nothing_that_we_did_not_write_is_lost(project):
    mine = ["notes.txt", "mixer.json", "index.html"]
    for name in mine:
        project.write(f"output/{name}", "mine")
    done = project.build()
    assert done.returncode == 2 and done.stderr.count("report-engine did not write it") == 2
    (project.folder / "cases/line/conveyor.yaml").unlink()
    project.build()
    assert [(project.output / name).read_text() for name in mine] == ["mine"] * 3
    assert "line/conveyor.json" in project.reports()
    assert project.build("--force").returncode == 0


def test_without_pango_html_json_and_word_work_and_the_pdf_names_the_command(project, tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library')")
    assert project.build(formats="html,json,docx", PYTHONPATH=str(tmp_path)).returncode == 0
    done = run("build", "cases/mixer.yaml", cwd=project.folder, PYTHONPATH=str(tmp_path))
    assert (done.returncode, done.stdout) == (2, "") and "needs the Pango library. Run: " in done.stderr


def test_a_terminal_gets_a_progress_bar(project):
    ours, theirs = os.openpty()
    environment = os.environ | {"TERM": "xterm"}
    subprocess.run(command("build", "cases", "--format", "json"), cwd=project.folder, stderr=theirs, env=environment)
    shown = os.read(ours, 65536)
    os.close(ours)
    os.close(theirs)
    assert b"Building" in shown


def test_no_temporary_file_is_left(project, tmp_path):
    (tmp_path / "temporary").mkdir()
    project.build(formats="pdf", TMPDIR=str(tmp_path / "temporary"))
    run("build", "cases/mixer.yaml", "--force", cwd=project.folder, TMPDIR=str(tmp_path / "temporary"))
    assert len(project.reports()) == 4 and list((tmp_path / "temporary").iterdir()) == []
