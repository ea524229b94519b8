"""Reading values from a source's tables."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from .equations import exceeds


class Curve(NamedTuple):
    """A table that is linear between its columns and level beyond them."""

    x: Sequence[float]
    y: Sequence[float]

    def at(self, x: float) -> float:
        if x <= self.x[0]:
            return self.y[0]
        if x >= self.x[-1]:
            return self.y[-1]
        upper = bisect_left(self.x, x)
        share = (self.x[upper] - x) / (self.x[upper] - self.x[upper - 1])
        return self.y[upper] + share * (self.y[upper - 1] - self.y[upper])

    def backwards(self) -> "Curve":
        return Curve(self.y, self.x)

    def has_column(self, x: float) -> bool:
        return any(not exceeds(x, column) and not exceeds(column, x) for column in self.x)


class Steps(NamedTuple):
    """A table that is read at the next column up. `y` ends with the value beyond the last column."""

    x: Sequence[float]
    y: Sequence[float]

    def at(self, x: float) -> float:
        return self.y[sum(exceeds(x, column) for column in self.x)]
