"""The document as HTML: one file for the screen, and the same content for the PDF."""

import re
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from ..figures.plots import Plot
from ..keeping import Keep
from ..model.content import Document
from ..model.report import Report
from ..text import fonts
from .late_plots import LatePlots
from .template_data import template_data
from .templates import render


class Composition:
    """A composition is a report's document, ready for the templates."""

    def __init__(self, report: Report, keep: Keep | None = None) -> None:
        self.document = Document(report)
        self.report, self.localizer = report, self.document.localizer
        self.plots = LatePlots(keep)
        self._data: dict[str, Any] = template_data(self.document.content)

    def _render(self, template: str, medium: str) -> str:
        svg_of = self.plots.stand_in if medium == "print" else self.plots.drawn
        chapters = [_with_pictures(chapter, svg_of) for chapter in self._data["chapters"]]
        overrides, context = self.report.look.templates, self._data | {"chapters": chapters, "medium": medium}
        # These styles come with the fonts, as that is the one place that every copy of report.html has for them.
        head = fonts.MARK + "\n" + render("pieces.css", overrides, self.localizer, **context)
        return render(template, overrides, self.localizer, fonts=Markup(head), **context)

    def for_print(self) -> str:
        """Give the HTML with stand-ins for the plots, and without the tooltips that WeasyPrint would only read."""
        return re.sub(r'<var title="[^"]*">', "<var>", self._render("report.html", "print"))

    def for_screen(self) -> str:
        return fonts.embedded_in(self._render("report.html", "screen"), self.report.look.fonts)

    def for_notebook(self) -> str:
        return fonts.embedded_in(self._render("notebook.html", "screen"), self.report.look.fonts)


def _with_pictures(chapter: dict[str, Any], svg_of: Callable[[str | Plot], str]) -> dict[str, Any]:
    """Give a chapter in which each figure has the `svg` that the templates read, in place of its drawing."""

    def pictured(row: dict[str, Any]) -> dict[str, Any]:
        if row["kind"] != "figure":
            return row
        return {name: value for name, value in row.items() if name != "drawing"} | {"svg": svg_of(row["drawing"])}

    if chapter["kind"] != "table":
        return chapter
    return chapter | {"blocks": [list(map(pictured, rows)) for rows in chapter["blocks"]]}
