"""The layouts that drives export, and what in them must not be misread."""

import datetime
import io
import zipfile

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

import report_engine
from report_engine.sheet.charts import RecordingChart
from report_engine.sheet.records import Figure
from tests.axis.axes import numbers
from tests.axis.recordings import LAYOUTS, case_for, case_with, fault_of, notes_of, percent, raw_scope, trapezoids
from tests.support import calculated, changed, run, study_of, write_case

RUN = trapezoids([(120, 0.2, 0.4, 1.2)], weight=5, step=0.01)
PEAK = 11.2832
ROWS = [[f"{number:g}" for number in row] for row in zip(RUN.time * 1000, RUN.speed.round(6), RUN.torque, strict=True)]
IN_NM = {"from": "T", "unit": "Nm"}


def table(*head, rows=ROWS, separator=","):
    return "\n".join([*head, *(separator.join(row) for row in rows)]) + "\n"


def read(tmp_path, text, **keys):
    return case_with(tmp_path, text, **{"time": "t", "speed": "n", "torque": "T"} | keys)


def figures(case):
    found = numbers(case)
    return found["t_cycle"], found["n_2max"], found["T_2max"]


def is_right(case):
    return figures(case) == pytest.approx((2, 120, PEAK), rel=1e-5)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same(tmp_path, layout):
    assert is_right(case_for(tmp_path, RUN, layout))


HEADINGS_IN_OTHER_UNITS = (
    *("T [%]", "T (% of rated)", "T %", "T_pct", "T (‰)", "T [%] (axis 2)", "T (A)", "T in A", "T/Arms", "T [V]"),
    *("T (0.1 Nm)", "T [0,1 Nm]", "T 0.01 Nm", "T [Nm/10]", "T (Nm x10)", "T x10 [Nm]", "T (1/10 Nm)", "T (digits)"),
)


@pytest.mark.parametrize("heading", HEADINGS_IN_OTHER_UNITS)
def test_a_heading_that_contradicts_the_case_needs_a_factor(tmp_path, heading):
    text, torque = table(f't [ms],n [rpm],"{heading}"'), {"from": heading, "unit": "Nm"}
    assert "factor" in fault_of(read(tmp_path, text, torque=torque)).message
    assert figures(read(tmp_path, text, torque=torque | {"factor": 2}))[2] == 2 * PEAK


@pytest.mark.parametrize("unit", ["%", "[%]", "% Mn", "A", "mA", "0.1 Nm", "Inc", "N"])
def test_so_does_a_row_of_units(tmp_path, unit):
    text = table("t,n,T", f"ms,rpm,{unit}")
    for torque in IN_NM, {"column": 3, "unit": "Nm"}:
        assert "factor" in fault_of(read(tmp_path, text, torque=torque)).message
    by_number = {"time": {"column": 1}, "speed": {"column": 2}, "torque": {"column": 3, "unit": "Nm"}}
    for head in text, text.partition("\n")[2]:
        assert "factor" in fault_of(read(tmp_path, head, **by_number)).message
    assert figures(read(tmp_path, text, torque=IN_NM | {"factor": 2}))[2] == 2 * PEAK


def test_an_unknown_word_in_the_row_of_units_is_named(tmp_path):
    case = read(tmp_path, table("t,n,T", "ms,rpm,Drehm"), torque=IN_NM)
    assert is_right(case) and notes_of(case)["notice.read_unknown_unit"]["unit"] == "Drehm"


@pytest.mark.parametrize(
    "heading", ["T[3]", "T [%MD104]", "T (%DB5.DBD8)", "T [2026-03-01 10:00]", "Axis[X].T", "T (axis 2)", "T (Nm) [0]"]
)
def test_an_index_an_address_or_a_date_is_no_unit(tmp_path, heading):
    assert is_right(read(tmp_path, table(f"t [ms],n [rpm],{heading}"), torque={"from": heading, "unit": "Nm"}))


@pytest.mark.parametrize(
    "pattern",
    ["%H:%M:%S.%f", "%H:%M:%S,%f", "%d.%m.%Y %H:%M:%S.%f", "%m/%d/%Y %I:%M:%S.%f %p", "%FT%T.%fZ", "%M:%S.%f"],
)
def test_times_of_day_run_on_past_midnight(tmp_path, pattern):
    first = datetime.datetime(2026, 2, 28, 23, 59, 59, 500_000)
    moments = [first + datetime.timedelta(milliseconds=int(row[0])) for row in ROWS]
    rows = [[f"{moment:{pattern}}", *row[1:]] for moment, row in zip(moments, ROWS, strict=True)]
    assert is_right(read(tmp_path, table("t;n [rpm];T [Nm]", rows=rows, separator=";")))


