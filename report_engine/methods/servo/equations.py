"""alpha getriebebau, "Technical Basics". The source numbers nothing, so the numbers are ours."""

from functools import cache
from typing import Literal

from ...drivetrain.constants import (
    DEGREES_PER_SECOND,
    HUNDRED_PERCENT,
    LIFE_FACTOR,
    MM_PER_M,
    SECONDS_PER_HOUR,
    SECONDS_PER_MINUTE,
    g,
)
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.steps import LoadNotation, R_shaft
from ...sheet import units as u
from ...sheet.equations import Bound, Condition, Equation, Reference, ours
from ...sheet.expressions import PI, Constant, Expr, Symbol, cbrt, largest, magnitude, maximum, sqrt, total
from ...sheet.lookup import Curve
from ...sheet.verdicts import Verdict


def ref(number: int) -> Reference:
    return Reference("alpha", f"A{number}")


Losses = Literal["driving", "braking"] | None

SHOCK_FACTORS = Curve((1000, 3000, 5000, 8000), (1, 1.5, 1.8, 2))
LONG_RUN = 20 * 60
CONTINUOUS_DUTY = 60
LONGEST_SHORT_RUN = 60
HOTTEST_AMBIENT = 40
BALL_SCREW_EFFICIENCY = 0.9
_HALF_CIRCLE = Constant(10800, "arcminute", means=PI.number)

angle = Symbol("φ", u.DEGREE, "move_angle")
s = Symbol("s", u.M, "distance")
r = Symbol("r", u.M, "drive_radius")
lead = Symbol("P_h", u.M, "lead")
i_s = Symbol("i_s", u.ONE, "stage_ratio")
eta_s = Symbol("η_s", u.ONE, "mechanism_efficiency")
eta_s_real = Symbol("η_Sp", u.ONE, "spindle_efficiency")
t_b = Symbol("t_b", u.SECOND, "accelerate")
t_c = Symbol("t_c", u.SECOND, "constant")
t_d = Symbol("t_d", u.SECOND, "decelerate")
t_e = Symbol("t_e", u.SECOND, "pause")
n_move = Symbol("n_2", u.PER_MINUTE, "travel_speed")
F_move_r = Symbol("F_r", u.NEWTON, "radial_force")
F_move_a = Symbol("F_a", u.NEWTON, "axial_force")
J_L = Symbol("J_L", u.KGM2, "load_inertia")
T_R = Symbol("T_R", u.NM, "friction_torque")
T_W = Symbol("T_W", u.NM, "work_torque")
T_G = Symbol("T_G", u.NM, "weight_torque")
T_H = Symbol("T_H", u.NM, "holding_torque")
T_lifted = Symbol("T_G", u.NM, "weight_torque", per_item=True)

t = Symbol("t", u.SECOND, "duration", per_item=True)
n_a = Symbol("n_a", u.PER_MINUTE, "speed_from", per_item=True)
n_e = Symbol("n_e", u.PER_MINUTE, "speed_to", per_item=True)
n = Symbol("n", u.PER_MINUTE, "phase_speed", per_item=True)
eps = Symbol("ε", u.RAD_PER_S2, "angular_acceleration", per_item=True)
T = Symbol("T", u.NM, "output_torque", per_item=True)
F_r = Symbol("F_r", u.NEWTON, "radial_force", per_item=True)
F_a = Symbol("F_a", u.NEWTON, "axial_force", per_item=True)

t_cycle = Symbol("t_Z", u.SECOND, "cycle_time")
t_run = Symbol("t_run", u.SECOND, "running_time")
starts = Symbol("z", u.ONE, "starts_per_cycle")
ED = Symbol("ED", u.PERCENT, "duty", "ED")
Z = Symbol("Z", u.PER_HOUR, "starts", "Z")
Z_free = Symbol("Z_0", u.PER_HOUR, "starts_without_shock")
f_s = Symbol("f_s", u.ONE, "shock_factor", "f_s")
f_s_least = Symbol("f_s,min", u.ONE, "least_plausible_factor")
T_2rms = Symbol("T_2eff", u.NM, "rms_torque")
F_drive = Symbol("F", u.NEWTON, "drive_force")
T_2max = Symbol("T_2max", u.NM, "peak_torque", "T_2max")
T_2b_fs = Symbol("T_2b,fs", u.NM, "shock_torque", "T_2b_fs")
T_2m = Symbol("T_2m", u.NM, "mean_torque", "T_2m")
n_2m = Symbol("n_2m", u.PER_MINUTE, "mean_output_speed", "n_2m")
n_2max = Symbol("n_2max", u.PER_MINUTE, "peak_output_speed", "n_2max")
f_z = Symbol("f_z", u.HERTZ, "mesh_frequency", "f_z")

