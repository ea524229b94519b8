"""Whatever is wrong with a catalogue, a workbook or a trace, the app can say so in German and in French."""

import datetime
import io
import zipfile

import pytest

from report_engine.drivetrain.gears.servo.ratings import ServoRatings
from report_engine.inputs import messages
from report_engine.inputs.catalogs import read_catalog
from report_engine.inputs.catalogs.sources import Mapped, Reading
from report_engine.inputs.errors import InputError
from report_engine.inputs.quantities import kinds
from report_engine.inputs.quantities.measures import Measure
from report_engine.inputs.traces import read_trace
from report_engine.inputs.traces.columns import Request, Wanted
from report_engine.inputs.traces.stamps import TIMES
from report_engine.methods.worm.case import WormRatings
from tests.inputs.test_makers_tables import HEAD, LARGE, SMALL, sheet
from tests.inputs.translations import assert_translated

HEADER = "designation;size;ratio;rated_torque [Nm]"
GOOD = f"{HEADER}\nA;63;40;145\nB;75;40;220\n"


def said_of_catalog(content, model=WormRatings, decimal=None, **reading):
    """Give the messages of a catalogue's errors, or else of its warnings."""
    content = content.encode() if isinstance(content, str) else content
    try:
        problems = read_catalog(content, "a.csv", model, decimal, Reading(**reading)).warnings
    except InputError as error:
        problems = error.problems
    return [problem.message for problem in problems]


def mapped(name, heading, unit="", value=None):
    return {"columns": (Mapped(name, heading, unit, value),)}


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def with_xml(workbook, old, new):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        return zipped({name: archive.read(name).replace(old, new) for name in archive.namelist()})


def with_gaps(count):
    return GOOD + "".join(f"C{number};90;#NV;300\n" for number in range(count))


