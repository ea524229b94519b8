"""The plot of a sweep is drawn with its legend at the right."""

from itertools import cycle

from matplotlib.artist import Artist
from matplotlib.axes import Axes

from ...text.localizer import Localizer
from .. import svg
from ..pens import Pen
from ..sweep_chart import SweepChart
from .artists import KEY_GAP, add_legend, line, write
from .frame import Box, Frame, scale_across
from .scales import round_scale, steps_within

_LEAST_WIDTH, _HEIGHT = 620.0, 316.0
_PANEL = Box(left=44.0, bottom=25.0, right=440.0, top=276.0)
_LEGEND_LEFT, _KEY_LENGTH, _LEGEND_PITCH = _PANEL.right + 12, 24.0, 12.0
_HIGHEST = 200.0
"""The axis ends at this utilisation in percent, and higher curves leave the plot."""
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#1c2229", "#56b4e9")
_DASHES = ((), (5, 1.5), (1, 1.5), (5, 1.5, 1, 1.5))
_FULL_USE, _PRODUCT_CHANGE, _VERDICT_CHANGE = Pen(svg.INK, 0.8), Pen(svg.GREY, 0.6, (2, 3)), Pen(svg.RED, 1.0)
_FLAG_RISE, _FLAG_ROWS = 14.0, (20.0, 29.0)


def draw_sweep(chart: SweepChart, localizer: Localizer) -> str:
    pens = [Pen(colour, 1.4, dashes) for _, colour, dashes in zip(chart.curves, cycle(_COLOURS), cycle(_DASHES))]
    keys = [(pen, curve.name) for pen, curve in zip(pens, chart.curves, strict=True)]
    if chart.product_changes:
        keys.append((Pen(svg.GREY, 1.4, (1, 2)), localizer("sweep.unit_change")))
    if chart.verdict_changes:
        keys.append((Pen(svg.RED, 1.4), localizer("sweep.verdict_change")))
    widest_name = max((svg.text_width(name) for _, name in keys), default=0)
    width = max(_LEAST_WIDTH, round(_LEGEND_LEFT + _KEY_LENGTH + KEY_GAP + widest_name + 4))

    across = scale_across(localizer, chart.places, _PANEL.right - _PANEL.left)
    up = round_scale([0, 110, min(chart.highest, _HIGHEST)], steps_within(_PANEL.top - _PANEL.bottom))
    frame = Frame(width, _HEIGHT, localizer, opaque=True)
    axes = frame.add_axes(_PANEL, across, up)
    frame.number_across(axes, across, chart.title)
    frame.title_upwards(axes, localizer("report.axis", symbol=localizer("column.utilisation"), unit="%"))

    axes.add_line(line(across.limits, (100, 100), _FULL_USE))
    for curve, pen in zip(chart.curves, pens, strict=True):
        for x, y in curve.pieces:
            axes.add_line(line(x, y, pen))
    for place in chart.product_changes:
        axes.add_line(line((place, place), up.limits, _PRODUCT_CHANGE))
    _name_products(axes, chart)
    _flag_verdict_changes(axes, chart)
    if keys:
        entries: list[tuple[Artist, str]] = [(line((), (), pen), name) for pen, name in keys]
        add_legend(axes, entries, (_LEGEND_LEFT, _PANEL.top - 1), _KEY_LENGTH, _LEGEND_PITCH)
    return frame.svg()


def _in_points(axes: Axes, place: float) -> float:
    return float(axes.transData.transform((place, 0))[0])


def _name_products(axes: Axes, chart: SweepChart) -> None:
    """Write the products' names at the foot of each stretch that is wide enough."""
    for stretch in chart.stretches:
        left, right = _in_points(axes, stretch.first), _in_points(axes, stretch.last)
        if svg.text_width(stretch.products) < right - left:
            write(axes, stretch.products, (left + right) / 2, _PANEL.bottom + 7, "center", svg.GREY)


def _flag_verdict_changes(axes: Axes, chart: SweepChart) -> None:
    """Draw a line at each change, with its value above. A value is left out if it would touch another in both rows."""
    top = axes.get_ylim()[1] * (1 + _FLAG_RISE / axes.bbox.height)
    taken_up_to = dict.fromkeys(_FLAG_ROWS, 0.0)
    for place, value in sorted(chart.verdict_changes):
        pole = line((place, place), (0, top), _VERDICT_CHANGE)
        pole.set_clip_on(False)
        axes.add_line(pole)
        middle, half = _in_points(axes, place), svg.text_width(value) / 2 + 1
        if free := [row for row, end in taken_up_to.items() if end <= middle - half]:
            taken_up_to[free[0]] = middle + half
            write(axes, value, middle, _PANEL.top + free[0], "center", svg.RED)
