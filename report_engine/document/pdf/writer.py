"""HTML to PDF/A-3u."""

import datetime
import re
import warnings
import weakref
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ...inputs.assets.font_files import FontFile
from ...inputs.errors import refusal
from ..text import fonts
from .pango import font_set, load_weasyprint, own_fonts

_VARIANT = "pdf/a-3u"


class EmbeddedFile(NamedTuple):
    name: str
    content: bytes
    media_type: str
    relationship: str


@cache
def _embedded_only() -> Any:
    return load_weasyprint().urls.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)


class Pages:
    def __init__(self, html: str, further_fonts: Sequence[FontFile] = ()) -> None:
        weasyprint = load_weasyprint()
        used = fonts.characters_in(html)
        self.unprintable = fonts.uncovered(used, further_fonts)
        """Characters that none of the fonts has. They print as U+FFFD."""
        html = fonts.replaced(html, self.unprintable)
        further = fonts.further_rules(used, further_fonts, for_pdf=True)
        configuration, remove_fonts = font_set(further) if further else own_fonts()
        if further:
            weakref.finalize(self, remove_fonts)
        try:
            # Without a base, WeasyPrint drops a relative address with a log line where it should stop.
            source = weasyprint.HTML(string=html, url_fetcher=_embedded_only(), base_url="file:///")
            self.document = source.render(font_config=configuration, pdf_variant=_VARIANT)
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
            _refuse_what_is_no_pdf_a(document, pdf)

        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", r"unclosed file .*\.icc", ResourceWarning)  # WeasyPrint's colour profile
            return bytes(self.document.write_pdf(pdf_variant=_VARIANT, attachments=attachments, finisher=finisher))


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


def _refuse_what_is_no_pdf_a(document: Any, pdf: Any) -> None:
    """A company's templates can bring in what we have not seen as text, such as a picture."""
    if missing := sorted(code for font in document.fonts.values() for code in font.missing):
        codes = ", ".join(f"U+{code:04X}" for code in missing[:8])
        raise refusal("templates", f"have glyphs that no font has ({codes}); add one to 'fonts' in the settings")
    for entry in pdf.objects:
        operators = entry.stream if type(entry).__module__.startswith("weasyprint") and hasattr(entry, "stream") else ()
        drawn = any(isinstance(one, bytes) and one.startswith(b"/DeviceCMYK") for one in operators)
        if drawn or getattr(entry, "extra", {}).get("ColorSpace") == "/DeviceCMYK":
            raise refusal("templates", "have a picture in CMYK or a device-cmyk() colour; the PDF/A is in RGB")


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
