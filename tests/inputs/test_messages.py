"""Every message has its words in three languages, and the code fills exactly their slots."""

import ast
import errno
import os
import pickle
import re
from collections import Counter
from functools import cache
from string import Formatter

import pytest
import yaml

import report_engine
from report_engine.inputs.errors import InputError, Problem, cause_of, message_of, quoted, stoppage
from report_engine.inputs.messages import KeyName, Listed, Message, either
from report_engine.inputs.yaml import reader
from report_engine.resources import PACKAGE, beside_the_code
from report_engine.stoppages import describe
from tests.inputs.reading import TABLE, WORM, problems

MAKERS = ("Message", "Reason")


@cache
def entries():
    """As pairs, since a mapping would hide a key that one file has twice."""
    roots = (yaml.compose(file.read_text("utf-8"), yaml.BaseLoader) for file in beside_the_code("messages.yaml"))
    return [
        (key.value, {language.value: words.value for language, words in texts.value})
        for root in roots
        for key, texts in root.value
    ]


@cache
def sources():
    return {file.relative_to(PACKAGE): file.read_text("utf-8") for file in PACKAGE.rglob("*.py")}


def calls():
    """Give the place, the key and the slots of each message that the code makes."""
    for file, source in sources().items():
        for node in ast.walk(ast.parse(source)) if any(f"{name}(" in source for name in MAKERS) else ():
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MAKERS:
                slots = {keyword.arg for keyword in node.keywords}
                yield from ((f"{file}:{node.lineno}", key, slots) for key in keys_in(node.args[0]))


def keys_in(argument):
    """A key that the code looks up in a table of its own is None."""
    if isinstance(argument, ast.IfExp):
        return keys_in(argument.body) + keys_in(argument.orelse)
    assert not isinstance(argument, ast.JoinedStr), "a key is written out, so that it can be searched for"
    return [argument.value if isinstance(argument, ast.Constant) else None]


def slots_of(words):
    return {(slot, form) for _, slot, form, _ in Formatter().parse(words) if slot is not None}


def test_no_key_is_given_twice():
    counts = Counter(key for key, _ in entries())
    assert len(counts) > 150 and [key for key, count in counts.items() if count > 1] == []


def test_the_three_languages_have_the_same_slots_and_name_the_same_keys():
    def agree(texts):
        ticked = {key for words in texts.values() for key in re.findall(r"`([\w.]+)`", words)}
        # A key may also stand with its value, as it is typed: 'decimal: comma'.
        names_all = all(f"`{key}`" in words or f"'{key}: " in words for key in ticked for words in texts.values())
        has_same_slots = len({frozenset(slots_of(words)) for words in texts.values()}) == 1
        return texts.keys() == {"de", "en", "fr"} and all(texts.values()) and has_same_slots and names_all

    assert [key for key, texts in entries() if not agree(texts)] == []


def test_the_code_names_messages_that_exist_and_fills_their_slots():
    slots = {key: {slot for slot, _ in slots_of(texts["en"])} for key, texts in entries()}
    made = list(calls())
    assert [(place, key) for place, key, filled in made if key and slots.get(key) != filled] == []
    from_tables = slots.keys() - {key for _, key, _ in made}
    filled_for_tables = [filled for _, key, filled in made if key is None]
    assert [key for key in from_tables if slots[key] not in filled_for_tables] == []


def test_every_message_is_used():
    literals = {text for source in sources().values() for text in re.findall(r"""["']([\w.]+)["']""", source)}
    assert {key for key, _ in entries()} - literals == set()


def test_a_message_keeps_its_key_on_the_way_from_a_worker():
    wanted = Message("wanted.choice", choices=Listed([quoted("a"), either(map(KeyName, ("mass", "density")))]))
    error = InputError([Problem("a.yaml", 3, "load", Message("key.missing", wanted=wanted))])
    message = pickle.loads(pickle.dumps(error)).problems[0].message
    assert (message, message.key) == ("is missing; wanted one of 'a', 'mass' or 'density'", "key.missing")
    assert message.told_in("de", str.upper) == "fehlt; erwartet: eines von „a“, MASS oder DENSITY"


