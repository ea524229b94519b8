"""A motion law describes a rise from 0 to 1 over the time from 0 to 1."""

from collections.abc import Callable
from math import cos, pi, sin, sqrt
from typing import NamedTuple


class State(NamedTuple):
    """This is one moment of a rise. It has no units, since the rise and its time are both 1."""

    position: float
    velocity: float
    acceleration: float


class Law(NamedTuple):
    """Every law here is symmetric about its middle, so its first half describes it."""

    first_half: Callable[[float], State]
    peak_acceleration: float

    def at(self, time: float) -> State:
        """Give the state at any time. Before and after the rise it is at rest."""
        if not 0 <= time <= 1:
            return State(float(time > 1), 0, 0)
        if time <= 0.5:
            return self.first_half(time)
        position, velocity, acceleration = self.first_half(1 - time)
        return State(1 - position, velocity, -acceleration)

    @property
    def peak_velocity(self) -> float:
        return self.first_half(0.5).velocity


def _modified_sine(time: float) -> State:
    scale = pi + 4
    if time <= 1 / 8:
        phase = 4 * pi * time
        position, velocity = pi * time - sin(phase) / 4, pi * (1 - cos(phase))
    else:
        phase = pi / 3 + 4 * pi * time / 3
        position, velocity = 2 + pi * time - 9 / 4 * sin(phase), pi * (1 - 3 * cos(phase))
    return State(position / scale, velocity / scale, 4 * pi**2 * sin(phase) / scale)


def _with_constant_velocity(law: Law, share: float) -> Law:
    """Give the law with a constant velocity in its middle, which lasts for `share` of the time."""
    ramps = 1 - share
    rise = ramps / (ramps + law.peak_velocity * share)
    cruise = law.peak_velocity * rise / ramps

    def first_half(time: float) -> State:
        if time >= ramps / 2:
            return State(rise / 2 + cruise * (time - ramps / 2), cruise, 0)
        position, velocity, acceleration = law.first_half(time / ramps)
        return State(position * rise, velocity * rise / ramps, acceleration * rise / ramps**2)

    return Law(first_half, law.peak_acceleration * rise / ramps**2)


_TRAPEZOID_PEAK = 8 * pi / (pi + 2)


def _modified_trapezoid(time: float) -> State:
    """Integrate an acceleration that rises as a sine, stays level and falls as a cosine."""
    pace = 4 * pi
    rising, level, falling = min(time, 1 / 8), min(max(time - 1 / 8, 0), 1 / 4), max(time - 3 / 8, 0)
    velocity = (1 - cos(pace * rising)) / pace
    position = (rising - sin(pace * rising) / pace) / pace + velocity * level + level**2 / 2
    velocity += level
    position += velocity * falling + (1 - cos(pace * falling)) / pace**2
    velocity += sin(pace * falling) / pace
    acceleration = sin(pace * rising) * cos(pace * falling)
    return State(*(_TRAPEZOID_PEAK * part for part in (position, velocity, acceleration)))


def _cycloid(time: float) -> State:
    phase = 2 * pi * time
    return State(time - sin(phase) / (2 * pi), 1 - cos(phase), 2 * pi * sin(phase))


def _polynomial(time: float) -> State:
    rest = 1 - time
    return State(time**3 * (10 - 15 * time + 6 * time**2), 30 * (time * rest) ** 2, 60 * time * rest * (rest - time))


def _harmonic(time: float) -> State:
    phase = pi * time
    return State((1 - cos(phase)) / 2, pi / 2 * sin(phase), pi**2 / 2 * cos(phase))


_MODIFIED_SINE = Law(_modified_sine, 4 * pi**2 / (pi + 4))

LAWS = {
    "MS": _MODIFIED_SINE,
    "MSC20": _with_constant_velocity(_MODIFIED_SINE, 1 / 5),
    "MSC33": _with_constant_velocity(_MODIFIED_SINE, 1 / 3),
    "MSC50": _with_constant_velocity(_MODIFIED_SINE, 1 / 2),
    "cycloid": Law(_cycloid, 2 * pi),
    "modified-trapezoid": Law(_modified_trapezoid, _TRAPEZOID_PEAK),
    "polynomial-345": Law(_polynomial, 10 / sqrt(3)),
    "harmonic": Law(_harmonic, pi**2 / 2),
}
