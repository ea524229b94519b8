"""HTML is laid out as pages and written as PDF/A-3u. This runs in a press."""

import datetime
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ...inputs.assets.font_files import FontFile
from ...inputs.errors import refusal
from ...inputs.messages import Message
from ..text import fonts
from .drawings import SCHEME, Drawings
from .finishing import EmbeddedFile, finish, refusing_missing_glyphs
from .font_sets import font_set, own_fonts
from .page_numbers import PAGE_OF, drawn_number
from .pango import load_weasyprint

_VARIANT = "pdf/a-3u"


class Pages:
    def __init__(self, html: str, further_fonts: Sequence[FontFile] = (), drawings: Drawings = dict) -> None:
        weasyprint, configuration = load_weasyprint(), own_fonts()
        self._further_fonts, self._drawings = further_fonts, drawings
        used = fonts.characters_in(html)
        if further_fonts:  # these are cut down to the characters in use, so the layout must wait for the drawings
            used.update(*map(fonts.characters_drawn_in, drawings().values()))
            configuration = font_set(fonts.further_rules(used, further_fonts, for_pdf=True))
        self.unprintable = fonts.uncovered(used, further_fonts)
        """The characters that none of the fonts has. They print as U+FFFD."""
        self._fetcher = self._fetcher_of_embedded_files()
        # Without a base, WeasyPrint drops a relative address with a log line where it should stop.
        source = weasyprint.HTML(
            string=fonts.replaced(html, self.unprintable), url_fetcher=self._fetcher, base_url="file:///"
        )
        with _refusing_addresses():
            self.document = source.render(font_config=configuration, pdf_variant=_VARIANT)

    def __len__(self) -> int:
        return len(self.document.pages)

    def _fetcher_of_embedded_files(self) -> Any:
        urls, drawing = load_weasyprint().urls, self._drawing

        class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
            def fetch(self, url: str, headers: Any = None) -> Any:
                if url.startswith(SCHEME):
                    return urls.URLFetcherResponse(url, drawing(url), {"Content-Type": "image/svg+xml"})
                return super().fetch(url, headers)

        return Fetcher(allowed_protocols={"data"}, fail_on_errors=True)

    def _drawing(self, address: str) -> str:
        if address.startswith(PAGE_OF):
            anchor = address.removeprefix(PAGE_OF)
            return drawn_number(next(at for at, page in enumerate(self.document.pages, 1) if anchor in page.anchors))
        svg = self._drawings()[address]
        lacking = fonts.uncovered(fonts.characters_drawn_in(svg), self._further_fonts)
        self.unprintable = sorted({*self.unprintable, *lacking})
        return fonts.replaced(svg, lacking)

    def write(self, files: Sequence[EmbeddedFile], day: datetime.date | None) -> bytes:
        moment = datetime.datetime.combine(day or datetime.date(1970, 1, 1), datetime.time(), datetime.UTC)
        files = sorted(files)
        attachments = [
            load_weasyprint().Attachment(
                string=file.content,
                name=file.name,
                created=moment,
                modified=moment,
                relationship=file.relationship,
                url_fetcher=self._fetcher,
            )
            for file in files
        ]
        with _refusing_addresses(), refusing_missing_glyphs():
            pdf: bytes = self.document.write_pdf(
                pdf_variant=_VARIANT, attachments=attachments, finisher=lambda _, pdf: finish(pdf, files)
            )
        return pdf


@contextmanager
def _refusing_addresses() -> Iterator[None]:
    try:
        yield
    except load_weasyprint().urls.FatalURLFetchingError as error:
        address = re.sub(r"^Error fetching |file:///", "", str(error))[:200]
        raise refusal("templates", Message("pdf.outside_address", address=address)) from None
