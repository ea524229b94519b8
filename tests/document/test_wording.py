import csv
import gc
import multiprocessing
import re

import pytest
import yaml

from report_engine.document.text.wording import shipped_wording_files
from report_engine.framework.ratings import BASES
from report_engine.inputs.messages import entries_in
from report_engine.methods import METHODS
from report_engine.resources import beside_the_code
from report_engine.sheet.equations import Condition
from report_engine.sheet.expressions import Symbol
from tests.support import ROOT

FILES = shipped_wording_files()
ENTRIES = [entry for file in FILES for entry in yaml.load(file.read_text("utf-8"), yaml.BaseLoader).items()]
WORDING = dict(ENTRIES)
SOURCE = "".join(file.read_text("utf-8") for file in (*ROOT.glob("report_engine/**/*.py"), *ROOT.glob("templates/*.*")))


def test_no_key_is_in_two_files():
    assert len(WORDING) == len(ENTRIES)


def test_every_key_has_three_languages_with_the_same_slots():
    for key, texts in ENTRIES:
        assert list(texts) == ["de", "en", "fr"] and all(texts.values()), key
        slots = [sorted(re.findall(r"\{\w+\}|\$[^$]+\$", text)) for text in texts.values()]
        assert slots[0] == slots[1] == slots[2], key


def test_every_key_that_the_code_names_is_there():
    groups = "|".join({key.partition(".")[0] for key in WORDING if "." in key} - {"index", "method", "report"})
    named = set(re.findall(rf'"((?:{groups})\.[\w.]+\w)"', SOURCE)) | set(re.findall(r'\bt\("([\w.]+\w)"', SOURCE))
    named = {key for key in named if not key.endswith((".html", ".css", ".py", ".yaml", ".csv"))}
    named -= {key for file in beside_the_code("messages.yaml") for key in entries_in(file)}
    assert len(named) > 150
    signs_of_corrections, keys_of_a_case = {"own.key_size"}, {"mechanism.pretension"}
    assert named - WORDING.keys() == signs_of_corrections | keys_of_a_case


def defined_meanings_and_conditions():
    list(METHODS.values())
    alive = gc.get_objects()
    return (
        {symbol.meaning for symbol in alive if type(symbol) is Symbol and not symbol.label},
        {condition.key for condition in alive if type(condition) is Condition and not condition.label},
    )


def test_every_symbol_check_method_and_basis_has_its_words():
    # A new process holds none of the symbols that other tests make.
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        meanings, conditions = pool.apply(defined_meanings_and_conditions)
    keys = {f"symbol.{meaning}" for meaning in meanings}
    keys |= {f"{kind}.{condition}" for condition in conditions for kind in ("check", "remedy")}
    keys |= {f"{kind}.{name}" for name in METHODS if not METHODS[name].own_title for kind in ("method", "part")}
    assert len(meanings) > 100 and len(conditions) > 35
    assert (keys | {f"basis.{basis}" for basis in BASES}) - WORDING.keys() == set()


def test_every_shipped_source_is_translated_or_is_a_german_title():
    rows = [row for file in ROOT.glob("catalogs/*.csv") for row in csv.DictReader(file.read_text("utf-8").splitlines())]
    sources = {row["source"] for row in rows if "source" in row}
    english = {source for source in sources if not source.startswith(("Miksch", "Munzinger"))}
    assert {f"cited.{source}" for source in english} == {key for key in WORDING if key.startswith("cited.")}


@pytest.mark.parametrize("word", ["indexer", "cf2", "roller", "servo", "worm", "methods"])
def test_the_document_knows_no_method(word):
    files = [*ROOT.glob("report_engine/document/**/*.py"), *ROOT.glob("templates/*.*")]
    assert [file.name for file in files if re.search(rf"\b{word}\b", file.read_text("utf-8"))] == []
