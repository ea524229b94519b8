"""These are the kinds of row that a calculation table has."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from markupsafe import Markup

from ..figures.plots import Plot, svg_of
from ..figures.svg import LegendEntry, Share
from ..formulas.typesetter import Worked
from .checks import PrintedCheck


@dataclass(frozen=True, kw_only=True)
class StepRow:
    """A step is one value, with the formula that gives it or the place where it was looked up."""

    kind: Literal["step"] = "step"
    number: int
    name: Markup
    owner: Markup | None
    """This is the body, segment or phase that the value belongs to."""
    notes: list[int]
    """These are the numbers of its notes in the last chapter."""
    reference: str
    """This is the number of its equation or table in the source."""
    worked: Worked
    origin: Markup | None
    """It says where the value was looked up, or why this formula applies."""
    value: Markup


@dataclass(frozen=True, kw_only=True)
class CheckRow:
    """A check is numbered along with the steps."""

    kind: Literal["check"] = "check"
    number: int
    reference: str
    check: PrintedCheck
    origin: Markup | None
    """It says which other value a side is a copy of."""


@dataclass(frozen=True, kw_only=True)
class ListingRow:
    """A listing has several values side by side, such as a product's ratings."""

    kind: Literal["listing"] = "listing"
    name: Markup
    heading: Markup | None
    entries: list[Markup]


@dataclass(frozen=True, kw_only=True)
class FigureRow:
    """A figure is a plot or a sketch with its caption."""

    kind: Literal["figure"] = "figure"
    number: int
    caption: Markup
    drawing: str | Plot
    legend: tuple[LegendEntry, ...]
    shares: tuple[Share, ...]
    """A drawing of the load lists each body's share of the inertia."""

    @property
    def svg(self) -> str:
        return svg_of(self.drawing)


@dataclass(frozen=True, kw_only=True)
class OutcomeRow:
    """The outcome closes a table, and says in words what its checks found."""

    kind: Literal["outcome"] = "outcome"
    text: Markup


class GridHead(NamedTuple):
    symbol: Markup
    unit: str


class GridLine(NamedTuple):
    name: Markup
    numbers: list[Markup]


@dataclass(frozen=True, kw_only=True)
class GridBlock:
    """A grid is a table of its own, with a line for each body, segment or phase."""

    kind: Literal["grid"] = "grid"
    name: Markup
    heads: list[GridHead]
    lines: list[GridLine]


Row: TypeAlias = StepRow | CheckRow | ListingRow | FigureRow | OutcomeRow
