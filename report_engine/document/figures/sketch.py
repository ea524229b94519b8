"""A sketch is drawn from the strokes and labels that a method gives."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from ...sheet.charts import Label, Point, Sketch, Stroke
from ...sheet.expressions import Value
from ..colours import mixed
from ..text.localizer import Localizer
from . import svg
from .svg import Picture

_LINE_HEIGHT, _MARGIN, _HEAD = 9.5, 4.0, 4.5


class _Text(NamedTuple):
    markup: Markup
    left: float
    middle: float
    width: float


def draw_sketch(sketch: Sketch, localizer: Localizer, colour: str) -> Picture:
    texts = [text for label in sketch.labels for text in _set(label, localizer)]
    points = [point for stroke in sketch.strokes for point in stroke.points]
    points += [(text.left + side * text.width, text.middle + 5 - 10 * side) for text in texts for side in (0, 1)]
    (left, right), (bottom, top) = ((min(axis) - _MARGIN, max(axis) + _MARGIN) for axis in zip(*points, strict=True))
    strokes = (one._replace(points=[(x - left, top - y) for x, y in one.points]) for one in sketch.strokes)
    shapes = [shape for stroke in strokes for shape in _shapes(stroke, colour)]
    shapes += [svg.text(text.markup, text.left - left, top - text.middle) for text in texts]
    return Picture(svg.picture(math.ceil(right - left), math.ceil(top - bottom), shapes))


def _set(label: Label, localizer: Localizer) -> Iterator[_Text]:
    """The block of lines touches its point with the edge, or the corner, that faces it."""
    lines = [localizer.equation(line) if isinstance(line, Value) else localizer.phrase(line) for line in label.lines]
    widths = [svg.text_width(line) for line in lines]
    across, up = (max(-1, min(1, 3 * share)) for share in label.away)
    left = label.at[0] + (across - 1) / 2 * max(widths, default=0)
    top = label.at[1] + (up + 1) / 2 * len(lines) * _LINE_HEIGHT
    for number, (line, width) in enumerate(zip(lines, widths, strict=True)):
        yield _Text(line, left, top - (number + 0.5) * _LINE_HEIGHT, width)


def _path(points: list[Point], closed: bool = False, **style: float | str) -> str:
    outline = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + "Z" * closed
    return svg.element("path", d=outline, **style)


def _shapes(stroke: Stroke, colour: str) -> Iterator[str]:
    points = list(stroke.points)
    if stroke.kind in ("part", "load"):
        fill, edge = (mixed(colour, "#ffffff", 0.7), colour) if stroke.kind == "load" else ("#f1f2f4", svg.INK)
        yield _path(points, True, fill=fill, stroke=edge, stroke_width=0.6)
    elif stroke.kind == "guide":
        yield _path(points, fill="none", stroke=svg.GREY, stroke_width=0.4, stroke_dasharray="5 1.5 1 1.5")
    else:
        yield _path(points, fill="none", stroke=svg.INK, stroke_width=0.7 if stroke.kind == "line" else 0.45)
    if stroke.kind in ("arrow", "dimension"):
        yield _head(points[-2], points[-1])
    if stroke.kind == "dimension":
        yield _head(points[1], points[0])


def _head(before: Point, tip: Point) -> str:
    angle = math.atan2(tip[1] - before[1], tip[0] - before[0])
    barbs = [(tip[0] - _HEAD * math.cos(angle + side), tip[1] - _HEAD * math.sin(angle + side)) for side in (-0.3, 0.3)]
    return _path([tip, *barbs], True, fill=svg.INK)
