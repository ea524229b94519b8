"""On the mains a motor must not turn its cam too fast, and it is heated less in the dwell than in the index."""

import math
from typing import Any

from ...drivetrain import symbols as sym
from ...drivetrain.drive import Drive
from ...drivetrain.figures import Figures
from ...drivetrain.gears.industrial.ratings import GearUnitRatings
from ...drivetrain.motors import equations as common
from ...drivetrain.motors.induction import equations as motor_eq
from ...drivetrain.motors.induction.duty import Duty
from ...drivetrain.motors.induction.mains import Mains
from ...drivetrain.motors.induction.ratings import InductionMotorRatings
from ...drivetrain.motors.induction.supply import Rules
from ...drivetrain.rules import Rule
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.expressions import Value
from ...sheet.rounding import rounded_up
from ...sheet.text import in_turn, say
from ...sheet.verdicts import Verdict
from ..worm import cam_speed
from . import equations as eq

_TWO_POLES = 3000
_TWO_POLES_AT_60_HZ = 3600
_NOT_TOO_FAST = Rule(eq.NOT_TOO_FAST, [eq.HIGHEST_SPEED, eq.ALLOWED_SPEED], listed="if_missed")


def synchronous_speed(rated_speed: float) -> float:
    """Give the next speed of a 50 Hz field, in 1/min. A faster motor is taken to be for 60 Hz."""
    pole_pairs = math.floor(_TWO_POLES / rated_speed)
    return _TWO_POLES / pole_pairs if pole_pairs else max(_TWO_POLES_AT_60_HZ, rated_speed)


class CamOnMains(Mains):
    speed = Rule(eq.NOT_TOO_SLOW, Mains.speed.steps)

    def __init__(self, duty: Duty, cam: Drive) -> None:
        super().__init__(duty, checks_slip=False)
        self._cam = cam

    def list_ratings(self, sheet: SheetBuilder, motor: InductionMotorRatings) -> None:
        super().list_ratings(sheet, motor)
        speed = synchronous_speed(sheet[common.n_N])
        sheet.look_up(eq.n_syn, speed, say("origin.synchronous_speed"), sym.gearmotor_ref(20))

    def may_be_selected(self, gears: Figures) -> Any:
        speeds = gears.with_values({})
        return speeds.solve(eq.HIGHEST_SPEED) <= speeds.solve(eq.ALLOWED_SPEED) * (1 + 1e-9)

    def quick_rules(self, motor: InductionMotorRatings) -> Rules:
        return [*super().quick_rules(motor), _NOT_TOO_FAST]

    def _mean_square_torques(self, points: Figures) -> Array:
        in_index, in_dwell = points[motor_eq.T_1s][..., :1], points[motor_eq.T_1s][..., 1:]
        share = self._cam.index_share
        return share * in_index**2 + (1 - share) * in_dwell**2  # type: ignore[no-any-return]

    def _write_speed(self, sheet: SheetBuilder, gear: GearUnitRatings) -> None:
        self.speed.work(sheet)
        _NOT_TOO_FAST.work(sheet)
        if not _NOT_TOO_FAST.is_missed(sheet):
            self.speed.judge(sheet, ratio=rounded_up(Value(sym.i, sheet[eq.n_syn] / sheet[motor_eq.n_wanted])))
            return
        reason, proposal = cam_speed.why_too_fast(self._cam, sheet.value(eq.n_2syn))
        if exceeds(sheet[motor_eq.delta], max(motor_eq.FURTHEST_SPEED, sheet[motor_eq.tolerance])):
            far_off = say("bound.reducer.speed", bound=Value(motor_eq.tolerance, motor_eq.FURTHEST_SPEED, exact=True))
            proposal = proposal._replace(instead=in_turn(far_off, proposal.instead))
            sheet.record_verdict(eq.NOT_TOO_FAST, Verdict.FAIL, in_turn(far_off, reason), proposal)
        else:
            sheet.record_verdict(eq.NOT_TOO_FAST, Verdict.INCOMPLETE, reason, proposal)