i = Symbol("i", u.ONE, "ratio", "i")
n_1m = Symbol("n_1m", u.PER_MINUTE, "mean_input_speed", "n_1m")
n_1run = Symbol("n_1m,run", u.PER_MINUTE, "running_input_speed")
n_1max = Symbol("n_1max", u.PER_MINUTE, "peak_input_speed", "n_1max")
T_2N = Symbol("T_2N", u.NM, "nominal_torque")
T_2B = Symbol("T_2B", u.NM, "acceleration_torque")
T_2Not = Symbol("T_2Not", u.NM, "allowed_emergency_torque")
T_2not = Symbol("T_2not", u.NM, "emergency_torque")
n_1N = Symbol("n_1N", u.PER_MINUTE, "nominal_speed")
n_1Max = Symbol("n_1Max", u.PER_MINUTE, "allowed_input_speed")
theta = Symbol("ϑ", u.CELSIUS, "ambient")
theta_0 = Symbol("ϑ_0", u.CELSIUS, "rated_ambient")
theta_max = Symbol("ϑ_max", u.CELSIUS, "highest_ambient")
j_t = Symbol("j_t", u.ARCMIN, "backlash")
C_t21 = Symbol("C_t21", u.NM_PER_ARCMIN, "gearbox_stiffness")
error = Symbol("Δφ", u.ARCMIN, "position_error", "position_error")
error_allowed = Symbol("Δφ_allow", u.ARCMIN, "accuracy")
arc_error = Symbol("Δs", u.MM, "arc_error")

eta = Symbol("η", u.ONE, "efficiency")
T_012 = Symbol("T_012", u.NM, "no_load_torque")
J_G = Symbol("J_G", u.KGM2, "gearbox_inertia")
J_M = Symbol("J_M", u.KGM2, "motor_inertia")
T_M = Symbol("T_M", u.NM, "motor_peak_torque")
n_M = Symbol("n_M", u.PER_MINUTE, "motor_max_speed")
d_M = Symbol("d_M", u.MM, "motor_shaft")
d_hub = Symbol("d_K", u.MM, "hub")
T_2M = Symbol("T_2M", u.NM, "motor_torque_at_output")
T_1max = Symbol("T_1max", u.NM, "needed_motor_torque", "T_1max")
lam = Symbol("λ", u.ONE, "inertia_ratio", "lambda")
lam_max = Symbol("λ_max", u.ONE, "allowed_inertia_ratio")

x_2 = Symbol("x_2", u.MM, "radial_offset")
y_2 = Symbol("y_2", u.MM, "axial_offset")
z_2 = Symbol("z_2", u.MM, "bearing_distance")
K1_2 = Symbol("K_12", u.NM, "bearing_constant")
p_2 = Symbol("p_2", u.ONE, "bearing_exponent")
f = Symbol("f", u.ONE, "bearing_force_ratio")
F_2rm = Symbol("F_2rm", u.NEWTON, "mean_radial_force", "F_2rm")
F_2am = Symbol("F_2am", u.NEWTON, "mean_axial_force", "F_2am")
F_2rmax = Symbol("F_2rmax", u.NEWTON, "peak_radial_force")
F_2amax = Symbol("F_2amax", u.NEWTON, "peak_axial_force")
F_2RMax = Symbol("F_2RMax", u.NEWTON, "allowed_radial_force")
F_2AMax = Symbol("F_2AMax", u.NEWTON, "allowed_axial_force")
M_2km = Symbol("M_2km", u.NM, "mean_tilting_moment", "M_2km")
M_2kmax = Symbol("M_2kmax", u.NM, "peak_tilting_moment", "M_2kmax")
M_2KMax = Symbol("M_2KMax", u.NM, "allowed_tilting_moment")
L = Symbol("L", u.HOUR, "wanted_life")
L_h10 = Symbol("L_h10", u.HOUR, "bearing_life", "L_h10")

LOAD = LoadNotation("J", T_R, T_W)

