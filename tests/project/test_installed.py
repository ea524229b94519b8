"""The package as users install it, far from the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from report_engine.methods import METHODS
from tests.support import ROOT

PACKED = ("pyproject.toml", "README.md", "LICENSE", ".gitignore", "report_engine", "templates", "catalogs")


def call(*arguments, **options):
    done = subprocess.run(list(map(str, arguments)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(source):
    call(sys.executable, "-m", "build", "--no-isolation", source)  # by way of the source archive
    return next(source.glob("dist/*.whl"))


def git_url(source):
    for step in "init", "add .", "-c user.name=test -c user.email=test@example.invalid commit -m Test":
        call("git", *step.split(), cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("packed", [wheel, git_url])
def test_it_builds_a_report_of_each_method(tmp_path, packed):
    source, environment, project = tmp_path / "source", tmp_path / "environment", tmp_path / "my reports"
    source.mkdir()
    for name in PACKED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    venv.create(environment, symlinks=True)
    # The dependencies are borrowed from this environment, so that the test needs no network.
    next(environment.glob("lib/*/site-packages")).joinpath("borrowed.pth").write_text(sysconfig.get_path("purelib"))
    python = environment / "bin/python"
    call(
        python,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-build-isolation",
        "--ignore-installed",
        "--no-deps",
        packed(source),
    )
    shutil.rmtree(source)
    options = {"cwd": tmp_path, "env": os.environ | {"PATH": f"{python.parent}{os.pathsep}{os.environ['PATH']}"}}
    found = call(python, "-c", "import report_engine as package; print(package.__file__)", **options)
    assert Path(found.strip()).is_relative_to(environment) and Path(found.strip()).with_name("py.typed").exists()
    packed_app, app = Path(found.strip()).with_name("app"), ROOT / "report_engine/app"
    assert all((packed_app / file.relative_to(app)).is_file() for file in app.glob("[a-z]*/*.*"))
    call("report-engine", "init", project, **options)
    for method in METHODS:
        call("report-engine", "new", method, project / "cases", **options)
    call("make", "-C", project, "reports", "check", **options)
    assert {pdf.stem for pdf in project.glob("output/*.pdf")} == {*METHODS, "rotary-table"}