CATALOGS = [
    ("table.format.xls", b"\xd0\xcf\x11\xe0", {}),
    ("table.format.pdf", "%PDF-1.7", {}),
    ("table.format.markup", "<html>", {}),
    ("table.format.ods", zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}), {}),
    ("table.format.xlsb", zipped({"xl/workbook.bin": ""}), {}),
    ("table.too_many_rows", GOOD + "A;1\n" * 100_001, {}),
    ("table.open_quotation", f'{HEADER}\n"A;63;40;145\nB;75;40;220\n', {}),
    ("table.invalid_csv", f'{HEADER}\n"{"A" * 200_000}', {}),
    ("table.no_sheets", GOOD, {"sheet": "Werte"}),
    ("table.no_such_sheet", sheet(title="Werte"), {"sheet": "Wert"}),
    ("workbook.unreadable", sheet()[:500], {}),
    ("workbook.row_beyond_end", with_xml(sheet(), b'<row r="3"', b'<row r="2000000"'), {}),
    ("file.control_character", GOOD + "\x01", {}),
    ("catalog.no_header", "x;y\n1;2\n", {}),
    ("catalog.no_mapped_header", "x;y\n1;2\n", mapped("designation", "Typ")),
    ("catalog.transposed", "designation;A;B\nsize;63;75\nratio;40;40\nrated_torque [Nm];145;220\n", {}),
    ("catalog.ratios_across", "designation;10;20;30\nA;1;2;3\n", {}),
    ("catalog.several_sheets", sheet(more={"Neu": [HEAD, SMALL]}), {}),
    ("catalog.sheet_not_read", sheet(more={"Preise": [["x", "y"], [1, 2]]}), {}),
    ("catalog.no_rows", HEADER, {}),
    ("catalog.no_usable_row", f"{HEADER}\nA;63;#NV;145\n", {}),
    ("catalog.lone_cell_skipped", GOOD + "Stand 2024\n", {}),
    ("catalog.sum_skipped", GOOD + "Summe;;;365\n", {}),
    ("catalog.footnote_skipped", GOOD + "1);bei 20 Grad\n", {}),
    ("catalog.struck_row", sheet(struck=["A2"]), {}),
    ("catalog.long_row", GOOD + "C;90;40;300;5\n", {}),
    ("catalog.long_row_with_commas", GOOD.replace(";", ",") + "C,90,40,300,5\n", {}),
    ("catalog.short_row", f"{HEADER};input_speed [rpm]\nA;63;40;145\n", {}),
    ("catalog.column_missing", "designation;size\nA;63\n", {}),
    ("catalog.two_columns", f"{HEADER};ratio\nA;63;40;145;50\n", {}),
    ("catalog.not_our_column", GOOD, mapped("rated_torqe", "size")),
    ("catalog.ambiguous_heading", f"{HEADER};M [Nm];M [kNm]\nA;63;40;1;2;3\n", mapped("rated_torque", "M")),
    ("catalog.no_such_heading", GOOD, {"columns": (Mapped("size", "size", "", None), Mapped("ratio", "i", "", None))}),
    ("catalog.mapped_in_other_unit", GOOD, mapped("rated_torque", "rated_torque", "kNm")),
    ("catalog.pattern_needs_column", GOOD + "C;;40;300\n", mapped("designation", "W{size}")),
    ("unit.other_kind", GOOD.replace("[Nm]", "[kg]"), {}),
    ("unit.unknown", GOOD.replace("[Nm]", "[Nmmm]"), {}),
    ("catalog.mapped_without_unit", GOOD.replace(" [Nm]", ""), mapped("rated_torque", "rated_torque")),
    ("catalog.heading_without_unit", GOOD.replace(" [Nm]", ""), {}),
    ("catalog.column_dropped", f"{HEADER};Antriebsdrehzahl [rpm]\nA;63;40;145;viel\n", {}),
    ("catalog.ignored_but_alike", f"{HEADER};input_sped [rpm]\nA;63;40;145;1400\n", {}),
    ("catalog.ignored_but_unit_fits", f"{HEADER};Grenze [rpm]\nA;63;40;145;4000\n", {}),
    ("catalog.taken_by_symbol", GOOD.replace("rated_torque", "M2"), {}),
    ("catalog.taken_as_lower", f"{HEADER};Bezug [rpm]\nA;63;40;145;900\n", {}),
    ("catalog.taken_from_text", f"Werte bei 900 rpm\n{GOOD}", {}),
    ("catalog.taken_from_above", sheet(HEAD, SMALL, LARGE[:-1]), {}),
    ("catalog.heading_has_footnote", GOOD.replace("[Nm]", "[Nm]*"), {}),
    ("catalog.footnote", GOOD.replace("145", "145*") + "* bei 20 Grad\n", {}),
    ("catalog.empty_cell", GOOD.replace("40", ""), {}),
    ("catalog.empty_size", GOOD.replace("63", ""), {}),
    ("catalog.size_guessed", GOOD.replace("63", "NMRV 063"), {}),
    ("catalog.formula_without_result", sheet(D2="=1+1"), {}),
    ("catalog.number_made_a_date", sheet(C2=datetime.date(2024, 5, 7)), {}),
    ("catalog.two_values", GOOD.replace("[Nm]", "[Nm/kNm]").replace("145", "145 / 9"), {}),
    ("catalog.columns_differ", f"{HEADER};rated_torque [kNm]\nA;63;40;145;9\n", {}),
    ("catalog.ratio_below_one", GOOD.replace("40", "0,025"), {}),
    ("catalog.comma_among_points", f"{HEADER}\nA;63;7.5;1,450\n", {"decimal": "comma"}),
    ("catalog.point_among_commas", f"{HEADER}\nA;63;7,5;1.450\n", {"decimal": "point"}),
    ("catalog.likewise_in_line", with_gaps(2), {}),
    ("catalog.likewise_in_lines", with_gaps(3), {}),
    ("catalog.likewise_in_many_lines", with_gaps(20), {}),
    ("catalog.gap_costs_rating", f"{HEADER}\nA;#NV;40;145\n", {}),
]


@pytest.mark.parametrize(("key", "content", "options"), CATALOGS, ids=[key for key, *_ in CATALOGS])
def test_a_catalogues_problems_are_translated(key, content, options):
    assert_translated(said_of_catalog(content, **options), key)


@pytest.mark.parametrize("cell", ["viel", "1.450", "145 kg", "145 Nmmm", "-5", "≥ 145", "1,2,3", "1e99", "145 kgm"])
def test_a_cell_that_is_no_rating_is_refused_in_three_languages(cell):
    (message,) = said_of_catalog(GOOD.replace("145", cell))
    assert_translated([message], message.key)


