"""Whatever is wrong with a case, the user can be told it in German and in French."""

import random
import re

import pytest
import yaml

from report_engine.inputs.errors import InputError, dotted
from report_engine.inputs.messages import Message
from report_engine.inputs.yaml.tree import leaves
from report_engine.study.evaluation import evaluate
from report_engine.study.loading.loader import load_file
from tests.support import EXAMPLES, case_id, changed
from tests.translated import is_translated

VALUES = [None, "", "0", "-1", "1e9", "2,5", "3 kg", "3 qq", "1.500 mm", "zzz", "=a.b", [], {}, ["zzz"], {"zzz": "1"}]
FIRST_OF_EACH_FOLDER = list({path.parent: path for path in reversed(EXAMPLES)}.values())


def damages(case):
    """List each way to change one key: another value, another number before its unit, or a stranger beside it."""
    texts = dict(leaves(case))
    for path in dict.fromkeys(leaf[:length] for leaf in texts for length in range(1, len(leaf) + 1)):
        yield from ({dotted(path): value} for value in VALUES)
        if unit := re.fullmatch(r"-?[\d.,]+( ?\D.*)", texts.get(path, "")):
            yield from ({dotted(path): number + unit[1]} for number in ("0", "-1", "1e-9", "1e9"))
        if isinstance(path[-1], str):
            yield {dotted((*path[:-1], f"{path[-1]}x")): "1"}


def said_about(example, case):
    try:
        loaded = load_file(example, unsaved=yaml.safe_dump(case, sort_keys=False).encode())
        evaluate(loaded)
    except InputError as error:
        return [problem.message for problem in error.problems]
    return [warning.message for warning in loaded.warnings]


@pytest.mark.parametrize("example", FIRST_OF_EACH_FOLDER, ids=case_id)
def test_damaged_examples_are_refused_in_three_languages(example):
    case = yaml.load(example.read_text("utf-8"), yaml.BaseLoader)
    chosen = random.Random(24).sample(list(damages(case)), 40)
    messages = [message for changes in chosen for message in said_about(example, changed(case, changes))]
    assert len(messages) > 15 and [message for message in messages if not is_translated(message)] == []


def test_english_in_a_slot_is_noticed():
    assert is_translated(Message("key.missing", wanted=Message("wanted.number")))
    assert not is_translated(Message("key.missing", wanted="the mass"))
    assert not is_translated("is missing")
