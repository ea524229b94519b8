"""The picture of a chart, and the legend that the report prints beside it."""

from collections.abc import Sequence

from ...sheet.charts import Band, BarChart, Chart, LoadDrawing, RecordingChart, Series, Sketch
from ..text.localizer import Localizer
from .load_outline import draw_load
from .plot_library import load_matplotlib
from .sketch import draw_sketch
from .svg import LegendEntry, Picture


class Plotter:
    """A plotter draws charts in one language and in the company's colour."""

    def __init__(self, localizer: Localizer, colour: str) -> None:
        self._localizer, self._colour = localizer, colour

    def picture(self, chart: Chart) -> Picture:
        localizer, colour = self._localizer, self._colour
        if isinstance(chart, LoadDrawing):
            return draw_load(chart, localizer, colour)
        if isinstance(chart, Sketch):
            return draw_sketch(chart, localizer, colour)

        load_matplotlib()
        from .plotting.bars import bar_plot
        from .plotting.lines import line_plot, recording_plot

        if isinstance(chart, BarChart):
            return Picture(bar_plot(chart, localizer, colour), self._legend(chart.levels))
        if isinstance(chart, RecordingChart):
            return Picture(recording_plot(chart, localizer, colour), self._legend([*chart.lines.series, *chart.bands]))
        return Picture(line_plot(chart, localizer, colour), self._legend(chart.series))

    def _legend(self, listed: Sequence[Series | Band]) -> tuple[LegendEntry, ...]:
        entries = (
            LegendEntry(series.role, self._localizer.phrase(series.legend)) for series in listed if series.legend
        )
        return tuple(dict.fromkeys(entries))
