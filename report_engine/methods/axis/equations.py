"""From the moves to the motor. No source numbers these, so all numbers are ours.

Each is written in full; `pruned` leaves out what a case does not have. The gearbox's own are in `servo`.
"""

from typing import NamedTuple

from ...drivetrain.constants import FULL_CIRCLE, HUNDRED_PERCENT, MM_PER_M, SECONDS_PER_MINUTE, g
from ...drivetrain.loads import steps as body
from ...sheet import units as u
from ...sheet.equations import Bound, Condition, Equation, Reference, ours
from ...sheet.expressions import PI, Expr, Symbol, cos, largest, magnitude, maximum, minimum, sin, sqrt, tan, total
from ...sheet.verdicts import Verdict
from ..servo import equations as gear
from ..servo.equations import J_G, J_M, T_012, T_2B, T_M, T_1max, T_2Not, eta, i, i_s, n_1max, n_2m, r, t_cycle


def ref(number: int) -> Reference:
    return ours(f"S{number}")


def _each(name: str, unit: u.Unit, meaning: str) -> Symbol:
    return Symbol(name, unit, meaning, per_item=True)


MOST_USED = 80
MOST_HELD = 0.7
MOST_BRAKED = 0.6
SHORT_CYCLE = 60
SHORT_SHARE_OF_TIME_CONSTANT = 0.1
OVERLOAD = 2
LONGEST_OVERLOAD = 3
SHORTEST_BRAKED_PAUSE = 1
CRAWL = 10
LONGEST_STALL = 20
STOPPING_MARGIN = 1.25
DYNAMIC_SHARE = 0.45
BRAKE_DELAY = 0.1

# The mechanism
m = Symbol("m", u.KG, "travelling_mass")
m_c = Symbol("m_c", u.KG, "counterweight")
incline = Symbol("θ", u.DEGREE, "incline")
mu = Symbol("μ", u.ONE, "friction_coefficient")
d = Symbol("d", u.M, "pitch_diameter")
eta_m = Symbol("η_m", u.ONE, "mechanism_efficiency")
F_D = Symbol("F_D", u.NEWTON, "drag")
T_D = Symbol("T_D", u.NM, "drag")
F_V = Symbol("F_V", u.NEWTON, "pretension")
alpha = Symbol("α", u.DEGREE, "tooth_pressure_angle")
beta = Symbol("β", u.DEGREE, "helix_angle")
r_P = Symbol("r_P", u.M, "payload_radius")
phi_0 = Symbol("φ_0", u.DEGREE, "start_angle")
eta_s = Symbol("η_s", u.ONE, "stage_efficiency")
J_s = Symbol("J_s", u.KGM2, "stage_inertia")
F_r0 = Symbol("F_r0", u.NEWTON, "given_radial_force")
F_a0 = Symbol("F_a0", u.NEWTON, "given_axial_force")
J_B = Symbol("J_B", u.KGM2, "bodies_inertia")
m_B = Symbol("m_B", u.KG, "bodies_mass")
U_B = Symbol("U_B", u.KGM, "bodies_unbalance")
U_each = _each("U", u.KGM, "unbalance")
m_Pmax = Symbol("m_Pmax", u.KG, "largest_payload")
J_L = Symbol("J_L", u.KGM2, "load_inertia", "J_L")
samples = Symbol("N", u.ONE, "samples")
n_rest = Symbol("n_0", u.PER_MINUTE, "rest_speed")
t_smooth = Symbol("t_m", u.SECOND, "smoothing")
t_smooth_max = Symbol("t_m,max", u.SECOND, "third_of_ramp")

