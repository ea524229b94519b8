"""A move's phases are sampled over time."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from . import kinematics
from .laws import LAWS
from .moves import Move

_STEPS_OF_RAMP = 48
_STEPS_OF_HALF_LAW = 240
"""This divides the eighths of every law, where they have their peaks."""
_POLYNOMIAL_PEAK = 0.5 - math.sqrt(3) / 6
_WIDEST_TURN = math.radians(2)
"""Where a weight's lever changes, two instants are at most so far apart."""
_MOST_FINE_STEPS = 400_000
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
"""A steady run of thousands of turns is sampled in such steps, which spread evenly round the circle."""


class Span(NamedTuple):
    """One phase has its times and places from the start of its move. Angles are in radians."""

    name: str
    time: Array
    place: Array
    speed: Array
    acceleration: Array


def spans_of(sheet: SheetBuilder, move: Move, has_unbalance: bool) -> Iterator[Span]:
    """Sample the sheet's current move, which has been solved."""
    symbols = kinematics.kinematics_of(move)
    way, duration = sheet[symbols.way], sheet[kinematics.t_move]
    speed = math.copysign(sheet[symbols.speed], way)
    longest_step = _WIDEST_TURN / abs(speed) if has_unbalance else math.inf
    if move.law:
        yield from _by_law(move.law, way, duration, longest_step)
    else:
        yield from _trapezoid(speed, sheet[kinematics.t_b], sheet[kinematics.t_d], duration, longest_step)
    if move.pause:
        yield Span("pause", np.array([duration, duration + move.pause]), np.full(2, way), np.zeros(2), np.zeros(2))


def _trapezoid(top: float, accelerate: float, decelerate: float, whole: float, longest_step: float) -> Iterator[Span]:
    time = place = 0.0
    cruise = whole - accelerate - decelerate
    phases = ("accelerate", accelerate, 0, top), ("constant", cruise, top, top), ("decelerate", decelerate, top, 0)
    for name, duration, start, end in phases:
        if not duration or (name == "constant" and cruise <= 1e-9 * whole):
            continue
        load_varies = start != end or longest_step < math.inf
        steps = max(_STEPS_OF_RAMP if load_varies else 1, math.ceil(duration / longest_step))
        if start == end and steps > _MOST_FINE_STEPS:
            steps = math.ceil(abs(top) * duration / _GOLDEN_ANGLE)
        share = np.arange(steps + 1) / steps
        speed = start + (end - start) * share
        places = place + (start + speed) / 2 * duration * share
        yield Span(name, time + duration * share, places, speed, np.full(steps + 1, (end - start) / duration))
        time, place = time + duration, places[-1]


@cache
def _first_half(law: str) -> Array:
    """Give rows of time, position, velocity and acceleration."""
    times = sorted([*np.linspace(0, 0.5, _STEPS_OF_HALF_LAW + 1), _POLYNOMIAL_PEAK])
    return np.array([(time, *LAWS[law].first_half(time)) for time in times]).T


def _by_law(law: str, way: float, duration: float, longest_step: float) -> Iterator[Span]:
    half = _first_half(law)
    if (steps := math.ceil(duration / 2 / longest_step)) > _STEPS_OF_HALF_LAW:
        times = np.union1d(half[0], np.linspace(0, 0.5, steps + 1))
        half = np.array([np.interp(times, half[0], row) for row in half])
    time, place, speed, acceleration = half
    speed, acceleration = np.abs(speed) * way / duration, acceleration * way / duration**2
    yield Span("accelerate", time * duration, place * way, speed, acceleration)
    yield Span("decelerate", (1 - time[::-1]) * duration, (1 - place[::-1]) * way, speed[::-1], -acceleration[::-1])
