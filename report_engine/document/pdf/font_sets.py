"""The fonts as WeasyPrint holds them, and the proof that it sets text in them and in no other."""

import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from ...inputs.errors import refusal
from ...inputs.messages import Message
from ..text import fonts
from ..text.fonts import FACES, Face
from .pango import load_weasyprint
from .surroundings import no_room

_SAMPLE, _SAMPLE_PIXELS = "()[]{}", 1000
"""Every one of our fonts has these signs, and no two of them in the same width."""
_TOLERANCE_PIXELS = 1


@cache
def own_fonts() -> Any:
    configuration = font_set("")
    _refuse_unless_resolved(configuration)
    return configuration


def font_set(further_rules: str) -> Any:
    """Give a `FontConfiguration` with our fonts and those of the further `@font-face` rules."""
    weasyprint = load_weasyprint()
    rules = "".join(fonts.rule(face, face.path.as_uri()) for face in FACES) + further_rules
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"file", "data"}, fail_on_errors=True)
    configuration = weasyprint.text.fonts.FontConfiguration()
    try:
        weasyprint.CSS(string=rules, font_config=configuration, url_fetcher=fetcher)  # adds the fonts to it
    except OSError as error:
        raise no_room(error) from None
    except UnicodeEncodeError:  # the folder's name is not in Windows' code page
        raise refusal("PDF", _not_resolved(FACES[0])) from None
    return configuration


def _refuse_unless_resolved(configuration: Any) -> None:
    """Measure a sample in each font, as Pango takes another font without a word where it does not find ours.

    That happens on Windows if the temporary folder's name is not ASCII: WeasyPrint names each file to Fontconfig once
    in UTF-8 and once in the system's code page.
    """
    samples = "".join(
        f"<p style='font: {face.style} {face.weight} {_SAMPLE_PIXELS}px/0 \"{face.family}\"'>"
        f'<span id="face-{number}">{_SAMPLE}</span></p>'
        for number, face in enumerate(FACES)
    )
    page = f"<style>p {{ margin: 0; white-space: nowrap; font-kerning: none !important }}</style>{samples}"
    anchors = load_weasyprint().HTML(string=page).render(font_config=configuration).pages[0].anchors
    for number, face in enumerate(FACES):
        left, _, right, _ = anchors[f"face-{number}"]
        if abs(right - left - _SAMPLE_PIXELS * fonts.width(_SAMPLE, face)) > _TOLERANCE_PIXELS:
            raise refusal("PDF", _not_resolved(face))


def _not_resolved(face: Face) -> Message:
    return Message("pdf.font_not_resolved", font=face.path.stem, folder=str(Path(tempfile.gettempdir()).parent))
