"""The shortcuts through WeasyPrint change nothing on the pages."""

import contextlib
import io
import re
import subprocess
import sys

import pytest
import tinyhtml5
from pypdf import PdfReader

from report_engine.archive.draft import compose
from report_engine.document import shortcuts
from report_engine.document.pdf import writer as pdf
from tests.support import CASES, EXAMPLES, ROTARY_TABLE, case_id, study_of

COMPANYS_OWN = """<style>html { font-family: "Report Sans" } td { padding: 2%; border: 1px solid }
.flex { display: flex } .flex > * { flex: 1; padding: 3% } .cut { width: 9mm; overflow: hidden; white-space: nowrap }
</style><ol><li>One<li>Two</ol><table style="border-collapse: collapse"><tr><td>One<td>Two</table>
<div class="flex"><span>One</span><table><tr><td>Two</table></div><p class="cut">One two three</p>
<style>.narrow p { width: 14mm } .lead::first-line { font-size: 20px } .lead::first-letter { font-size: 30px }</style>
<div class="narrow" lang="en"><p>Extraordinary gearboxes<p style="hyphens: auto">Extraordinary gearboxes
<p style="word-break: break-all">Extraordinary gearboxes<p style="width: 60mm">Extraordinary gearboxes
<p style="text-align: justify">A b c d e f g h i<p>A b c d e f g h i<p class="lead">A b c d e f g h i</div>
<p style="margin-inline-start: 9mm; inline-size: 50%; border-block-end: 1px solid; text-indent: calc(5% + 1mm)"><b>One
</b><p dir="rtl" style="padding-inline-start: 9mm; text-decoration: underline"><b>One</b>
<div style="display: grid; grid-template-columns: 1fr 2fr"><p style="padding: 5%">One<p style="padding: 5%">Two</div>"""


def printed(html):
    return pdf.Pages(html).write((), None)


@pytest.mark.parametrize("case", [ROTARY_TABLE, CASES / "servo-axis/rack.yaml", None], ids=["table", "axis", "own"])
def test_those_in_the_layout_change_no_byte(case, monkeypatch):
    html = compose(study_of(case), None).for_print() if case else COMPANYS_OWN
    monkeypatch.setattr(shortcuts, "rule_shortcuts", list)
    monkeypatch.setattr(shortcuts, "label_shortcuts", list)
    first, again = printed(html), printed(html)
    monkeypatch.setattr(pdf, "taking_shortcuts", lambda html: contextlib.nullcontext())
    monkeypatch.setattr(pdf, "without_unused_markers", lambda source, html: source)
    assert first == again == printed(html)


@pytest.mark.parametrize("case", EXAMPLES, ids=case_id)
def test_both_parsers_give_the_same_elements(case):
    html = compose(study_of(case), None).for_print()
    [(_, _, parse)] = shortcuts.parsing_shortcuts(html)

    def elements(root):
        found = (one for one in root.find("body").iter() if isinstance(one.tag, str))
        return [(one.tag, one.attrib, "".join(one.itertext()).split()) for one in found]

    without_comments = re.sub("<!--.*?-->", "", html)
    assert elements(parse(io.StringIO(html))) == elements(
        tinyhtml5.parse(without_comments, namespace_html_elements=False)
    )


def test_a_plots_labels_begin_where_their_first_letters_would(monkeypatch):
    html = compose(study_of(CASES / "worm-gearbox/mixer.yaml"), None).for_print()

    def texts_and_places():
        pages = PdfReader(io.BytesIO(printed(html))).pages
        operations = [operation for page in pages for operation in page.get_contents().operations]
        places = {tuple(numbers) for numbers, operator in operations if operator == b"Tm"}
        return ["".join(page.extract_text().split()) for page in pages], places

    texts, places = texts_and_places()
    monkeypatch.setattr(shortcuts, "label_shortcuts", list)
    by_letter = texts_and_places()
    spaced = 10  # a label that begins with a space had no letter in that place
    assert texts == by_letter[0] and len(places - by_letter[1]) < spaced < len(by_letter[1] - places)


@pytest.mark.parametrize(
    ("border", "rectangle"),
    [("border-top: 2px solid", [10, 10, 50, 2]), ("border-bottom: 2px solid", [10, 30, 50, 2])],
)
def test_a_rule_is_a_rectangle_where_the_border_lies(border, rectangle):
    page = "<style>@page { margin: 0 } body { margin: 0 } p { margin: 10px; width: 50px; height: 20px }</style>"
    page += f'<p style="{border}">'
    operations = PdfReader(io.BytesIO(printed(page))).pages[0].get_contents().operations
    assert [numbers for numbers, operator in operations if operator == b"re"][-1] == rectangle


@pytest.mark.parametrize("case", [ROTARY_TABLE, CASES / "machine/assembly-cell.yaml"], ids=["table", "machine"])
def test_the_contents_have_the_page_numbers_that_weasyprint_would_count(case, monkeypatch):
    html = compose(study_of(case), None).for_print()
    assert pdf.with_stand_ins(html) != html

    def first_pages():
        return [page.extract_text(extraction_mode="layout") for page in PdfReader(io.BytesIO(printed(html))).pages[:2]]

    written_in = first_pages()
    monkeypatch.setattr(pdf, "with_stand_ins", lambda html: html)
    assert written_in == first_pages()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems need the search")
def test_loading_weasyprint_starts_no_program_and_leaves_the_search_as_it_was():
    script = """
import ctypes.util, sys
from report_engine.document.pango import load_weasyprint
search, started = ctypes.util.find_library, []
sys.addaudithook(lambda event, arguments: event == "subprocess.Popen" and started.append(arguments[0]))
load_weasyprint()
assert not started and ctypes.util.find_library is search, started
"""
    subprocess.run([sys.executable, "-c", script], check=True)
