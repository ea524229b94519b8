"""The equations of a sheet are solved for many products or instants at once."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..sheet.arrays import solved
from ..sheet.builder import SheetBuilder
from ..sheet.equations import Equation
from ..sheet.expressions import Symbol
from .rules import Default


class Figures(dict[Symbol, Any]):
    """These are arrays for some symbols, over a sheet's values for the others. A missing rating is NaN."""

    def __init__(self, sheet: SheetBuilder, arrays: Mapping[Symbol, Any]) -> None:
        super().__init__(arrays)
        self._sheet = sheet

    def __missing__(self, symbol: Symbol) -> Any:
        return np.float64(math.nan if self._sheet.lacks(symbol) else self._sheet[symbol])

    def knows(self, *symbols: Symbol | None) -> bool:
        """Tell whether these have been estimated at all. A rule that needs more is left to the sheets."""
        sheet = self._sheet
        return all(one is None or one in self or one in sheet or sheet.lacks(one) for one in symbols)

    def solve(self, *equations: Equation) -> Any:
        """Solve the equations in turn, and give the last result."""
        for equation in equations:
            self[equation.result] = solved(equation, self)
        return self[equations[-1].result]

    def complete(self, *steps: Equation | Default) -> None:
        """Solve those steps whose result is not known yet, as a rule does on a sheet."""
        for step in steps:
            if not self.knows(step.result):
                self[step.result] = step.number if isinstance(step, Default) else solved(step, self)

    def with_values(self, arrays: Mapping[Symbol, Any]) -> "Figures":
        """Give a copy with these further arrays."""
        return Figures(self._sheet, {**self, **arrays})
