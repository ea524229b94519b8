"""Line and bar charts. Roles differ in line style as well as colour, so that they read in grey."""

from collections.abc import Sequence

from markupsafe import Markup, escape

from ...sheet.charts import Band, BarChart, Chart, LineChart, LoadDrawing, Panel, RecordingChart, Series, Sketch
from ...sheet.expressions import Symbol
from ..colours import mixed
from ..text import numbers
from ..text.localizer import Localizer, shortened
from . import svg
from .canvas import Canvas, Scale
from .load_outline import draw_load
from .sketch import draw_sketch
from .svg import LegendEntry, Picture

WIDTH = 340.0
_LEFT, _HEAD, _FOOT = 40.0, 17.0, 25.0
_PANEL_HEIGHTS = {1: 88.0, 2: 52.0, 3: 38.0}


def line_style(role: str, colour: str) -> tuple[str, float, tuple[float, ...]]:
    if role in svg.BANDS:
        return mixed(svg.BANDS[role], "#ffffff", 1 - svg.BAND_OPACITY), 6.0, ()
    return {
        "second": (svg.INK, 0.6, ()),
        "limit": (svg.RED, 1.0, (4.0, 2.2)),
        "other": (svg.GREY, 1.0, (1.0, 1.8)),
        "phase": (colour, 2.2, ()),
    }.get(role, (colour, 1.5, ()))


class Plotter:
    def __init__(self, localizer: Localizer, colour: str) -> None:
        self._localizer, self._colour = localizer, colour

    def picture(self, chart: Chart) -> Picture:
        if isinstance(chart, LoadDrawing):
            return draw_load(chart, self._localizer, self._colour)
        if isinstance(chart, Sketch):
            return draw_sketch(chart, self._localizer, self._colour)
        if isinstance(chart, RecordingChart):
            return self._lines(chart.lines, chart.bands)
        return self._lines(chart) if isinstance(chart, LineChart) else self._bars(chart)

    def _lines(self, chart: LineChart, bands: Sequence[Band] | None = None) -> Picture:
        """With `bands`, it is a recording."""
        height = _PANEL_HEIGHTS[len(chart.panels)]
        canvas = Canvas(WIDTH, len(chart.panels) * (_HEAD + height) + _FOOT)
        everything = [series for panel in chart.panels for series in panel.series]
        across = Scale(
            [x for series in everything for x in series.x], (_LEFT, self._right(everything)), step=chart.x_step
        )
        for index, panel in enumerate(chart.panels):
            bottom = (index + 1) * (_HEAD + height)
            up = self._vertical(panel, (bottom, bottom - height))
            self.frame(canvas, across, up, self._label(panel.y))
            if bands is None:
                self._draw(canvas, across, up, panel.series)
            else:
                from .recording import painted

                canvas.add(painted(across, up, panel.series, bands, self._colour))
        self.horizontal_labels(canvas, across, self._label(chart.x))
        return Picture(canvas.finish(), self._legend([*everything, *(bands or ())]))

    def _bars(self, chart: BarChart) -> Picture:
        canvas = Canvas(WIDTH, _HEAD + _PANEL_HEIGHTS[1] + 16)
        heights = [height for _, height in chart.bars]
        up = Scale([0, 1.12 * max(heights), *(line.y[0] for line in chart.levels)], (canvas.height - 16, _HEAD))
        across = Scale([0, 1], (_LEFT, self._right(chart.levels)), step=1)
        self.frame(canvas, across, up, self._label(chart.y))
        for index, (label, height) in enumerate(chart.bars):
            left, middle, right = (across((index + part) / len(heights)) for part in (0.18, 0.5, 0.82))
            shade = mixed(self._colour, "#ffffff", 0.45 if index == len(heights) - 1 else 0.75)
            canvas.box((left, right), (up(0), up(height)), shade)
            canvas.text(self._localizer.numeral(numbers.rounded(height)), middle, up(0) - 6, 0.5)
            canvas.text(self._localizer.phrase(label), middle, up(0) + 8, 0.5)
        self._draw(canvas, across, up, chart.levels)
        return Picture(canvas.finish(), self._legend(chart.levels))

    def frame(self, canvas: Canvas, across: Scale, up: Scale, label: str) -> None:
        for tick in across.ticks:
            canvas.line([across(tick)] * 2, up.ends, svg.RULE, 0.4)
        for tick in up.ticks:
            canvas.line(across.ends, [up(tick)] * 2, svg.GREY if tick == 0 else svg.RULE, 0.4)
            canvas.text(self._tick(tick), across.ends[0] - 4, up(tick), 1, svg.GREY)
        canvas.text(label, across.ends[0], up.ends[1] - 7)

    def horizontal_labels(self, canvas: Canvas, across: Scale, label: str) -> None:
        for tick in across.ticks:
            canvas.text(self._tick(tick), across(tick), canvas.height - _FOOT + 8, 0.5, svg.GREY)
        canvas.text(label, sum(across.ends) / 2, canvas.height - 6, 0.5)

    def _tick(self, tick: float) -> Markup:
        return self._localizer.numeral(numbers.as_given(tick))

    def _label(self, symbol: Symbol) -> Markup:
        name = self._localizer.meaning(symbol) + (" " + self._localizer.symbol(symbol) if symbol.name else "")
        return self._localizer("report.axis", symbol=name, unit=symbol.unit.label) if symbol.unit.label else name

    def _vertical(self, panel: Panel, ends: tuple[float, float]) -> Scale:
        values = [y for series in panel.series for y in series.y]
        from_zero = panel.from_zero and not panel.logarithmic
        return Scale([*values, 0] if from_zero else values, ends, panel.logarithmic)

    def _tag(self, series: Series) -> Markup:
        return escape(shortened(self._localizer.plain(series.tag or "")))

    def _right(self, everything: Sequence[Series]) -> float:
        return WIDTH - max([14, *(min(svg.text_width(self._tag(series)), 150) + 7 for series in everything)])

    def _draw(self, canvas: Canvas, across: Scale, up: Scale, listed: Sequence[Series]) -> None:
        for series in listed:
            x, y = list(map(across, series.x)), list(map(up, series.y))
            if series.role == "point":
                canvas.dot(x[0], y[0], svg.INK, 3.2)
            elif min(x) == max(x) and min(y) == max(y):
                canvas.dot(x[0], y[0], line_style(series.role, self._colour)[0], 2.4)
            else:
                canvas.line(x, y, *line_style(series.role, self._colour))
        floor = up.ends[0] + 9
        for series in sorted((series for series in listed if series.tag), key=lambda series: series.y[-1]):
            floor = min(up(series.y[-1]), floor - 9)
            colour = line_style(series.role, self._colour)[0]
            canvas.text(self._tag(series), across(series.x[-1]) + 5, max(floor, 5), 0, colour)

    def _legend(self, listed: Sequence[Series | Band]) -> tuple[LegendEntry, ...]:
        entries = (
            LegendEntry(series.role, self._localizer.phrase(series.legend)) for series in listed if series.legend
        )
        return tuple(dict.fromkeys(entries))
