"""Shapes drawn by Matplotlib, whose text is set by us: in the report's fonts, and the same on every host."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Rectangle
from matplotlib.ticker import MaxNLocator

from . import svg

# A matplotlibrc on the host must not change the report.
_DEFAULTS: dict[Any, Any] = dict(matplotlib.rcParamsDefault.find_all(r"^(lines|patch|path|svg)\."))
_KEPT_STYLES = ("fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin")


class Scale:
    """An axis: round ticks that cover the data, and where a value lies between two places on the canvas."""

    def __init__(
        self, values: Sequence[float], ends: tuple[float, float], logarithmic: bool = False, step: float | None = None
    ) -> None:
        self.ends, self._logarithmic = ends, logarithmic
        low, high = min(values), max(values)
        if logarithmic:
            first, last = math.floor(math.log10(low)), math.floor(math.log10(high)) + 1
            self.ticks = [10.0**power for power in range(first, last + 1, 1 + (last - first) // 7)]
            self._span = (float(first), float(last))
            return
        if step:
            self.ticks = [index * step for index in range(round(high / step) + 1)]
        else:
            locator = MaxNLocator(max(3, min(8, int(abs(ends[1] - ends[0]) / 16))), steps=[1, 2, 2.5, 5, 10])
            ticks = locator.tick_values(low, high if high - low > 1e-9 * abs(high) else low + max(abs(low), 1))
            self.ticks = [float(f"{tick:.10g}") if abs(tick) > 1e-9 * (ticks[1] - ticks[0]) else 0.0 for tick in ticks]
        self._span = (self.ticks[0], self.ticks[-1])

    def __call__(self, value: float) -> float:
        low, high = self._span
        share = ((math.log10(value) if self._logarithmic else value) - low) / (high - low)
        return self.ends[0] + share * (self.ends[1] - self.ends[0])


class Canvas:
    """Coordinates are points from the top left corner."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._shapes: list[tuple[Any, tuple[Any, ...], dict[str, Any]]] = []
        self._texts: list[str] = []

    def line(
        self, x: Sequence[float], y: Sequence[float], colour: str, width: float, dashes: Sequence[float] = ()
    ) -> None:
        style = (0, tuple(dashes)) if dashes else "-"
        self._shapes.append((Line2D, (x, self._up(y)), {"color": colour, "linewidth": width, "linestyle": style}))

    def dot(self, x: float, y: float, colour: str, radius: float = 2.8) -> None:
        style = {"facecolor": colour, "edgecolor": "white", "linewidth": 0.8}
        self._shapes.append((Circle, ((x, self.height - y), radius), style))

    def box(self, x: tuple[float, float], y: tuple[float, float], colour: str) -> None:
        corner = (x[0], self.height - y[0])
        self._shapes.append((Rectangle, (corner, x[1] - x[0], y[0] - y[1]), {"facecolor": colour, "linewidth": 0}))

    def text(self, markup: str, x: float, y: float, anchor: float = 0, colour: str = svg.INK) -> None:
        self._texts.append(svg.text(markup, x, y, anchor, colour))

    def _up(self, y: Sequence[float]) -> list[float]:
        return [self.height - place for place in y]

    def finish(self) -> str:
        drawn = io.StringIO()
        # Straight onto the renderer: importing Figure and its axes would take longer than all of a report's plots.
        with matplotlib.rc_context(_DEFAULTS):
            renderer = RendererSVG(self.width, self.height, drawn, metadata={"Date": None})  # type: ignore[no-untyped-call]
            for kind, arguments, style in self._shapes:
                kind(*arguments, **style).draw(renderer)
            renderer.finalize()  # type: ignore[no-untyped-call]
        paths = re.findall(r'<path d="([^"]*)"[^>]*?style="([^"]*)"', drawn.getvalue())
        return svg.picture(self.width, self.height, [*(_path(*path) for path in paths), *self._texts])


def _path(outline: str, style: str) -> str:
    """WeasyPrint warns about Matplotlib's style attributes, so they become plain ones."""
    declared = dict(re.findall(r"([\w-]+): ([^;]+)", style))
    outline = re.sub(r"(\.\d\d)\d+", r"\1", " ".join(outline.split()))
    return svg.element("path", d=outline, **{name: declared[name] for name in _KEPT_STYLES if name in declared})
