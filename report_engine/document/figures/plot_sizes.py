"""A plot's size in points is known without Matplotlib, so the pages can be laid out while it is drawn."""

from ...sheet.charts import BarChart, LineChart, RecordingChart

WIDTH = 340.0
LEFT, RIGHT, HEAD, FOOT = 40.0, 14.0, 17.0, 25.0
"""These are the least margins around a panel."""
BAR_FOOT = 16.0
PANEL_HEIGHTS = {1: 88.0, 2: 52.0, 3: 38.0}


def height_of(chart: LineChart | RecordingChart | BarChart) -> float | None:
    """Give a plot's height. That of a plot with a stack depends on its key, and shows only when it is drawn."""
    if isinstance(chart, BarChart):
        return BAR_FOOT + PANEL_HEIGHTS[1] + HEAD
    panels = chart.lines.panels if isinstance(chart, RecordingChart) else chart.panels
    if any(panel.stack for panel in panels):
        return None
    return FOOT + len(panels) * (PANEL_HEIGHTS[len(panels)] + HEAD)
