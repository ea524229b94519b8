"""A trace has these symbols of its own, and one check."""

from ...sheet import units as u
from ...sheet.equations import Bound, Condition
from ...sheet.expressions import Symbol
from ...sheet.verdicts import Verdict
from ..symbols import ref

samples = Symbol("N", u.ONE, "samples")
n_rest = Symbol("n_0", u.PER_MINUTE, "rest_speed")
t_smooth = Symbol("t_m", u.SECOND, "smoothing")
t_smooth_max = Symbol("t_m,max", u.SECOND, "third_of_ramp")

SMOOTHING = Condition(
    "axis.smooth",
    t_smooth,
    "≤",
    t_smooth_max,
    ref(23),
    Verdict.WARNING,
    measures_use=False,
    bound=Bound(3, times_limit=True),
)
