"""The index is the page that lists a folder's reports."""

from collections.abc import Mapping, Sequence

from markupsafe import Markup

from ...inputs.settings import Look
from ...version import __version__
from ..colours import palette
from ..model.title_block import letterhead_of
from ..text import fonts
from ..text.localizer import Localizer
from .templates import render


def index_page(entries: Sequence[Mapping[str, object]], language: str, look: Look) -> str:
    page = render(
        "index.html",
        look.templates,
        Localizer(language, look.templates),
        entries=entries,
        fonts=Markup(fonts.MARK),
        company=vars(letterhead_of(look)),
        colours=vars(palette(look.company.colour)),
        version=__version__,
    )
    return fonts.embedded_in(page, look.fonts)