# A move
t_move = _each("t_F", u.SECOND, "move_time")
t_b = _each("t_b", u.SECOND, "accelerate")
t_d = _each("t_d", u.SECOND, "decelerate")
t_p = _each("t_p", u.SECOND, "pause")
m_P = _each("m_P", u.KG, "payload")
F_P, T_P = _each("F_P", u.NEWTON, "process_force"), _each("T_P", u.NM, "process_torque")
F_H, T_H = _each("F_H", u.NEWTON, "held_force"), _each("T_H", u.NM, "held_torque")
angle, n_set = _each("φ", u.DEGREE, "move_angle"), _each("n_F", u.PER_MINUTE, "top_speed")
C_v, C_a = Symbol("C_v", u.ONE, "velocity_factor"), Symbol("C_a", u.ONE, "acceleration_factor")

# An instant
sigma = Symbol("σ", u.ONE, "direction")
a = Symbol("a", u.M_PER_S2, "linear_acceleration")
eps = Symbol("ε", u.RAD_PER_S2, "angular_acceleration")
omega = Symbol("ω", u.RAD_PER_S, "angular_velocity")
x = Symbol("x", u.M, "axis_position")
v = Symbol("v", u.M_PER_S, "linear_speed")
phi = Symbol("φ", u.DEGREE, "axis_position")
F_G = Symbol("F_G", u.NEWTON, "weight_force")
F = Symbol("F", u.NEWTON, "drive_force")
U = Symbol("U", u.KGM, "unbalance")
T_G = Symbol("T_G", u.NM, "weight_torque")
T_0 = Symbol("T_L0", u.NM, "lossless_torque")
T_L = Symbol("T_L", u.NM, "mechanism_torque")
eps_2 = Symbol("ε_2", u.RAD_PER_S2, "output_acceleration")
n_2 = Symbol("n_2", u.PER_MINUTE, "output_speed")
T_2 = Symbol("T_2", u.NM, "output_torque")
T_1 = Symbol("T_1", u.NM, "motor_torque")
n_1 = Symbol("n_1", u.PER_MINUTE, "motor_speed")
F_2r, F_2a = Symbol("F_2r", u.NEWTON, "radial_force"), Symbol("F_2a", u.NEWTON, "axial_force")
T_2G = Symbol("T_2G", u.NM, "weight_torque")

# A phase
n_peak = _each("n_max", u.PER_MINUTE, "peak_output_speed")
a_peak, eps_peak = _each("a", u.M_PER_S2, "linear_acceleration"), _each("ε", u.RAD_PER_S2, "angular_acceleration")
F_peak = _each("F", u.NEWTON, "drive_force")
T_peak = _each("T_max", u.NM, "peak_torque")
F_r_peak, F_a_peak = _each("F_r,max", u.NEWTON, "peak_radial_force"), _each("F_a,max", u.NEWTON, "peak_axial_force")
n_1_peak = _each("n_1max", u.PER_MINUTE, "motor_speed")
T_1_peak, T_1_rms = _each("T_1max", u.NM, "needed_motor_torque"), _each("T_1eff", u.NM, "motor_rms_torque")
E_each = _each("E", u.JOULE, "returned_energy")

