"""In a direct drive the motor turns the mechanism itself."""

from collections.abc import Sequence

from ...sheet.builder import SheetBuilder
from ...sheet.records import Link
from ...sheet.text import say
from .. import cycle_figures
from .. import symbols as sym
from ..demand import Demand
from ..rules import Limits
from .base import GearInput
from .servo.checks import check_hot_ambient


class DirectDrive:
    """This is the `Gear` with the ratio 1, and without losses or limits."""

    is_direct = True
    limits = Limits()
    doubt = None

    def __init__(self, demand: Demand) -> None:
        self._demand = demand

    @classmethod
    def for_demand(cls, sheet: SheetBuilder, demand: Demand) -> "DirectDrive":
        """End the cycle's table with the figures that a motor needs."""
        sheet.solve(cycle_figures.CYCLE_TIME)
        sheet.solve(cycle_figures.MEAN_SPEED)
        sheet.close_table("table.cycle")
        return cls(demand)

    def calculate(self, sheet: SheetBuilder, product: None) -> GearInput | None:
        for symbol, neutral in (sym.T_012, 0), (sym.i, 1), (sym.eta, 1), (sym.J_G, 0):
            sheet.put(symbol, neutral)
        sheet.look_up(sym.n_1max, sheet[sym.n_2max], say("gearbox.none"), sym.alpha_ref(9))
        check_hot_ambient(sheet)
        return GearInput.on(sheet, self._demand.cycle, None)

    def name_omissions(self, sheet: SheetBuilder) -> None:
        sheet.leave_unchecked("axis.motor_shaft")

    def train(self, sheet: SheetBuilder) -> Sequence[Link]:
        return []
