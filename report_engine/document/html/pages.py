"""The document as HTML: one file for the screen, and the same content for the PDF."""

import re

from markupsafe import Markup

from ..model.content import Document
from ..model.report import Report
from ..text import fonts
from .template_data import template_data
from .templates import render


class Composition:
    """A report's document, ready for the templates."""

    def __init__(self, report: Report) -> None:
        self.document = Document(report)
        self.report, self.localizer = report, self.document.localizer
        self._context = template_data(self.document.content)

    def _render(self, template: str, medium: str) -> str:
        overrides, context = self.report.look.templates, self._context | {"medium": medium}
        # These styles come with the fonts, as that is the one place that every copy of report.html has for them.
        head = fonts.MARK + "\n" + render("pieces.css", overrides, self.localizer, **context)
        return render(template, overrides, self.localizer, fonts=Markup(head), **context)

    def for_print(self) -> str:
        """Without the symbols' tooltips, which WeasyPrint would only take time to read."""
        return re.sub(r'<var title="[^"]*">', "<var>", self._render("report.html", "print"))

    def for_screen(self) -> str:
        return fonts.embedded_in(self._render("report.html", "screen"), self.report.look.fonts)

    def for_notebook(self) -> str:
        return fonts.embedded_in(self._render("notebook.html", "screen"), self.report.look.fonts)
