"""The inside of a recording's plot. Matplotlib paints it, as it may have thousands of rests and starts.

Only a report with a trace imports this. Axes and text are drawn as for any other plot, in the report's fonts.
"""

import base64
import io
import logging
from collections.abc import Sequence

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...sheet.charts import Band, Series
from . import svg
from .canvas import Scale

logging.getLogger("matplotlib").setLevel(logging.ERROR)  # it tells of its font cache, which no report uses

_POINTS_PER_INCH, _DOTS_PER_INCH = 72, 400
_MARGIN = 4.0
"""In points. A mark on the edge of the plot needs it."""
_LARGE_MARKS_UP_TO = 40


def painted(across: Scale, up: Scale, lines: Sequence[Series], bands: Sequence[Band], colour: str) -> str:
    """Give an SVG element that covers the panel between the ends of the two scales."""
    left, right = across.ends[0] - _MARGIN, across.ends[1] + _MARGIN
    bottom, top = up.ends[0] + _MARGIN, up.ends[1] - _MARGIN
    png = io.BytesIO()
    with matplotlib.style.context("default"):  # whatever the user's own settings of Matplotlib are
        figure = Figure(((right - left) / _POINTS_PER_INCH, (bottom - top) / _POINTS_PER_INCH))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(left, right), ylim=(bottom, top))
        axes.set_axis_off()
        for band in bands:
            spans = [(across(start), across(end) - across(start)) for start, end in band.spans]
            height = up.ends[1], up.ends[0] - up.ends[1]
            axes.broken_barh(spans, height, color=svg.BANDS[band.role], alpha=svg.BAND_OPACITY, linewidth=0)
        for series in lines:
            _draw(axes, list(map(across, series.x)), list(map(up, series.y)), series.role, colour)
        figure.savefig(png, format="png", dpi=_DOTS_PER_INCH, transparent=True, metadata={"Software": None})
    address = "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()
    place = {"x": left, "y": top, "width": right - left, "height": bottom - top}
    return svg.element("image", href=address, preserveAspectRatio="none", **place)


def _draw(axes: Axes, x: list[float], y: list[float], role: str, colour: str) -> None:
    if role == "point":
        size = 5.5 if len(x) <= _LARGE_MARKS_UP_TO else 2.5
        axes.plot(x, y, "o", color=svg.INK, markersize=size, markeredgecolor="white", markeredgewidth=size / 12)
    elif role == "limit":
        axes.plot(x, y, color=svg.RED, linewidth=0.6, dashes=(6, 3.5))
    else:
        axes.plot(x, y, color=colour, linewidth=0.9, solid_joinstyle="round")