# The cycle and the motor
t_Z = Symbol("t_Z", u.SECOND, "cycle_time", "t_cycle")
F_max = Symbol("F_max", u.NEWTON, "peak_drive_force", "F_max")
T_W = Symbol("T_W", u.NM, "largest_weight_torque")
T_M0 = Symbol("T_0", u.NM, "standstill_torque")
T_N = Symbol("T_N", u.NM, "rated_motor_torque")
n_N = Symbol("n_N", u.PER_MINUTE, "rated_motor_speed")
n_c = Symbol("n_c", u.PER_MINUTE, "corner_speed")
tau = Symbol("τ", u.SECOND, "thermal_time_constant")
T_B = Symbol("T_B", u.NM, "motor_brake_torque")
T_1n = Symbol("T_1n", u.NM, "torque_nearest_line")
T_Mn = Symbol("T_M,n", u.NM, "peak_torque_at_speed")
T_rms = Symbol("T_eff", u.NM, "motor_rms_torque", "T_rms")
T_th = Symbol("T_th", u.NM, "thermal_torque", "T_th")
n_th = Symbol("n_th", u.PER_MINUTE, "thermal_speed")
T_S1 = Symbol("T_S1", u.NM, "continuous_torque_at_speed")
use, use_max = Symbol("u", u.PERCENT, "motor_use"), Symbol("u_max", u.PERCENT, "advised_use")
t_over, t_over_max = Symbol("t_2", u.SECOND, "overload_time"), Symbol("t_2,max", u.SECOND, "longest_overload")
T_1H, T_1H_max = Symbol("T_1H", u.NM, "torque_at_rest"), Symbol("T_1H,allow", u.NM, "allowed_torque_at_rest")
T_1W, T_B_max = Symbol("T_1W", u.NM, "weight_at_brake"), Symbol("T_B,allow", u.NM, "allowed_brake_load")
J_1 = Symbol("J_1", u.KGM2, "drive_inertia")
T_2stop = Symbol("T_2stop", u.NM, "emergency_torque", "T_2stop")
T_1Not = Symbol("T_1Not", u.NM, "emergency_torque_at_motor")
T_limit = Symbol("T_lim", u.NM, "drive_limit", "T_limit")
lam = Symbol("λ", u.ONE, "inertia_ratio", "inertia_ratio")
E_regen = Symbol("E_R", u.JOULE, "returned_energy", "E_regen")
t_stall, t_stall_max = Symbol("t_St", u.SECOND, "stall_time"), Symbol("t_St,max", u.SECOND, "longest_stall")
a_max = Symbol("a_max", u.M_PER_S2, "peak_acceleration")

# A stop by the brake
T_Bd = Symbol("T_B,dyn", u.NM, "dynamic_brake_torque")
T_1stop = Symbol("T_1St", u.NM, "torque_to_stop")
t_B = Symbol("t_B", u.SECOND, "brake_delay")
J_0 = Symbol("J_0", u.KGM2, "inertia_at_motor")
omega_B = Symbol("ω_B", u.RAD_PER_S, "speed_at_brake")
E_B, E_B_max = Symbol("E_B", u.JOULE, "braking_energy", "E_brake"), Symbol("E_B,allow", u.JOULE, "brake_energy")
F_stop = Symbol("F_stop", u.NEWTON, "emergency_force")
T_2V = Symbol("T_2V", u.NM, "pretension_torque")


class Motion(NamedTuple):
    """The kinematics of a move, along a line or about an axis."""

    way: Symbol
    top_speed: Symbol
    speed: Symbol
    acceleration: Symbol
    deceleration: Symbol
    by_time: tuple[Equation, ...]
    by_speed: tuple[Equation, ...]
    by_law: tuple[Equation, ...]


def _motion(way: Symbol, top: Symbol, speed: Symbol, up: Symbol, down: Symbol) -> Motion:
    x = magnitude(way)
    by_time = (
        Equation(speed, x / (t_move - t_b / 2 - t_d / 2), ref(1)),
        Equation(up, speed / t_b, ref(1)),
        Equation(down, speed / t_d, ref(1)),
    )
    by_speed = (
        Equation(speed, minimum(top, sqrt(2 * x * up * down / (up + down))), ref(2)),
        Equation(t_b, speed / up, ref(2)),
        Equation(t_d, speed / down, ref(2)),
        Equation(t_move, x / speed + t_b / 2 + t_d / 2, ref(2)),
    )
    by_law = Equation(speed, C_v * x / t_move, ref(3)), Equation(up, C_a * x / t_move**2, ref(3))
    return Motion(way, top, speed, up, down, by_time, by_speed, by_law)


LINEAR = _motion(
    _each("s", u.M, "distance"),
    _each("v_F", u.M_PER_S, "top_speed"),
    _each("v_max", u.M_PER_S, "reached_speed"),
    _each("a_b", u.M_PER_S2, "linear_acceleration"),
    _each("a_d", u.M_PER_S2, "deceleration"),
)
ROTARY = _motion(
    _each("φ_F", u.RADIAN, "angle_in_radians"),
    _each("ω_F", u.RAD_PER_S, "top_speed"),
    _each("ω_max", u.RAD_PER_S, "reached_speed"),
    _each("ε_b", u.RAD_PER_S2, "angular_acceleration"),
    _each("ε_d", u.RAD_PER_S2, "deceleration"),
)
IN_RADIANS = Equation(ROTARY.way, 2 * PI * angle / FULL_CIRCLE, ref(1))
TOP_ANGULAR_VELOCITY = Equation(ROTARY.top_speed, 2 * PI * n_set / SECONDS_PER_MINUTE, ref(2))