def test_a_workbook_may_have_times_of_day(tmp_path):
    book, first = openpyxl.Workbook(), datetime.datetime(2026, 2, 28, 23, 59, 59)
    book.active.append(["t", "n [rpm]", "T [Nm]"])
    for time, speed, torque in ROWS:
        book.active.append([first + datetime.timedelta(milliseconds=int(time)), float(speed), float(torque)])
    book.save(tmp_path / "run.xlsx")
    assert is_right(read(tmp_path, "", file=str(tmp_path / "run.xlsx")))


HEAD = "t [ms],n [rpm],T [Nm]"
STAMPED = [[str(1_767_225_599_000_000_000 + int(time) * 10**6), *rest] for time, *rest in ROWS]
BY_NUMBER = {
    name: {"column": at, "unit": unit}
    for at, (name, unit) in enumerate({"time": "ms", "speed": "rpm", "torque": "Nm"}.items(), 1)
}
FAULTS = {
    "stamps in seconds": (table("t [s],n [rpm],T [Nm]", rows=STAMPED), {}, "is it in ns?"),
    "another day": (
        table("t,n [rpm],T [Nm]", rows=[[f"2026-01-0{day} 10:00:0{day}", "1", "1"] for day in (1, 2, 3)]),
        {},
        "does not follow",
    ),
    "a heading of two words": (table("t[ms] set value n[rpm] T[Nm]", separator=" "), {}, "quotation marks"),
    "a cell missing between spaces": (
        table("t[ms] n[rpm] T[Nm]", rows=[*ROWS[:-1], ["2000", "5"]], separator=" "),
        {},
        "fewer cells",
    ),
    "text among the samples": (table(HEAD, rows=[*ROWS[:50], ["paused", "", ""], *ROWS[50:]]), {}, "among the samples"),
    "a faulty first row": (table(rows=[["0", "n/a", "5"], *ROWS[1:]]), BY_NUMBER, "found 'n/a'"),
    "no such column": (table(), BY_NUMBER | {"torque": {"column": 9, "unit": "Nm"}}, "columns 1, 2, 9"),
    "heading and number": (table(HEAD), {"torque": {"from": "T", "column": 3}}, "keep one"),
    "neither": (table(HEAD), {"torque": {"unit": "Nm"}}, "needs one of"),
    "times and period": (table(HEAD), {"period": "10 ms"}, "keep one"),
    "scaled without scope": (table(HEAD), {"scaled": "false"}, "remove 'scaled'"),
    "a factor of 0": (table(HEAD), {"torque": IN_NM | {"factor": 0}}, "more than 0"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_what_could_be_misread_is_refused(tmp_path, fault):
    text, keys, words = FAULTS[fault]
    assert words in fault_of(read(tmp_path, text, **keys)).message


@pytest.mark.parametrize("head", [(), ("Run 4", ""), ("0,1,2",), ("x-axis,1,2",), ("a,a,a",)])
def test_columns_are_found_by_their_numbers(tmp_path, head):
    assert is_right(read(tmp_path, table(*head), **BY_NUMBER))


@pytest.mark.parametrize("separator", ["\t", ";", " ", ":"])
def test_a_scope_with_a_factor_must_be_told_whether_it_is_applied(tmp_path, separator):
    text, keys = raw_scope(RUN, separator)
    assert "'scaled: true'" in fault_of(case_with(tmp_path, text, **keys | {"scaled": None})).message
    assert figures(case_with(tmp_path, text, **keys))[2] == pytest.approx(PEAK)
    assert figures(case_with(tmp_path, text, **keys | {"scaled": "true"}))[2] == pytest.approx((PEAK + 3) * 10)


def test_a_scope_whose_names_hold_its_separator_is_not_shifted(tmp_path):
    head = ["Name n set n T", "Data-Type REAL64 REAL64 REAL64", "SampleTime[ms] 10 10 10", "Unit (None) (None) (None)"]
    text = table(*head, rows=[[time, "7", speed, torque] for time, speed, torque in ROWS], separator=" ")
    speed = {"from": "n", "unit": "rpm"}
    assert "'column'" in fault_of(read(tmp_path, text, time=None, speed=speed, torque=IN_NM)).message
    by_number = {"speed": {"column": 3, "unit": "rpm"}, "torque": {"column": 4, "unit": "Nm"}}
    assert is_right(read(tmp_path, text, time=None, **by_number))


def test_channels_that_differ_at_their_ends_are_trimmed_and_the_report_says_so(tmp_path):
    rows = [["-20", "", "5"], ["-10", "nan", "5"], *ROWS, ["2010", "0", ""], ["2020", "0", ""], ["2030", "0"]]
    case = read(tmp_path, table(HEAD, rows=[*rows, ["End of data"], ["Max", "120", "99"]]))
    notes = notes_of(case)
    assert is_right(case) and [lost.number for lost in notes["notice.read_trimmed"].values()] == [0.02, 0.03]
    assert notes["notice.read_skipped"] == {"first": "208", "last": "209"}


def test_a_row_of_sums_is_no_sample_even_without_times(tmp_path):
    case = read(tmp_path, table("Nr,n [rpm],T [Nm]", rows=[*ROWS, ["Sum", "0", "999"]]), time=None, period="10 ms")
    assert is_right(case) and "notice.read_skipped" in notes_of(case)


def test_a_pause_that_is_one_row_is_never_trimmed_away(tmp_path):
    rows = [*ROWS[:82], ["2000", "0", ""]]
    assert "same span" in fault_of(read(tmp_path, table(HEAD, rows=rows))).message


def test_the_plot_marks_the_rests_and_the_starts_in_every_format(tmp_path):
    case = case_for(tmp_path, trapezoids([(120, 0.2, 0.4, 1.2), (-60, 0.2, 0.6, 2)], weight=5))
    rows = (row for part in study_of(case).sizing.parts for table in part.sheet.tables for row in table.rows)
    [chart] = (chart for row in rows if isinstance(row, Figure) and isinstance(chart := row.chart(), RecordingChart))
    [rests], starts = chart.bands, chart.lines.panels[0].series[-1]
    assert [moment for span in rests.spans for moment in span] == pytest.approx([0.8, 2, 3, 5])
    assert starts.x == pytest.approx([0, 2], abs=0.005)
    result = calculated(case, "en")
    html, pdf, word = (report_engine.render(result, kind) for kind in ("html", "pdf", "docx"))
    assert html.count(b'fill="#5b6570" fill-opacity="0.25"') == 2 and b"Starts and reversals: 2" in html
    assert "Starts and reversals: 2" in PdfReader(io.BytesIO(pdf)).pages[1].extract_text()
    with zipfile.ZipFile(io.BytesIO(word)) as package:
        pictures = [Image.open(package.open(name)).convert("RGBA") for name in package.namelist() if ".png" in name]
    # A rest's shade is the only large area that is a quarter opaque.
    assert any(picture.getchannel("A").histogram()[64] > picture.width * picture.height / 5 for picture in pictures)


def test_the_pdf_carries_the_new_keys_and_what_was_done_in_reading(tmp_path):
    run_of_three = trapezoids([(600, 0.2, 0.4, 1.2)] * 3, weight=1, step=0.01, inertia=0.006).disturbed(1, 0.01, 0.01)
    keys = {"start": "1.5 s", "end": "3.5 s", "weight": "5 Nm", "at_motor": {"ratio": 5, "inertia": "20 kgcm²"}}
    case = case_for(tmp_path, run_of_three, percent, smooth="50 ms", **keys)
    write_case(tmp_path / "case.yaml", changed(case, {"trace.file": "run.csv", "language": "en"}))
    run("build", "case.yaml", "--format", "pdf", cwd=tmp_path)
    for arguments in ["verify"], ["extract", "-o", "back"], ["diff", "case.yaml"]:
        done = run(*arguments, "output/case.pdf", cwd=tmp_path)
        assert done.returncode == 0, done.stdout + done.stderr
    run("build", "back/case.yaml", "--format", "pdf,html", "-o", "again", cwd=tmp_path)
    assert (tmp_path / "again/case.pdf").read_bytes() == (tmp_path / "output/case.pdf").read_bytes()
    assert "1 in the file counts as 0.4 Nm" in (tmp_path / "again/case.html").read_text(encoding="utf-8")
