"""Munzinger, "Kurvengetriebe: Konstruktion und Berechnung" (2024), section 6.

docs/methods/cam-indexer.md explains each figure that is corrected here.
"""

import pytest

from tests.published.figures import agrees
from tests.support import calculated, changed

TABLE = {"shape": "cylinder", "mass": "15 kg", "diameter": "500 mm"}
PARTS = {"shape": "point", "mass": "3 kg", "radius": "200 mm", "count": 8}
ROTARY_TABLE = {
    "method": "cam-indexer",
    "motion": {"stations": 8, "index_angle": "180 deg", "index_time": "0.3 s", "law": "MS"},
    "load": {"bodies": [TABLE, PARTS]},
    "life": "20000 h",
}
CONVEYOR = {
    "method": "cam-indexer",
    "motion": {"stations": 6, "index_angle": "120 deg", "index_rate": "60 1/min"},
    "load": {
        "bodies": [
            {"shape": "cylinder", "mass": "35 kg", "diameter": "523 mm", "count": 2},
            {"shape": "point", "mass": "5 kg", "radius": "261.5 mm", "count": 6},
            {"shape": "point", "mass": "50 kg", "radius": "261.5 mm"},
        ],
        "friction": [{"mass": "80 kg", "coefficient": 0.3, "radius": "261.5 mm"}],
    },
    "life": "16000 h",
}
GEARED_TABLE = {
    "method": "cam-indexer",
    "motion": {"stations": 4, "index_angle": "150 deg", "index_time": "0.1 s", "law": "MS"},
    "load": {
        "bodies": [
            {"shape": "cylinder", "mass": "10 kg", "diameter": "220 mm"},
            {"shape": "cylinder", "mass": "30 kg", "diameter": "440 mm", "ratio": 2},
            {"shape": "cylinder", "mass": "12 kg", "diameter": "100 mm", "inner_diameter": "80 mm", "ratio": 2},
            TABLE | {"ratio": 2},
            PARTS | {"ratio": 2},
        ],
        "shafts": [{"stiffness": "18.52e6 Nm/rad", "ratio": 2}],
    },
    "life": "40000 h",
    "gearbox": "MG152-04-150-MS",
}


def test_6_1_1_rough_sizing_as_printed():
    result = calculated(ROTARY_TABLE)
    agrees(result, 1e-5, I_t=1.42875, M_i=68.922, M_t_rough=103.383, C_s=1.23, C_l=1.32, M_r_rough=167.852)
    assert (result.selected, result.verdict) == ("MG80-08-180-MS", "pass")


def test_6_1_2_with_stiffness_as_printed_given_the_fitted_torsion_factor():
    """Our estimate of C_t was fitted to this reading of 1.375, so its agreement is no proof of the estimate."""
    agrees(calculated(ROTARY_TABLE), 1e-4, R=42000, f=27.261, n=8.178, C_t=1.375, M_t=94.767, M_r_req=153.865)


def test_6_1_3_drive_as_printed():
    agrees(calculated(ROTARY_TABLE), 5e-4, Q=100, C_c=0.987, I_c_min=1.106)


def test_6_1_3_drive_corrected():
    """Printed: 29.996 Nm, 25/min, 78.5 W, 39.25 W and 31.3 W."""
    agrees(calculated(ROTARY_TABLE), 2e-3, M_c=37.08, N=100, P_max=388, P_av=194, P_av_flywheel=125.2)


def test_6_2_1_rough_sizing_as_printed():
    """The manual rounds the index time of 1/3 s and the speed factor."""
    result = calculated(CONVEYOR | {"gearbox": "MG140-06-120-MS"})
    agrees(result, 1e-4, I_t=7.864, M_f=61.568, C_l=1.23, t_index=1 / 3)
    agrees(result, 2.5e-3, M_i=410.5, M_t_rough=677.38, C_s=1.05, M_r_rough=874.8)


def test_6_2_2_mg140_as_printed():
    result = calculated(CONVEYOR | {"gearbox": "MG140-06-120-MS"})
    agrees(result, 2.5e-3, R=147000, f=21.738, n=7.23, C_t=1.5, M_t=677.38, M_r_req=874.8)
    assert (result.verdict, result.checks["frequency_ratio"].verdict) == ("warning", "warning")


def test_6_2_2_mg152_is_recommended_with_its_torque_corrected():
    """Printed: 645.99 Nm, without the friction."""
    result = calculated(CONVEYOR)
    agrees(result, 2.5e-3, M_i=445.5, R=315000, f=31.822, n=10.59, C_t=1.45, M_t=707)
    assert (result.selected, result.verdict) == ("MG152-06-120-MSC20", "pass")


@pytest.mark.parametrize(
    ("unit", "torque", "power"), [("MG140-06-120-MS", 399, 2509), ("MG152-06-120-MSC20", 369, 2321)]
)
def test_6_2_3_drive_corrected(unit, torque, power):
    """Printed: 366.27 Nm and 2301.3 W, from both units' figures and without M_b."""
    agrees(calculated(CONVEYOR | {"gearbox": unit}), 1.5e-3, M_c=torque, P_max=power, N_c=60)


def test_6_3_1_inertia_and_speed_factor_corrected():
    """Printed: 0.1924 kgm² and 1.52."""
    agrees(calculated(GEARED_TABLE), 1e-3, I_t=0.605, C_s=1.615, C_l=1.62, N_a=250)


def test_6_3_2_the_unit_fails():
    """Printed: 483 ≤ 1009 Nm."""
    result = calculated(GEARED_TABLE)
    agrees(result, 5e-4, R=295000, M_r_req=1771)
    assert (result.verdict, result.checks["life"].limit.magnitude) == ("fail", 1009)


def test_6_3_2_it_also_fails_with_the_gears_as_labelled():
    smaller = {"load.bodies.0.diameter": "110 mm", "load.bodies.1.diameter": "220 mm"}
    assert calculated(changed(GEARED_TABLE, smaller)).checks["life"].verdict == "fail"


def test_6_3_2_and_6_3_3_as_printed_from_the_manuals_own_inertia():
    """But for C_t = 1.175: our estimate was fitted to that reading, so its agreement is no proof of the estimate."""
    result = calculated(changed(GEARED_TABLE, {"load.bodies": [{"shape": "given", "inertia": "0.1924 kgm²"}]}))
    agrees(result, 1e-3, M_i=167.063, f=196.882, n=19.688, C_t=1.175, M_t=196.225)
    agrees(result, 1e-3, M_c=152.117, P_max=3982, P_av=1991, I_c_min=0.858)
    agrees(result, 4e-3, P_av_flywheel=713.5)