def _with_losses(torque: Expr, efficiency: Symbol) -> Expr:
    return torque + sigma * magnitude(torque) * (1 / efficiency - 1)


_mass = m + m_P
PULLEY_RADIUS = Equation(r, d / 2, ref(4))
BODIES_INERTIA = Equation(J_B, total(gear.LOAD.body_inertia), ours("L2"))
UNBALANCE_OF_BODY = Equation(U_each, body.z * body.m * (body.r + body.e), ref(6))
BODIES_UNBALANCE = Equation(U_B, total(U_each), ref(6))
LINEAR_INERTIA = Equation(J_L, ((m + m_Pmax + m_c) * r**2 + J_B) / i_s**2 + J_s, ref(9))
ROTARY_INERTIA = Equation(J_L, (J_B + m_Pmax * r_P**2) / i_s**2 + J_s, ref(9))

WEIGHT_FORCE = Equation(F_G, (_mass * sin(incline) - m_c) * g, ref(4))
FORCE = Equation(F, (m + m_P + m_c) * a + F_G + sigma * (mu * _mass * g * cos(incline) + F_D + F_P), ref(4))
HOLDING_FORCE = Equation(F, F_G + sigma * F_H, ref(4))
LINEAR_TORQUE = Equation(T_L, _with_losses(F * r, eta_m) + J_B * a / r, ref(5))
LINEAR_ACCELERATION = Equation(eps_2, i_s * a / r, ref(8))
LINEAR_SPEED = Equation(n_2, SECONDS_PER_MINUTE * i_s * v / (2 * PI * r), ref(8))
LINEAR_WEIGHT = Equation(T_2G, F_G * r / i_s, ref(19))

UNBALANCE = Equation(U, U_B + m_P * r_P, ref(6))
WEIGHT_TORQUE = Equation(T_G, U * g * cos(phi), ref(6))
TORQUE = Equation(T_0, (J_B + m_P * r_P**2) * eps + T_G + sigma * (T_D + T_P), ref(7))
HOLDING_TORQUE = Equation(T_0, T_G + sigma * T_H, ref(7))
ROTARY_TORQUE = Equation(T_L, _with_losses(T_0, eta_m), ref(7))
ROTARY_ACCELERATION = Equation(eps_2, i_s * eps, ref(8))
ROTARY_SPEED = Equation(n_2, SECONDS_PER_MINUTE * i_s * omega / (2 * PI), ref(8))
ROTARY_WEIGHT = Equation(T_2G, T_G / i_s, ref(19))

OUTPUT_TORQUE = Equation(T_2, _with_losses(T_L, eta_s) / i_s + J_s * eps_2, ref(8))

# Forces on the output bearing. A mechanism's own are in `F_mr` and `F_ma`.
F_mr, F_ma = Symbol("F_mr", u.NEWTON, "mechanism_radial_force"), Symbol("F_ma", u.NEWTON, "mechanism_axial_force")
F_c = Symbol("F_c", u.NEWTON, "counterweight_force")
_weight, _whirl = (m_B + m_P) * g, U * sqrt(omega**4 + eps**2)
BELT_RADIAL = Equation(F_mr, 2 * F_V + magnitude(F), ref(10))
RACK_RADIAL = Equation(F_mr, magnitude(F) * sqrt(1 + (tan(alpha) / cos(beta)) ** 2), ref(10))
RACK_AXIAL = Equation(F_ma, magnitude(F) * tan(beta), ref(10))
SCREW_AXIAL = Equation(F_ma, magnitude(F), ref(10))
COUNTERWEIGHT_RADIAL = Equation(F_c, (_mass * sin(incline) + m_c) * g, ref(10))
ARM_RADIAL = Equation(F_mr, _weight + _whirl, ref(10))
TABLE_RADIAL = Equation(F_mr, _whirl, ref(10))
TABLE_AXIAL = Equation(F_ma, _weight, ref(10))
RADIAL_FORCE = Equation(F_2r, F_mr + F_c + F_r0, ref(10))
AXIAL_FORCE = Equation(F_2a, F_ma + F_a0, ref(10))
RACK_LEVER = Equation(gear.y_2, MM_PER_M * r, ref(10))
TABLE_LEVER = Equation(gear.y_2, MM_PER_M * (U_B + m_Pmax * r_P) / (m_B + m_Pmax), ref(10))

