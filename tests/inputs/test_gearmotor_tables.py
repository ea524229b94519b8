"""Makers' tables of gear units and induction motors. All figures are invented."""

import pytest

from report_engine.drivetrain.gears.industrial.ratings import GearUnitRatings
from report_engine.drivetrain.motors.induction.ratings import InductionMotorRatings
from report_engine.inputs.catalogs import read_catalog, shipped_catalog
from report_engine.inputs.catalogs.first_mapping import first_mapping
from report_engine.inputs.catalogs.sources import Mapped, Reading
from report_engine.inputs.errors import InputError
from report_engine.study.loading.supplies import findings
from tests.support import calculated

GEAR = {"designation": "G1", "ratio": "30", "rated_torque [Nm]": "400", "stages": "2"}
MOTOR = {
    "designation": "M1",
    "rated_power [kW]": "1.5",
    "rated_speed [rpm]": "1450",
    "inertia [kgm²]": "0.0070",
    "starting_torque_ratio": "2.5",
    "breakdown_torque_ratio": "3.2",
}


def read(model, text, **mapping):
    columns = tuple(Mapped(name, heading, "", None) for name, heading in mapping.items())
    return read_catalog(text.encode(), "maker.csv", model, None, Reading(columns=columns))


def table(usual, name, further):
    """The usual row, with further columns in place of the one called `name`."""
    cells = {heading: cell for heading, cell in usual.items() if heading.split()[0] != name} | further
    return ";".join(f'"{heading}"' for heading in cells) + "\n" + ";".join(cells.values())


def refusal(model, text, **mapping):
    with pytest.raises(InputError) as error:
        read(model, text, **mapping)
    return [(problem.key, problem.message.key) for problem in error.value.problems]


def warnings(catalog):
    return [problem.message.key for problem in findings(catalog) if problem.message.key != "catalog.taken_by_symbol"]


def each(*groups):
    return [(name, heading, cell, value) for name, cell, value, listed in groups for heading in listed.split("; ")]


@pytest.mark.parametrize(
    ("name", "heading", "cell", "value"),
    each(
        ("ratio", "28,5", 28.5, "i; i ges; iges; Gesamtübersetzung i; Gear unit ratio; Réduction exacte"),
        ("rated_torque", "450", 450, "Ma max [Nm]; Mamax Nm; M_a_max [Nm]; Mn2 [Nm]; T2N [Nm]; M2 [Nm]"),
        ("rated_torque", "450", 450, "Max. Abtriebsdrehmoment Ma max [Nm]; Couple nominal (Nm); Output torque [Nm]"),
        ("peak_torque", "700", 700, "Mapk [Nm]; Spitzenmoment M2max [Nm]; Couple de pointe [Nm]"),
        ("radial_force", "7500", 7500, "FRa [N]; Rn2 [N]; Zul. Querkraft FRa [N]; Overhung load [N]; Fr2 (N)"),
        ("radial_force", "7,5", 7500, "FR [kN]; Charge radiale [kN]"),
        ("input_speed", "900", 900, "ne [1/min]; n1 [rpm]; Vitesse d’entrée [tr/min]"),
        ("max_speed", "3000", 3000, "n1max [1/min]; Max. Antriebsdrehzahl [1/min]"),
        ("efficiency", "72", 0.72, "η [%]; Wirkungsgrad %; Rendement dynamique (%)"),
        ("stages", "3", 3, "Stufenzahl; Number of stages; Nombre de trains"),
        ("inertia", "2", 2e-4, "JG [10⁻⁴ kgm²]; J ×10⁻⁴ [kgm²]"),
        ("min_frame", "63M", 63, "Motorbaugröße min; Smallest motor frame; Hauteur d’axe min"),
        ("max_frame", "IEC 132", 132, "Größte Motorbaugröße; Max. motor frame"),
        ("kind", "Schneckengetriebe", "worm", "Getriebeart; kind"),
        ("kind", "Helical-bevel", "bevel", "kind"),
    ),
)
def test_a_gear_units_heading_is_known(name, heading, cell, value):
    catalog = read(GearUnitRatings, table(GEAR | {"efficiency": "0.8"}, name, {heading: cell}))
    assert getattr(catalog.rows[0], name) == pytest.approx(value)
    assert not warnings(catalog)


