"""Whatever a file holds, it gives a result or an input error."""

import random
import re

import pytest

from report_engine.inputs.errors import InputError
from report_engine.study.evaluation import evaluate
from tests.inputs.reading import WORM, loaded, problems
from tests.support import ONE_PER_METHOD, case_id

NUMBERS = ["0", "-1", "1e-15", "1e15", "360", "0,5", "1.500"]
VALUES = ["", "null", "[]", "{}", "[null]", "{a: 1}", "*a", '"\\0"', "|", "1:10", "'", "٣"]
DAMAGE = [(r"(?<=: )-?\d[\d.]*", NUMBERS), (r"(?<=: )[^,}\n]+", VALUES), (r"(?<=:)(\n  .*)+", [" []", " 1", " null"])]


@pytest.mark.parametrize("example", ONE_PER_METHOD, ids=case_id)
def test_damaged_examples(tmp_path, example):
    chance, outcomes = random.Random(4), set()
    for _ in range(60):
        text, (pattern, replacements) = example.read_text(encoding="utf-8"), chance.choice(DAMAGE)
        start, end = chance.choice([match.span() for match in re.finditer(pattern, text)])
        try:
            evaluate(loaded(tmp_path, text[:start] + chance.choice(replacements) + text[end:]))
            outcomes.add("result")
        except InputError:
            outcomes.add("error")
    assert outcomes == {"result", "error"}


@pytest.mark.parametrize("name", ['"a\\0b"', "a" * 300, "[null]", "[[a]]"], ids=["nul", "long", "null", "list"])
def test_a_name_that_no_file_can_have(tmp_path, name):
    assert {problem.key.split(".")[0] for problem in problems(tmp_path, f"{WORM}catalog: {name}\n")} == {"catalog"}


@pytest.mark.parametrize("name", ['"a\\0b"', "a" * 300], ids=["nul", "long"])
def test_such_a_name_in_the_settings(tmp_path, name):
    (tmp_path / "report-engine.yaml").write_text(f"company: {{logo: {name}}}\ntemplates: {name}\n")
    assert {problem.key for problem in problems(tmp_path, WORM)} == {"company.logo", "templates"}
