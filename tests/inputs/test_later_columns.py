"""No-load torques, the brakes' ratings and the motors' currents, in users' tables."""

import pytest

from report_engine.app.form.column_mapping import MakersTable, Matching
from report_engine.drivetrain.gears.servo.ratings import ServoRatings
from report_engine.drivetrain.motors.servo.ratings import ServoMotorRatings
from report_engine.inputs.errors import InputError
from tests.inputs.reading import loaded
from tests.inputs.test_catalog_commands import catalog
from tests.inputs.test_catalog_gaps import AXIS, TRACE
from tests.inputs.test_makers_tables import read, sheet


def motors(heading, *cells):
    rows = "".join(f"Q{number};11;{cell}\n" for number, cell in enumerate(cells))
    return f"Typ;Spitzenmoment [Nm];{heading}\n{rows}"


@pytest.mark.parametrize(
    ("heading", "cell", "name", "wanted"),
    [
        ("Nennstrom [A]", "2,4", "rated_current", 2.4),
        ("Nennstrom IN in A", "2,4", "rated_current", 2.4),
        ("Rated current (Arms)", "2.4", "rated_current", 2.4),
        ("rated_current_A", "2.4", "rated_current", 2.4),
        ("Stall current, mA", "800", "standstill_current", 0.8),
        ("Courant de pointe", "9 A", "peak_current", 9),
        ("Höchstschaltarbeit [J]", "270", "brake_energy", 270),
        ("brake_energy (kJ)", "1.5", "brake_energy", 1500),
        ("Schließzeit [ms]", "≤ 30", "brake_delay", 0.03),
        ("Dynamic braking torque [Ncm]", "180", "brake_dynamic_torque", 1.8),
        ("Trägheitsmoment (J)", "2 kgcm²", "inertia", 2e-4),
        ("Trägheitsmoment J", "2 kgcm²", "inertia", 2e-4),
    ],
)
def test_a_makers_heading_is_read(heading, cell, name, wanted):
    found = read(motors(heading, cell), ServoMotorRatings)
    assert (getattr(found.rows[0], name), found.warnings) == (pytest.approx(wanted), ())


def test_their_units_may_stand_in_a_row_of_their_own():
    [motor] = read("Typ;Spitzenmoment;Nennstrom;Reibarbeit\n;Nm;A;J\nQ;11;2,4;270\n", ServoMotorRatings).rows
    assert (motor.peak_torque, motor.rated_current, motor.brake_energy) == (11, 2.4, 270)


@pytest.mark.parametrize(
    "table",
    [
        motors("Nennstrom", "2,4"),
        motors("rated_current", "2,4"),
        motors("rated_current [Apk]", "2,4"),
        motors("rated_current [Nm]", "2,4"),
        motors("Nennstrom [A]", "2,4 / 4,2"),
        motors("Nennstrom [A]", "1.200"),
        motors("Nennstrom [A];Nennstrom [A]", "2,4;4,2"),
        motors("Nennstrom [A];Nennstrom [mA]", "2,4;4200"),
        sheet(["Typ", "Spitzenmoment [Nm]", "Nennstrom [A]"], ["Q", 11, "=1+1"]),
        sheet(["Typ", "Spitzenmoment [Nm]", "Nennstrom [A]"], ["Q", 11, 2.4], struck=["C2"]),
    ],
    ids=range(10),
)
def test_a_form_that_we_cannot_read_costs_only_that_rating(table):
    found = read(table, ServoMotorRatings)
    assert [(motor.peak_torque, motor.rated_current) for motor in found.rows] == [(11, None)]
    assert [warning.key for warning in found.warnings] == ["rated_current"]


def test_the_other_rows_keep_theirs():
    assert [row.brake_delay for row in read(motors("Schließzeit [ms]", "20-40", "50"), ServoMotorRatings).rows] == [
        None,
        0.05,
    ]


def test_a_no_load_torque_of_zero_is_not_known():
    found = read("Typ;i;Leerlaufmoment [Nm]\nA;10;0\nB;10;0,4\n", ServoRatings)
    assert [row.no_load_torque for row in found.rows] == [None, 0.4]
    assert [(warning.line, warning.key) for warning in found.warnings] == [(2, "no_load_torque")]


def test_a_sheet_of_currents_is_no_second_catalogue():
    currents = [["Typ", "Nennstrom [A]", "Spitzenstrom [A]"], ["Q", 2.4, 9]]
    found = read(sheet(["Typ", "Spitzenmoment [Nm]"], ["Q", 11], more={"Electric": currents}), ServoMotorRatings)
    assert found.rows[0].peak_torque == 11 and "'Electric' is not read" in found.warnings[0].message


@pytest.mark.parametrize("files", [["20\nQ0;11;90"], ["20", "90"]], ids=["in a file", "between files"])
def test_a_rating_that_two_rows_dispute_is_missing(tmp_path, files):
    case = case_with(tmp_path, files)
    assert [motor.brake_delay for motor in case.supplies["motor"].catalog] == [None, None]
    assert any("another 'brake_delay'" in warning.message for warning in case.warnings)


def test_a_row_without_the_rating_takes_that_of_its_twin(tmp_path):
    assert [motor.brake_delay for motor in case_with(tmp_path, ["", "200"]).supplies["motor"].catalog] == [0.2, 0.2]


def case_with(folder, cells):
    (folder / "trace.csv").write_text(TRACE)
    for number, cell in enumerate(cells):
        (folder / f"{number}.csv").write_text(motors("Schließzeit [ms]", cell))
    return loaded(folder, f"{AXIS}motor_catalog: [{', '.join(f'{number}.csv' for number in range(len(cells)))}]")


def test_the_app_maps_them_and_insists_on_what_the_user_has_mapped():
    table = MakersTable(motors("Strom [mA];W", "800;270").encode(), "a.csv", ServoMotorRatings, "", None, None)
    said = {"rated_current": Matching(heading="Strom [mA]"), "brake_energy": Matching(heading="W", unit="J")}
    [motor] = table.read(table.mapped(said)).rows
    assert (motor.rated_current, motor.brake_energy) == (0.8, 270)
    with pytest.raises(InputError, match="is mapped in A, but"):
        table.read(table.mapped({"rated_current": Matching(heading="Strom [mA]", unit="A")}))
    with pytest.raises(InputError, match="has no unit"):
        table.read(table.mapped({"brake_energy": Matching(heading="W")}))


def test_the_commands_show_them(tmp_path):
    assert "brake_energy [J]" in catalog("list", "servo-motor").stdout
    (tmp_path / "a.csv").write_text("Motorname;Nennstrom in A;Reibarbeit [J]\nQ;2,4;270\n")
    draft = catalog("check", tmp_path / "a.csv", "--method", "servo-motor").stdout
    assert '  rated_current: {from: "Nennstrom in A", unit: "A"}' in draft