@pytest.mark.parametrize(
    ("name", "heading", "cell", "value"),
    each(
        ("rated_power", "1,1", 1100, "PN [kW]; Output kW; Bemessungsleistung PN kW; Puissance nominale Pn (kW)"),
        ("rated_power", "1,1", 1100, "PN, 50 Hz [kW]; Rated power at 50 Hz [kW]; 50 Hz\nLeistung\n[kW]"),
        ("rated_speed", "1435", 1435, "nN [1/min]; Speed r/min; Vitesse nominale Nn min-1; nrated rpm"),
        ("inertia", "67", 67e-4, "JMot [10⁻⁴ kgm²]; JMot 10-4 kgm2; Jm x10-4 [kgm²]; J (×10⁻⁴) [kgm²]"),
        ("inertia", "0,0067", 67e-4, "Moment of inertia J = 1/4 GD² kgm²; Moment d’inertie J kg.m2; J [kgm²]"),
        ("starting_torque_ratio", "2,2", 2.2, "MA/MN; TL/TN; Cd/Cn; Md/Mn; M_A / M_N; TLR/Trated; Torque\nTl/TN"),
        (
            "starting_torque_ratio",
            "2,2",
            2.2,
            "Anlaufmoment MA/MN [-]; Starting torque Ms/Mn; Locked rotor torque Tl/Tn",
        ),
        ("breakdown_torque_ratio", "2,9", 2.9, "Mk/MN; Tb/TN; Cm/Cn; Tmax/Tn; Kippmoment MK/MN; Couple max Cm/Cn"),
        ("pull_up_torque_ratio", "1,9", 1.9, "Sattelmoment MS/MN; Tu/Tn; Cmin/Cn"),
        ("starting_current_ratio", "6,5", 6.5, "IA/IN; Id/In; Is/In; Current\nIs/IN; Locked rotor current Il/In"),
        ("no_load_starts", "9000", 150, "Z0 [1/h]; Z0; Leerschalthäufigkeit Z0 1/h"),
        ("inertia_with_brake", "75", 75e-4, "JBMot [10⁻⁴ kgm²]; Trägheitsmoment mit Bremse [kgcm²]"),
        ("brake_torque", "20", 20, "MB [Nm]; Bremsmoment Mb [Nm]; Moment de freinage Mf N.m"),
        ("brake_energy", "5", 5000, "Schaltarbeit [kJ]"),
        ("brake_delay", "60", 0.06, "Einfallzeit t2 [ms]"),
        ("rated_current", "3,4", 3.4, "IN [A]; IN 400 V [A]; Current IN A; Intensité nominale In (400V) A"),
        ("power_factor", "0,78", 0.78, "cos φ; cosϕ; Power factor cos φ; Leistungsfaktor; Cos phi"),
        *(("frame", cell, 90, "Baugröße; Frame") for cell in ("90L", "90 S", "90S/L", "90LA4", "DRN90L", "90")),
        ("frame", "132 M", 132, "Hauteur d’axe [mm]"),
    ),
)
def test_a_motors_heading_is_known(name, heading, cell, value):
    catalog = read(InductionMotorRatings, table(MOTOR, name, {heading: cell}))
    assert getattr(catalog.rows[0], name) == pytest.approx(value)
    assert not warnings(catalog)


def test_a_motors_usual_further_columns_are_passed_over():
    further = {"MN [Nm]": "9.9", "Rated torque [Nm]": "9.9", "η [%]": "85", "MH/MN": "2.1", "Weight kg": "20"}
    catalog = read(InductionMotorRatings, table(MOTOR, "", further))
    assert catalog.rows == read(InductionMotorRatings, table(MOTOR, "", {})).rows
    assert not warnings(catalog)


