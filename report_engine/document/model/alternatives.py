"""Products that were selected together, beside the others that would serve, as the templates see them."""

from typing import Any

from markupsafe import Markup

from ...sheet.expressions import Value
from ...sheet.sizing import Alternative, Comparison, Part
from ...sheet.text import Phrase
from ...sheet.verdicts import Verdict
from ..text.localizer import Localizer
from .checks import what_to_ask


def alternatives(part: Part, comparison: Comparison, localizer: Localizer) -> dict[str, Any]:
    """A figure that none of them has gets no column. A unit stands in the heading."""
    columns = [
        column
        for column in zip(*(row.figures for row in comparison.rows), strict=True)
        if any(figure is not None for _, figure in column)
    ]
    return {
        "text": localizer.phrase(comparison.explained),
        "ask": what_to_ask(part, localizer),
        "products": Markup("<br>").join(localizer.phrase(pick.title) for pick in part.picks),
        "heads": [_head(name, figure, localizer) for (name, figure), *_ in columns],
        "rows": [
            _row(row, localizer) | {"figures": [_figure(column[place][1], localizer) for column in columns]}
            for place, row in enumerate(comparison.rows)
        ],
    }


def _head(name: Phrase, figure: Phrase | None, localizer: Localizer) -> Markup:
    unit = figure.symbol.unit.label if isinstance(figure, Value) else ""
    return localizer.phrase(name) + (Markup("<small>{}</small>").format(unit) if unit else "")


def _figure(figure: Phrase | None, localizer: Localizer) -> Markup:
    if figure is None:
        return Markup("–")
    return localizer.number(figure) if isinstance(figure, Value) else localizer.phrase(figure)


def _row(row: Alternative, localizer: Localizer) -> dict[str, Any]:
    return {
        "names": [localizer.phrase(product.name) for product in row.products],
        "verdict": row.sheet.verdict.value,
        "warnings": [localizer.check_name(check) for check in row.sheet.checks if check.verdict is Verdict.WARNING],
    }
