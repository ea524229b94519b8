"""Each check's utilisation over a swept input, as one SVG file."""

from collections.abc import Iterator
from itertools import cycle, groupby, pairwise

from markupsafe import Markup, escape

from ...sheet.records import Check
from ...sheet.sizing import Part
from ...sheet.sweeps import Point, Sweep
from ..text import fonts, numbers
from ..text.localizer import Localizer, shortened, with_unit
from . import svg
from .canvas import Canvas, Scale
from .plots import Plotter

_WIDTH, _TOP, _BOTTOM, _RIGHT = 620.0, 40.0, 290.0, 440.0
_HIGHEST = 200.0
_MOST_LINES = 20
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#1c2229", "#56b4e9")
_DASHES = ((), (5, 1.5), (1, 1.5), (5, 1.5, 1, 1.5))


def sweep_plot(sweep: Sweep, localizer: Localizer) -> str:
    edges = [point for change in (*sweep.product_changes, *sweep.verdict_changes) for point in change]
    points = sorted([*sweep.points, *edges], key=lambda point: point.number)
    uses = [100 * use for point in points for use in point.utilisations.values() if use is not None]
    canvas, plotter = Canvas(_WIDTH, _BOTTOM + 26), Plotter(localizer, svg.INK)
    canvas.box((0, _WIDTH), (canvas.height, 0), "#ffffff")
    across = Scale([point.number for point in points], (44, _RIGHT))
    up = Scale([0, 110, min(max(uses, default=0), _HIGHEST)], (_BOTTOM, _TOP))
    plotter.frame(canvas, across, up, localizer("report.axis", symbol=localizer("column.utilisation"), unit="%"))
    plotter.horizontal_labels(
        canvas, across, localizer("report.axis", symbol=sweep.key, unit=sweep.unit) if sweep.unit else escape(sweep.key)
    )
    canvas.line(across.ends, [up(100)] * 2, svg.INK, 0.8)
    legend = []
    names = {
        part.prefix + check.condition.id: _check_label(check, part, localizer)
        for point in points
        if point.sizing
        for part in point.sizing.parts
        for check in part.sheet.checks
    }
    drawn = [name for name in names if any(point.utilisations.get(name) is not None for point in points)]
    for name, colour, dashes in zip(_most_telling(drawn, points), cycle(_COLOURS), cycle(_DASHES)):
        for line in _unbroken_lines(points, name):
            curve = [(point.number, 100 * (point.utilisations[name] or 0)) for point in line]
            for piece in _below(up.ticks[-1], curve):
                canvas.line([across(x) for x, _ in piece], [up(y) for _, y in piece], colour, 1.4, dashes)
        legend.append((names[name], colour, dashes))
    for change in sweep.product_changes:
        canvas.line([across(change.after.number)] * 2, up.ends, svg.GREY, 0.6, (2, 3))
    if sweep.product_changes:
        legend.append((localizer("sweep.unit_change"), svg.GREY, (1, 2)))
    _name_products(canvas, across, points)
    for index, change in enumerate(sweep.verdict_changes):
        place = across(change.after.number)
        canvas.line([place] * 2, (_BOTTOM, _TOP - 14), svg.RED, 1.0)
        value = with_unit(localizer.numeral(numbers.rounded(change.after.number)), sweep.unit)
        canvas.text(value, place, _TOP - 20 - 9 * (index % 2), 0.5, svg.RED)
    if sweep.verdict_changes:
        legend.append((localizer("sweep.verdict_change"), svg.RED, ()))
    for index, (label, colour, dashes) in enumerate(legend):
        canvas.line((_RIGHT + 12, _RIGHT + 36), [_TOP + 4 + 12 * index] * 2, colour, 1.4, dashes)
        canvas.text(label, _RIGHT + 41, _TOP + 4 + 12 * index)
    picture = canvas.finish()
    return picture.replace("</svg>", svg.element("style", fonts.embedded_rules(set(picture))) + "</svg>")


def _most_telling(names: list[str], points: list[Point]) -> list[str]:
    """A machine has more checks than the legend has room for. Those that change come first, the highest on top."""
    by_point = [point.utilisations for point in points]

    def interest(name: str) -> tuple[bool, float]:
        uses = {use for known in by_point if (use := known.get(name)) is not None}
        return len(uses) > 1, max(uses)

    kept = set(sorted(names, key=interest, reverse=True)[:_MOST_LINES])
    return [name for name in names if name in kept]


def _check_label(check: Check, part: Part, localizer: Localizer) -> Markup:
    name = localizer.check_name(check)
    return localizer("owned", what=name, owner=part.legend or part.name) if part.name else name


def _unbroken_lines(points: list[Point], name: str) -> Iterator[list[Point]]:
    """A line ends where the product changes or the check has no utilisation."""
    for (_, known), line in groupby(points, lambda point: (point.products, point.utilisations.get(name) is not None)):
        if known:
            yield list(line)


def _below(top: float, curve: list[tuple[float, float]]) -> Iterator[list[tuple[float, float]]]:
    """The pieces of a curve that lie within the plot."""
    marked = curve[:1]
    for (x, y), (next_x, next_y) in pairwise(curve):
        if (y > top) != (next_y > top):
            marked.append((x + (next_x - x) * (top - y) / (next_y - y), top))
        marked.append((next_x, next_y))
    return (list(piece) for inside, piece in groupby(marked, lambda point: point[1] <= top) if inside)


def _name_products(canvas: Canvas, across: Scale, points: list[Point]) -> None:
    for products, line in groupby(points, lambda point: point.products):
        places = [across(point.number) for point in line]
        name: Markup = escape(" + ".join(shortened(product or "–") for product in products))
        if svg.text_width(name) < places[-1] - places[0] and any(products):
            canvas.text(name, (places[0] + places[-1]) / 2, _BOTTOM - 7, 0.5, svg.GREY)
