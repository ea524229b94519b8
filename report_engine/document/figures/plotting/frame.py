"""A frame holds a plot's axes, with their grid, numbers and titles. Places are points from the lower left corner."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.axis import Axis, Tick
from matplotlib.figure import Figure
from matplotlib.ticker import FixedFormatter, FixedLocator, NullLocator
from matplotlib.transforms import IdentityTransform, Transform

from ....sheet.expressions import Symbol
from ...text import numbers
from ...text.localizer import Localizer
from .. import svg
from ..pens import Pen
from .artists import Alignment, line, one_line, style_text
from .renderer import ReportRenderer
from .scales import Scale, horizontal_scale

TITLE_RISE = 7.0

_POINTS_PER_INCH = 72
_NUMBER_GAP, _NUMBER_DROP, _TITLE_DROP = 4.0, 8.0, 19.0
_GRID = Pen(svg.RULE, 0.4)
_WIDEST_TITLE = 290.0


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


class Frame:
    """A frame is one Matplotlib figure. Its margins are worked out beforehand, as a layout engine would draw twice."""

    def __init__(self, width: float, height: float, localizer: Localizer, opaque: bool = False) -> None:
        self._width, self._height, self._localizer = width, height, localizer
        inches = width / _POINTS_PER_INCH, height / _POINTS_PER_INCH
        self._figure = Figure(inches, _POINTS_PER_INCH, facecolor="#ffffff", frameon=opaque)
        self._figure.set_layout_engine("none")
        self._figure.patch.set_path_effects([])

    def add_axes(self, box: Box, across: Scale, up: Scale) -> Axes:
        """Add a panel with its horizontal grid lines and their numbers. Its x axis shows nothing yet."""
        left, width = box.left / self._width, (box.right - box.left) / self._width
        bottom, height = box.bottom / self._height, (box.top - box.bottom) / self._height
        axes = self._bare_axes((left, bottom, width, height), across.limits)
        for value, tick in zip(up.ticks, self._scale_upwards(axes, up, on_right=False), strict=True):
            _show_grid_line(tick, svg.GREY if value == 0 else _GRID.colour)
        return axes

    def add_twin(self, axes: Axes, up: Scale) -> Axes:
        """Add a second y axis at the right of a panel. It has no grid lines of its own."""
        # `twinx` would restyle the panel's own ticks from the rcParams.
        twin = self._bare_axes(axes.get_position().bounds, axes.get_xlim())
        self._scale_upwards(twin, up, on_right=True)
        return twin

    def number_across(self, axes: Axes, across: Scale, title: str) -> None:
        """Show a panel's x axis, with grid lines, numbers and a title."""
        labels = [_number(self._localizer, tick) for tick in across.ticks]
        for tick in self.label_across(axes, across.ticks, labels, svg.GREY):
            _show_grid_line(tick, _GRID.colour)
        box = axes.bbox
        _set_title(axes.xaxis, title, (box.x0 + box.x1) / 2, box.y0 - _TITLE_DROP, "center")

    def label_across(self, axes: Axes, places: Sequence[float], labels: Sequence[str], colour: str) -> list[Tick]:
        """Show a panel's x axis with these labels."""
        axes.xaxis.set_visible(True)
        ticks = _set_ticks(axes.xaxis, places, labels)
        below, _, _ = axes.get_xaxis_text1_transform(_NUMBER_DROP)
        for tick in ticks:
            _show_label(tick, below, "center", colour)
        return ticks

    def rule_across(self, axes: Axes, places: Sequence[float]) -> None:
        """Draw vertical grid lines that have no numbers. They are one broken line, as ticks are slow to make."""
        x = [place for place in places for _ in range(3)]
        rules = line(x, (*axes.get_ylim(), math.nan) * len(places), _GRID)
        rules.set_zorder(axes.yaxis.get_zorder() - 0.1)
        axes.add_line(rules)

    def title_upwards(self, axes: Axes, title: str) -> None:
        """Write the y axis's title above the panel, where it needs no turning."""
        _set_title(axes.yaxis, title, axes.bbox.x0, axes.bbox.y1 + TITLE_RISE, "left")

    def svg(self) -> str:
        renderer = ReportRenderer(self._width, self._height)
        self._figure.draw(renderer)
        return renderer.picture()

    def _bare_axes(self, bounds: tuple[float, float, float, float], across: tuple[float, float]) -> Axes:
        axes = self._figure.add_axes(bounds, frameon=False, axisbelow=True)
        axes.set_xlim(across)
        axes.xaxis.set_visible(False)
        return axes

    def _scale_upwards(self, axes: Axes, up: Scale, on_right: bool) -> list[Tick]:
        if up.logarithmic:
            axes.set_yscale("log")
        axes.set_ylim(up.limits)
        ticks = _set_ticks(axes.yaxis, up.ticks, [_number(self._localizer, tick) for tick in up.ticks])
        beside, _, _ = (axes.get_yaxis_text2_transform if on_right else axes.get_yaxis_text1_transform)(_NUMBER_GAP)
        for tick in ticks:
            tick.label1.set_x(1 if on_right else 0)
            _show_label(tick, beside, "left" if on_right else "right", svg.GREY)
        return ticks


