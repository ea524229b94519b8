"""A move's speed and ramps follow from what the case gives of it, along a line or about an axis."""

from typing import NamedTuple

from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation
from ...sheet.expressions import PI, Symbol, magnitude, minimum, sqrt
from ...sheet.quantity import Quantity, assumed
from ...sheet.text import say
from ..constants import FULL_CIRCLE, SECONDS_PER_MINUTE
from ..symbols import each, ref
from .laws import LAWS
from .moves import Move

t_move = each("t_F", u.SECOND, "move_time")
t_b = each("t_b", u.SECOND, "accelerate")
t_d = each("t_d", u.SECOND, "decelerate")
t_p = each("t_p", u.SECOND, "pause")
m_P = each("m_P", u.KG, "payload")
F_P = each("F_P", u.NEWTON, "process_force")
T_P = each("T_P", u.NM, "process_torque")
F_H = each("F_H", u.NEWTON, "held_force")
T_H = each("T_H", u.NM, "held_torque")
angle = each("φ", u.DEGREE, "move_angle")
n_set = each("n_F", u.PER_MINUTE, "top_speed")
C_v = Symbol("C_v", u.ONE, "velocity_factor")
C_a = Symbol("C_a", u.ONE, "acceleration_factor")

LOADS_OF_A_MOVE = m_P, F_P, T_P, F_H, T_H


class Kinematics(NamedTuple):
    """A move has these symbols, and one of the chains gives those that the case leaves out."""

    way: Symbol
    top_speed: Symbol
    speed: Symbol
    acceleration: Symbol
    deceleration: Symbol
    by_time: tuple[Equation, ...]
    by_speed: tuple[Equation, ...]
    by_law: tuple[Equation, ...]
    without_ramps: tuple[Equation, ...]


def _kinematics(way: Symbol, top: Symbol, speed: Symbol, up: Symbol, down: Symbol) -> Kinematics:
    length = magnitude(way)
    by_time = (
        Equation(speed, length / (t_move - t_b / 2 - t_d / 2), ref(1)),
        Equation(up, speed / t_b, ref(1)),
        Equation(down, speed / t_d, ref(1)),
    )
    by_speed = (
        Equation(speed, minimum(top, sqrt(2 * length * up * down / (up + down))), ref(2)),
        Equation(t_b, speed / up, ref(2)),
        Equation(t_d, speed / down, ref(2)),
        Equation(t_move, length / speed + t_b / 2 + t_d / 2, ref(2)),
    )
    by_law = Equation(speed, C_v * length / t_move, ref(3)), Equation(up, C_a * length / t_move**2, ref(3))
    without_ramps = (Equation(t_move, length / top, ref(2)),)
    return Kinematics(way, top, speed, up, down, by_time, by_speed, by_law, without_ramps)


LINEAR = _kinematics(
    each("s", u.M, "distance"),
    each("v_F", u.M_PER_S, "top_speed"),
    each("v_max", u.M_PER_S, "reached_speed"),
    each("a_b", u.M_PER_S2, "linear_acceleration"),
    each("a_d", u.M_PER_S2, "deceleration"),
)
ROTARY = _kinematics(
    each("φ_F", u.RADIAN, "angle_in_radians"),
    each("ω_F", u.RAD_PER_S, "top_speed"),
    each("ω_max", u.RAD_PER_S, "reached_speed"),
    each("ε_b", u.RAD_PER_S2, "angular_acceleration"),
    each("ε_d", u.RAD_PER_S2, "deceleration"),
)
IN_RADIANS = Equation(ROTARY.way, 2 * PI * angle / FULL_CIRCLE, ref(1))
TOP_ANGULAR_VELOCITY = Equation(ROTARY.top_speed, 2 * PI * n_set / SECONDS_PER_MINUTE, ref(2))


def kinematics_of(move: Move) -> Kinematics:
    return LINEAR if move.angle is None else ROTARY


def list_inputs(sheet: SheetBuilder, move: Move, is_listed: bool = True) -> None:
    """Put a move's keys on the sheet for its current item. Only a move that the case gives is listed as an input."""

    def given(symbol: Symbol, quantity: Quantity | None) -> None:
        if is_listed:
            sheet.given(symbol, quantity)
        elif quantity is not None:
            sheet.put(symbol, quantity)

    symbols, is_linear = kinematics_of(move), move.angle is None
    for symbol in *LOADS_OF_A_MOVE, t_p:
        sheet.put(symbol, 0)
    given(symbols.way if is_linear else angle, move.distance or move.angle)
    given(t_move, move.time)
    if move.law and is_listed:
        sheet.chosen("input.law", say(f"law.{move.law}"))
    elif move.time and not move.law:
        accelerate = move.accelerate or assumed(move.time / 3, u.SECOND)
        given(t_b, accelerate)
        given(t_d, move.decelerate or assumed(accelerate, u.SECOND))
    given(symbols.top_speed if is_linear else n_set, move.speed)
    if move.acceleration:
        given(symbols.acceleration, move.acceleration)
        given(symbols.deceleration, move.deceleration or assumed(move.acceleration, move.acceleration.unit))
    given(F_P if is_linear else T_P, move.force if is_linear else move.torque)
    given(m_P, move.payload)
    given(t_p, move.pause)
    given(F_H if is_linear else T_H, move.hold)


def solve(sheet: SheetBuilder, move: Move) -> None:
    """Write the steps to a move's speed, its ramps and its time."""
    chains = kinematics_of(move)
    if move.angle:
        sheet.solve(IN_RADIANS)
    if move.angle and move.speed:
        sheet.solve(TOP_ANGULAR_VELOCITY)
    if move.law:
        law, origin = LAWS[move.law], say("origin.law", law=say(f"law.{move.law}"))
        sheet.look_up(C_v, law.peak_velocity, origin, ref(3))
        sheet.look_up(C_a, law.peak_acceleration, origin, ref(3))
    if move.time:
        chain = chains.by_law if move.law else chains.by_time
    else:
        chain = chains.by_speed if move.acceleration else chains.without_ramps
    for equation in chain:
        sheet.solve(equation)
    if chain is chains.without_ramps:
        for symbol, number in (chains.speed, sheet[chains.top_speed]), (t_b, 0), (t_d, 0):
            sheet.put(symbol, number)
