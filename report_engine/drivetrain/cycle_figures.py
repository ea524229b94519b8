"""These equations sum up a table of phases."""

from ..sheet.equations import Equation
from ..sheet.expressions import largest, magnitude, total
from . import symbols as sym
from .symbols import alpha_ref

CYCLE_TIME = Equation(sym.t_cycle, total(sym.t), alpha_ref(5))
MEAN_SPEED = Equation(sym.n_2m, total(sym.n * sym.t) / sym.t_cycle, alpha_ref(9))
PEAK_SPEED = Equation(sym.n_2max, largest(sym.n_peak), alpha_ref(9))

PEAK_TORQUE = Equation(sym.T_2max, largest(magnitude(sym.T)), alpha_ref(7))
PEAK_RADIAL_FORCE = Equation(sym.F_2rmax, largest(sym.F_r), alpha_ref(15))
PEAK_AXIAL_FORCE = Equation(sym.F_2amax, largest(sym.F_a), alpha_ref(15))

# Where a load varies within a phase, its peak has a column of its own.
PEAK_OF_PEAK_TORQUES = Equation(sym.T_2max, largest(magnitude(sym.T_peak)), alpha_ref(7))
PEAK_OF_RADIAL_PEAKS = Equation(sym.F_2rmax, largest(sym.F_r_peak), alpha_ref(15))
PEAK_OF_AXIAL_PEAKS = Equation(sym.F_2amax, largest(sym.F_a_peak), alpha_ref(15))
