"""A bar chart is drawn with each bar's value at its foot."""

from ....sheet.charts import BarChart
from ...colours import mixed
from ...text import numbers
from ...text.localizer import Localizer
from .. import svg
from ..plot_sizes import BAR_FOOT, HEAD, LEFT, PANEL_HEIGHTS, RIGHT, WIDTH
from .artists import FLAT, write
from .frame import Box, Frame, axis_title, room_for_numbers
from .scales import round_scale, stepped_scale, steps_within
from .series import draw_series, room_for_tags, write_tags

_HEIGHT = PANEL_HEIGHTS[1]
_BAR_WIDTH = 0.64
"""A bar takes this share of its place."""


def bar_plot(chart: BarChart, localizer: Localizer, colour: str) -> str:
    """Draw the bars, the last one darker, and the levels across them. The x axis runs from 0 to 1."""
    heights = [height for _, height in chart.bars]
    middles = [(index + 0.5) / len(heights) for index in range(len(heights))]
    up = round_scale([0, 1.12 * max(heights), *(level.y[0] for level in chart.levels)], steps_within(_HEIGHT))
    left = max(LEFT, room_for_numbers(localizer, [up]))
    right = WIDTH - max(RIGHT, room_for_tags(localizer, chart.levels))

    frame = Frame(WIDTH, BAR_FOOT + _HEIGHT + HEAD, localizer)
    axes = frame.add_axes(Box(left, BAR_FOOT, right, BAR_FOOT + _HEIGHT), stepped_scale([1], 1), up)
    frame.title_upwards(axes, axis_title(localizer, chart.y))
    frame.label_across(axes, middles, [localizer.phrase(label) for label, _ in chart.bars], svg.INK)
    frame.rule_across(axes, (0, 1))

    shades = [mixed(colour, "#ffffff", 0.75)] * (len(heights) - 1) + [mixed(colour, "#ffffff", 0.45)]
    axes.bar(middles, heights, _BAR_WIDTH / len(heights), color=shades, **FLAT)
    for middle, height in zip(middles, heights, strict=True):
        x, foot = axes.transData.transform((middle, 0))
        write(axes, localizer.numeral(numbers.rounded(height)), x, foot + 6, "center")
    draw_series(axes, chart.levels, colour)
    write_tags([(axes, level) for level in chart.levels], localizer, colour)
    return frame.svg()
