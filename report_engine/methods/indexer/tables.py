"""These are tables 1 to 3 of Munzinger, "Kurvengetriebe: Konstruktion und Berechnung" (2024)."""

from typing import NamedTuple

from ...sheet.lookup import Curve

SPEED_FACTORS = Curve((25, 50, 75, 100, 150, 200, 300, 500, 750), (0.81, 1, 1.13, 1.23, 1.39, 1.52, 1.71, 2, 2.25))
LIFE_FACTORS = Curve((4000, 8000, 12000, 16000, 20000, 30000, 40000), (0.81, 1, 1.13, 1.23, 1.32, 1.49, 1.62))


class LawFactors(NamedTuple):
    acceleration: float
    velocity: float
    input_torque: Curve
    torsion: float
    """This is p in C_t = 1 + p · n^−0.8675, which is our estimate and not the manual's."""


_INERTIA_SHARES = (0, 25, 50, 75, 100)
LAW_FACTORS = {
    "MS": LawFactors(5.528, 1.760, Curve(_INERTIA_SHARES, (1.760, 1.404, 1.197, 1.071, 0.987)), 2.321),
    "MSC20": LawFactors(5.999, 1.528, Curve(_INERTIA_SHARES, (1.527, 1.219, 1.039, 0.930, 0.857)), 3.5),
    "MSC33": LawFactors(6.616, 1.404, Curve(_INERTIA_SHARES, (1.404, 1.120, 0.955, 0.855, 0.788)), 4.9),
    "MSC50": LawFactors(8.010, 1.275, Curve(_INERTIA_SHARES, (1.275, 1.017, 0.867, 0.777, 0.716)), 7),
}
