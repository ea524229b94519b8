"""These are the conversion factors that the manuals print, each with the unit that it silently carries."""

import math

from ..sheet.expressions import Constant, Symbol
from ..sheet.units import M_PER_S2

TURN = 2 * math.pi
"""One turn has so many radians."""

PER_RADIAN = Constant(0.159, means=1 / TURN)
FULL_CIRCLE = Constant(360, "degree", means=TURN)
DEGREES_PER_SECOND = Constant(6, "degree * minute / second", means=TURN)
"""A shaft at 1/min turns by so many degrees in a second."""
SECONDS_PER_MINUTE = Constant(60, "second / minute", means=1)
SECONDS_PER_HOUR = Constant(3600, "second / hour", means=1)
MM_PER_M = Constant(1000, "millimeter / meter", means=1)
W_PER_KW = Constant(1000, "watt / kilowatt", means=1)
HUNDRED_PERCENT = Constant(100, "percent", means=1)
POWER_FACTOR = Constant(9550, "newton * meter / minute / kilowatt", means=1 / TURN)
"""Torque in Nm times speed in 1/min, divided by this, is the power in kW."""
LIFE_FACTOR = Constant(16666, "hour / minute", means=1e6)
"""A million turns take so many hours at 1/min."""

GRAVITY = 9.81
"""This is the value of `g` in m/s²."""
g = Symbol("g", M_PER_S2, "gravity")
