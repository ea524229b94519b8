"""Exit codes 0 and 1 are verdicts. What stops the machine or the program is neither."""

import os
import resource
import subprocess
import sys

import pytest

from report_engine.document.pdf.surroundings import environment_for
from tests.support import ROTARY_TABLE, command, run


def test_no_room_for_temporary_files(tmp_path):
    done = subprocess.run(
        command("build", ROTARY_TABLE, "-o", tmp_path, "--format", "pdf"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2 and "temporary folder" in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize("module", ["typer", "pydantic", "jinja2"])
def test_a_broken_installation(tmp_path, module):
    (tmp_path / f"{module}.py").write_text("raise ImportError('broken')")
    done = run("build", ROTARY_TABLE, "-o", tmp_path, "--format", "html", PYTHONPATH=str(tmp_path))
    assert done.returncode == 2 and "broken" in done.stderr


@pytest.mark.parametrize("arguments", [["check", ROTARY_TABLE], ["catalog", "list"], ["schema"]], ids=lambda a: a[0])
def test_an_output_that_nobody_reads(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run(command(*arguments), stdout=writing, stderr=subprocess.PIPE, text=True)
    os.close(writing)
    assert done.returncode == 2 and "Traceback" not in done.stderr


def test_signs_that_a_code_page_lacks_are_spelled_out():
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    said = subprocess.run(command("check", ROTARY_TABLE), env=environment, capture_output=True).stdout.decode("cp1252")
    assert "?" not in said and all(words in said for words in ("+ pass", "<= 248 Nm", ">= 8"))


def test_homebrews_libraries_are_searched_on_macos(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.delenv("DYLD_FALLBACK_LIBRARY_PATH", raising=False)
    searched = environment_for(tmp_path)["DYLD_FALLBACK_LIBRARY_PATH"]
    assert {"/opt/homebrew/lib", "/usr/local/lib"} <= set(searched.split(":"))
    assert "DYLD_FALLBACK_LIBRARY_PATH" not in os.environ