@pytest.mark.parametrize(("key", "changes"), [("catalog.impossible_zero", {"E2": 0}), ("catalog.struck_cell", {})])
def test_a_gap_in_a_later_column_is_translated(key, changes):
    head = ["designation", "ratio", "rated_torque [Nm]", "max_torque [Nm]", "no_load_torque [Nm]"]
    workbook = sheet(head, ["A", 10, 100, 160, 1], struck=[] if changes else ["E2"], **changes)
    assert_translated(said_of_catalog(workbook, ServoRatings), key)


def test_a_gap_names_its_lines_in_german():
    assert [message.told_in("de").rpartition("; die Zeile")[2] for message in said_of_catalog(with_gaps(3))] == [
        " wird übergangen; dasselbe gilt für die Zeilen 5, 6"
    ]


TIME = Wanted("time", "t", "", TIMES)
SPEED = Wanted("speed", "n", "", Measure(kinds.SPEED, above=None))
TORQUE = Wanted("torque", "M", "", Measure(kinds.TORQUE, above=None))
TRACE = "t [s];n [rpm];M [Nm]\n0;0;1\n1;10;2\n2;20;3\n3;0;4\n"
TRACE_ROWS = [["t [s]", "n [rpm]", "M [Nm]"], [0, 0, 1], [1, 10, 2], [2, 0, 3]]
SCOPE = "Name;n;Name;M\nData-Type;REAL;Data-Type;REAL\nUnit;rpm;Unit;Nm\n0;0;0;1\n1;10;1;2\n2;20;2;3\n3;0;3;4\n"
WITHOUT_TIME = {"wanted": (SPEED, TORQUE)}


def with_times(*times):
    return "t [ns];n [rpm];M [Nm]\n" + "".join(f"{time};0;1\n" for time in times)


def by_number(*wanted):
    return tuple(one._replace(heading="", position=number) for number, one in enumerate(wanted, 1))


def samples_of(content, wanted=(TIME, SPEED, TORQUE), **request):
    content = content.encode() if isinstance(content, str) else content
    return read_trace(content, "a.csv", Request(wanted, **request))


