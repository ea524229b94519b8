"""Tables laid out as makers print them. The ratings are made up."""

import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from report_engine.drivetrain.gears.servo.ratings import ServoRatings
from report_engine.inputs.catalogs import read_catalog
from report_engine.inputs.errors import InputError
from report_engine.methods.roller.case import RollerRatings
from report_engine.methods.worm.case import WormRatings

HEAD = ["designation", "size", "ratio", "rated_torque [Nm]", "input_speed [rpm]"]
SMALL, LARGE = ["A", 63, 40, 145, 900], ["B", 75, 40, 220, 900]
INCH_POUND = 4.4482216152605 * 0.0254


def sheet(*rows, merge=(), formats=None, struck=(), title="Ratings", more=None, **cells):
    book, content = openpyxl.Workbook(), io.BytesIO()
    first = book.active
    first.title = title
    for row in rows or (HEAD, SMALL, LARGE):
        first.append(row)
    for place, value in cells.items():
        first[place] = value
    for place, number_format in (formats or {}).items():
        first[place].number_format = number_format
    for place in struck:
        first[place].font = Font(strike=True)
    for block in merge:
        first.merge_cells(block)
    for name, other in (more or {}).items():
        added = book.create_sheet(name)
        for row in other:
            added.append(row)
    book.save(content)
    return content.getvalue()


def raised(text, mark, after=""):
    return CellRichText(text, TextBlock(InlineFont(vertAlign="superscript"), mark), *filter(None, [after]))


def headed(*headings):
    return sheet(headings, SMALL, LARGE)


def read(content, model=WormRatings):
    return read_catalog(content.encode() if isinstance(content, str) else content, "ratings", model, None)


UNITS_ROW = [None, None, None, "Nm", "1/min"]
NAMES = ["designation", "size", "ratio", "rated_torque", "input_speed"]
SAME = {
    "German": (headed("Typ", "Baugröße", "Übersetzung i", "Nenndrehmoment M2N [Nm]", "Antriebsdrehzahl in U/min"), ""),
    "French": (headed("Désignation", "Taille", "Rapport", "Couple de sortie (Nm)", "Vitesse d'entrée n1 [tr/min]"), ""),
    "English": (headed("Model", "Frame size", "Ratio", "Output torque T2, Nm", "Input speed rpm"), ""),
    "two languages": (headed("Typ\nType", "Groesse / Size", "i", "Drehmoment\nTorque\n[Nm]", HEAD[4]), ""),
    "a database's": (headed("model", "size", "ratio", "rated_output_torque_nm", "input_speed_rpm"), ""),
    "symbols": (headed(*HEAD[:4], raised("n1 [min", "-1", "]")), "'n1 [min⁻¹]' is taken for it"),
    "unknown speed": (headed(*HEAD[:4], "Drehzahl am Motor [1/min]"), "is taken for it, as its values are below"),
    "a row of units": (sheet(NAMES, UNITS_ROW, SMALL, LARGE), ""),
    "rows of symbols and units": (
        sheet(NAMES, [None, None, "i", "M2", "n1"], ["", "[-]", "[-]", "[Nm]", "[rpm]"], SMALL, LARGE),
        "",
    ),
    "a group above": (
        sheet([*HEAD[:3], "Technical data"], [None] * 3 + HEAD[3:], SMALL, LARGE, merge=["A1:A2", "D1:E1"]),
        "",
    ),
    "the unit one": (sheet(C1="ratio [1]"), ""),
    "a footnote one": (sheet(C1="ratio [1]", A4="[1] Rounded"), "footnote 1: '[1] Rounded'"),
    "a footnote on a heading": (sheet(D1="rated_torque [Nm] a)"), "footnote a"),
    "a raised one on a heading": (sheet(D1=raised("rated_torque", "2", " [Nm]")), "footnote 2"),
    "a raised digit": (sheet(D2=raised("145", "1")), "'145¹' is read without its footnote 1"),
    "a raised mark": (sheet(D2=raised("145", "1)"), A5="1) oil cooled"), "footnote 1: '1) oil cooled'"),
    "a footnote in two cells": (sheet(D2="145*", A5="*", B5="oil cooled"), "footnote *: '* oil cooled'"),
    "a raised mark on a name": (sheet(A2=raised("A", "3")), "footnote 3"),
    **{f"typed {text}": (sheet(D2=text), "footnote") for text in ("145 a)", "145b)", "145 (1)", "145 1)", "145²⁾")},
    "a corrected value": (sheet(D2=CellRichText(TextBlock(InlineFont(strike=True), "160"), " 145")), ""),
    "a withdrawn row": (sheet(HEAD, SMALL, ["C", 70, 40, 999, 900], LARGE, struck=["A3"]), "struck through"),
    "a unit in the format": (sheet(D1="rated_torque", formats={"D2": '0" Nm"', "D3": r"0\ \N\m"}), ""),
    "another in the format": (sheet(D2=14.5, formats={"D2": '0.0 "daNm"'}), ""),
    "thousands in the format": (sheet(formats={"D2": '0.000," kNm"', "D3": '[>1000]0.0," kNm";0" Nm"'}), ""),
    "formats that add nothing": (sheet(formats={"C2": '"i = "0', "C3": '0":1"', "D2": "#,##0_);[Red](#,##0)"}), ""),
    "two units": (
        sheet([*HEAD, "rated_torque [in-lb]"], [*SMALL, 1283], [*LARGE, 1947], D3=None, F3=220 / INCH_POUND),
        "",
    ),
    "two units in a cell": (sheet(D1="rated_torque [Nm (in-lb)]", D2="145 (1283)", D3="220 (1947)"), ""),
    "a size with letters": (sheet(B2="NMRV 063", B3="NMRV075"), "'NMRV 063' is read as 63"),
    "an upper bound": (sheet(D2="≤ 145", D3="max. 220"), ""),
    "merged down": (sheet(merge=["C2:C3", "E2:E3"]), ""),
    "once merged": (sheet(E3=None), "900 1/min is taken from the row above"),
    "a merged subheading": (sheet(HEAD, ["Light series"], SMALL, LARGE, merge=["A2:E2"]), "stands alone"),
    "speed in the title": (sheet(["Ratings at n1 = 900 min-1"], HEAD[:4], SMALL[:4], LARGE[:4]), "taken from 'Ratings"),
    "speed in the sheet's name": (sheet(HEAD[:4], SMALL[:4], LARGE[:4], title="900 rpm"), "taken from '900 rpm'"),
    "a further sheet": (sheet(more={"Size 90": [["Type", *HEAD[1:]], ["C", 90, 40, 360, 900]]}), "'Size 90' is not"),
    "a column that only sounds like ours": (sheet([*HEAD, "Typ", "Rendement"], [*SMALL, "x", "bon"], LARGE), "ignored"),
}


