"""A servo gearbox in a drive train takes a cycle of arrays, and sets its limits to the motor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ....framework.openings import OwnTable
from ....sheet.builder import SheetBuilder
from ....sheet.charts import LineChart
from ....sheet.equations import Condition, Equation
from ....sheet.expressions import Symbol
from ....sheet.quantity import Quantity
from ....sheet.records import Link
from ....sheet.text import Text, say
from ....sheet.units import NM
from ....sheet.verdicts import Verdict
from ... import cycle_figures
from ... import symbols as sym
from ...charts import path_in_plane
from ...cycle import Cycle
from ...demand import Demand
from ...rules import Limits, Rule
from ..base import GearInput
from . import bearing, charts, checks, duty
from . import equations as eq
from .ratings import ServoRatings

T_1Not = Symbol("T_1Not", NM, "emergency_torque_at_motor")

EMERGENCY_AT_MOTOR = Equation(T_1Not, eq.T_2Not / sym.i, sym.ref(21))
LIMITED = Condition("axis.drive_limit", sym.T_1max, "≤", T_1Not, sym.ref(21), Verdict.WARNING)
STOP_BY_BRAKE = Condition("axis.emergency_torque", sym.T_2stop, "≤", eq.T_2Not, sym.ref(20))

_LIMITS = Limits(
    on_shaft=[Rule(eq.HUB, is_for=lambda motor: getattr(motor, "shaft", None))],
    on_peak=[Rule(LIMITED, [EMERGENCY_AT_MOTOR])],
    in_stop=[Rule(STOP_BY_BRAKE)],
)


@dataclass(frozen=True)
class ServoGearbox:
    """This is the `Gear` of a servo axis."""

    demand: Demand
    wanted_ratio: Quantity | None
    doubt: Text | None

    is_direct = False
    limits = _LIMITS

    @classmethod
    def for_demand(
        cls, sheet: SheetBuilder, demand: Demand, wanted_ratio: Quantity | None, own_tables: Mapping[str, OwnTable]
    ) -> "ServoGearbox":
        """End the cycle's table with the duty and the means, and write the shock that any gearbox must bear."""
        duty.calculate(sheet, demand.cycle.running_time, demand.cycle.starts)
        sheet.solve(eq.MEAN_TORQUE)
        sheet.solve(cycle_figures.MEAN_SPEED)
        sheet.solve(eq.MESH_FREQUENCY, say("advice.mesh_frequency"))
        sheet.close_table("table.cycle", duty.outcome(sheet))
        return cls(demand, wanted_ratio, checks.shock_torque(sheet, own_tables))

    def calculate(self, sheet: SheetBuilder, product: ServoRatings | None) -> GearInput | None:
        cycle = self.demand.cycle
        sheet.put(sym.T_012, 0)
        sheet.set_product(product and product.label())
        plane = partial(_cycle_within_limits, cycle=cycle)
        checks.torque_and_speed(sheet, product, self.wanted_ratio, self.doubt, plane)
        checks.position_error(sheet, product, eq.POSITION_ERROR, self.doubt)
        sheet.ratings(product, efficiency=sym.eta, inertia=sym.J_G, hub=eq.d_hub)
        if product and product.no_load_torque:
            sheet.ratings(product, no_load_torque=sym.T_012)
        sheet.close_table("table.servo_gearbox")
        if cycle.forces:
            self._bearing(sheet, product, is_loaded=any(forces.any() for forces in cycle.forces))
        return GearInput.on(sheet, cycle, self.doubt)

    def _bearing(self, sheet: SheetBuilder, product: ServoRatings | None, is_loaded: bool) -> None:
        demand = self.demand
        demand.load.work_bearing(sheet)
        if is_loaded:
            forces = bearing.Forces(*demand.peak_forces, demand.cycle.doubt_of_forces, say("reason.axial_load"))
            bearing.calculate(sheet, product, forces)
        else:
            sheet.note("assumption.own_bearings")

    def name_omissions(self, sheet: SheetBuilder) -> None:
        if not sheet[sym.T_012]:
            sheet.leave_unchecked("no_load_torque")
        sheet.leave_unchecked("axis.adapter" if sym.d_M in sheet else "axis.and_hub.adapter")
        if not sheet.has_check(STOP_BY_BRAKE):
            rated = sheet.known(eq.T_2Not)
            sheet.leave_unchecked("emergency_stop", rated and say("supplier.emergency_torque", torque=rated))
        elif self.demand.cycle.forces and (sheet.get(sym.T_2stop) or 0) > sheet[sym.T_2max]:
            sheet.leave_unchecked("axis.bearing_in_stop")

    def train(self, sheet: SheetBuilder) -> Sequence[Link]:
        output = sheet.value(sym.n_2max), sheet.value(sym.T_2max)
        return [Link("gear", say("part.servo-gearbox"), *output, None, is_product=True)]


def _cycle_within_limits(sheet: SheetBuilder, cycle: Cycle) -> LineChart:
    """Show the cycle's path with the shock factor."""
    path = path_in_plane(cycle.pace, np.abs(cycle.torque) * sheet[eq.f_s], "legend.shocked_cycle")
    return charts.within_limits(sheet, [path])
