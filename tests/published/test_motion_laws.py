"""The peak velocity and acceleration of the standard laws; for the MS laws, Munzinger's Table 3."""

import pytest

from report_engine.drivetrain.motion.laws import LAWS
from report_engine.methods.indexer.tables import LAW_FACTORS

PAIRS = {
    "MS": (1.760, 5.528),
    "MSC20": (1.528, 5.999),
    "MSC33": (1.404, 6.617),
    "MSC50": (1.275, 8.013),
    "cycloid": (2, 6.283),
    "modified-trapezoid": (2, 4.888),
    "polynomial-345": (1.875, 5.774),
    "harmonic": (1.571, 4.935),
}


@pytest.mark.parametrize("name", LAWS)
def test_the_curves_have_the_published_peaks(name):
    law = LAWS[name]
    _, velocities, accelerations = zip(*(law.at(step / 960) for step in range(961)), strict=True)
    assert (max(velocities), max(accelerations)) == pytest.approx(PAIRS[name], abs=6e-4)
    assert (law.peak_velocity, law.peak_acceleration) == pytest.approx(PAIRS[name], abs=6e-4)


def test_the_indexer_uses_table_3_as_printed():
    printed = {"MS": (1.760, 5.528), "MSC20": (1.528, 5.999), "MSC33": (1.404, 6.616), "MSC50": (1.275, 8.010)}
    assert {name: (law.velocity, law.acceleration) for name, law in LAW_FACTORS.items()} == printed
