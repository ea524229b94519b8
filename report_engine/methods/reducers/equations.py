"""These equations check a gearmotor that turns a cam. Their numbers are ours."""

from dataclasses import replace

from ...drivetrain import symbols as sym
from ...drivetrain.constants import DEGREES_PER_SECOND, SECONDS_PER_HOUR
from ...drivetrain.drive import OVERSPEED
from ...drivetrain.gears.industrial.equations import T_P, T_B_most
from ...drivetrain.mechanisms.base import J_B
from ...drivetrain.mechanisms.rotary import T_0, T_D, eps
from ...drivetrain.motion.running import t_ramp
from ...drivetrain.motors.equations import T_B, t_B
from ...drivetrain.motors.induction.brake import t_braking
from ...drivetrain.motors.induction.equations import SPEED_ON_MAINS, n_2, n_wanted, t_start
from ...drivetrain.symbols import gearmotor_ref as ref
from ...sheet import units as u
from ...sheet.equations import Condition, Equation
from ...sheet.expressions import Symbol, maximum, minimum
from ...sheet.verdicts import Verdict

T_c = Symbol("T_c", u.NM, "input_torque")
T_I = Symbol("T_I", u.NM, "torque_of_index")
n_c = Symbol("n_c", u.PER_MINUTE, "speed_of_cam")
phi_I = Symbol("φ_I", u.DEGREE, "shaft_angle_of_index")
phi_R = Symbol("φ_R", u.DEGREE, "shaft_angle_of_dwell")

TORQUE_OF_INDEX = Equation(T_I, T_c - T_D, ref(19))
TORQUE = Equation(T_0, J_B * eps + sym.k_R * T_D + T_I, ref(19))
CYCLE_TIME = Equation(sym.t_Z, SECONDS_PER_HOUR / sym.Z, ref(19))

n_syn = Symbol("n_syn", u.PER_MINUTE, "synchronous_speed")
n_2syn = Symbol("n_2,syn", u.PER_MINUTE, "highest_cam_speed")
n_allowed = Symbol("n_c,max", u.PER_MINUTE, "checked_cam_speed")

HIGHEST_SPEED = Equation(n_2syn, n_syn / sym.i, ref(20))
ALLOWED_SPEED = Equation(n_allowed, OVERSPEED * n_wanted, ref(20))

phi_A = Symbol("φ_A", u.DEGREE, "angle_of_run_up")
phi_B = Symbol("φ_B", u.DEGREE, "angle_of_stop")
phi_AB = Symbol("φ_AB", u.DEGREE, "angle_of_start_and_stop", "phi_start_stop")
t_needed = Symbol("t_Z,min", u.SECOND, "shortest_cycle")

# Nothing but friction loads the motor in the dwell, so it turns at nearly its synchronous speed there.
RUN_UP_ON_MAINS = Equation(phi_A, DEGREES_PER_SECOND * n_2syn * t_start / 2, ref(21))
STOP_ON_MAINS = Equation(phi_B, DEGREES_PER_SECOND * n_2syn * (t_B + t_braking * n_2syn / (2 * n_2)), ref(21))
RUN_UP_ON_INVERTER = Equation(phi_A, DEGREES_PER_SECOND * n_2 * t_ramp / 2, ref(21))
STOP_ON_INVERTER = Equation(phi_B, DEGREES_PER_SECOND * n_2 * maximum(t_ramp / 2, t_B + t_braking / 2), ref(21))
START_AND_STOP = Equation(phi_AB, phi_A + phi_B, ref(21))
_at_full_speed = (phi_I + phi_R) / (DEGREES_PER_SECOND * n_2)
CYCLE_ON_MAINS = Equation(t_needed, _at_full_speed + (t_start + t_braking) / 2, ref(21))
CYCLE_ON_INVERTER = Equation(t_needed, _at_full_speed + t_ramp, ref(21))

T_cB = Symbol("T_cB", u.NM, "brake_torque_of_cam")
T_2B = Symbol("T_B2", u.NM, "brake_torque_at_cam")

BRAKE_OF_CAM = Equation(T_B, T_cB / sym.i, ref(22))
BRAKE_AT_CAM = Equation(T_2B, sym.i * T_B, ref(22))
OTHER_BRAKE_AT_CAM = Equation(T_2B, T_cB, ref(22))
LARGEST_BRAKE = Equation(T_B_most, T_P / sym.i, ref(22))
LARGEST_OF_BOTH = Equation(T_B_most, minimum(T_P, T_cB) / sym.i, ref(22))

_INCOMPLETE = Verdict.INCOMPLETE
NOT_TOO_FAST = Condition("reducer.speed", n_2syn, "≤", n_allowed, ref(20), _INCOMPLETE, measures_use=False)
NOT_TOO_SLOW = replace(SPEED_ON_MAINS, key="reducer.speed")
STOPPING = Condition("reducer.stopping", phi_AB, "≤", phi_R, ref(21))
CYCLE = Condition("reducer.cycle_time", t_needed, "≤", sym.t_Z, ref(21), _INCOMPLETE, measures_use=False)
GEAR_BEARS_BRAKE = Condition("reducer.brake_peak", T_2B, "≤", T_P, ref(22))
CAM_BEARS_BRAKE = Condition("reducer.cam_brake", T_2B, "≤", T_cB, ref(22), _INCOMPLETE, measures_use=False)
