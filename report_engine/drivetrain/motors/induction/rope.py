"""A mains start or the brake's stop may move a rope's end faster than its load can fall. The rope then snatches."""

import numpy as np

from ....sheet.builder import SheetBuilder
from ....sheet.equations import Condition, Equation
from ....sheet.expressions import Symbol
from ....sheet.text import say
from ....sheet.units import M_PER_S2
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from ...chains import work
from ...constants import g
from ...mechanisms import hoist, linear
from ...symbols import gearmotor_ref as ref
from ..equations import J_0, T_1W, T_B
from .duty import Duty

a_start = Symbol("a_A", M_PER_S2, "acceleration_of_rope")
a_stop = Symbol("a_B", M_PER_S2, "deceleration_of_rope")

# While it lifts, the weight helps the brake.
DECELERATION = Equation(a_stop, (T_B + T_1W) * sym.r / (J_0 * sym.i * sym.i_s), ref(16))
TAUT_IN_START = Condition("gearmotor.start.slack_rope", a_start, "<", g, ref(8), Verdict.WARNING, measures_use=False)
TAUT_IN_STOP = Condition("gearmotor.stop.slack_rope", a_stop, "<", g, ref(16), Verdict.WARNING, measures_use=False)


def put_start(sheet: SheetBuilder, duty: Duty, accelerations: np.ndarray) -> None:
    """Note the hardest start in which a mass hangs behind its rope: a hoist's down, or a counterweight's."""
    mechanism = duty.load.machine.mechanism
    downwards = -accelerations.min() if mechanism.is_hoist else 0
    upwards = accelerations.max() if mechanism.has_counterweight else 0
    sheet.put(a_start, float(max(downwards, upwards, 0)), exact=False)


def check(sheet: SheetBuilder, duty: Duty) -> None:
    """Write the check if it is missed. A rope that the given ramps slacken has failed already."""
    if sheet.has_check(hoist.SLACK_ROPE) or sheet.has_check(linear.SLACK_ROPE):
        return
    if a_start in sheet and not sheet.meets(TAUT_IN_START):
        sheet.look_up(a_start, sheet[a_start], say("origin.hardest_start"), ref(8))
        sheet.check(TAUT_IN_START)
    elif duty.is_hoist and J_0 in sheet and sheet.evaluate(DECELERATION).number >= sheet[g]:
        work(sheet, [DECELERATION])
        sheet.check(TAUT_IN_STOP)
