"""Reports of traces from before their corrections. Never regenerate them."""

import pytest

from report_engine.archive.reader import open_archive
from report_engine.study.canonical import data_files
from tests.support import ROOT, run, study_of

STORED = ROOT / "tests/archive/trace-1"


@pytest.mark.parametrize(
    ("name", "sentences"),
    [
        ("arm", ["the torque that the inertia does not explain", "no longer holds", "now incomplete (brake"]),
        ("noisy", ["Noise or an offset in a trace's speed counted as motion"]),
    ],
)
def test_verify_says_what_was_corrected(name, sentences):
    done = run("verify", STORED / f"{name}.pdf")
    assert done.returncode == 1 and [one for one in sentences if one not in " ".join(done.stdout.split())] == []


@pytest.mark.parametrize("name", ["arm", "noisy"])
def test_the_attached_trace_keeps_its_name_and_its_bytes(name):
    assert data_files(study_of(STORED / f"{name}.yaml")) == open_archive(STORED / f"{name}.pdf").files
