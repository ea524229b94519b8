"""These rules check a servo motor in its cycle. Those of its brake are in `brake.py`."""

from ... import symbols as sym
from ...rules import Below, Default, Range, Rule
from . import equations as eq
from .ratings import ServoMotorRatings


def _has_peak_curve(motor: ServoMotorRatings) -> bool:
    return bool(motor.peak_curve)


_PEAK_LINE = Range(sym.n_1max, eq.end_of_peak_line, "reason.above_peak_line")
_CONTINUOUS_LINE = Range(sym.n_1max, eq.end_of_continuous_line, "reason.above_continuous_line")

SPEED = Rule(eq.MOTOR_SPEED)
PEAK = Rule(eq.MOTOR_PEAK, listed="if_missed")
WITHIN_LINE = Rule(eq.WITHIN_LINE, is_for=lambda motor: not _has_peak_curve(motor), known_within=_PEAK_LINE)
WITHIN_CURVE = Rule(eq.WITHIN_CURVE, is_for=_has_peak_curve, known_within=_PEAK_LINE)
HEAT = Rule(eq.MOTOR_HEAT, known_within=_CONTINUOUS_LINE)
MARGIN = Rule(eq.MOTOR_MARGIN, [eq.USE, Default(eq.use_max, eq.MOST_USED)], listed="if_known")
HOLD = Rule(eq.MOTOR_HOLD, [eq.ALLOWED_AT_REST], provided=Below(None, eq.T_1H))
INERTIA = Rule(eq.MATCHED, [eq.INERTIA_RATIO])

IN_THE_CYCLE = SPEED, PEAK, WITHIN_LINE, WITHIN_CURVE, HEAT, MARGIN, HOLD, INERTIA
