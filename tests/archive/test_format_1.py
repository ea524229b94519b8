"""Files as version 1.0.0 took and wrote them. Every later version must open them; never regenerate them."""

import json
from pathlib import Path

from report_engine.archive.comparison import result_differences
from tests.support import run

FIXTURES = Path(__file__).parent / "format-1"


def test_the_case_with_its_settings_and_catalogue_gives_the_stored_result():
    result = json.loads(run("check", "--json", "case.yaml", cwd=FIXTURES).stdout)
    assert list(result_differences(json.loads((FIXTURES / "case.json").read_bytes()), result)) == []


def test_the_pdf_verifies_extracts_and_matches_its_case(tmp_path):
    for arguments in ["verify"], ["extract", "-o", tmp_path], ["diff", "case.yaml"]:
        done = run(*arguments, "case.pdf", cwd=FIXTURES)
        assert done.returncode == 0, done.stdout + done.stderr
    assert run("check", tmp_path).returncode == 0
