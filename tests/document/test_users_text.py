"""Users' text stays text wherever it is printed."""

import csv
import io
import re
from xml.etree import ElementTree

import pypdf
import pytest

import report_engine
from tests.support import calculated, example, run, write_case

TEXT = '"} </style><b>&amp; {x} $a_b$ \\ {{ 7*7 }} [red]x[/]'
UNIT = {"designation": "=1+1 <i>$", "size": 1, "ratio": 30, "rated_torque": "900 Nm", "efficiency": 0.7}
CASE = example(
    "worm-gearbox/mixer",
    {
        "report": dict.fromkeys(("title", "customer", "author", "notes"), TEXT) | {"number": '"\\<b>'},
        "catalog": [UNIT],
        "variants": [{"name": TEXT, "set": {"service.duty": "50 %"}}],
    },
)


@pytest.fixture
def case(tmp_path):
    return write_case(tmp_path / "[red]case & <co>.yaml", CASE)


def test_in_html_and_plot_labels():
    page = report_engine.render(calculated(CASE), "html").decode()
    assert page.count("</style>") == 1
    assert "<b>&amp;" not in page and "<i>$" not in page and "{{ 7*7 }}" in page
    plots = map(ElementTree.fromstring, re.findall(r"<svg .*?</svg>", page))
    assert "=1+1\u00a0<i>$" in [element.text for plot in plots for element in plot.iter()]


def test_in_page_headers_and_pdf_metadata():
    reader = pypdf.PdfReader(io.BytesIO(report_engine.render(calculated(CASE))))
    assert reader.metadata.title == reader.metadata.author == TEXT
    assert reader.xmp_metadata.dc_title == {"x-default": TEXT}
    second = " ".join(reader.pages[1].extract_text().split())
    assert TEXT in second and '"\\<b> · ' in second


def test_on_the_terminal_and_in_junit(case, tmp_path):
    done = run("check", case, "--junit", tmp_path / "junit.xml")
    assert "[red]case & <co>.yaml: =1+1 <i>$" in done.stdout and TEXT in done.stdout
    assert ElementTree.parse(tmp_path / "junit.xml").find(".//testcase").get("name") == case.as_posix()


def test_in_the_index(case, tmp_path):
    run("build", tmp_path, "-o", tmp_path / "out", "--format", "json")
    page = (tmp_path / "out/index.html").read_text("utf-8")
    assert page.count("</style>") == 1 and "<co>" not in page and "%5Bred%5Dcase%20%26%20%3Cco%3E.json" in page


def test_in_a_sweeps_cells(case, tmp_path):
    run("sweep", case, "--vary", "load.torque=100..200 Nm", "--steps", 2, "-o", tmp_path)
    rows = list(csv.DictReader(next(tmp_path.glob("*.csv")).read_text("utf-8").splitlines()))
    assert [row["selected"] for row in rows] == ["'=1+1 <i>$"] * 2
    assert ElementTree.parse(next(tmp_path.glob("*.svg"))).getroot().tag.endswith("svg")


def test_a_script_that_no_font_has_gets_a_warning(tmp_path):
    case = write_case(tmp_path / "case.yaml", example("worm-gearbox/mixer", {"report.customer": "株式"}))
    done = run("build", case, "-o", tmp_path)
    assert done.returncode == 0 and "cannot print U+5F0F, U+682A" in done.stderr
    assert "株式" in (tmp_path / "case.html").read_text("utf-8")
