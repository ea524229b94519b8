"""A cam in stop-start duty starts and stops within its dwell. Its brake must not overload the gear or the cam."""

from collections.abc import Sequence

from ...drivetrain.chains import work
from ...drivetrain.drive import Drive
from ...drivetrain.gears.industrial.equations import USUAL_PEAK, T_B_most
from ...drivetrain.gears.industrial.ratings import GearUnitRatings
from ...drivetrain.motors.induction.duty import Duty
from ...drivetrain.motors.induction.equations import t_start
from ...drivetrain.rules import Finding, Rule
from ...sheet.builder import SheetBuilder
from ...sheet.text import say
from ...sheet.verdicts import Verdict
from . import equations as eq

_ON_MAINS = (
    Rule(eq.STOPPING, [eq.RUN_UP_ON_MAINS, eq.STOP_ON_MAINS, eq.START_AND_STOP]),
    Rule(eq.CYCLE, [eq.CYCLE_ON_MAINS], listed="if_missed"),
)
_ON_INVERTER = (
    Rule(eq.STOPPING, [eq.RUN_UP_ON_INVERTER, eq.STOP_ON_INVERTER, eq.START_AND_STOP]),
    Rule(eq.CYCLE, [eq.CYCLE_ON_INVERTER], listed="if_missed"),
)


class CamStop:
    """These rules are laid out once for a cam, and are then checked for any pair."""

    def __init__(self, duty: Duty, cam: Drive) -> None:
        self._duty, self._cam = duty, cam
        self._in_dwell, self._of_brake = self._rules_of_dwell(), self._rules_of_brake()

    @property
    def rules(self) -> Sequence[Rule | Finding]:
        return [*self._in_dwell, *self._of_brake]

    def _rules_of_dwell(self) -> Sequence[Rule | Finding]:
        if not self._cam.starts_per_hour:
            return ()
        if not self._cam.dwell_angle:
            return [Finding(eq.STOPPING, Verdict.FAIL, say("reason.no_dwell"))]
        if self._duty.brake == "none":
            return [Finding(eq.STOPPING, Verdict.FAIL, say("reason.cam_needs_brake"))]
        if self._duty.brake == "external":
            return [Finding(eq.STOPPING, Verdict.INCOMPLETE, say("reason.cam_with_external_brake"))]
        return _ON_MAINS if self._duty.operation.on_mains else _ON_INVERTER

    def _rules_of_brake(self) -> Sequence[Rule]:
        """In the middle of an index the cam's load hangs on the gear, which may then get the brake's whole torque."""
        if self._duty.brake != "motor":
            return [Rule(eq.GEAR_BEARS_BRAKE, [eq.OTHER_BRAKE_AT_CAM, USUAL_PEAK])] if self._cam.brake_torque else []
        of_gear = Rule(eq.GEAR_BEARS_BRAKE, [eq.BRAKE_AT_CAM, USUAL_PEAK])
        return [of_gear, Rule(eq.CAM_BEARS_BRAKE, listed="if_missed")] if self._cam.brake_torque else [of_gear]

    def write(self, sheet: SheetBuilder, gear: GearUnitRatings) -> None:
        """Write the table, if the cam stops at all. The motor's run-up and its brake are on the sheet."""
        if self._in_dwell is _ON_MAINS and t_start not in sheet:
            sheet.record_verdict(eq.STOPPING, Verdict.FAIL, say("reason.never_runs_up"))
        else:
            for rule in self._in_dwell:
                rule.check(sheet, gear)
        for of_brake in self._of_brake:
            of_brake.check(sheet, gear)
        if self._duty.brake == "motor":
            self._write_largest_brake(sheet)
        if self.rules:
            sheet.close_table("table.cam_stop")

    def _write_largest_brake(self, sheet: SheetBuilder) -> None:
        """Lower the largest brake to order, where these rules allow less than the gear's own stop does."""
        equation = eq.LARGEST_OF_BOTH if self._cam.brake_torque else eq.LARGEST_BRAKE
        if T_B_most not in sheet or sheet.evaluate(equation).number < sheet[T_B_most]:
            work(sheet, [equation])
