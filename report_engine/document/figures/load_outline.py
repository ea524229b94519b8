"""The load is drawn to scale, as it is seen along its axis."""

import math
from collections.abc import Iterator
from typing import Any

from ...sheet.charts import LoadDrawing, Outline
from ..colours import mixed
from ..text import numbers
from ..text.localizer import Localizer
from . import svg
from .svg import Picture, Share

_SIZE, _RADIUS, _FOOT = 160.0, 66.0, 14.0
_CENTRE = _SIZE / 2
_MOST_NAMED, _MOST_COPIES, _MOST_DRAWN = 8, 36, 40


def draw_load(drawing: LoadDrawing, localizer: Localizer, colour: str) -> Picture:
    numbered = list(enumerate(drawing.bodies, 1))
    by_share = sorted(numbered, key=lambda entry: -entry[1].share)
    named = sorted(by_share[:_MOST_NAMED], key=lambda entry: entry[0])
    by_reach = sorted(numbered, key=lambda entry: -_reach(entry[1].outline))
    drawn = dict(by_reach[:_MOST_DRAWN] + named)
    reach = _reach(by_reach[0][1].outline)
    scale = _RADIUS / (reach or 1)
    shapes: list[str] = []
    for number, body in sorted(drawn.items(), key=lambda entry: -_area(entry[1].outline)):
        shapes += _copies(
            body.outline, _bearing(number), scale, mixed(colour, "#ffffff", 0.93 - 0.45 * body.share), colour
        )
    axis = f"M{_CENTRE - 4} {_CENTRE}h8M{_CENTRE} {_CENTRE - 4}v8"
    shapes.append(svg.element("path", d=axis, stroke=svg.INK, stroke_width=0.5))
    taken: list[float] = []
    for number, body in named:
        shapes += _callout(number, body.outline, scale, taken)
    if reach:
        shapes += _scale_bar(reach, scale, localizer)
    shares = [Share(str(number), localizer.phrase(body.name), body.share) for number, body in named]
    if others := by_share[_MOST_NAMED:]:
        shares.append(Share("", localizer("drawing.others", count=len(others)), sum(body.share for _, body in others)))
    return Picture(svg.picture(_SIZE, _SIZE + _FOOT, shapes), shares=tuple(shares))


def _reach(outline: Outline) -> float:
    if outline.form == "box":
        return math.hypot(outline.distance + outline.length / 2, outline.width / 2)
    return outline.distance + outline.length / 2


def _area(outline: Outline) -> float:
    return outline.length * (outline.length if outline.form == "ring" else outline.width)


def _bearing(number: int) -> float:
    """Give the angle in radians at which a body's pieces start. Each has its own, so that none hides another."""
    return math.radians(-35 - 75 * (number - 1))


def _at(distance: float, angle: float) -> tuple[float, float]:
    return _CENTRE + distance * math.cos(angle), _CENTRE + distance * math.sin(angle)


def _copies(outline: Outline, first: float, scale: float, fill: str, colour: str) -> Iterator[str]:
    distance, half = outline.distance * scale, outline.length * scale / 2
    copies = min(outline.count, _MOST_COPIES) if distance else 1
    if distance:
        dashed: dict[str, Any] = {"fill": "none", "stroke": svg.GREY, "stroke_width": 0.3, "stroke_dasharray": "3 1.5"}
        yield svg.element("circle", cx=_CENTRE, cy=_CENTRE, r=distance, **dashed)
    edge: dict[str, float | str] = {"stroke": colour, "stroke_width": 0.6}
    for copy in range(copies):
        angle = first + 2 * math.pi * copy / copies
        x, y = _at(distance, angle)
        if outline.form == "dot":
            yield svg.element("circle", cx=x, cy=y, r=2.8, fill=colour, stroke="#ffffff", stroke_width=0.5)
        elif outline.form == "ring":
            yield svg.element("circle", cx=x, cy=y, r=max(half, 0.5), fill=fill, **edge)
            if outline.width:
                yield svg.element("circle", cx=x, cy=y, r=outline.width * scale / 2, fill="#ffffff", **edge)
        else:
            across = max(outline.width * scale, 0.8)
            turned = f"rotate({math.degrees(angle if distance else 0):.1f} {x:.2f} {y:.2f})"
            size = {"x": x - half, "y": y - across / 2, "width": 2 * half, "height": across}
            yield svg.element("rect", transform=turned, fill=fill, **size, **edge)


def _callout(number: int, outline: Outline, scale: float, taken: list[float]) -> Iterator[str]:
    angle, distance = _bearing(number), outline.distance
    if not distance and outline.form == "ring":
        distance = outline.length / 2
    x, y = _at(distance * scale, angle)
    if not distance and outline.form == "box":
        x, angle = _CENTRE + outline.length * scale * 0.4, -0.3
    while any(abs(math.remainder(angle - other, 2 * math.pi)) < 0.17 for other in taken):
        angle += 0.05
    taken.append(angle)
    end = _at(_RADIUS + 4, angle)
    yield svg.element("path", d=f"M{x:.2f} {y:.2f}L{end[0]:.2f} {end[1]:.2f}", stroke=svg.INK, stroke_width=0.4)
    yield svg.text(str(number), *_at(_RADIUS + 9, angle), 0.5)


def _scale_bar(reach: float, scale: float, localizer: Localizer) -> Iterator[str]:
    decade = 10.0 ** math.floor(math.log10(reach))
    length = max(step * decade for step in (1, 2, 5) if step == 1 or step * decade <= reach)
    y = _SIZE + _FOOT / 2
    yield svg.element(
        "path", d=f"M4 {y - 2}v4v-2h{length * scale:.2f}v-2v4", fill="none", stroke=svg.INK, stroke_width=0.6
    )
    yield svg.text(localizer.numeral(numbers.as_given(1000 * length)) + " mm", 8 + length * scale, y)