@pytest.mark.parametrize(
    ("name", "further", "why"),
    [
        ("rated_torque", {"M2max [Nm]": "450"}, "gear_unit.rated_or_peak"),
        ("rated_torque", {"Max. output torque [Nm]": "450"}, "gear_unit.rated_or_peak"),
        ("rated_torque", {"M2 [Nm]": "450", "fB": "0.8"}, "gear_unit.torque_of_motor"),
        ("rated_torque", {"Abtriebsmoment [Nm]": "450", "Betriebsfaktor": "0.8"}, "gear_unit.torque_of_motor"),
        ("rated_torque", {"T2 [Nm]": "450", "SEW-fB": "0.8"}, "gear_unit.torque_of_motor"),
        ("rated_torque", {"Ma [Nm]": "450"}, "catalog.column_missing"),
        ("rated_torque", {"Input\nRated torque [Nm]": "450"}, "catalog.other_shaft"),
        ("rated_speed", {"60 Hz\nRated speed [rpm]": "1750"}, "induction_motor.other_supply"),
        ("rated_speed", {"nN 60 Hz [rpm]": "1750"}, "catalog.column_missing"),
        ("rated_speed", {"Drehzahl n2 [rpm]": "700"}, "catalog.column_missing"),
        ("rated_speed", {"Output speed [rpm]": "700"}, "catalog.column_missing"),
        ("rated_speed", {"Abtrieb\nDrehzahl [rpm]": "700"}, "catalog.other_shaft"),
        ("starting_torque_ratio", {"Anlaufmoment [Nm]": "2.1"}, "induction_motor.no_ratio"),
        ("starting_torque_ratio", {"Starting torque": "2.1"}, "induction_motor.no_ratio"),
        ("starting_torque_ratio", {"MS/MN": "2.1"}, "catalog.column_missing"),
    ],
)
def test_a_heading_with_two_meanings_is_read_only_if_it_is_mapped(name, further, why):
    model, usual = (GearUnitRatings, GEAR) if name == "rated_torque" else (InductionMotorRatings, MOTOR)
    text, (heading, cell) = table(usual, name, further), next(iter(further.items()))
    assert (name, why) in refusal(model, text)
    assert f"      # {name}:" in first_mapping(text.encode(), "maker.csv", model, Reading())
    if heading == "Anlaufmoment [Nm]":
        assert refusal(model, text, **{name: heading}) == [(name, "catalog.unit_does_not_fit")]
    else:
        assert getattr(read(model, text, **{name: heading}).rows[0], name) == float(cell)


@pytest.mark.parametrize(
    ("model", "name", "heading"),
    [
        (GearUnitRatings, "peak_torque", "M2max [Nm]"),
        (GearUnitRatings, "radial_force", "Input\nRadial force [N]"),
        (GearUnitRatings, "radial_force", "Querkraft FRe [N]"),
        (GearUnitRatings, "max_speed", "Output\nMax speed [rpm]"),
        (InductionMotorRatings, "brake_torque", "Mb [Nm]"),
        (InductionMotorRatings, "brake_delay", "t2 [ms]"),
    ],
)
def test_an_optional_column_with_two_meanings_is_left_with_a_warning(model, name, heading):
    catalog = read(model, table(GEAR if model is GearUnitRatings else MOTOR, "", {heading: "500"}))
    assert getattr(catalog.rows[0], name) is None
    assert len(warnings(catalog)) == 1


def test_of_two_supplies_ours_is_read():
    further = {"60 Hz\nSpeed [rpm]": "1750", "50 Hz\nSpeed [rpm]": "1440"}
    assert read(InductionMotorRatings, table(MOTOR, "rated_speed", further)).rows[0].rated_speed == 1440


@pytest.mark.parametrize("heading", ["GD² [kgm²]", "Trägheitsmoment GD2 [kgm²]", "PD² kgm²"])
def test_the_flywheel_effect_is_never_an_inertia(heading):
    text = table(MOTOR, "inertia", {heading: "0.0280"})
    assert refusal(InductionMotorRatings, text) == [("inertia", "catalog.flywheel_effect")]
    assert refusal(InductionMotorRatings, text, inertia=heading) == [("inertia", "catalog.flywheel_effect")]


