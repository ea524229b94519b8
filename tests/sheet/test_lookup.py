from report_engine.sheet.lookup import Curve, Steps


def test_a_curve_is_linear_between_its_columns_and_level_beyond():
    curve = Curve((10, 20, 40), (1, 2, 3))
    assert [curve.at(x) for x in (0, 10, 15, 20, 25, 40, 99)] == [1, 1, 1.5, 2, 2.25, 3, 3]
    assert curve.backwards().at(2.25) == 25
    assert [curve.has_column(x) for x in (20, 20 + 1e-13, 20.001)] == [True, True, False]


def test_steps_are_read_at_the_next_column_up():
    steps = Steps((10, 55), (1, 2, 3))
    assert [steps.at(x) for x in (0, 10, 10.001, 50 * 1.1, 55.001)] == [1, 1, 2, 2, 3]
