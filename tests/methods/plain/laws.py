"""Motion laws, integrated numerically from the shape of their acceleration."""

from functools import cache

import numpy as np

STEPS = 24000
U = (np.arange(STEPS) + 0.5) / STEPS
CONSTANT_SHARE = {"MS": 0, "MSC20": 0.2, "MSC33": 1 / 3, "MSC50": 0.5}
LAWS = [*CONSTANT_SHARE, "cycloid", "modified-trapezoid", "polynomial-345", "harmonic"]


def _shape(law):
    half, sign = np.minimum(U, 1 - U), np.sign(0.5 - U)
    if law in CONSTANT_SHARE:
        x = np.minimum(half / (1 - CONSTANT_SHARE[law]), 0.5)
        return sign * np.where(x < 1 / 8, np.sin(4 * np.pi * x), np.cos(4 * np.pi / 3 * (x - 1 / 8)))
    if law == "modified-trapezoid":
        return sign * np.sin(4 * np.pi * np.minimum(np.minimum(half, 0.5 - half), 1 / 8))
    return {"cycloid": np.sin(2 * np.pi * U), "harmonic": np.cos(np.pi * U)}.get(law, U * (1 - U) * (1 - 2 * U))


def _integral(rate):
    return (np.cumsum(rate) - rate / 2) / STEPS


@cache
def curves(law):
    """Position, velocity and acceleration at U, for a unit stroke in unit time."""
    velocity = _integral(_shape(law))
    stroke = velocity.mean()
    return _integral(velocity) / stroke, velocity / stroke, _shape(law) / stroke


@cache
def peaks(law):
    return float(curves(law)[1].max()), float(curves(law)[2].max())


def oscillator(law, n):
    """Duhamel's integral: the mass's peak acceleration over the nominal one, the free swing afterwards included."""
    omega = 2 * np.pi * n
    pushes = curves(law)[2] * np.exp(-1j * omega * U)
    during = omega * (np.exp(1j * omega * U) * _integral(pushes)).imag
    return float(max(np.abs(during).max(), omega * abs(pushes.mean())) / peaks(law)[1])
