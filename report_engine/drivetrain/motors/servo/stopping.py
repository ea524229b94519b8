"""This table has the brake, the emergency stop and the torque limit to set in the drive."""

from collections.abc import Sequence

from ....sheet.builder import SheetBuilder
from ....sheet.expressions import Value
from ....sheet.rounding import rounded_down, rounded_up
from ....sheet.text import say
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from ...chains import work_if_known
from ...demand import Demand
from ...gears.base import Gear
from ...omissions import figure_for
from ...rules import Finding, Rule
from .. import equations as common
from . import equations as eq
from .brake import Brake
from .ratings import ServoMotorRatings


class Stopping:
    """The table is laid out once for a demand and a gear, and is then written for any motor."""

    def __init__(self, demand: Demand, gear: Gear) -> None:
        self._demand, self._gear = demand, gear
        self._of_load = demand.load.limits
        in_stop = [*gear.limits.in_stop, *self._of_load.in_stop]
        self._brake = Brake(demand.cycle, in_stop) if demand.motor_has_brake else None
        self._weight = demand.cycle.weight_torque if demand.brake == "none" else demand.cycle.weight_for_brake

    def rules(self) -> Sequence[Rule | Finding]:
        return [*(self._brake.rules() if self._brake else self._without_brake()), *self._gear.limits.on_peak]

    def _without_brake(self) -> list[Finding]:
        if self._demand.brake != "none" or not self._weight:
            return []
        reason = say("reason.no_brake", torque=rounded_up(Value(sym.T_W, self._weight)))
        return [Finding(eq.BRAKE, Verdict.WARNING, reason)]

    def calculate(self, sheet: SheetBuilder, motor: ServoMotorRatings | None) -> None:
        weight = self._weight
        if weight is not None and (weight or self._brake):
            sheet.look_up(sym.T_W, weight, self._demand.load.origin_of_weight(weight), sym.ref(19))
        if self._brake:
            self._brake.calculate(sheet, motor)
        for finding in self._without_brake():
            finding.check(sheet, motor)
        for rule in self._gear.limits.on_peak:
            rule.check(sheet, motor)
        has_limit = not self._gear.is_direct or self._of_load.torque
        if has_limit:
            self._drive_limit(sheet)
        if has_limit or weight or self._brake:
            sheet.close_table("table.stopping")

    def _drive_limit(self, sheet: SheetBuilder) -> None:
        equation = eq.LIMIT_FOR_GEAR
        if self._of_load.torque:
            work_if_known(sheet, self._of_load.torque)
            equation = eq.LIMIT_FOR_MECHANISM if self._gear.is_direct else eq.LIMIT_FOR_BOTH
        if sheet.solve_if_known(equation):
            # If the limit is the cycle's own peak, it is rounded up, so that the printed figure still drives it.
            rounded = rounded_up if sheet[eq.T_limit] == sheet[sym.T_1max] else rounded_down
            sheet.note("notice.drive_limit", torque=rounded(sheet.value(eq.T_limit)))

    def name_omissions(self, sheet: SheetBuilder) -> None:
        cycle = self._demand.cycle
        if self._brake:
            if not sheet.has_check(eq.BRAKE_ENERGY):
                sheet.leave_unchecked("axis.brake_energy", figure_for(sheet, "supplier.stop_energy", energy=common.E_B))
        elif self._demand.brake == "external":
            holding = figure_for(sheet, "supplier.holding_torque", torque=sym.T_W)
            sheet.leave_unchecked("axis.external_brake", holding)
            sheet.add_accessory("not_checked.axis.external_brake", holding or say("order.unspecified"))
        elif cycle.suspected_weight and not cycle.weight_torque:
            torque = rounded_up(Value(sym.T_W, cycle.suspected_weight))
            sheet.leave_unchecked("axis.power_off", say("supplier.possible_weight", torque=torque))