@pytest.mark.parametrize(
    ("cells", "doubt"),
    [
        ({"rated_speed [rpm]": "1750"}, "60 Hz"),
        ({"rated_speed [rpm]": "1500"}, "synchronous"),
        ({"inertia [kgm²]": "0.7"}, "factor"),
        ({"inertia [kgm²]": "0.00007"}, "factor"),
    ],
)
def test_a_motor_that_cannot_be_is_a_finding(cells, doubt):
    (finding,) = findings(read(InductionMotorRatings, table(MOTOR | cells, "", {})))
    assert doubt in finding.message


def test_a_nema_frame_is_no_shaft_height():
    assert refusal(InductionMotorRatings, table(MOTOR, "", {"frame": "145T"})) == [("frame", "value.unreadable")]


def test_a_row_that_lacks_a_rating_costs_only_itself():
    rows = "A;R67;;10;400;2;", "B;R67;;20;;2;", "C;R67;;30;on request;2;", "D;R67;;40;400;;", "E;S67;worm;50;400;2;"
    text = "\n".join(("Type;Size;kind;i;Ma max [Nm];Stages;Efficiency", *rows, "F;R77;;60;800;;0.95"))
    catalog = read(GearUnitRatings, text)
    assert [(row.designation, row.size) for row in catalog.rows] == [("A", 67), ("F", 77)]
    skipped = [(one.line, one.key) for one in catalog.warnings if one.message.key == "catalog.gap_costs_row"]
    assert skipped == [(3, "rated_torque"), (5, "efficiency")]
    assert catalog.left_out.rows == {3, 4, 5, 6}


def test_a_mistyped_rating_is_still_an_error():
    text = table(MOTOR | {"rated_power [kW]": "l.5", "starting_torque_ratio": ""}, "", {})
    assert ("rated_power", "value.unreadable") in refusal(InductionMotorRatings, text)


def test_a_table_without_efficiency_or_stages_says_so():
    assert refusal(GearUnitRatings, table(GEAR, "stages", {})) == [
        (None, "catalog.no_usable_row"),
        ("efficiency", "catalog.gap_costs_row"),
    ]


def test_every_shipped_gear_unit_is_a_worm_gear_by_its_own_row():
    rows = shipped_catalog("dkm-worm.csv", GearUnitRatings).rows
    assert {row.kind for row in rows} == {"worm"}
    assert all(row.model_copy(update={"source": None}).is_worm for row in rows)


def test_the_shipped_motors_have_no_findings():
    assert not list(findings(shipped_catalog("induction-motors.csv", InductionMotorRatings)))


def test_the_settings_name_both_tables_for_every_case(tmp_path):
    (tmp_path / "gears.csv").write_text("Typ;Stufen;i ges;M2max [Nm]\nG37-28;3;28,7;200\nG57-29;3;29,1;450\n")
    (tmp_path / "motors.csv").write_text(
        "Type;PN [kW];nN [1/min];J [10⁻⁴ kgm²];Id/In;Cd/Cn;Cm/Cn\nM71;0,37;1420;12;6;2,5;3\nM90;1,5;1450;70;7;2,5;3\n",
        encoding="utf-8",
    )
    (tmp_path / "report-engine.yaml").write_text(
        "catalogs:\n  gearmotor: [{file: gears.csv, columns: {rated_torque: M2max}}]\n  induction-motor: motors.csv\n"
    )
    (tmp_path / "belt.yaml").write_text(
        "method: gearmotor\nsupply: mains\nhours_per_day: 16\nbearing: separate\nrunning: {speed: 0.5 m/s}\n"
        "mechanism: {type: conveyor, mass: 600 kg, incline: 0 deg, friction: 0.35, diameter: 190 mm}\n"
    )
    # By hand, the belt needs 217 Nm at 50 1/min, which is 1.2 kW at the motor.
    result = calculated(tmp_path / "belt.yaml")
    assert (result.selected, result.motor_selected) == ("G57-29", "M90")
