"""A sweep is the outcome of varying one input."""

from collections.abc import Sequence
from typing import NamedTuple

from .sizing import Sizing


class Point(NamedTuple):
    """A point is the case calculated with one value of the input."""

    number: float
    sizing: Sizing | None
    refusal: str = ""
    """It says why the case is not valid here."""

    @property
    def verdict(self) -> str:
        return self.sizing.verdict.value if self.sizing else "invalid"

    @property
    def selected(self) -> dict[str, str | None]:
        return {pick.slot: pick.selected for pick in self.sizing.picks} if self.sizing else {}

    @property
    def products(self) -> tuple[str | None, ...]:
        return tuple(self.selected.values())

    @property
    def missed(self) -> set[str]:
        """Name the checks that give it a verdict other than pass."""
        checks = self.sizing.checks() if self.sizing and self.verdict != "pass" else ()
        return {name for name, check in checks if check.verdict == self.verdict}

    @property
    def utilisations(self) -> dict[str, float | None]:
        return {name: check.utilisation for name, check in self.sizing.checks()} if self.sizing else {}


class Change(NamedTuple):
    """A change of verdict or product lies between these two points, which are close together."""

    before: Point
    after: Point


class Sweep(NamedTuple):
    """A sweep has the points that were tried for one key, and the changes between them."""

    key: str
    unit: str
    points: Sequence[Point]
    verdict_changes: Sequence[Change]
    product_changes: Sequence[Change]