TRACES = [
    ("trace.no_header", "0;0;1\n1;0;1\n", {}),
    ("trace.no_numbers", "x;y;z\nx;y;z\n", {"wanted": by_number(TIME, SPEED, TORQUE)}),
    ("trace.no_samples", "t;n;M\ns;rpm;Nm\n", {}),
    ("trace.several_sheets", sheet(*TRACE_ROWS, more={"Neu": TRACE_ROWS}), {}),
    ("trace.several_columns", TRACE.replace("M [Nm]", "n [1/s]"), {}),
    ("trace.no_such_column", TRACE.replace("M [Nm]", "I [A]"), {}),
    ("trace.shared_column", TRACE, {"wanted": (TIME, SPEED, TORQUE._replace(heading="n"))}),
    ("trace.words_above_columns", "t n Ist M\n0 0 1\n1 0 1\n2 0 1\n", {}),
    ("trace.no_times", TRACE, WITHOUT_TIME),
    ("trace.scaled_without_scope", TRACE, {"scaled": True}),
    ("trace.scope.has_own_times", SCOPE, WITHOUT_TIME | {"period": 0.1}),
    ("trace.scope.no_channel", SCOPE, {"wanted": by_number(SPEED, TORQUE)}),
    ("trace.scope.no_number", SCOPE.replace("Unit;rpm", "Offset;x;Offset;0\nUnit;rpm"), WITHOUT_TIME),
    ("trace.scope.scaled_or_raw", SCOPE.replace("Unit;rpm", "Offset;0.5;Offset;0\nUnit;rpm"), WITHOUT_TIME),
    ("trace.other_span", SCOPE + "4;0\n5;0\n6;0\n", WITHOUT_TIME),
    ("trace.column_number", "0;0;1\n1;0;1\n2;0;1\n", {"wanted": by_number(TIME, SPEED, TORQUE)}),
    ("trace.without_unit", TRACE.replace(" [rpm]", ""), {}),
    ("trace.torque_without_unit", TRACE.replace(" [Nm]", ""), {}),
    ("unit.other_kind", TRACE.replace("[Nm]", "[kg]"), {}),
    ("trace.in_other_unit", TRACE.replace("[Nm]", "[0.1 Nm]"), {}),
    ("trace.two_units", TRACE, {"wanted": (TIME, SPEED, TORQUE._replace(unit="kNm"))}),
    ("trace.clock_with_factor", with_times("10:00:00", "10:00:01"), {"wanted": (TIME._replace(factor=2), SPEED)}),
    ("trace.stamp_too_large", with_times(10**18, 10**18 + 1).replace("[ns]", "[s]"), {}),
    ("trace.no_time_stamp", with_times(10**18, 5), {}),
    ("trace.no_time_of_day", with_times("10:00:00", 5), {}),
    ("trace.other_day", with_times("2024-01-01 10:00:00", "2024-01-02 10:00:01"), {}),
    ("trace.times_may_be_rounded", with_times(0, 0, 1, 1), {}),
    ("trace.too_few_samples", with_times(0, 1), {}),
    ("trace.empty_cell", TRACE.replace(";10;", ";;"), {}),
    ("trace.no_sample", TRACE.replace(";10;", ";NaN;"), {}),
    ("trace.text_among_samples", TRACE.replace("1;10;2", "Pause"), {}),
    ("trace.date_cell", sheet(*TRACE_ROWS, B3=datetime.date(2024, 5, 7)), {}),
    ("trace.formula_cell", sheet(*TRACE_ROWS, B3="=1+1"), {}),
    ("trace.struck_cell", sheet(*TRACE_ROWS, struck=["B3"]), {}),
    ("trace.point_among_commas", TRACE.replace(";10;", ";1,5;").replace(";20;", ";2.5;"), {}),
    ("trace.comma_among_points", TRACE.replace(";10;", ";1.5;").replace(";20;", ";2,5;"), {}),
    ("trace.only_a_bound", TRACE.replace(";10;", ";<10;"), {}),
    ("trace.unit_beside_factor", TRACE + "4;0;5 Nm\n", {"wanted": (TIME, TORQUE._replace(unit="Nm", factor=2))}),
    ("trace.long_row", TRACE + "4;0;5;5\n", {}),
    ("trace.short_row", TRACE.replace(";", " ") + "4 0\n", {}),
]


@pytest.mark.parametrize(("key", "content", "options"), TRACES, ids=[key for key, *_ in TRACES])
def test_a_traces_faults_are_translated(key, content, options):
    with pytest.raises(InputError) as refused:
        samples_of(content, **options)
    assert_translated([problem.message for problem in refused.value.problems], key)


@pytest.fixture
def made(monkeypatch):
    """List the key of each message that is made during the test."""
    keys, make = [], messages.Message.__new__

    def counting(cls, key, /, **slots):
        keys.append(key)
        return make(cls, key, **slots)

    monkeypatch.setattr(messages.Message, "__new__", counting)
    return keys


def test_a_good_catalogue_and_a_good_trace_make_no_message(made):
    assert said_of_catalog(GOOD) == said_of_catalog(sheet()) == []
    assert list(samples_of(TRACE + "4;0;5 Nm\n").channels["torque"]) == [1, 2, 3, 4, 5]
    assert made == []


@pytest.mark.parametrize("row", ["C;90;40;#NV;1400", "C;90;40;300;– 1)", "C;90;40;{torque}*;1400", "C;90;40;300"])
def test_a_longer_catalogue_makes_no_further_messages(made, row):
    def messages_for(count):
        made.clear()
        rows = "\n".join(row.format(torque=300 + number) for number in range(count))
        said_of_catalog(f"{HEADER};input_speed [rpm]\nA;63;40;145;1400\n{rows}")
        return len(made)

    messages_for(20)  # some words are kept after their first use
    assert messages_for(200) == messages_for(20) > 0


def test_an_ambiguous_cell_that_is_not_read_is_not_said_to_be():
    content = "designation;ratio;rated_torque [Nm];no_load_torque [Nm]\nA;7,5;100;1.450\n"
    (warning,) = said_of_catalog(content, ServoRatings)
    assert "'1.450' is ambiguous" in warning and "the rating counts as missing" in warning
