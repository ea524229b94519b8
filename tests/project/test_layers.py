"""Imports point down this list."""

import ast

from tests.support import ROOT

LAYERS = ["cli", "app", "preview", "batch", "archive", "document", "study", "methods", "mechanics", "inputs", "sheet"]


def imported_layers(layer):
    for file in (ROOT / "report_engine" / layer).rglob("*.py"):
        depth = len(file.relative_to(ROOT / "report_engine").parts)
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == depth and node.module:
                yield node.module.partition(".")[0]


def test_no_layer_imports_one_above_it():
    assert {layer: set(imported_layers(layer)) & set(LAYERS[:at]) for at, layer in enumerate(LAYERS)} == {
        layer: set() for layer in LAYERS
    }


def test_the_document_rests_on_sheets_alone():
    assert set(imported_layers("document")) & set(LAYERS) == {"sheet", "inputs"}
