"""Miksch, "Schrittgetriebe CF2" (M0046DD/0410), example 7. docs/methods/cf2.md explains the corrections."""

import pytest

from tests.published.figures import agrees
from tests.support import calculated

EXAMPLE = {
    "method": "cf2",
    "motion": {"stations": 4, "index_time": "0.3 s", "dwell_time": "0.3 s"},
    "load": {
        "bodies": [
            {"shape": "cylinder", "mass": "15 kg", "diameter": "0.4 m"},
            {"shape": "point", "mass": "1.5 kg", "radius": "0.17 m", "count": 4},
            {"shape": "point", "mass": "1 kg", "radius": "0.17 m", "count": 3},
        ]
    },
}


@pytest.fixture(scope="module")
def result():
    return calculated(EXAMPLE)


def test_7_1_and_7_2_timing_as_printed(result):
    agrees(result, 1e-12, n_s=100, beta=180)


def test_7_3_inertia_corrected(result):
    """Printed: 0.559 kgm², from rounded parts."""
    agrees(result, 1e-9, J=0.5601)


def test_7_4_and_7_5_torques_as_printed_but_for_the_rounded_inertia(result):
    agrees(result, 3e-3, M_i=61.3, M_T=61.3, K=0.65, M_a=39.8)


def test_7_6_power_corrected(result):
    """Printed: 0.51 kW, with the constant for kpm."""
    agrees(result, 1e-3, P=522)


def test_7_7_selection_as_printed(result):
    assert (result.selected, result.verdict) == ("160N-4-180", "pass")
    agrees(result, 1e-12, M_u=140)