PEAK_FORCE = Equation(F_max, largest(magnitude(F_peak)), ref(4))
PEAK_ACCELERATION = Equation(a_max, largest(magnitude(a_peak)), ref(4))
PEAK_TORQUE = Equation(gear.T_2max, largest(magnitude(T_peak)), gear.ref(7))
PEAK_SPEED = Equation(gear.n_2max, largest(n_peak), gear.ref(9))
PEAK_RADIAL_FORCE = Equation(gear.F_2rmax, largest(F_r_peak), gear.ref(15))
PEAK_AXIAL_FORCE = Equation(gear.F_2amax, largest(F_a_peak), gear.ref(15))

MOTOR_TORQUE = Equation(T_1, _with_losses(T_2, eta) / i + sigma * T_012 + (J_M + J_G) * i * eps_2, ref(11))
PEAK_MOTOR_TORQUE = Equation(T_1max, largest(magnitude(T_1_peak)), ref(11))
PEAK_LINE = Equation(T_Mn, T_M - (T_M - T_N) * ((minimum(n_1, n_N) - n_c) / (n_N - n_c)), ref(12))
RMS_TORQUE = Equation(T_rms, sqrt(total(gear.t * T_1_rms**2) / t_cycle), ref(13))
MEAN_MOTOR_SPEED = Equation(n_th, n_2m * i, ref(14))
CONTINUOUS_LINE = Equation(T_S1, T_M0 - (T_M0 - T_N) * (minimum(n_th, n_N) / n_N), ref(15))
USE = Equation(use, HUNDRED_PERCENT * maximum(T_1n / T_Mn, T_th / T_S1), ref(16))
ALLOWED_AT_REST = Equation(T_1H_max, MOST_HELD * T_M0, ref(17))
INERTIA_RATIO = Equation(lam, (J_L / i**2 + J_G) / J_M, ref(18))
WEIGHT_AT_BRAKE = Equation(T_1W, T_W / i, ref(19))
ALLOWED_BRAKE_LOAD = Equation(T_B_max, MOST_BRAKED * T_B, ref(19))
DRIVE_INERTIA = Equation(J_1, (J_M + J_G) * i**2, ref(20))
EMERGENCY_TORQUE = Equation(T_2stop, (i * T_B * J_L / eta + T_W * J_1) / (J_L + J_1), ref(20))
EMERGENCY_AT_MOTOR = Equation(T_1Not, T_2Not / i, ref(21))
DRIVE_LIMIT = Equation(T_limit, minimum(T_M, maximum(T_1max, T_2B / i)), ref(21))
PRETENSION_TORQUE = Equation(T_2V, F_V * r / i_s, ref(21))
BELT_DRIVE_LIMIT = Equation(T_limit, minimum(T_M, maximum(T_1max, minimum(T_2B, T_2V) / i)), ref(21))
DIRECT_BELT_DRIVE_LIMIT = Equation(T_limit, minimum(T_M, maximum(T_1max, T_2V)), ref(21))
RETURNED_ENERGY = Equation(E_regen, total(E_each), ref(22))
LEAST_BRAKE = Equation(T_B, T_1W / MOST_BRAKED, ref(19))
LEAST_ROTOR = Equation(J_M, (J_L / i**2 + J_G) / gear.lam_max, ref(18))

