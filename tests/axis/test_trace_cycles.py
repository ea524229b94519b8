"""Cutting a cycle out of a longer recording, and converting one from the motor."""

import re

import numpy as np
import pytest

import report_engine
from report_engine.study.exploring.reserves import reserves
from tests.axis.axes import numbers
from tests.axis.recordings import INERTIA, Recorded, case_for, clock, fault_of, notes_of, spaces, trapezoids, weight_of
from tests.support import study_of

MOVES = [(100, 0.2, 0.3, 0.8), (100, 0.2, 0.3, 0.8), (-200, 0.3, 0.2, 1.2)]
CYCLE = trapezoids(MOVES, weight=10)
THREE_CYCLES = trapezoids(MOVES * 3, weight=10)
FIGURES = "t_cycle", "Z", "ED", "T_2max", "T_2m", "T_rms"


def figures(case):
    found = numbers(case)
    return [found[name] for name in FIGURES]


def part_of(run, start, end):
    return Recorded(*(column[(run.time >= start) & (run.time <= end)] for column in run))


def test_start_and_end_cut_one_cycle_out(tmp_path):
    expected = pytest.approx(figures(case_for(tmp_path, CYCLE)), rel=2e-3)
    assert figures(case_for(tmp_path, THREE_CYCLES, start="5 s", end="10 s")) == expected
    assert figures(case_for(tmp_path, THREE_CYCLES, start="1001 ms", end="6001 ms")) == expected
    assert figures(case_for(tmp_path, THREE_CYCLES, clock, start="10 s")) == expected
    for start, end in ("905 s", "910 s"), ("5 s", "10 s"):  # this file's times begin at 900 s
        assert figures(case_for(tmp_path, THREE_CYCLES, spaces, start=start, end=end)) == expected


@pytest.mark.parametrize("noise", [0, 0.03])
@pytest.mark.parametrize(("start", "end"), [(0, 13.4), (0.3, 14.5), (3.4, 10.3), (0, 8.4)])
def test_the_error_proposes_a_start_and_an_end_that_are_one_cycle(tmp_path, start, end, noise):
    run = part_of(THREE_CYCLES, start, end).disturbed(1, noise)
    keys = dict(re.findall(r"'(start|end): ([^']+)'", fault_of(case_for(tmp_path, run)).message))
    found = numbers(case_for(tmp_path, run, **keys))
    assert (found["t_cycle"], found["Z"]) == pytest.approx((5, 2160), rel=0.01)


def test_a_cycle_without_a_rest_is_proposed_too(tmp_path):
    time = np.arange(2300) / 1000
    run = Recorded(
        time, 100 + 50 * np.sin(2 * np.pi * time), 3 + INERTIA * np.pi**2 * 10 / 3 * np.cos(2 * np.pi * time)
    )
    keys = dict(re.findall(r"'(start|end): ([^']+)'", fault_of(case_for(tmp_path, run)).message))
    assert numbers(case_for(tmp_path, run, **keys))["t_cycle"] == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"end": "6 s"}, "lies outside"),
        ({"start": "-1 s"}, "lies outside"),
        ({"start": "3 s", "end": "2 s"}, "after the 'start'"),
        ({"start": "0.8 s", "end": "1.4 s"}, "is at rest between"),
        ({"end": "0.3 s"}, "ends as it begins"),
    ],
)
def test_a_faulty_cut_is_refused(tmp_path, keys, words):
    assert words in fault_of(case_for(tmp_path, CYCLE, **keys)).message


def test_half_a_move_gets_no_proposal(tmp_path):
    assert "No whole cycle shows" in fault_of(case_for(tmp_path, part_of(CYCLE, 0, 0.6))).message


def test_a_higher_peak_outside_the_cut_gets_a_notice(tmp_path):
    named = notes_of(case_for(tmp_path, CYCLE, end="3 s"))["notice.peak_outside"]
    assert named["peak"].number == pytest.approx(10 + INERTIA * 200 / 0.3 * np.pi / 30, rel=1e-4)


def at_the_motor(tmp_path, **at_motor):
    """Recorded behind a ratio of 5, with 20 kgcm² on the motor's shaft."""
    whole = trapezoids(MOVES, weight=10, inertia=INERTIA + 0.002 * 5**2)
    return case_for(tmp_path, Recorded(whole.time, whole.speed * 5, whole.torque / 5), at_motor={"ratio": 5} | at_motor)


def test_a_recording_at_the_motor_gives_the_load_at_the_output(tmp_path):
    expected = figures(case_for(tmp_path, CYCLE))
    case = at_the_motor(tmp_path, inertia="20 kgcm²")
    assert figures(case) == pytest.approx(expected, rel=1e-4) and weight_of(case) == pytest.approx(10)
    assert (
        "losses stay in the load"
        in report_engine.render(report_engine.calculate(report_engine.load(case, language="en")), "html").decode()
    )


def test_without_its_inertia_the_present_motor_stays_in_the_load(tmp_path):
    case = at_the_motor(tmp_path)
    assert numbers(case)["T_2max"] == pytest.approx(10 + 0.15 * 200 / 0.3 * np.pi / 30, rel=1e-4)
    assert "notice.at_motor_with_rotor" in notes_of(case)


def test_an_inertia_at_the_motor_that_would_swallow_the_load_is_caught(tmp_path):
    assert "notice.smaller_inertia" in notes_of(at_the_motor(tmp_path, inertia="50 kgcm²"))
    assert "'at_motor' alone takes off" in fault_of(at_the_motor(tmp_path, inertia="200 kgcm²")).message


def test_a_given_weight_grows_with_the_load(tmp_path):
    """The brake of 8 Nm holds 48 Nm behind the ratio of 10, and is taken to stop 28.8 Nm."""
    load, _ = reserves(study_of(case_for(tmp_path, CYCLE, weight="24 Nm")))
    assert load.factor == pytest.approx(0.45 * 8 * 10 / 1.25 / 24, rel=1e-3)
