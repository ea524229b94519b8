"""A plot's axes and shapes. Importing Matplotlib for them would add a tenth to a report's time."""

import math
from collections.abc import Sequence

from . import svg
from .visible_samples import thinned_out

_NOISE = 1e-10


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
            top = high if high - low > 1e-9 * abs(high) else low + max(abs(low), 1)
            self.ticks = round_ticks(low, top, max(3, min(8, int(abs(ends[1] - ends[0]) / 16))))
        self._span = (self.ticks[0], self.ticks[-1])

    def __call__(self, value: float) -> float:
        low, high = self._span
        share = ((math.log10(value) if self._logarithmic else value) - low) / (high - low)
        return self.ends[0] + share * (self.ends[1] - self.ends[0])


class Canvas:
    """Coordinates are points from the top left corner."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._shapes: list[str] = []
        self._texts: list[str] = []

    def line(
        self, x: Sequence[float], y: Sequence[float], colour: str, width: float, dashes: Sequence[float] = ()
    ) -> None:
        """`dashes` are in line widths."""
        ends = {"stroke_dasharray": dash_pattern(dashes, width)} if dashes else {"stroke_linecap": "square"}
        points = list(zip(x, y, strict=True))
        points = points if len(points) < 128 else thinned_out(points)
        outline = "M" + "L".join(f"{across:.2f} {down:.2f}" for across, down in points)
        self._shapes.append(
            svg.element(
                "path", d=outline, fill="none", stroke=colour, stroke_width=width, stroke_linejoin="round", **ends
            )
        )

    def dot(self, x: float, y: float, colour: str, radius: float = 2.8) -> None:
        self._shapes.append(
            svg.element("circle", cx=x, cy=y, r=radius, fill=colour, stroke="#ffffff", stroke_width=0.8)
        )

    def box(self, x: tuple[float, float], y: tuple[float, float], colour: str) -> None:
        outline = f"M{x[0]:.2f} {y[0]:.2f}H{x[1]:.2f}V{y[1]:.2f}H{x[0]:.2f}z"
        self._shapes.append(svg.element("path", d=outline, fill=colour))

    def add(self, element: str) -> None:
        self._shapes.append(element)

    def text(self, markup: str, x: float, y: float, anchor: float = 0, colour: str = svg.INK) -> None:
        self._texts.append(svg.text(markup, x, y, anchor, colour))

    def finish(self) -> str:
        return svg.picture(self.width, self.height, [*self._shapes, *self._texts])


def dash_pattern(dashes: Sequence[float], width: float) -> str:
    return " ".join(f"{width * dash:g}" for dash in dashes) or "none"


def round_ticks(low: float, high: float, most_steps: int) -> list[float]:
    """They cover the range, in the smallest round step of which `most_steps` would."""
    least = (high - low) / most_steps
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 2.5, 5, 10) if factor * decade >= least * (1 - _NOISE))
    first, last = math.floor(low / step + _NOISE), math.ceil(high / step - _NOISE)
    return [float(f"{index * step:.12g}") for index in range(first, last + 1)]