NEEDED_TO_STOP = Equation(T_1stop, STOPPING_MARGIN * T_1W, ref(24))
ESTIMATED_DYNAMIC_TORQUE = Equation(T_Bd, DYNAMIC_SHARE * T_B, ref(24), "assumption.dynamic_brake_torque")
INERTIA_AT_MOTOR = Equation(J_0, J_M + J_G + J_L / i**2, ref(25))
_top_speed = 2 * PI * n_1max / SECONDS_PER_MINUTE
SPEED_AT_BRAKE = Equation(omega_B, _top_speed + T_1W * t_B / J_0, ref(25))
BRAKING_ENERGY = Equation(E_B, (J_0 * omega_B**2 / 2) * (T_Bd / (T_Bd - T_1W)), ref(25))
LEVEL_SPEED_AT_BRAKE = Equation(omega_B, _top_speed, ref(25))
LEVEL_BRAKING_ENERGY = Equation(E_B, J_0 * omega_B**2 / 2, ref(25))
EMERGENCY_FORCE = Equation(F_stop, T_2stop * i_s / r, ref(20))

_WARNING = Verdict.WARNING
SLACK_ROPE = Condition("axis.counterweight", a_max, "<", g, ref(4))
BELT_TENSION = Condition("axis.belt_tension", F_max, "≤", F_V, ref(4))
SMOOTHING = Condition(
    "axis.smooth", t_smooth, "≤", t_smooth_max, ref(23), _WARNING, measures_use=False, bound=Bound(3, times_limit=True)
)
MOTOR_SPEED = Condition("axis.motor_speed", n_1max, "≤", gear.n_M, ref(11))
MOTOR_PEAK = Condition("axis.motor_peak", T_1max, "≤", T_M, ref(11))
WITHIN_LINE = Condition("axis.line.motor_peak", T_1n, "≤", T_Mn, ref(12), Verdict.INCOMPLETE)
WITHIN_CURVE = Condition("axis.curve.motor_peak", T_1n, "≤", T_Mn, ref(12))
MOTOR_HEAT = Condition("axis.motor_heat", T_th, "≤", T_S1, ref(15))
MOTOR_MARGIN = Condition("axis.motor_margin", use, "≤", use_max, ref(16), _WARNING, measures_use=False)
MOTOR_OVERLOAD = Condition("axis.motor_overload", t_over, "≤", t_over_max, ref(17), _WARNING, measures_use=False)
MOTOR_HOLD = Condition("axis.motor_hold", T_1H, "≤", T_1H_max, ref(17), _WARNING)
STALL = Condition("axis.stall.motor_hold", t_stall, "≤", t_stall_max, ref(17), Verdict.INCOMPLETE, measures_use=False)
MATCHED = Condition("axis.inertia_ratio", lam, "≤", gear.lam_max, ref(18), _WARNING)
BRAKE = Condition("axis.brake", T_1W, "≤", T_B_max, ref(19))
BRAKE_STOP = Condition("axis.brake_stop", T_1stop, "≤", T_Bd, ref(24))
ESTIMATED_BRAKE_STOP = Condition("axis.estimated.brake_stop", T_1stop, "≤", T_Bd, ref(24), Verdict.INCOMPLETE)
BRAKE_ENERGY = Condition("axis.brake_energy", E_B, "≤", E_B_max, ref(25))
LEVEL_BRAKE_ENERGY = Condition("axis.level.brake_energy", E_B, "≤", E_B_max, ref(25), _WARNING)
EMERGENCY = Condition("axis.emergency_torque", T_2stop, "≤", T_2Not, ref(20))
EMERGENCY_BELT = Condition(
    "axis.emergency_belt", F_stop, "≤", F_V, ref(20), _WARNING, bound=Bound(2, Verdict.FAIL, times_limit=True)
)
LIMITED = Condition("axis.drive_limit", T_1max, "≤", T_1Not, ref(21), _WARNING)
