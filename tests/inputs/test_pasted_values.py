"""Values as they are pasted from data sheets and CAD, and messages that lead the right way."""

import pytest

from report_engine.inputs import fields
from report_engine.inputs.fields import reader_of
from tests.inputs.reading import WORM, loaded, problems


def read(kind, text):
    return reader_of(kind).read(text, {})


@pytest.mark.parametrize(
    ("kind", "text", "number"),
    [
        (fields.Torque, "100 N・m", 100),
        (fields.Torque, "50000 gf·cm", 4.903325),
        (fields.Torque, "<= 3 Nm", 3),
        (fields.Length, "φ500 mm", 0.5),
        (fields.Length, "Φ 500 mm", 0.5),
        (fields.Inertia, "500000000 grams * square millimeters", 0.5),
        (fields.Inertia, "5000 Kilogramm * Quadratzentimeter", 0.5),
        (fields.Inertia, "1 pounds * square inches", 0.45359237 * 0.0254**2),
        (fields.Inertia, "5000 kg·m²×10⁻⁴", 0.5),
        (fields.Inertia, "5000 kgm2 x 10^-4", 0.5),
        (fields.Ratio, "43/4", 10.75),
        (fields.Efficiency, "≥ 97 %", 0.97),
    ],
    ids=lambda held: held if isinstance(held, str) else "",
)
def test_what_is_read(kind, text, number):
    assert read(kind, text) == pytest.approx(number, rel=1e-12)


@pytest.mark.parametrize(
    ("kind", "text", "cause"),
    [
        (fields.Inertia, "2 kgf·m²", "GD² is 4 J"),
        (fields.Inertia, "2 N·m^2", "GD² is 4 J"),
        (fields.Inertia, "5×10-4 kg·m2", "write 5e-4"),
        (fields.Inertia, "5 kg·cm", "unknown unit"),
        (fields.Life, "10 Jahre", "operating hours"),
        (fields.Life, "5 years", "operating hours"),
        (fields.Speed, "35 m/min", "a linear speed"),
        (fields.Speed, "35 rps2", "unknown unit"),
        (fields.Torque, "1000 kg·cm", "write 'kgf·cm'"),
        (fields.Torque, "75 ft/lbs", "write 'ft·lbs'"),
        (fields.Torque, "≥ 75 Nm", "any amount higher"),
        (fields.Efficiency, "≤ 97 %", "any amount lower"),
        (fields.Duration, "< 0.3 s", "any amount lower"),
        (fields.Ratio, "1/40", "either direction"),
    ],
    ids=lambda held: held if isinstance(held, str) else "",
)
def test_a_refusal_gives_the_cause_and_no_guess(kind, text, cause):
    with pytest.raises(ValueError) as refused:
        read(kind, text)
    assert cause in str(refused.value) and "did you mean" not in str(refused.value)


@pytest.mark.parametrize(
    ("kind", "text", "meant"),
    [(fields.Speed, "9 rmp", "rpm"), (fields.Length, "9 milimeter", "millimeter")],
    ids=["swapped", "single"],
)
def test_a_unit_is_suggested_where_it_is_sure(kind, text, meant):
    with pytest.raises(ValueError, match=f"did you mean '{meant}'"):
        read(kind, text)


@pytest.mark.parametrize("text", ["8 h/d", "8 h/Tag", "8 hours per day", "8 h/j"])
def test_hours_a_day_may_say_so(tmp_path, text):
    assert loaded(tmp_path, WORM, f"service.hours_per_day={text}").case.service.hours_per_day == 8 * 3600


def test_an_ampersand_that_nothing_refers_to_belongs_to_the_text(tmp_path):
    report = loaded(tmp_path, WORM + "report:\n  title: &Co Antrieb\n  customer: &c Werk\n  project: *c\n").case.report
    assert (report.title, report.customer, report.project) == ("&Co Antrieb", "Werk", "Werk")


@pytest.mark.parametrize(
    ("lines", "advice"),
    [
        ('report:\n  title: "Atlas" Drehtisch', "in single quotes"),
        ("report:\n  title: [neu] Drehtisch", "in quotes"),
        ("report:\n  title: &Co. KG", "in quotes"),
        ("report:\n  title: *neu", "in quotes"),
        ("report：\n  title： abc", "full-width colon"),
        ("report:\n  title： abc", "full-width colon"),
        ("report: {title：abc}", "full-width colon"),
    ],
)
def test_yaml_that_cannot_be_read_says_what_to_type(tmp_path, lines, advice):
    assert advice in problems(tmp_path, f"{WORM}{lines}\n")[0].message
