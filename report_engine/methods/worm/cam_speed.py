"""A reducer must turn its cam at the speed that the cam was checked for. If it does not, a remedy says what to do."""

from collections.abc import Collection

from ...drivetrain.drive import OVERSPEED, Drive
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.expressions import Value
from ...sheet.records import Proposal
from ...sheet.rounding import rounded_down, rounded_up
from ...sheet.text import Text, in_turn, say
from ...sheet.verdicts import Verdict
from . import equations as eq


def check(sheet: SheetBuilder, drive: Drive, ratios: Collection[float]) -> None:
    """Check the reducer's output speed. `ratios` are those that can be had."""
    if exceeds(sheet[eq.n_2], OVERSPEED * sheet[eq.n]):
        _too_fast(sheet, drive)
    elif sheet[eq.n_2] < sheet[eq.n] and not sheet.meets(eq.SPEED) and (ratio := _faster_ratio(sheet, ratios)):
        _too_slow(sheet, drive, ratio)
    else:
        sheet.check(eq.SPEED, ratio=sheet.value(eq.i_wanted))


def _faster_ratio(sheet: SheetBuilder, ratios: Collection[float]) -> float | None:
    """Give the next faster ratio that is not too slow itself."""
    slowest = sheet[eq.n] * (1 - sheet[eq.tolerance] / 100)
    return max((ratio for ratio in ratios if not exceeds(slowest, sheet[eq.n_1] / ratio)), default=None)


def why_too_fast(drive: Drive, speed: Value) -> tuple[Text, Proposal]:
    """Say that the cam turns faster than was checked, and propose to calculate it at that speed."""
    pace, proposal = _recalculated(drive, speed, say("instead.faster_cam", speed=speed))
    if pace.symbol.unit is u.SECOND:
        return say("reason.index_too_fast", speed=speed, time=pace), proposal
    return say("reason.cam_too_fast", speed=speed, rate=pace), proposal


def _too_fast(sheet: SheetBuilder, drive: Drive) -> None:
    reason, proposal = why_too_fast(drive, sheet.value(eq.n_2))
    if sheet.meets(eq.SPEED) or not exceeds(sheet[eq.delta], eq.FURTHEST_SPEED):
        sheet.record_verdict(eq.SPEED, Verdict.INCOMPLETE, reason, proposal)
    else:
        far_off = say("bound.worm.speed", bound=Value(eq.tolerance, eq.FURTHEST_SPEED, exact=True))
        proposal = proposal._replace(instead=in_turn(far_off, proposal.instead))
        sheet.record_verdict(eq.SPEED, Verdict.FAIL, in_turn(far_off, reason), proposal)


def _too_slow(sheet: SheetBuilder, drive: Drive, ratio: float) -> None:
    speed = Value(eq.n_2, sheet[eq.n_1] / ratio)
    figures = {"ratio": Value(eq.i, ratio, exact=True), "speed": speed}
    if not exceeds(speed.number, OVERSPEED * sheet[eq.n]):
        sheet.check(eq.CAM_SPEED, ratio=figures["ratio"], cure=say("cure.take_ratio"))
        return
    pace, proposal = _recalculated(drive, speed, say("instead.faster_ratio", **figures))
    cure = say("cure.index_time" if pace.symbol.unit is u.SECOND else "cure.rate", speed=speed, pace=pace)
    sheet.check(eq.CAM_SPEED, proposal=proposal, ratio=figures["ratio"], cure=cure)


def _recalculated(drive: Drive, speed: Value, instead: Text) -> tuple[Value, Proposal]:
    """Give the rate or index time at which the cam turns at this speed, and propose it."""
    pace, speed_up = drive.motion[drive.pace_key], speed.number / drive.speed.number
    assert pace
    if pace.symbol.unit is u.SECOND:
        pace = rounded_down(Value(pace.symbol, pace.number / speed_up))
    else:
        pace = rounded_up(Value(pace.symbol, pace.number * speed_up))
    return pace, Proposal(tuple({**drive.motion, drive.pace_key: pace}.items()), instead)
