"""Products that were selected together stand beside the others that would serve."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from ...sheet.expressions import Value
from ...sheet.sizing import Alternative, Comparison, Part
from ...sheet.text import Phrase
from ...sheet.verdicts import Verdict
from ..text.localizer import DASH, Localizer
from .checks import what_to_ask
from .headings import Headed


@dataclass(frozen=True, kw_only=True)
class AlternativeRow:
    """These products would serve together."""

    names: list[Markup]
    verdict: Verdict
    warnings: list[Markup]
    """These are the names of the checks that give a warning."""
    figures: list[Markup]


@dataclass(frozen=True, kw_only=True)
class AlternativesChapter(Headed):
    """This chapter is about products that were selected together. Its first row has the ones that were taken."""

    kind: Literal["alternatives"] = "alternatives"
    text: Markup
    ask: Markup | None
    """If no product was found, it says which ratings to ask a maker for."""
    products: Markup
    """This heads the column of the products' names."""
    heads: list[Markup]
    """These head the columns of the figures, and have their units."""
    rows: list[AlternativeRow]


def alternatives_chapter(part: Part, comparison: Comparison, localizer: Localizer) -> AlternativesChapter:
    rows = comparison.rows
    columns = _columns_with_a_figure(rows)
    return AlternativesChapter(
        title=localizer("heading.selection"),
        text=localizer.phrase(comparison.explained),
        ask=what_to_ask(part, localizer),
        products=Markup("<br>").join(localizer.phrase(pick.title) for pick in part.picks),
        heads=[_head(rows[0], column, localizer) for column in columns],
        rows=[_row(row, columns, localizer) for row in rows],
    )


def _columns_with_a_figure(rows: Sequence[Alternative]) -> list[int]:
    """List the places of the figures that at least one row has."""
    places = {place for row in rows for place, (_, figure) in enumerate(row.figures) if figure is not None}
    return sorted(places)


def _head(first_row: Alternative, column: int, localizer: Localizer) -> Markup:
    name, figure = first_row.figures[column]
    head = localizer.phrase(name)
    if isinstance(figure, Value) and figure.symbol.unit.label:
        head += Markup("<small>{}</small>").format(figure.symbol.unit.label)
    return head


def _row(row: Alternative, columns: Sequence[int], localizer: Localizer) -> AlternativeRow:
    figures = [figure for _, figure in row.figures]
    return AlternativeRow(
        names=[localizer.phrase(product.name) for product in row.products],
        verdict=row.sheet.verdict,
        warnings=[localizer.check_name(check) for check in row.sheet.checks if check.verdict is Verdict.WARNING],
        figures=[_without_unit(figures[column], localizer) for column in columns],
    )


def _without_unit(figure: Phrase | None, localizer: Localizer) -> Markup:
    if figure is None:
        return DASH
    return localizer.number(figure) if isinstance(figure, Value) else localizer.phrase(figure)
