"""The page that lists a folder's reports."""

from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from ...inputs.settings import Look
from ...version import __version__
from ..colours import palette
from ..text import fonts
from ..text.localizer import Localizer
from .templates import render


def index_page(entries: Sequence[Mapping[str, Any]], language: str, look: Look) -> str:
    company = {"name": look.company.name, "address": look.company.address, "logo": look.logo}
    context = {"company": company, "colours": palette(look.company.colour), "version": __version__}
    localizer = Localizer(language, look.templates)
    page = render("index.html", look.templates, localizer, entries=entries, fonts=Markup(fonts.MARK), **context)
    return fonts.embedded_in(page, look.fonts)