_travel_time = t_b / 2 + t_c + t_d / 2
SPINDLE_RADIUS = Equation(r, lead / (2 * PI), ours("A1"))
LOAD_INERTIA = Equation(J_L, total(LOAD.body_inertia), ours("L2"))
WEIGHT = Equation(T_G, total(T_lifted), ours("A2"))
ACCELERATION = Equation(eps, 2 * PI * (n_e - n_a) / (SECONDS_PER_MINUTE * t), ours("A3"))
MEAN_OF_RAMP = Equation(n, magnitude(n_a + n_e) / 2, ours("A4"))
MEAN_OF_REVERSAL = Equation(n, (n_a**2 + n_e**2) / (2 * magnitude(n_e - n_a)), ours("A4"))


@cache
def travel_speed(linear: bool, staged: bool) -> Equation:
    way: Expr = SECONDS_PER_MINUTE * s if linear else angle
    per_turn = 2 * PI * r if linear else DEGREES_PER_SECOND
    return Equation(n_move, (i_s * way if staged else way) / (per_turn * _travel_time), ours("A1"))


@cache
def lifted(at_radius: bool, at_offset: bool, many: bool, geared: bool) -> Equation:
    lever = load_steps.r if not at_offset else load_steps.r + load_steps.e if at_radius else load_steps.e
    weight = load_steps.m * g * lever
    weight = load_steps.z * weight if many else weight
    return Equation(T_lifted, weight / load_steps.i if geared else weight, ours("A2"))


@cache
def phase_torque(direction: int, vertical: bool, losses: Losses = None) -> Equation:
    """Friction and losses act against the direction of travel, and not at rest."""
    steady: Expr = T_W + T_G if vertical else T_W
    if not direction:
        return Equation(T, maximum(magnitude(steady), T_H), ours("A3"))
    torque = J_L * eps + T_W + T_G if vertical else J_L * eps + T_W
    torque = torque + T_R if direction > 0 else torque - T_R
    if losses:
        torque = torque / eta_s if losses == "driving" else torque * (2 - 1 / eta_s)
    return Equation(T, torque, ours("A3"))


def _cubic_mean(result: Symbol, quantity: Expr, number: int) -> Equation:
    return Equation(result, cbrt(total(n * t * quantity**3) / total(n * t)), ref(number))


CYCLE_TIME = Equation(t_cycle, total(t), ref(5))
DUTY = Equation(ED, HUNDRED_PERCENT * t_run / t_cycle, ref(5))
STARTS = Equation(Z, SECONDS_PER_HOUR * starts / t_cycle, ref(6))
PEAK_TORQUE = Equation(T_2max, largest(magnitude(T)), ref(7))
PEAK_TORQUE_WITH_HOLDING = Equation(T_2max, maximum(largest(magnitude(T)), T_H), ref(7))
SHOCK_TORQUE = Equation(T_2b_fs, T_2max * f_s, ref(7))
MEAN_TORQUE = _cubic_mean(T_2m, magnitude(T), 8)
RMS_TORQUE = Equation(T_2rms, sqrt(total(t * T**2) / t_cycle), ours("A18"))
DRIVE_FORCE = Equation(F_drive, T_2max / r, ours("A19"))
MEAN_SPEED = Equation(n_2m, total(n * t) / t_cycle, ref(9))
MESH_FREQUENCY = Equation(f_z, Constant(1.8, "minute / second", means=108) * n_2max, ref(10))

PEAK_INPUT_SPEED = Equation(n_1max, n_2max * i, ref(9))
MEAN_INPUT_SPEED = Equation(n_1m, n_2m * i, ref(9))
MEAN_INPUT_SPEED_RUNNING = Equation(n_1m, n_2m * i * (t_cycle / t_run), ours("A9"), "assumption.long_run")
INPUT_SPEED_IN_MOTION = Equation(n_1run, MEAN_INPUT_SPEED_RUNNING.expr, ours("A9"))
POSITION_ERROR = Equation(error, j_t + T_2max / C_t21, ref(11))
POSITION_ERROR_WITH_SHAFTS = Equation(
    error, j_t + T_2max / C_t21 + _HALF_CIRCLE / PI * total(T_2max / R_shaft), ours("A11")
)
ARC_ERROR = Equation(arc_error, MM_PER_M * r * error * (PI / _HALF_CIRCLE), ours("A11"))
ARC_ERROR_BEHIND_STAGE = Equation(arc_error, MM_PER_M * (r / i_s) * error * (PI / _HALF_CIRCLE), ours("A11"))

