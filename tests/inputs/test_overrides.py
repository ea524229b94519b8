"""`--set` and variants."""

import pytest

from tests.inputs.reading import TABLE, loaded, places, problems


@pytest.mark.parametrize(
    "setting",
    [
        "load.bodies.0.mass=18,5 kg",
        " Load.Bodies[0].Mass = 18500 g ",
        "load.bodies.0.mass='18.5 kg'",
        "load.bodies.0.mass=18,5\u200b kg",
        "load.bodies.0={shape: point, mass: 18,5 kg, radius: 1 m}",
    ],
)
def test_set_changes_a_key(tmp_path, setting):
    assert loaded(tmp_path, TABLE, setting).case.load.bodies[0].mass == 18.5


def test_set_adds_and_removes(tmp_path):
    case = loaded(tmp_path, TABLE, "load.work.0.torque=5 Nm", "report.title=null").case
    assert (case.load.work[0].torque, case.report.title) == (5, None)


def test_set_leaves_an_alias_of_the_changed_entry_alone(tmp_path):
    case = TABLE.replace("- {", "- &table {").replace("life:", "    - *table\nlife:")
    assert [body.mass for body in loaded(tmp_path, case, "load.bodies.1.mass=1 kg").case.load.bodies] == [15, 1]


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("life", "wanted KEY=VALUE"),
        ("report.title=", "write 'null' to remove"),
        ("torsion_facor=2", "did you mean 'torsion_factor'"),
        ("life=20.000 h", "ambiguous"),
        ("life.years=3", "inside the single value"),
        ("load.bodies.5.mass=1 kg", "the list has 1 entries"),
        ("gearbox=null", "does not have it"),
    ],
)
def test_a_bad_setting_has_no_line_of_the_file(tmp_path, setting, message):
    [problem] = problems(tmp_path, TABLE, setting)
    assert problem.line is None
    assert message in problem.message


def test_a_bad_setting_does_not_hide_the_errors_of_the_file(tmp_path):
    assert len(problems(tmp_path, TABLE.replace("15 kg", "15"), "life", "load.bodies.5.mass=1 kg")) == 3


def test_each_variant_starts_from_the_base(tmp_path):
    variants = "variants:\n  - {name: A, set: {life: 1000 h}}\n  - {name: B, set: {load.bodies.0.mass: 1,5 kg}}\n"
    base = loaded(tmp_path, TABLE + variants)
    read = [(name, each.case.life / 3600, each.case.load.bodies[0].mass) for name, each in (("", base), *base.variants)]
    assert read == [("", 20000, 15), ("A", 1000, 15), ("B", 20000, 1.5)]


@pytest.mark.parametrize(
    ("entry", "key", "message"),
    [
        ("{name: B, set: {life: 5 kg}}", "life", "(in the variant 'B')"),
        ("{name: A, set: {life: 900 h}}", "variants.1.name", "names two variants"),
        ("{name: B, set: {expect: fail}}", "variants.1.set.expect", "cannot differ"),
        ("{name: B}", "variants.1.set", "is missing"),
    ],
)
def test_a_bad_variant_is_reported_at_its_line(tmp_path, entry, key, message):
    found = problems(tmp_path, f"{TABLE}variants:\n  - {{name: A, set: {{life: 1000 h}}}}\n  - {entry}\n")
    assert places(found) == [(14, key)]
    assert message in found[0].message
