"""The oscillator's closed steps against Runge-Kutta on ẍ = ω²(y − x), which needs only the law's position."""

import math

import pytest

from report_engine.drivetrain.motion.laws import LAWS
from report_engine.drivetrain.motion.oscillator import response
from report_engine.methods.indexer.tables import LAW_FACTORS

STEPS = 960


def integrated(law, frequency_ratio, until):
    def push(time, x):
        return (2 * math.pi * frequency_ratio) ** 2 * (law.at(time).position - x)

    x, v, h, history = 0, 0, 1 / STEPS, []
    for step in range(int(until * STEPS)):
        time = step * h
        k1 = push(time, x)
        k2 = push(time + h / 2, x + h / 2 * v + h * h / 8 * k1)
        k3 = push(time + h, x + h * v + h * h / 2 * k2)
        x, v = x + h * v + h * h / 6 * (k1 + 2 * k2), v + h / 6 * (k1 + 4 * k2 + k3)
        history.append(k1 / law.peak_acceleration)
    return history


@pytest.mark.parametrize("name", LAW_FACTORS)
@pytest.mark.parametrize("frequency_ratio", [0.4, 1, 2.3, 4, 7.9])
def test_course_and_peak(name, frequency_ratio):
    expected = integrated(LAWS[name], frequency_ratio, until=1 + 1 / frequency_ratio)
    found = response(LAWS[name], frequency_ratio)
    assert [found.at(step / STEPS) for step in range(0, len(expected), 20)] == pytest.approx(expected[::20], abs=1e-3)
    assert found.peak == pytest.approx(max(map(abs, expected)), rel=1e-3)


@pytest.mark.parametrize("name", LAW_FACTORS)
def test_from_a_frequency_ratio_of_8_the_estimate_lies_above_the_oscillator(name):
    for ratio in (8 + step / 4 for step in range(90)):
        assert 1 + LAW_FACTORS[name].torsion * ratio**-0.8675 >= response(LAWS[name], ratio).peak, ratio
