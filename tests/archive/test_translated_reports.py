"""Whatever is wrong with a PDF that is dropped on the app, the app can say so in German and in French."""

import json
from pathlib import Path

import pypdf
import pytest

from report_engine.archive import readable
from report_engine.archive.predecessor import predecessor_of
from report_engine.archive.reader import archive_in, open_archive
from report_engine.archive.verification import verify
from report_engine.inputs.errors import InputError
from report_engine.study.evaluation import evaluate
from tests.archive.test_commands import altered, putting, replacing
from tests.inputs.reading import WORM, loaded
from tests.inputs.translations import assert_translated

HERE = Path(__file__).parent
REPORT = HERE / "format-1/case.pdf"


def said_of(path):
    """Give the messages with which a PDF is refused, or else the findings about it."""
    try:
        return verify(open_archive(path)).findings
    except InputError as error:
        return [problem.message for problem in error.problems]


def messages_of(refused):
    return [problem.message for problem in refused.value.problems]


CHANGES = [
    ("archive.files_missing", {"edit": lambda files: files.clear()}),
    ("archive.file_twice", {"pages": lambda writer: writer.add_attachment("case.yaml", b"")}),
    ("archive.file_too_large", {"edit": lambda files: files.update({"case.yaml": b" " * 20_000_001})}),
    ("archive.foreign_files", {"edit": lambda files: files.update({"result.json": b"{}"})}),
    ("archive.newer_format", {"edit": replacing("manifest.json", b'"format": 1', b'"format": 99')}),
    ("verify.other_fingerprint", {"edit": replacing("case.yaml", b"method:", b"\nmethod:")}),
    ("verify.other_page_count", {"pages": lambda writer: writer.remove_page(1)}),
    ("verify.misnumbered_page", {"pages": putting(2, at=1)}),
    ("verify.other_verdict_printed", {"edit": replacing("result.json", b'"pass"', b'"fail"')}),
    ("result.nothing", {"edit": replacing("result.json", b'"id": "', b'"id": "x')}),
    ("result.limit", {"edit": replacing("result.json", b'"limit": ', b'"limit": 1')}),
    ("result.selected", {"edit": replacing("result.json", b'"selected": "', b'"selected": "X')}),
    ("result.method", {"edit": replacing("result.json", b'"method": "', b'"method": "x')}),
]


@pytest.mark.parametrize(("key", "change"), CHANGES, ids=[key for key, _ in CHANGES])
def test_what_is_said_of_a_changed_report_is_translated(tmp_path, key, change):
    assert_translated(said_of(altered(REPORT, tmp_path / "a.pdf", **change)), key)


@pytest.mark.parametrize(
    ("key", "content"),
    [("archive.not_a_pdf", b"Bericht"), ("archive.end_missing", b"%PDF-1.7"), ("archive.damaged", b"%PDF-1.7\n%%EOF")],
)
def test_the_refusal_of_another_file_is_translated(key, content):
    with pytest.raises(InputError) as refused:
        archive_in(content, "a.pdf")
    assert_translated(messages_of(refused), key)


def test_the_need_of_a_password_is_translated(tmp_path):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    writer.encrypt("geheim")
    writer.write(tmp_path / "a.pdf")
    assert_translated(said_of(tmp_path / "a.pdf"), "archive.needs_password")


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("verify.still_holds", "axis-1/axis.pdf"),
        ("verify.no_longer_holds", "revision-1/arm.pdf"),
        ("verify.selection_now", "revision-1/oversized.pdf"),
        ("verify.corrected_in_parts", "revision-2/cell.pdf"),
        ("verify.must_be_larger", "revision-1/hard-start.pdf"),
    ],
)
def test_the_findings_about_a_corrected_method_are_translated(key, name):
    assert_translated(said_of(HERE / name), key)


def test_a_figure_that_differs_has_a_decimal_comma_in_german(tmp_path):
    def edit(files):
        result = json.loads(files["result.json"])
        result["checks"][0]["utilisation"] = 0.125
        files["result.json"] = json.dumps(result).encode()

    (finding,) = said_of(altered(REPORT, tmp_path / "a.pdf", edit))
    assert "utilisation: the report has 0.125, " in finding
    assert "Auslastung: im Bericht 0,125, " in finding.told_in("de")


@pytest.mark.parametrize("key", ["archive.no_predecessor", "archive.changed"])
def test_the_faults_of_a_superseded_report_are_translated(tmp_path, key):
    altered(REPORT, tmp_path / "alt.pdf", replacing("case.yaml", b"method:", b"\nmethod:"))
    if key == "archive.no_predecessor":
        (tmp_path / "alt.pdf").write_text("Bericht")
    with pytest.raises(InputError) as refused:
        predecessor_of(evaluate(loaded(tmp_path, WORM + "report: {supersedes: alt.pdf}")))
    assert_translated(messages_of(refused), key)


@pytest.mark.parametrize(
    ("key", "limit", "name"),
    [
        ("embedding.bad_name", "MAX_BYTES", "a.txt"),
        ("embedding.file_too_large", "MAX_BYTES", "result.json"),
        ("embedding.traces_too_large", "MAX_DATA_BYTES", "a.01234567.csv"),
        ("embedding.pdf_too_large", "MAX_PDF_BYTES", "result.json"),
        ("embedding.not_read_back", "_SURELY_READABLE_BYTES", "result.json"),
    ],
)
def test_the_refusal_to_write_a_pdf_is_translated(monkeypatch, key, limit, name):
    monkeypatch.setattr(readable, limit, 1)
    with pytest.raises(InputError) as refused:
        readable.refuse_unless_embeddable({name: b"{}"}, "a.yaml")
        readable.refuse_unless_readable(b"%PDF-1.7\n%%EOF", "a.yaml")
    assert_translated(messages_of(refused), key)
