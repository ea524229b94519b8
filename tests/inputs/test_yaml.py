"""YAML's traps, and the ways in which editors save a file."""

import codecs
import datetime
import unicodedata

import pytest

from report_engine.inputs.yaml.reader import read_yaml
from tests.inputs.reading import TABLE, loaded, places, problems

SAVED = {
    **{name: TABLE.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "utf-16-be with mark": codecs.BOM_UTF16_BE + TABLE.encode("utf-16-be"),
    "crlf": TABLE.replace("\n", "\r\n"),
    "cr": TABLE.replace("\n", "\r"),
    "crlf converted twice": TABLE.replace("\n", "\r\r\n"),
    "end-of-file sign": TABLE + "\x1a",
    "decomposed accents": unicodedata.normalize("NFD", TABLE),
    "zero-width spaces": TABLE.replace("15 kg", "1\u200b5 kg"),
    "no-break indents": TABLE.replace("  ", "\u00a0\u00a0").replace(": ", ":\u00a0").replace(", ", ",\u00a0"),
    "wide indents": TABLE.replace("  ", "\u2002\u2002"),
    "trailing blanks": TABLE.replace("\n", "\u00a0\t\n") + "\t\n",
    "capital keys": TABLE.replace("life:", "LIFE :").replace("cam-indexer", "Cam‑Indexer").replace("mass", "Mass"),
    "document marks": f"{TABLE}...\n---\n",
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_saved_case_reads_like_a_clean_one(tmp_path, content):
    read = loaded(tmp_path, content)
    motion, body = read.case.motion, read.case.load.bodies[0]
    assert (read.case.report.title, read.tree.lines["life"]) == ("Drehteller für Gehäuse", 11)
    assert (motion.index_angle, motion.index_time, body.mass, read.case.life) == (180, 0.3, 15, 72e6)


@pytest.mark.parametrize(
    "text", ["007", "010", "1:10", "no", "1e3", "1.10", "0x1F", "null", "2026-12-21", "Projet\u00a0:\u00a0ligne 3"]
)
def test_text_stays_as_typed(tmp_path, text):
    assert loaded(tmp_path, TABLE.replace("Drehteller für Gehäuse", text)).case.report.title == text


@pytest.mark.parametrize(
    ("text", "day"),
    [
        *[(text, datetime.date(2026, 12, 21)) for text in ("2026-12-21", "21.12.2026", "21. 12. 2026")],
        ("01/02/2026", "01/02/2026"),
    ],
)
def test_dates(tmp_path, text, day):
    assert loaded(tmp_path, TABLE, f"report.date={text}").case.report.date == day


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("{mass: 1,5 kg, count: 2}", {"mass": "1,5 kg", "count": "2"}),
        ("{name: Gehäuse, ratio: 7,5}", {"name": "Gehäuse", "ratio": "7,5"}),
        ("{life: 1,200,000.5 s}", {"life": "1,200,000.5 s"}),
        ("{ratio: 7,5:1}", {"ratio": "7,5:1"}),
        ("a: {ratio: &i 7,5}\nb: *i", {"a": {"ratio": "7,5"}, "b": "7,5"}),
        ("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}", {"a": {"x": "1", "y": "2"}, "b": {"x": "1", "y": "3"}}),
        ("<<: [{x: 1}, {x: 2, y: 2}]", {"x": "1", "y": "2"}),
        ("name: Table # 3 of them", {"name": "Table"}),
        ("mass: 5 kg #2nd guess", {"mass": "5 kg"}),
    ],
)
def test_trees(text, tree):
    assert read_yaml(text, "case.yaml") == (tree, [])


@pytest.mark.parametrize(
    ("content", "line", "message"),
    [
        (TABLE + "Life: 1000 h\n", 12, "is given twice, in lines 11 and 12"),
        (TABLE.replace("  stations", "\tstations"), 5, "indented with a tab"),
        (TABLE.replace("15 kg", "1, 5 kg"), 10, "ends the value at the comma before '5 kg'"),
        (TABLE.replace("mass: ", "mass:"), 10, "needs a space behind it"),
        (TABLE.replace("Gehäuse", "Gehäuse: neu"), 3, "in quotes"),
        (TABLE.replace("Gehäuse", "Gehäuse #3"), 3, "takes '#3' for a comment"),
        (TABLE.replace("20000 h", "*life"), 11, "no complete anchor"),
        (TABLE.replace("20000 h", "&a [*a]"), 11, "no complete anchor"),
        (TABLE.replace("20000 h", "!!python/name:os.name x"), 11, "found the tag"),
        (f"{TABLE}---\n{TABLE}", 13, "one case per file"),
        (f"```yaml\n{TABLE}```\n", 1, "backticks"),
        (TABLE.replace("stations", "sta\0tions"), 5, "control character U+0000"),
        (TABLE.encode() + "# Maß".encode("cp1252"), 12, "save it as UTF-8"),
        ("# nothing yet\n", 1, "is empty"),
        ("- method: cf2\n", 1, "holds a list"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_trap_is_named(tmp_path, content, line, message):
    assert line in [problem.line for problem in problems(tmp_path, content) if message in problem.message]


def test_a_duplicate_key_does_not_hide_other_errors(tmp_path):
    found = problems(tmp_path, TABLE.replace("15 kg", "15") + "life: 1000 h\n")
    assert places(found) == [(10, "load.bodies.0.mass"), (12, "life")]
