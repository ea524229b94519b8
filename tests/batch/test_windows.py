"""What Windows refuses, simulated: a pool of more than 61 workers, and a relative path to another drive."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from report_engine.batch import ledger, starters, workers
from report_engine.inputs.locations import settings_file


@pytest.mark.parametrize(("platform", "started"), [("win32", 61), ("linux", 100)])
def test_the_number_of_workers(monkeypatch, platform, started):
    sizes = []
    monkeypatch.setattr(workers, "ProcessPoolExecutor", lambda size, *_: sizes.append(size) or ThreadPoolExecutor(1))
    monkeypatch.setattr(sys, "platform", platform)
    done = dict(workers.run_all(str, range(200), 100, lambda: None))
    assert sizes == [started] and len(done) == 200


def test_a_path_to_another_drive_is_absolute(tmp_path, monkeypatch):
    def relpath(path, start=None):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    settings = tmp_path.resolve() / "report-engine.yaml"
    settings.touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os.path, "relpath", relpath)
    assert settings_file(Path("cases")) == settings
    assert ledger.relative(settings, Path("output")) == settings.as_posix()
    assert starters.relative(Path("cases/../report-engine.yaml"), Path("cases/new.yaml")) == settings.as_posix()