def test_a_problem_is_still_four_values_with_an_english_text():
    with pytest.raises(report_engine.InputError) as refused:
        report_engine.load(yaml.safe_load(WORM.replace("100 Nm", "'100'")))
    _, _, key, message = refused.value.problems[0]
    assert key == "load.torque" and isinstance(message, str)
    assert message == "found '100' with no unit; wanted a torque with its unit (Nm, daNm, kpm, lbf·in, lbf·ft)"


def test_numbers_are_written_as_the_language_writes_them():
    assert Message("value.too_long", count=1200, limit=1000).told_in("de").startswith("hat 1\u202f200 Zeichen")
    assert Message("wanted.limit", number=0.5, unit=" kg").told_in("fr") == "0,5 kg"


def test_a_missing_key_is_described_in_english_and_by_its_kind_otherwise(tmp_path):
    (problem,) = problems(tmp_path, TABLE.replace("life: 20000 h\n", ""))
    assert "life" in problem.message
    assert re.fullmatch(
        r"fehlt; erwartet: eine Zeit mit Einheit \(s, ms, min, h\), etwa „\d+ h“", problem.message.told_in("de")
    )


def test_a_librarys_own_text_stands_in_a_translated_sentence():
    message = message_of(ValueError("bad magic number"))
    assert (message, message.told_in("de")) == ("bad magic number", "Originalmeldung „bad magic number“")


@pytest.mark.skipif(os.name == "nt", reason="Windows words some reasons in its own way")
@pytest.mark.parametrize("name", ["ENOENT", "EACCES", "EPERM", "ENOSPC", "EROFS", "EISDIR", "ENOTDIR", "EEXIST"])
def test_the_systems_usual_reasons_are_translated(name):
    english = os.strerror(getattr(errno, name))
    cause = cause_of(OSError(getattr(errno, name), english))
    assert cause == english and english not in cause.told_in("de") + cause.told_in("fr")


@pytest.mark.parametrize("error", [MemoryError(), OSError(errno.ENOSPC, "No space left on device", "a"), KeyError(1)])
def test_the_launcher_says_of_a_stoppage_what_the_message_says(error):
    with pytest.raises(type(error)):
        raise error
    assert stoppage(error, Message("stoppage.case")) == describe(error, "this case")


@pytest.mark.parametrize("loader", [reader.LOADER, yaml.SafeLoader], ids=["fastest", "python"])
@pytest.mark.parametrize(
    ("text", "german"),
    [
        ("a: b: c", "hier darf kein Doppelpunkt stehen"),
        ("a: - b", "hier darf kein Listenstrich stehen"),
        ("a: @b", "mit diesem Zeichen darf kein Wert beginnen"),
        ("a: 1\nb\nc: 2", "hinter einem Schlüssel fehlt der Doppelpunkt (im Abschnitt, der in Zeile 2 beginnt)"),
        ("a: {b: 1\nc: 2", "schließende Klammer }"),
        ("a: [1\nc: 2", "schließende Klammer ]"),
        ("a:\n    b: 1\n  c: 2", "passt nicht zur Einrückung"),
        ("a: [1,,]", "es fehlt ein Wert"),
        ("a: |-.", "muss die Zeile enden"),
        ("a: 'b", "wird nicht geschlossen"),
        ('a: "C:\\catalogs"', "Rückstrich"),
        ('a: "C:\\Users"', "Rückstrich"),
    ],
)
def test_both_of_pyyamls_parsers_have_their_usual_errors_translated(monkeypatch, loader, text, german):
    monkeypatch.setattr(reader, "LOADER", loader)
    with pytest.raises(InputError) as refused:
        reader.read_yaml(text, "a.yaml")
    assert german in refused.value.problems[0].message.told_in("de")
