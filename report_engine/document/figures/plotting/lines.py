"""Line charts and recordings are drawn as panels above one another on one x axis."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from ....sheet.charts import Band, LineChart, Panel, RecordingChart, RightAxis, Series
from ...text.localizer import Localizer
from .. import svg
from ..pens import pen_for
from ..plot_sizes import FOOT, HEAD, LEFT, PANEL_HEIGHTS, RIGHT, WIDTH
from . import areas
from .artists import FLAT, KEY_GAP, add_legend, line, write
from .frame import TITLE_RISE, Box, Frame, axis_title, overhang, room_for_numbers, scale_across
from .scales import Scale, logarithmic_scale, round_scale, stepped_scale, steps_within, twin_scales
from .series import draw_recorded_series, draw_series, room_for_tags, write_tags

_KEY_LENGTH = 12.0

Drawer = Callable[[Axes, Sequence[Series], str], None]


class _Scales(NamedTuple):
    left: Scale
    right: Scale | None = None


def line_plot(chart: LineChart, localizer: Localizer, colour: str) -> str:
    return _panels(chart, (), draw_series, localizer, colour)


def recording_plot(chart: RecordingChart, localizer: Localizer, colour: str) -> str:
    return _panels(chart.lines, chart.bands, draw_recorded_series, localizer, colour)


def _panels(chart: LineChart, bands: Sequence[Band], draw: Drawer, localizer: Localizer, colour: str) -> str:
    height = PANEL_HEIGHTS[len(chart.panels)]
    scales = [_scales(panel, steps_within(height)) for panel in chart.panels]
    stacks = [panel.stack for panel in chart.panels if panel.stack]
    shades = areas.shades_of(stacks, localizer, colour)

    right_numbers = room_for_numbers(localizer, [scale.right for scale in scales if scale.right])
    left = max(LEFT, room_for_numbers(localizer, [scale.left for scale in scales]))
    right = WIDTH - max(RIGHT, right_numbers + room_for_tags(localizer, chart.series))
    places = [x for series in chart.series for x in series.x] + [x for stack in stacks for x in stack.x]
    across = stepped_scale(places, chart.x_step) if chart.x_step else scale_across(localizer, places, right - left)
    right = min(right, WIDTH - overhang(localizer, across))

    foot = FOOT + areas.room_for_key(shades, WIDTH - left)
    frame = Frame(WIDTH, foot + len(chart.panels) * (height + HEAD), localizer)
    for index, (panel, scale) in enumerate(zip(chart.panels, scales, strict=True)):
        panels_below = len(chart.panels) - 1 - index
        bottom = foot + panels_below * (height + HEAD)
        axes = frame.add_axes(Box(left, bottom, right, bottom + height), across, scale.left)
        if panels_below:
            frame.rule_across(axes, across.ticks)
        else:
            frame.number_across(axes, across, axis_title(localizer, chart.x))
        for band in bands:
            _shade(axes, band)
        if panel.stack:
            areas.draw_stack(axes, panel.stack, shades, localizer)
        draw(axes, panel.series, colour)
        lines = [(axes, series) for series in panel.series]
        if panel.right and scale.right:
            twin = frame.add_twin(axes, scale.right)
            draw(twin, panel.right.series, colour)
            lines += [(twin, series) for series in panel.right.series]
            _title_both_sides(axes, panel, panel.right, localizer, colour)
        else:
            frame.title_upwards(axes, axis_title(localizer, panel.y))
        write_tags(lines, localizer, colour, right_numbers if panel.right else None)
    if shades:
        areas.add_key(axes, shades, WIDTH - left)
    return frame.svg()


def _scales(panel: Panel, most_steps: int) -> _Scales:
    values = [y for series in panel.series for y in series.y]
    if panel.logarithmic:
        if panel.right or panel.stack:
            raise ValueError("a logarithmic panel has neither a right axis nor a stack")
        return _Scales(logarithmic_scale(values))
    if panel.from_zero:
        values.append(0)
    if panel.stack:
        values += areas.extremes(panel.stack)
    if panel.right is None:
        return _Scales(round_scale(values, most_steps))
    on_right = [y for series in panel.right.series for y in series.y]
    return _Scales(*twin_scales(values, [*on_right, 0] if panel.right.from_zero else on_right, most_steps))


def _shade(axes: Axes, band: Band) -> None:
    bottom, top = axes.get_ylim()
    stretches = [(start, end - start) for start, end in band.spans]
    shade = to_rgba(svg.BANDS[band.role], svg.BAND_OPACITY)
    axes.broken_barh(stretches, (bottom, top - bottom), facecolor=shade, **FLAT)


def _title_both_sides(axes: Axes, panel: Panel, right: RightAxis, localizer: Localizer, colour: str) -> None:
    """Write each y axis's title behind a sample of its first line, which tells in grey where that line is read."""
    box, key = axes.bbox, _KEY_LENGTH + KEY_GAP
    titles = [axis_title(localizer, side.y) for side in (panel, right)]
    if sum(map(svg.text_width, titles)) + 3 * key > box.width:
        titles = [axis_title(localizer, side.y, brief=True) for side in (panel, right)]
    starts = box.x0, box.x1 - key - svg.text_width(titles[1])
    for listed, title, start in zip((panel.series, right.series), titles, starts, strict=True):
        if listed:
            sample = line((), (), pen_for(listed[0].role, colour))
            add_legend(axes, [(sample, title)], (start, box.y1 + TITLE_RISE + svg.TEXT_SIZE * 0.375), _KEY_LENGTH)
        else:
            write(axes, title, start, box.y1 + TITLE_RISE)
