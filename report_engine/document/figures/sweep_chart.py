"""The plot of a sweep shows each check's utilisation over the swept input, and where the result changes."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup, escape

from ...sheet.records import Check
from ...sheet.sizing import Part
from ...sheet.sweeps import Point, Sweep
from ..text import numbers
from ..text.localizer import Localizer, shortened, with_unit

_MOST_CURVES = 20


class Curve(NamedTuple):
    """A curve is one check's utilisation in percent. Each unbroken piece of it has its x and its y values."""

    name: Markup
    pieces: Sequence[tuple[list[float], list[float]]]


class Stretch(NamedTuple):
    """A stretch is a range of the input for which the same products are selected."""

    first: float
    last: float
    products: Markup


class SweepChart(NamedTuple):
    title: Markup
    places: Sequence[float]
    curves: Sequence[Curve]
    highest: float
    stretches: Sequence[Stretch]
    product_changes: Sequence[float]
    verdict_changes: Sequence[tuple[float, Markup]]


def sweep_chart(sweep: Sweep, localizer: Localizer) -> SweepChart:
    edges = [point for change in (*sweep.product_changes, *sweep.verdict_changes) for point in change]
    points = sorted([*sweep.points, *edges], key=lambda point: point.number)
    uses = [use for point in points for use in point.utilisations.values() if use is not None]
    verdict_changes = [change.after.number for change in sweep.verdict_changes]
    return SweepChart(
        title=localizer("report.axis", symbol=sweep.key, unit=sweep.unit) if sweep.unit else escape(sweep.key),
        places=[point.number for point in points],
        curves=_curves(points, localizer),
        highest=100 * max(uses, default=0),
        stretches=list(_stretches(points)),
        product_changes=[change.after.number for change in sweep.product_changes],
        verdict_changes=[
            (place, with_unit(localizer.numeral(numbers.rounded(place)), sweep.unit)) for place in verdict_changes
        ],
    )


def _curves(points: list[Point], localizer: Localizer) -> list[Curve]:
    labels = {
        part.prefix + check.condition.id: _check_label(check, part, localizer)
        for point in points
        if point.sizing
        for part in point.sizing.parts
        for check in part.sheet.checks
    }
    drawn = [name for name in labels if any(point.utilisations.get(name) is not None for point in points)]
    return [Curve(labels[name], list(_pieces(points, name))) for name in _most_telling(drawn, points)]


def _most_telling(names: list[str], points: list[Point]) -> list[str]:
    """A machine has more checks than the legend has room for. Keep those that change, and then the highest."""
    by_point = [point.utilisations for point in points]

    def interest(name: str) -> tuple[bool, float]:
        uses = {use for known in by_point if (use := known.get(name)) is not None}
        return len(uses) > 1, max(uses)

    kept = set(sorted(names, key=interest, reverse=True)[:_MOST_CURVES])
    return [name for name in names if name in kept]


def _check_label(check: Check, part: Part, localizer: Localizer) -> Markup:
    name = localizer.check_name(check)
    return localizer("owned", what=name, owner=part.legend or part.name) if part.name else name


def _pieces(points: list[Point], name: str) -> Iterator[tuple[list[float], list[float]]]:
    """Give a check's curve in pieces. A piece ends where the product changes or the check has no utilisation."""
    for (_, known), run in groupby(points, lambda point: (point.products, point.utilisations.get(name) is not None)):
        if known:
            piece = list(run)
            yield [point.number for point in piece], [100 * (point.utilisations[name] or 0) for point in piece]


def _stretches(points: list[Point]) -> Iterator[Stretch]:
    for products, run in groupby(points, lambda point: point.products):
        places = [point.number for point in run]
        if any(products):
            yield Stretch(places[0], places[-1], escape(" + ".join(shortened(name or "–") for name in products)))
