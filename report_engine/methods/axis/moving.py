"""A move's speed and ramps on the sheet, and its phases sampled over time."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ...drivetrain.motion.laws import LAWS
from ...sheet import units as u
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.quantity import assumed
from ...sheet.text import say
from . import equations as eq
from .mechanism import Move

_STEPS_OF_RAMP = 48
_STEPS_OF_HALF_LAW = 240
"""It divides the eighths of every law, where they have their peaks."""
_POLYNOMIAL_PEAK = 0.5 - math.sqrt(3) / 6
_WIDEST_TURN = math.radians(2)
"""Between two instants, where a weight's lever changes."""


class Span(NamedTuple):
    """One phase, with times and places from the start of its move. Angles are in radians."""

    name: str
    time: Array
    place: Array
    speed: Array
    acceleration: Array


def motion_of(move: Move) -> eq.Motion:
    return eq.LINEAR if move.angle is None else eq.ROTARY


def list_inputs(sheet: SheetBuilder, move: Move) -> None:
    motion, is_linear = motion_of(move), move.angle is None
    for symbol in eq.m_P, eq.F_P, eq.T_P, eq.F_H, eq.T_H, eq.t_p:
        sheet.put(symbol, 0)
    sheet.given(motion.way if is_linear else eq.angle, move.distance or move.angle)
    sheet.given(eq.t_move, move.time)
    if move.law:
        sheet.chosen("input.law", say(f"law.{move.law}"))
    elif move.time:
        accelerate = move.accelerate or assumed(move.time / 3, u.SECOND)
        sheet.given(eq.t_b, accelerate)
        sheet.given(eq.t_d, move.decelerate or assumed(accelerate, u.SECOND))
    elif move.acceleration:
        sheet.given(motion.top_speed if is_linear else eq.n_set, move.speed)
        sheet.given(motion.acceleration, move.acceleration)
        sheet.given(motion.deceleration, move.deceleration or assumed(move.acceleration, move.acceleration.unit))
    sheet.given(eq.F_P if is_linear else eq.T_P, move.force if is_linear else move.torque)
    sheet.given(eq.m_P, move.payload)
    sheet.given(eq.t_p, move.pause)
    sheet.given(eq.F_H if is_linear else eq.T_H, move.hold)


def solve(sheet: SheetBuilder, move: Move) -> None:
    motion = motion_of(move)
    if move.angle:
        sheet.solve(eq.IN_RADIANS)
    if move.angle and move.speed:
        sheet.solve(eq.TOP_ANGULAR_VELOCITY)
    if move.law:
        law, origin = LAWS[move.law], say("origin.law", law=say(f"law.{move.law}"))
        sheet.look_up(eq.C_v, law.peak_velocity, origin, eq.ref(3))
        sheet.look_up(eq.C_a, law.peak_acceleration, origin, eq.ref(3))
    for equation in motion.by_law if move.law else motion.by_time if move.time else motion.by_speed:
        sheet.solve(equation)


def spans(sheet: SheetBuilder, move: Move, has_unbalance: bool) -> Iterator[Span]:
    """Of the sheet's current move, which has been solved."""
    way, duration = sheet[motion_of(move).way], sheet[eq.t_move]
    speed = math.copysign(sheet[motion_of(move).speed], way)
    longest_step = _WIDEST_TURN / abs(speed) if has_unbalance else math.inf
    if move.law:
        yield from _by_law(move.law, way, duration, longest_step)
    else:
        yield from _trapezoid(speed, sheet[eq.t_b], sheet[eq.t_d], duration, longest_step)
    if move.pause:
        yield Span("pause", np.array([duration, duration + move.pause]), np.full(2, way), np.zeros(2), np.zeros(2))


def _trapezoid(top: float, accelerate: float, decelerate: float, whole: float, longest_step: float) -> Iterator[Span]:
    time = place = 0.0
    cruise = whole - accelerate - decelerate
    phases = ("accelerate", accelerate, 0, top), ("constant", cruise, top, top), ("decelerate", decelerate, top, 0)
    for name, duration, start, end in phases:
        if name != "constant" or cruise > 1e-9 * whole:
            steps = max(
                _STEPS_OF_RAMP if start != end or longest_step < math.inf else 1, math.ceil(duration / longest_step)
            )
            share = np.arange(steps + 1) / steps
            speed = start + (end - start) * share
            places = place + (start + speed) / 2 * duration * share
            yield Span(name, time + duration * share, places, speed, np.full(steps + 1, (end - start) / duration))
            time, place = time + duration, places[-1]


@cache
def _first_half(law: str) -> Array:
    """Rows of time, position, velocity and acceleration."""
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
