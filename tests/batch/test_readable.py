"""No PDF is written that could not be read back."""

import pytest

import report_engine
from report_engine.archive import draft as drafting
from report_engine.archive import readable
from report_engine.archive import reader as reading
from report_engine.batch.outputs import Order, make
from report_engine.inputs.errors import InputError
from report_engine.study.loading import loader
from report_engine.study.options import Options
from tests.inputs.reading import WORM


@pytest.fixture
def case(tmp_path):
    (tmp_path / "case.yaml").write_text(WORM + "variants: [{name: More, set: {load.torque: 110 Nm}}]")
    return tmp_path / "case.yaml"


def pdf_of(case):
    return report_engine.render(report_engine.calculate(report_engine.load(case)))


def test_the_writer_and_the_reader_agree_on_the_largest_result(case, monkeypatch):
    size = len(report_engine.render(report_engine.calculate(report_engine.load(case)), "json"))
    monkeypatch.setattr(readable, "MAX_BYTES", size)
    assert reading.archive_in(pdf_of(case), "a.pdf").result["variants"][0]["name"] == "More"
    monkeypatch.setattr(readable, "MAX_BYTES", size - 1)
    with pytest.raises(InputError, match="too large for one PDF: its result"):
        pdf_of(case)


def test_build_gives_the_same_refusal_and_can_still_write_html(case, monkeypatch):
    monkeypatch.setattr(readable, "MAX_BYTES", 100)
    made = make(Order(case, ("pdf",), Options(), None))
    assert not made.files and "'--format html'" in made.problems[0].message
    assert list(make(Order(case, ("html",), Options(), None)).files) == ["html"]


def test_a_pdf_over_the_readers_limit_is_refused(case, monkeypatch):
    monkeypatch.setattr(readable, "MAX_PDF_BYTES", 1000)
    with pytest.raises(InputError, match="is too large for one PDF: it would have"):
        pdf_of(case)


def test_a_large_pdf_is_opened_on_trial(case, monkeypatch):
    monkeypatch.setattr(readable, "_SURELY_READABLE_BYTES", 0)
    assert pdf_of(case).startswith(b"%PDF")
    monkeypatch.setattr(reading, "MAX_BYTES", 100)
    with pytest.raises(InputError, match="could not be read back"):
        pdf_of(case)


def test_a_file_that_the_reader_would_overlook_is_refused():
    with pytest.raises(InputError, match="under that name"):
        readable.refuse_unless_embeddable({f"{'a' * 80}.method.yaml": b""}, "case.yaml")


def test_a_short_case_may_outgrow_the_limit_on_variants_with_its_catalogue_rows(case, monkeypatch):
    study = report_engine.calculate(report_engine.load(case))
    for module in loader, drafting:
        monkeypatch.setattr(module, "MAX_VARIANT_WORK", 10)
    with pytest.raises(InputError, match="cannot be embedded in its PDF"):
        report_engine.render(study)
