import pytest

from report_engine.document.text import numbers


@pytest.mark.parametrize(
    ("number", "written"),
    [
        (94.7623, "94,76"),
        (94.7001, "94,70"),
        (100, "100"),
        (0.1 + 0.2, "0,3"),
        (-0.00123449, "−0,001234"),
        (9999.7, "10\u202f000"),
        (20524.3, "20\u202f520"),
        (0, "0"),
    ],
)
def test_results_have_four_significant_digits(number, written):
    assert numbers.rounded(number).written(",") == written


def test_very_large_and_small_results_get_a_power_of_ten():
    assert numbers.rounded(18.52e6) == ("1.852", 7)
    assert numbers.rounded(2.5e-5) == ("2.5", -5)


def test_inputs_print_as_given():
    assert numbers.as_given(261.5432).written(".") == "261.5432"
    assert numbers.as_given(1 / 3).written(".") == "0.333333"


def test_a_missed_limit_gets_the_digits_that_show_it():
    assert numbers.digits_to_tell_apart(248.004, 248) == 6
    assert numbers.digits_to_tell_apart(50 * 1.1, 55) == 4


@pytest.mark.parametrize(("use", "shown"), [(0.6204, "62"), (0.9999, "99.9"), (1, "100"), (1.00001, "100.1")])
def test_utilisation_is_never_rounded_onto_the_limit(use, shown):
    assert numbers.percentage(use).mantissa == shown
