import pytest

from report_engine import InputError
from tests.methods.branches import INDEXER, INDEXER_UNIT
from tests.support import calculated, changed

ANGLE, TIME = {"index_angle": "120 deg"}, {"index_time": "0.5 s"}
DWELL, RATE = {"dwell_time": "1 s"}, {"index_rate": "40 1/min"}


def timing(motion, **unit):
    values = calculated(changed(INDEXER, {"motion": {"stations": 8} | motion, "gearbox": INDEXER_UNIT | unit})).values
    return pytest.approx([values[name].magnitude for name in ("alpha", "t_index", "N", "N_a")])


@pytest.mark.parametrize(
    "motion",
    [ANGLE | TIME, ANGLE | DWELL, ANGLE | RATE, TIME | DWELL, TIME | RATE, DWELL | RATE, ANGLE | TIME | DWELL | RATE],
)
def test_any_two_give_the_others(motion):
    assert timing(motion) == [120, 0.5, 40, 40]


@pytest.mark.parametrize("slower", [{"dwell_time": "5.5 s"}, {"index_rate": "10 1/min"}])
def test_stop_start_duty_keeps_the_running_rate(slower):
    assert timing(ANGLE | TIME | slower) == [120, 0.5, 40, 10]


def test_a_smaller_angle_shortens_the_index_and_a_larger_one_speeds_up_the_cam():
    assert timing(TIME | DWELL, index_angle="90 deg") == [90, 0.375, 40, 40]
    assert timing(TIME | DWELL, index_angle="180 deg") == [180, 0.5, 60, 40]


def test_the_rate_may_be_one_percent_above_the_running_rate():
    assert timing(ANGLE | TIME | {"index_rate": "40.4 1/min"}) == [120, 0.5, 40, 40.4]


@pytest.mark.parametrize(
    ("motion", "message"),
    [
        (ANGLE, "at least two"),
        (ANGLE | TIME | {"index_rate": "40.5 1/min"}, "allow at most 40"),
        (ANGLE | TIME | {"dwell_time": "0.9 s"}, "allow at most 40"),
        (TIME | RATE | {"dwell_time": "1.1 s"}, "leave out the rate or the dwell"),
        (ANGLE | RATE | {"dwell_time": "1.2 s"}, "leave out the rate or the dwell"),
        (RATE | {"dwell_time": "1.5 s"}, "no time to index"),
        (RATE | {"index_time": "2 s"}, "longer than a cycle"),
        (ANGLE | {"dwell_time": "0 s"}, "gives no index time"),
        (DWELL | {"index_angle": "360 deg"}, "gives no index time"),
    ],
)
def test_contradictions_are_refused(motion, message):
    with pytest.raises(InputError, match=message):
        timing(motion)
