"""HTML to PDF/A-3b."""

import datetime
import re
import warnings
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ..inputs.errors import refusal
from . import fonts
from .pango import load_weasyprint, own_fonts


class EmbeddedFile(NamedTuple):
    name: str
    content: bytes
    media_type: str
    relationship: str


@cache
def _embedded_only() -> Any:
    return load_weasyprint().urls.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)


class Pages:
    def __init__(self, html: str) -> None:
        weasyprint = load_weasyprint()
        self.unprintable = fonts.uncovered(html)
        """Characters that none of our fonts has. They print as U+FFFD."""
        html = html.translate(dict.fromkeys(map(ord, self.unprintable), "\ufffd"))
        configuration, faces = own_fonts()
        # Without a base, WeasyPrint drops a relative address with a log line where it should stop.
        source = weasyprint.HTML(string=html, url_fetcher=_embedded_only(), base_url="file:///")
        try:
            self.document = source.render(font_config=configuration, stylesheets=[faces], pdf_variant="pdf/a-3b")
        except weasyprint.urls.FatalURLFetchingError as error:
            address = re.sub(r"^Error fetching |file:///", "", str(error))[:200]
            raise refusal("templates", f"refer to {address}; a report fetches nothing, so embed it") from None

    def __len__(self) -> int:
        return len(self.document.pages)

    def write(self, files: Sequence[EmbeddedFile], day: datetime.date | None) -> bytes:
        weasyprint = load_weasyprint()
        moment = datetime.datetime.combine(day or datetime.date(1970, 1, 1), datetime.time(), datetime.UTC)
        attachments = [
            weasyprint.Attachment(
                string=file.content,
                name=file.name,
                created=moment,
                modified=moment,
                relationship=file.relationship,
                url_fetcher=_embedded_only(),
            )
            for file in sorted(files)
        ]
        self.document.fonts = _Fonts(self.document.fonts)

        def finisher(document: Any, pdf: Any) -> None:
            _describe_attachments(sorted(files), pdf)
            _forbid_smoothing(pdf)

        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", r"unclosed file .*\.icc", ResourceWarning)  # WeasyPrint's colour profile
            return bytes(self.document.write_pdf(pdf_variant="pdf/a-3b", attachments=attachments, finisher=finisher))


class _Fonts(dict[Any, Any]):
    """Subsets with the HarfBuzz that we pin. WeasyPrint would take the host's, and the bytes would differ."""

    def __setitem__(self, key: Any, font: Any) -> None:
        def subset(glyphs: Any, hinting: bool) -> None:
            if glyphs:
                font.file_content = fonts.keep_glyphs(font.file_content, glyphs)

        font.subset = subset
        super().__setitem__(key, font)


def _forbid_smoothing(pdf: Any) -> None:
    """PDF/A allows no interpolated image. WeasyPrint asks for it, also for pictures inside an SVG."""
    for entry in pdf.objects:
        if "Interpolate" in getattr(entry, "extra", {}):
            entry.extra["Interpolate"] = "false"


def _describe_attachments(files: Sequence[EmbeddedFile], pdf: Any) -> None:
    """WeasyPrint asks the host for media types, and lists each file's name as if it were a file."""
    specifications: list[Any] = [
        entry for entry in pdf.objects if isinstance(entry, dict) and entry.get("Type") == "/Filespec"
    ]
    for file, specification in zip(files, specifications[-len(files) :], strict=False):
        stream = pdf.objects[int(specification["EF"]["F"].split()[0])]
        stream.extra["Subtype"] = "/" + file.media_type.replace("/", "#2f")
    if specifications:
        pdf.catalog["AF"][:] = [specification.reference for specification in specifications]
