"""A panel's series are drawn as lines and dots, with tags at their right ends."""

from collections.abc import Sequence

from markupsafe import Markup, escape
from matplotlib.axes import Axes

from ....sheet.charts import Series
from ...text.localizer import Localizer, shortened
from .. import svg
from ..pens import fine_pen_for, pen_for
from .artists import dots, line, small_dots, write

_TAG_GAP, _TAG_PITCH, _WIDEST_TAG, _HEADROOM = 5.0, 9.0, 150.0, 12.0
_LARGE_DOTS_UP_TO = 40


def draw_series(axes: Axes, listed: Sequence[Series], colour: str) -> None:
    for series in listed:
        pen = pen_for(series.role, colour)
        if series.role == "point":
            axes.add_line(dots(series.x, series.y, svg.INK, 6.4))
        elif min(series.x) == max(series.x) and min(series.y) == max(series.y):
            axes.add_line(dots(series.x[:1], series.y[:1], pen.colour, 4.8))
        else:
            axes.add_line(line(series.x, series.y, pen))


def draw_recorded_series(axes: Axes, listed: Sequence[Series], colour: str) -> None:
    for series in listed:
        if series.role != "point":
            axes.add_line(line(series.x, series.y, fine_pen_for(series.role, colour)))
        elif len(series.x) <= _LARGE_DOTS_UP_TO:
            axes.add_line(dots(series.x, series.y, svg.INK, 5.5))
        else:
            axes.add_line(small_dots(series.x, series.y, svg.INK, 2.3))


def room_for_tags(localizer: Localizer, listed: Sequence[Series]) -> float:
    """Give the margin that the tags of these series need at the right."""
    widths = [svg.text_width(_tag(localizer, series)) for series in listed if series.tag]
    return max(widths) + _TAG_GAP + 2 if widths else 0


def write_tags(
    lines: Sequence[tuple[Axes, Series]], localizer: Localizer, colour: str, beyond: float | None = None
) -> None:
    """Write the tags of one panel's lines beside their ends, or beyond a margin. Tags that would touch move apart."""
    ends = [
        (axes.transData.transform((series.x[-1], series.y[-1])), axes, series) for axes, series in lines if series.tag
    ]
    if not ends:
        return
    ends.sort(key=lambda end: end[0][1])
    heights = _apart([y for (_, y), _, _ in ends], ends[0][1].bbox.y1 + _HEADROOM)
    for ((x, _), axes, series), height in zip(ends, heights, strict=True):
        left = x if beyond is None else axes.bbox.x1 + beyond
        write(axes, _tag(localizer, series), left + _TAG_GAP, height, colour=pen_for(series.role, colour).colour)


def _apart(heights: Sequence[float], ceiling: float) -> list[float]:
    """Give rising heights a line's pitch apart: pushed up from the lowest, then down from the ceiling."""
    moved = list(heights)
    for index in range(1, len(moved)):
        moved[index] = max(moved[index], moved[index - 1] + _TAG_PITCH)
    return [min(height, ceiling - _TAG_PITCH * (len(moved) - 1 - index)) for index, height in enumerate(moved)]


def _tag(localizer: Localizer, series: Series) -> Markup:
    """Give a series's tag, cut short if it has many letters or wide ones."""
    tag = shortened(localizer.plain(series.tag or ""))
    while svg.text_width(escape(tag)) > _WIDEST_TAG:
        tag = shortened(tag, len(tag) - 1)
    return escape(tag)
