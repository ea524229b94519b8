import math

import pytest

from report_engine.sheet.builder import SheetBuilder
from report_engine.sheet.equations import CalculationError, Condition, Equation, ours
from report_engine.sheet.expressions import Symbol, arctan, largest, maximum, minimum, sqrt, total
from report_engine.sheet.units import MM, NM, ONE
from report_engine.sheet.verdicts import Verdict, worst

a, b, result = (Symbol(name, ONE, name) for name in "abc")
each = Symbol("x", ONE, "x", per_item=True)


def sheet_with(first, second):
    sheet = SheetBuilder()
    sheet.put(a, first)
    sheet.put(b, second)
    for number in 1, 2:
        with sheet.item(number, "item"):
            sheet.put(each, number - 1)
    return sheet


@pytest.mark.parametrize(
    ("expr", "expected"),
    [(a - (b - 1), 5), (a / (b * 2), 1), (a / b * 2, 4), ((a - b) ** 2, 16), (1 - a, -7), (total(a + each), 17)],
)
def test_operators_keep_their_brackets(expr, expected):
    assert sheet_with(8, 4).solve(Equation(result, expr, ours("X"))) == expected


@pytest.mark.parametrize(
    "expr",
    [
        *(a / b, b / b, sqrt(b - a), (b - a) ** 0.5, a**2, a * a, a * a - a * a),
        *(1 / (a * a), (a * a) ** -1, maximum(1, a * a * b), minimum(1, a * a), arctan(a * a)),
        largest(each * a * a * b),
    ],
)
def test_what_is_not_finite_on_the_way_gives_no_result(expr):
    sheet = sheet_with(1e200, 0)
    with pytest.raises(CalculationError, match=r"c has no finite value in equation \(X\)"):
        sheet.solve(Equation(result, expr, ours("X")))
    assert result not in sheet


@pytest.mark.parametrize("number", [math.nan, math.inf, -math.inf])
def test_a_sheet_takes_only_finite_values(number):
    with pytest.raises(CalculationError):
        SheetBuilder().put(a, number)


@pytest.mark.parametrize(
    ("relation", "below", "on", "above"),
    [("≤", True, True, False), ("<", True, False, False), ("≥", False, True, True), (">", False, False, True)],
)
def test_a_limit_is_compared_unrounded_but_without_float_noise(relation, below, on, above):
    condition = Condition("x", a, relation, b, ours("X"))
    found = [condition.holds(actual, 55) for actual in (55 - 1e-9, 55, 50 * 1.1, 55 + 1e-9)]
    assert found == [below, on, on, above]


def test_a_condition_needs_one_unit():
    with pytest.raises(TypeError):
        Condition("x", Symbol("l", MM, ""), "≤", Symbol("M", NM, ""), ours("X"))


def test_the_worst_verdict_counts_and_none_is_no_pass():
    order = [Verdict.PASS, Verdict.WARNING, Verdict.INCOMPLETE, Verdict.FAIL]
    assert [worst(order[: end + 1][::-1]) for end in range(4)] == order
    assert worst([]) is Verdict.INCOMPLETE