MOTOR_TORQUE_AT_OUTPUT = Equation(T_2M, T_M * i * eta, ref(12))
ALLOWED_MOTOR_TORQUE = Equation(T_M, T_2B / (i * eta), ref(12))
NEEDED_MOTOR_TORQUE = Equation(
    T_1max, largest(magnitude(T) / (i * eta) + (J_M + J_G) * i * magnitude(eps)), ours("A13")
)
NEEDED_MOTOR_TORQUE_WITH_HOLDING = Equation(
    T_1max, maximum(NEEDED_MOTOR_TORQUE.expr, T_H / (i * eta)), ours("A13"), "assumption.motor_holds"
)
INERTIA_RATIO = Equation(lam, J_L / (i**2 * (J_M + J_G)), ref(14))

MEAN_RADIAL_FORCE = _cubic_mean(F_2rm, F_r, 15)
MEAN_AXIAL_FORCE = _cubic_mean(F_2am, F_a, 15)
PEAK_RADIAL_FORCE = Equation(F_2rmax, largest(F_r), ref(15))
PEAK_AXIAL_FORCE = Equation(F_2amax, largest(F_a), ref(15))
MEAN_TILTING = Equation(M_2km, (F_2am * y_2 + F_2rm * (x_2 + z_2)) / MM_PER_M, ref(16))
PEAK_TILTING = Equation(M_2kmax, (F_2amax * y_2 + F_2rmax * (x_2 + z_2)) / MM_PER_M, ref(16))
BEARING_LIFE = Equation(L_h10, LIFE_FACTOR / n_2m * (K1_2 / M_2km) ** p_2, ref(17))
ALLOWED_MEAN_TILTING = Equation(M_2km, K1_2 * (LIFE_FACTOR / (n_2m * L)) ** (1 / p_2), ref(17))

ACCELERATION_TORQUE = Condition("servo.acceleration_torque", T_2b_fs, "≤", T_2B, ref(7))
MAX_SPEED = Condition("servo.max_speed", n_1max, "≤", n_1Max, ref(9))
NOMINAL_TORQUE = Condition("servo.nominal_torque", T_2m, "≤", T_2N, ref(8))
NOMINAL_SPEED = Condition("servo.nominal_speed", n_1m, "≤", n_1N, ref(9))
AMBIENT = Condition("servo.ambient", theta, "≤", theta_0, ref(9), Verdict.WARNING, measures_use=False)
HOT_AMBIENT = Condition("servo.hot.ambient", theta, "≤", theta_max, ref(9), Verdict.INCOMPLETE, measures_use=False)
HEATING_BY_TORQUE = Condition("servo.torque.heating", T_2m, "≤", T_2N, ours("A8"), Verdict.INCOMPLETE)
HEATING_BY_SPEED = Condition("servo.speed.heating", n_1run, "≤", n_1N, ours("A9"), Verdict.INCOMPLETE)
SPINDLE_EFFICIENCY = Condition(
    "servo.spindle_efficiency", eta_s, "≤", eta_s_real, ours("A3"), Verdict.WARNING, measures_use=False
)
SHOCK_PLAUSIBLE = Condition(
    "servo.given.shock_factor", f_s, "≥", f_s_least, ref(6), Verdict.WARNING, measures_use=False
)
SHOCK = Condition("servo.shock_factor", Z, "≤", Z_free, ref(6), Verdict.WARNING, measures_use=False)
EMERGENCY = Condition("servo.emergency_torque", T_2not, "≤", T_2Not, ref(7))
ACCURACY = Condition("servo.accuracy", error, "≤", error_allowed, ref(11))
MOTOR_SPEED = Condition("servo.motor_speed", n_1max, "≤", n_M, ref(9))
MOTOR_TORQUE = Condition("servo.motor_torque", T_2M, "≤", T_2B, ref(12), Verdict.WARNING)
MOTOR_STRENGTH = Condition("servo.motor_strength", T_1max, "≤", T_M, ours("A13"))
HUB = Condition(
    "servo.hub", d_M, "≤", d_hub, ref(12), Verdict.WARNING, measures_use=False, bound=Bound(2, times_limit=True)
)
MATCHED = Condition("servo.inertia_ratio", lam, "<", lam_max, ref(14), Verdict.WARNING, favours_larger_size=False)
RADIAL = Condition("servo.radial_force", F_2rmax, "≤", F_2RMax, ref(15))
AXIAL = Condition("servo.axial_force", F_2amax, "≤", F_2AMax, ref(15))
TILTING = Condition("servo.tilting_moment", M_2kmax, "≤", M_2KMax, ref(16))
BEARING_LASTS = Condition("servo.bearing_life", L_h10, "≥", L, ref(17))
