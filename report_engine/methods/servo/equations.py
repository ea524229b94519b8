"""These equations give a listed cycle from its load, and match the gearbox with a given motor."""

from functools import cache
from typing import Literal

from ...drivetrain.constants import SECONDS_PER_MINUTE
from ...drivetrain.symbols import (
    J_G,
    J_M,
    LOAD,
    T_2B,
    T_M,
    T_R,
    T,
    T_1max,
    T_2max,
    T_work,
    eta,
    i,
    lam_max,
    n,
    n_1max,
    n_M,
    t,
    t_cycle,
)
from ...drivetrain.symbols import alpha_ref as ref
from ...sheet import units as u
from ...sheet.equations import Condition, Equation, ours
from ...sheet.expressions import PI, Expr, Symbol, largest, magnitude, maximum, sqrt, total
from ...sheet.verdicts import Verdict

Losses = Literal["driving", "braking"] | None


eta_s = Symbol("η_s", u.ONE, "mechanism_efficiency")
J_L = Symbol("J_L", u.KGM2, "load_inertia")
T_G = Symbol("T_G", u.NM, "weight_torque")
T_H = Symbol("T_H", u.NM, "holding_torque")

n_a = Symbol("n_a", u.PER_MINUTE, "speed_from", per_item=True)
n_e = Symbol("n_e", u.PER_MINUTE, "speed_to", per_item=True)
eps = Symbol("ε", u.RAD_PER_S2, "angular_acceleration", per_item=True)

T_2rms = Symbol("T_2eff", u.NM, "rms_torque")


T_2M = Symbol("T_2M", u.NM, "motor_torque_at_output")
lam = Symbol("λ", u.ONE, "inertia_ratio", "lambda")


LOAD_INERTIA = Equation(J_L, total(LOAD.body_inertia), ours("L2"))
ACCELERATION = Equation(eps, 2 * PI * (n_e - n_a) / (SECONDS_PER_MINUTE * t), ours("A3"))
MEAN_OF_RAMP = Equation(n, magnitude(n_a + n_e) / 2, ours("A4"))
MEAN_OF_REVERSAL = Equation(n, (n_a**2 + n_e**2) / (2 * magnitude(n_e - n_a)), ours("A4"))


@cache
def phase_torque(direction: int, vertical: bool, losses: Losses = None) -> Equation:
    """Give the equation for a phase's torque. Friction and losses act against the direction, and not at rest."""
    steady: Expr = T_work + T_G if vertical else T_work
    if not direction:
        return Equation(T, maximum(magnitude(steady), T_H), ours("A3"))
    torque = J_L * eps + T_work + T_G if vertical else J_L * eps + T_work
    torque = torque + T_R if direction > 0 else torque - T_R
    if losses:
        torque = torque / eta_s if losses == "driving" else torque * (2 - 1 / eta_s)
    return Equation(T, torque, ours("A3"))


PEAK_TORQUE_WITH_HOLDING = Equation(T_2max, maximum(largest(magnitude(T)), T_H), ref(7))
RMS_TORQUE = Equation(T_2rms, sqrt(total(t * T**2) / t_cycle), ours("A18"))


MOTOR_TORQUE_AT_OUTPUT = Equation(T_2M, T_M * i * eta, ref(12))
ALLOWED_MOTOR_TORQUE = Equation(T_M, T_2B / (i * eta), ref(12))
NEEDED_MOTOR_TORQUE = Equation(
    T_1max, largest(magnitude(T) / (i * eta) + (J_M + J_G) * i * magnitude(eps)), ours("A13")
)
NEEDED_MOTOR_TORQUE_WITH_HOLDING = Equation(
    T_1max, maximum(NEEDED_MOTOR_TORQUE.expr, T_H / (i * eta)), ours("A13"), "assumption.motor_holds"
)
INERTIA_RATIO = Equation(lam, J_L / (i**2 * (J_M + J_G)), ref(14))


MOTOR_SPEED = Condition("servo.motor_speed", n_1max, "≤", n_M, ref(9))
MOTOR_TORQUE = Condition("servo.motor_torque", T_2M, "≤", T_2B, ref(12), Verdict.WARNING)
MOTOR_STRENGTH = Condition("servo.motor_strength", T_1max, "≤", T_M, ours("A13"))
MATCHED = Condition("servo.inertia_ratio", lam, "<", lam_max, ref(14), Verdict.WARNING, favours_larger_size=False)
