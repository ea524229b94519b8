"""The document is written as HTML: one file for the screen, and the same content for the PDF."""

import re

from markupsafe import Markup

from ..keeping import Keep
from ..model.content import Document
from ..model.report import Report
from ..pdf.page_numbers import stand_in_for_page_of
from ..text import fonts
from .late_plots import LatePlots
from .template_data import template_data
from .templates import render

_TOOLTIP = re.compile(r'<var title="[^"]*">')
_SPACE_IN_A_TABLE = re.compile(r"(</t[dhr]>|<(?:table|thead|tbody|tr)\b[^>]*>|</thead>|</tbody>)[ \n]+(?=</?t[adhbr])")


class Composition:
    """A composition is a report's document, ready for the templates."""

    def __init__(self, report: Report, keep: Keep | None = None) -> None:
        self.document = Document(report)
        self.report, self.localizer = report, self.document.localizer
        self.plots = LatePlots(keep)

    def _render(self, template: str, medium: str) -> str:
        svg_of = self.plots.stand_in if medium == "print" else self.plots.drawn
        overrides = self.report.look.templates
        context = template_data(self.document.content, svg_of) | {"medium": medium}
        context["page_of"] = None if overrides else stand_in_for_page_of
        # These styles come with the fonts, as that is the one place that every copy of report.html has for them.
        head = fonts.MARK + "\n" + render("pieces.css", overrides, self.localizer, **context)
        return render(template, overrides, self.localizer, fonts=Markup(head), **context)

    def for_print(self) -> str:
        """Give the HTML with stand-ins for the plots, and without what WeasyPrint would only take time to read."""
        return _SPACE_IN_A_TABLE.sub(r"\1", _TOOLTIP.sub("<var>", self._render("report.html", "print")))

    def for_screen(self) -> str:
        return fonts.embedded_in(self._render("report.html", "screen"), self.report.look.fonts)

    def for_notebook(self) -> str:
        return fonts.embedded_in(self._render("notebook.html", "screen"), self.report.look.fonts)
