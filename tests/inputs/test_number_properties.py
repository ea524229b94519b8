"""What holds for every number and unit."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from report_engine.inputs.quantities import kinds
from report_engine.inputs.quantities.measures import Measure, as_text

DECIMALS = (None, "comma", "point")
CONVENTIONS = [(".", ""), (".", ","), (".", "'"), (".", " "), (",", ""), (",", "."), (",", "\u202f"), (",", "’")]
MEASURES = [
    *(Measure(kind, above=None) for kind in kinds.ALL_KINDS),
    *(Measure(form=form) for form in ("plain", "whole", "ratio", "share")),
]
PIECES = [*"0123456789.,' -+eE/:^*·⁻¹²°%()", "000", "10", "kg", "m", "N", "min", "s", " per ", "\u00a0", "٣"]


def units_of(kind):
    above, below = (sorted(part()) for part in kind.over[:2]) if kind.over else ((), ())
    quotients = st.builds("{}/{}".format, st.sampled_from(above), st.sampled_from(below)) if above else st.nothing()
    return quotients | (st.sampled_from(sorted(kind.spellings)) if kind.spellings else st.nothing())


@pytest.mark.parametrize(("point", "group"), CONVENTIONS)
@given(digits=st.integers(-(10**9), 10**9), places=st.integers(0, 5))
def test_a_printed_number_reads_back(point, group, digits, places):
    number = digits / 10**places
    text = f"{number:,.{places}f} kg".translate({ord(","): group, ord("."): point})
    mass = Measure(kinds.MASS, above=None)
    assert mass.quantity(text, "comma" if point == "," else "point") == number
    try:
        unaided = mass.quantity(text, None)
    except ValueError as error:
        assert "ambiguous" in str(error)
    else:
        assert unaided == number


@settings(max_examples=400)
@given(st.sampled_from(MEASURES), st.text() | st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from(DECIMALS))
def test_any_text_gives_a_value_or_a_message(measure, text, decimal):
    try:
        quantity = measure.quantity(text, decimal)
    except ValueError as error:
        assert str(error).isprintable()
        assert any(phrase in str(error) for phrase in ("wanted", "ambiguous", "direction", "threes", "range"))
    else:
        assert math.isfinite(quantity)


@pytest.mark.parametrize("kind", kinds.ALL_KINDS, ids=lambda kind: kind.name)
@settings(max_examples=30)
@given(data=st.data(), number=st.floats(1e-9, 1e9) | st.integers(-999_999, 999_999).map(lambda whole: whole / 1000))
def test_a_quantity_as_text_reads_back_whatever_decimal_says(kind, data, number):
    measure = Measure(kind, above=None)
    quantity = measure.quantity(f"{number:.17e} {data.draw(units_of(kind))}", None)
    for decimal in DECIMALS:
        again = measure.quantity(as_text(quantity), decimal)
        assert (again, again.given, again.given_unit) == (quantity, number, quantity.given_unit)


@given(st.integers(1, 999_999))
def test_a_pure_number_as_text_reads_back(thousandths):
    quantity = Measure().quantity(f"{thousandths}e-3", None)
    assert {Measure().quantity(as_text(quantity), decimal) for decimal in DECIMALS} == {thousandths / 1000}


@pytest.mark.parametrize("kind", [kind for kind in kinds.ALL_KINDS if kind.spellings], ids=lambda kind: kind.name)
def test_every_label_names_its_own_unit(kind):
    sizes = {word.label: word.size for word in kind.spellings.values()}
    assert {label: kind.word(label).size for label in sizes} == sizes
