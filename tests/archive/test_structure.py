"""The parts of PDF/A-3u that can be seen in the file's structure."""

import json

import pypdf
import pytest
import yaml

import report_engine
from tests.support import calculated, example


@pytest.fixture
def reader(archived):
    return pypdf.PdfReader(archived, strict=True)


def test_identification(reader):
    metadata = reader.root_object["/Metadata"].get_data().decode()
    assert 'pdfaid:part="3"' in metadata and 'pdfaid:conformance="U"' in metadata
    assert len(reader.trailer["/ID"]) == 2 and not reader.is_encrypted


def test_output_intent(reader):
    (intent,) = reader.root_object["/OutputIntents"]
    assert intent["/S"] == "/GTS_PDFA1"
    assert intent["/DestOutputProfile"].get_data()[36:40] == b"acsp"


def test_every_font_is_ours_embedded_and_searchable(reader):
    fonts = [font.get_object() for page in reader.pages for font in page["/Resources"]["/Font"].values()]
    assert fonts
    for font in fonts:
        assert "Report" in font["/BaseFont"] and "/ToUnicode" in font
        assert font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data()


def test_attachments_and_their_relationships(reader):
    files = [entry.get_object() for entry in reader.root_object["/AF"]]
    assert [(file["/UF"], file["/AFRelationship"], file["/EF"]["/F"]["/Subtype"]) for file in files] == [
        ("case.yaml", "/Source", "/application/yaml"),
        ("manifest.json", "/Supplement", "/application/json"),
        ("result.json", "/Data", "/application/json"),
    ]
    assert all("/ModDate" in file["/EF"]["/F"]["/Params"] for file in files)


def test_it_carries_the_case_as_calculated_its_rows_the_results_and_the_versions(reader, archived):
    case = yaml.safe_load(reader.attachments["case.yaml"][0])
    assert (case["load"]["power"], case["report"]["author"], case["language"]) == ("0.6 kW", "Konstruktion", "de")
    assert [row["rated_torque"] for row in case["catalog"]] == ["14.5 daNm", "22 daNm", "36 daNm"]
    assert reader.attachments["result.json"] == [archived.with_suffix(".json").read_bytes()]
    manifest = json.loads(reader.attachments["manifest.json"][0])
    assert (manifest["version"], manifest["format"]) == (report_engine.__version__, 1)


def test_no_pdf_is_written_that_could_not_be_verified():
    variants = [{"name": "x" * 999 + str(number), "set": {"report.notes": str(number) * 19_000}} for number in range(9)]
    bodies = [{"name": "y" * 999, "shape": "point", "mass": "1 g", "radius": "1 m"}] * 850
    result = calculated(example("cf2/rotary-table", {"variants": variants, "load.bodies": bodies}))
    with pytest.raises(report_engine.InputError, match="cannot be embedded"):
        report_engine.render(result)