@pytest.mark.parametrize(("content", "warning"), SAME.values(), ids=SAME)
def test_a_table_reads_as_it_shows_and_names_what_is_guessed(content, warning):
    catalog = read(content)
    assert [unit.designation for unit in catalog.rows] == ["A", "B"]
    numbers = [getattr(unit, name) for unit in catalog.rows for name in NAMES[1:]]
    assert numbers == pytest.approx(SMALL[1:] + LARGE[1:])
    said = [found.message for found in catalog.warnings]
    assert any(warning in message for message in said) if warning else said == []


def test_the_unit_that_a_cell_shows_beats_its_heading():
    assert read(sheet(D2=1283, formats={"D2": '0" in-lb"'})).rows[0].rated_torque == pytest.approx(1283 * INCH_POUND)


@pytest.mark.parametrize("content", [sheet(D2="−"), sheet(D2="auf Anfrage"), sheet(D2=0, formats={"D2": '0;-0;"–"'})])
def test_what_shows_no_rating_is_none(content):
    assert read(content).rows[0].rated_torque is None


def test_a_subheading_gives_the_speed_of_the_rows_below_it():
    rows = read(sheet(HEAD[:4], ["n1 = 900 rpm"], SMALL[:4], ["n1 = 1400 rpm"], LARGE[:4])).rows
    assert [unit.input_speed for unit in rows] == [900, None]


@pytest.mark.parametrize("heading", ["n2 [rpm]", "Max. speed [rpm]"])
def test_another_speed_is_named_but_never_raises_the_rated_one(heading):
    speed = 35 if "n2" in heading else 3000
    catalog = read(sheet(E1=heading, E2=speed, E3=speed))
    assert catalog.rows[0].input_speed is None and "'input_speed'" in catalog.warnings[0].message


@pytest.mark.parametrize("heading", ["M2max [Nm]", "Torque S5 [Nm]", "Peak torque [Nm]", "Torque ×10 [Nm]", "M1 [Nm]"])
def test_a_heading_that_may_mean_another_torque_is_named_and_not_read(heading):
    catalog = read(sheet(D1=heading))
    assert catalog.rows[0].rated_torque is None and "is ignored" in catalog.warnings[0].message


@pytest.mark.parametrize(
    "heading",
    ["inertia [×10⁻⁴ kgm²]", "Trägheitsmoment J1 (10^-4 kg·m²)", "inertia [kgm² x 10-4]", raised("J [kgcm", "2", "]")],
)
def test_a_scale_in_the_heading(heading):
    [unit] = read(sheet(["designation", "ratio", heading], ["P", 10, 0.2]), ServoRatings).rows
    assert unit.inertia == pytest.approx(2e-5)


def test_a_symbol_that_is_also_a_unit_stays_a_symbol():
    [unit] = read(
        "Typ;Außendurchmesser D [mm];Breite C;Dynamische Tragzahl Cw [kN]\nR;30;14 mm;6,8\n", RollerRatings
    ).rows
    assert (unit.diameter, unit.width, unit.dynamic_rating) == (0.03, 0.014, 6800)


REFUSED = {
    "no gearbox has a ratio below 1": sheet(C2=0.025, formats={"C2": "?/??"}),
    "either direction": sheet(C2="1/40"),
    "which differ": sheet([*HEAD, "rated_torque [in-lb]"], [*SMALL, 128], [*LARGE, 1947]),
    "unknown unit": sheet(formats={"D2": '0" in-lbz"'}),
    "'1451)'": sheet(D2="1451)"),
    "'10³'": sheet(D2=raised("10", "3")),
    "any amount higher": sheet(D2="> 145"),
    "sheet: 'Ratings'": sheet(more={"n1=2800": [HEAD, SMALL]}),
    "is transposed": sheet(*zip(HEAD, SMALL, LARGE, strict=True)),
    "ratios across the columns": sheet(HEAD[:3], [None, None, 30, 40], ["A", 63, 160, 145], merge=["C1:D1"]),
    "wanted a row for each size and ratio": "Size;i=30;i=40\n63;160;145\n",
    "OpenDocument": b"PK\x03\x04 mimetypeapplication/vnd.oasis.opendocument.spreadsheet",
    "is a PDF": b"%PDF-1.7",
}


@pytest.mark.parametrize(("message", "content"), REFUSED.items(), ids=REFUSED)
def test_what_cannot_be_read_surely_is_refused_with_its_cause(message, content):
    with pytest.raises(InputError) as refused:
        read(content)
    assert message in refused.value.problems[0].message
