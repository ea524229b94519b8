"""Numbers and units as people type them."""

import math

import pytest

from report_engine.inputs.quantities import kinds
from report_engine.inputs.quantities.measures import Measure

POUND, POUND_FORCE = 0.45359237, 4.4482216152605  # NIST SP 811, appendix B
FORMS = [
    (kinds.TIME, 0.3, "0,3 s|0.3 s|300 ms|3e-1 s|0,3s|,3 s|0,300 s|0,3 Sek.|0,3 seconde|3·10⁻¹ s|3 x 10^-1 s|０，３ s"),
    (kinds.TIME, 72e6, "20 000 h|20\u00a0000 h|20\u202f000\u202fh|20\u2009000 h|20'000 h|20’000 h|20.000,0 h"),
    (kinds.TIME, 72e6, "20,000.0 h|20000 Stunden|20000 Std.|20 000 heures|20000 hrs|1.200.000 min|1,200,000 min"),
    (kinds.SPEED, 100, "100 1/min|100/min|100 min⁻¹|100 min^-1|100 min−1|100 U/min|100 rpm|100 tr/min|100 Umin-1"),
    (kinds.SPEED, 100, "100 r.p.m.|100 t/mn|100 tours par minute|100 Takte pro Minute|6000 1/h|600 °/s|100 UPM"),
    (kinds.SPEED, 100.002, "1,6667 Hz|1,6667 s⁻¹"),
    (kinds.SPEED, 10.472 * 30 / math.pi, "10,4720 rad/s|10.4720 rad s^-1"),
    (kinds.TORQUE, 68, "68 Nm|68 N·m|68 N*m|68 N m|68 N-m|68 N.m|6,8 daNm|6,8 m.daN|68 NM|68 Newtonmeter|6800 Ncm"),
    (kinds.TORQUE, 0.068, "68 mNm|68 mN·m|68 Nmm"),
    (kinds.TORQUE, 9.80665, "1 kpm|1 mkp|1 kgf·m"),
    (kinds.TORQUE, POUND_FORCE * 0.3048, "1 lbf·ft|1 ft-lb|1 ft.lbs.|12 lbf·in|12 inch pounds|192 oz-in"),
    (kinds.INERTIA, 1.4, "1,4 kgm²|1,4 kgm2|1,4 kg·m^2|1,4 kg*m**2|14000 kgcm²|1,4 Nms²|14 10^-1 kgm²"),
    (kinds.INERTIA, POUND * 0.0254**2, "1 lb·in²|1 lb-in2|1 lbm in^2"),
    (kinds.INERTIA, POUND * 1e-6, "1 lb·mm²"),
    (kinds.INERTIA, POUND_FORCE * 0.0254, "1 lb-in-s²|1 lbf·in·sec^2"),
    (kinds.ANGLE, 180, "180°|180 deg|180 Grad|180 degrés|180º|180˚|200 gon"),
    (kinds.ANGLE, math.degrees(3.1416), "3,1416 rad"),
    (kinds.ANGLE, 0.05, "3 arcmin|3'|3′|3’|3 Winkelminuten|3 minutes d’arc|180″"),
    (kinds.TEMPERATURE, 30, "30 °C|30 ° C|30℃|30 ºC|86 °F|303,15 K|30 Grad Celsius|30 degrés C|+30 degC"),
    (kinds.TEMPERATURE, -5, "-5 °C|−5 °C|–5 °C|- 5 °C|23 °F"),
    (kinds.POWER, 2000, "2 KW|2 kw|2000 Watt"),
    (kinds.POWER, 3 * 735.49875, "3 PS|3 ch|3 CV"),
    (kinds.MASS, 5, "5 Kg|5 KG|5000 g|0,005 t|5 Kilogramm"),
    (kinds.LENGTH, 0.5, "500 MM|Ø 500 mm|⌀500 mm|50 cm|0,5 mètres|500 ㎜"),
    (kinds.LENGTH, 0.0508, '2 in|2"|2 Zoll|2 pouces'),
    (kinds.FORCE, 5000, "5 kN|5 KN|500 daN|0,005 MN"),
    (kinds.PRESSURE, 1200, "1200 N/mm²|1200 N mm-2|1200 Nmm⁻²|1200 MN/m²|1,2 GPa|120 daN/mm2"),
    (kinds.DENSITY, 7850, "7,85 kg/dm³|7,85 g/cm3|7,85 g/cc|7850 kg m-3|7,85 t/m³"),
    (kinds.SPRING_RATE, 8000, "8 N/mm|8 kN/m|8 N mm⁻¹"),
    (kinds.TORSIONAL_STIFFNESS, 108000 / math.pi, "10 Nm/arcmin|10 Nm/'|600 Nm/°"),
    (kinds.PERCENTAGE, 60, "60 %|60%|60 % ED|60 per cent|60 pour cent"),
]


