"""A plot's ticks are Matplotlib's, and a thinned-out line hides nothing."""

import math
import random

import numpy as np
import pytest
from matplotlib.ticker import MaxNLocator

from report_engine.document.figures.canvas import round_ticks
from report_engine.document.figures.visible_samples import thinned_out


def test_the_ticks_are_those_that_matplotlib_picks():
    chance = random.Random(1)
    for _ in range(500):
        size, steps = 10 ** chance.uniform(-5, 7), chance.randint(3, 8)
        low = chance.choice([0, chance.uniform(-2, 2) * size])
        theirs = MaxNLocator(steps, steps=[1, 2, 2.5, 5, 10], min_n_ticks=1).tick_values(low, low + size)
        assert round_ticks(low, low + size, steps) == pytest.approx(list(theirs), abs=1e-9 * size)


def test_a_round_range_gets_no_further_tick():
    assert round_ticks(-0.3, 0.1 + 0.2, 6) == [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]


def test_a_thinned_out_wave_stays_within_a_twentieth_of_a_point():
    points = [(x / 10, 40 * math.sin(x / 150)) for x in range(2000)]
    thin = thinned_out(points)
    assert len(thin) < 200
    (x, y), (thin_x, thin_y) = np.transpose(points), np.transpose(thin)
    steepest = 40 / 15
    assert abs(np.interp(x, thin_x, thin_y) - y).max() <= 0.05 * math.hypot(1, steepest)


def test_a_spike_of_one_sample_stays():
    points = [(x, 30 * (x == 77)) for x in range(200)]
    assert thinned_out(points) == [(0, 0), (76, 0), (77, 30), (78, 0), (199, 0)]


@pytest.mark.parametrize("back_to", [0, 40])
def test_a_line_that_turns_back_keeps_its_turn(back_to):
    points = [(x, 5) for x in (*range(100), *range(100, back_to - 1, -1))]
    assert thinned_out(points) == [(0, 5), (100, 5), (back_to, 5)]