def _number(localizer: Localizer, tick: float) -> Markup:
    return localizer.numeral(numbers.as_given(tick))


def scale_across(localizer: Localizer, values: Sequence[float], length: float) -> Scale:
    return horizontal_scale(values, length, lambda tick: svg.text_width(_number(localizer, tick)))


def overhang(localizer: Localizer, across: Scale) -> float:
    """Give the margin that the last number of an x axis needs at the right."""
    return svg.text_width(_number(localizer, across.ticks[-1])) / 2 + 1


def room_for_numbers(localizer: Localizer, scales: Sequence[Scale]) -> float:
    """Give the margin that the numbers of these y axes need."""
    widths = [svg.text_width(_number(localizer, tick)) for scale in scales for tick in scale.ticks]
    return max(widths) + _NUMBER_GAP + 1 if widths else 0


def axis_title(localizer: Localizer, symbol: Symbol, brief: bool = False) -> Markup:
    """Give a quantity's meaning, symbol and unit. A symbol stands alone if the title is brief or would not fit."""
    name = localizer.meaning(symbol)
    if symbol.name:
        name = localizer.symbol(symbol) if brief else name + " " + localizer.symbol(symbol)
    title = localizer("report.axis", symbol=name, unit=symbol.unit.label) if symbol.unit.label else name
    return title if brief or svg.text_width(title) <= _WIDEST_TITLE else axis_title(localizer, symbol, brief=True)


def _set_ticks(axis: Axis, places: Sequence[float], labels: Sequence[str]) -> list[Tick]:
    """Give an axis its ticks, of which nothing shows yet."""
    axis.set_major_locator(FixedLocator(places))
    axis.set_major_formatter(FixedFormatter([one_line(label) for label in labels]))
    axis.set_minor_locator(NullLocator())
    axis.set_label_coords(0, 0)  # or Matplotlib measures the labels once more, to place even an empty title
    ticks = axis.get_major_ticks(len(places))
    for tick in ticks:
        for part in tick.tick1line, tick.tick2line, tick.gridline, tick.label2:
            part.set_visible(False)
    return ticks


def _show_label(tick: Tick, beside_axis: Transform, align: Alignment, colour: str) -> None:
    tick.label1.set_visible(True)
    tick.label1.set_transform(beside_axis)
    style_text(tick.label1, align, colour)


def _show_grid_line(tick: Tick, colour: str) -> None:
    line = tick.gridline
    line.set_visible(True)
    line.set_color(colour)
    line.set_alpha(None)
    line.set_linewidth(_GRID.width)
    line.set_linestyle("-")
    line.set_solid_capstyle("projecting")
    line.set_solid_joinstyle("round")
    line.set_path_effects([])


def _set_title(axis: Axis, title: str, x: float, y: float, align: Alignment) -> None:
    axis.set_label_text(one_line(title))
    axis.set_label_coords(x, y, IdentityTransform())
    style_text(axis.label, align)