@pytest.mark.parametrize(("kind", "expected", "forms"), FORMS, ids=[forms.split("|")[0] for *_, forms in FORMS])
def test_forms_of_one_quantity(kind, expected, forms):
    read = {text: Measure(kind, above=None).quantity(text, None) for text in forms.split("|")}
    assert read == pytest.approx(dict.fromkeys(read, expected), rel=1e-12)


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        (kinds.TIME, "20.000 h", "ambiguous: it could be 20000 or 20;"),
        (kinds.MASS, "1,500 kg", "ambiguous: it could be 1500 or 1.5;"),
        (kinds.MASS, "15", "no unit; wanted a mass"),
        (kinds.MASS, "15 kgg", "did you mean 'kg'"),
        (kinds.MASS, "15 N", "which is a force; wanted a mass"),
        (kinds.MASS, "5 tons", "unknown unit"),
        (kinds.MASS, "nan kg", "wanted a mass"),
        (kinds.MASS, "1e400 kg", "outside the range"),
        (kinds.TIME, "20,00,000 h", "grouped in threes"),
        (kinds.TIME, "1 h 30 min", "one decimal number and one unit"),
        (kinds.TIME, "2-3 s", "one decimal number"),
        (kinds.TIME, "1:30 h", "one decimal number"),
        (kinds.LENGTH, "1 1/2 in", "one decimal number"),
        (kinds.LENGTH, "1½ in", "one decimal number"),
        (kinds.ANGLE, "1°30'", "one decimal number"),
        (kinds.ANGLE, "50 %", "which is a percentage"),
        (kinds.PERCENTAGE, "60°", "which is an angle"),
        (kinds.MASS, "100 1/min", "which is a speed"),
        (kinds.TORQUE, "68 mN", "which is a force"),
        (kinds.TORQUE, "68 N/m", "which is a spring rate"),
        (kinds.TORQUE, "68 kgm", "unknown unit"),
        (kinds.INERTIA, "1,4 kg/m²", "unknown unit"),
        (kinds.POWER, "3 mw", "unknown unit"),
    ],
)
def test_refusal_names_the_cause(kind, text, message):
    with pytest.raises(ValueError, match=message):
        Measure(kind).quantity(text, None)


@pytest.mark.parametrize(
    ("text", "comma", "point"), [("1,500 kg", 1.5, 1500), ("1.500 kg", 1500, 1.5), ("1.5 kg", 1.5, 1.5)]
)
def test_decimal_settles_only_what_is_ambiguous(text, comma, point):
    assert [Measure(kinds.MASS).quantity(text, decimal) for decimal in ("comma", "point")] == [comma, point]


@pytest.mark.parametrize("decimal", [None, "comma", "point"])
@pytest.mark.parametrize(
    ("form", "text", "expected"),
    [
        *[("plain", text, 1.375) for text in ("1.375", "1,375")],
        *[("ratio", text, 10) for text in ("10", "10:1", "10 : 1", "i = 10", "10∶1", "30:3")],
        ("ratio", "7,5", 7.5),
        ("share", "75 %", 0.75),
        ("whole", "8,0", 8),
    ],
)
def test_pure_numbers(form, text, expected, decimal):
    assert Measure(form=form).quantity(text, decimal) == expected


@pytest.mark.parametrize(
    ("form", "text", "message"),
    [
        ("ratio", "1:10", "either direction; write 10 for a reduction or 0.1 for a step-up"),
        ("ratio", "10:0", "wanted a ratio"),
        ("ratio", "1/10", "either direction"),
        ("whole", "7.5", "wanted a whole number"),
        ("whole", "1.000", "ambiguous"),
        ("plain", "3 kg", "wanted a pure number"),
    ],
)
def test_pure_numbers_that_are_refused(form, text, message):
    with pytest.raises(ValueError, match=message):
        Measure(form=form).quantity(text, None)
