"""Files as earlier versions took and wrote them. Every later version must open them; never regenerate them."""

import json
from pathlib import Path

import pytest

from report_engine.archive.comparison import result_differences
from tests.support import run

HERE = Path(__file__).parent
pytestmark = pytest.mark.parametrize(
    ("folder", "name"),
    [("format-1", "case"), ("machine-1", "machine"), ("axis-1", "axis"), ("superseding-1", "revised")],
)


def test_the_case_with_the_files_it_uses_gives_the_stored_result(folder, name):
    result = json.loads(run("check", "--json", f"{name}.yaml", cwd=HERE / folder).stdout)
    assert list(result_differences(json.loads((HERE / folder / f"{name}.json").read_bytes()), result)) == []


def test_the_pdf_verifies_extracts_and_matches_its_case(tmp_path, folder, name):
    for arguments in ["verify"], ["extract", "-o", tmp_path], ["diff", f"{name}.yaml"]:
        done = run(*arguments, f"{name}.pdf", cwd=HERE / folder)
        assert done.returncode == 0, done.stdout + done.stderr
    assert run("check", tmp_path).returncode == 0
