"""A draft becomes the PDF with its embedded files. The presses that print it need nothing of the calculation."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, NamedTuple

from ..document.keeping import Keep, key_of
from ..document.pdf.drawings import Drawings
from ..document.pdf.finishing import EmbeddedFile
from ..document.pdf.pango import library_versions
from ..document.pdf.press import in_a_press
from ..document.pdf.sections import Section, filled, frame_for, print_section, sections_of, without_sections
from ..inputs.assets.font_files import FontFile
from .contents import CASE, MANIFEST, RESULT, as_json
from .readable import refuse_unless_readable

_MEDIA_TYPES = {"csv": "text/csv", "json": "application/json", "yaml": "application/yaml"}


class Draft(NamedTuple):
    html: str
    case: bytes
    result: bytes
    manifest: dict[str, Any]
    date: datetime.date | None
    fonts: tuple[FontFile, ...] = ()
    files: Mapping[str, bytes] = {}
    """These are methods, traces and the record of a superseded report."""
    file: str = CASE
    """This is the name of the case's file, for messages."""
    drawings_in: Callable[[str], Mapping[str, str]] | None = None
    """Makes the drawings that a piece of the HTML names."""


class Printed(NamedTuple):
    pdf: bytes
    unprintable: list[str]


def print_draft(
    draft: Draft, presses: int = 1, keep: Keep | None = None, meanwhile: Callable[[], None] = lambda: None
) -> Printed:
    """Print a draft. A machine's parts are shared among the presses, unless `keep` has them from an earlier build."""
    sections = _sections(draft, presses, keep)
    frame = draft._replace(html=without_sections(draft.html), drawings_in=None)
    return in_a_press(partial(_print_whole, frame, sections), _drawings_for(draft, frame.html), meanwhile)


def _drawings_for(draft: Draft, html: str) -> Drawings:
    return partial(draft.drawings_in, html) if draft.drawings_in else dict


def _sections(draft: Draft, presses: int, keep: Keep | None) -> list[Section]:
    texts = sections_of(draft.html)
    libraries = library_versions() if texts and keep else None

    def section(html: str) -> Section:
        def printed() -> Section:
            return in_a_press(partial(print_section, html, draft.fonts), _drawings_for(draft, html))

        if not keep or not libraries:
            return printed()
        return Section.from_text(keep(key_of(html, draft.fonts, libraries), lambda: printed().as_text()))

    if presses == 1 or len(texts) < 2:
        return list(map(section, texts))
    longest_first = sorted(texts, key=lambda html: -html.count("<td"))  # so that the presses end together
    threads = ThreadPoolExecutor(presses)
    try:
        by_text = dict(zip(longest_first, threads.map(section, longest_first), strict=True))
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
    return [by_text[html] for html in texts]


def _print_whole(draft: Draft, sections: Sequence[Section], drawings: Drawings) -> Printed:
    pages, blanks = frame_for(draft.html, sections, draft.fonts, drawings)
    files = [
        EmbeddedFile(CASE, draft.case, "application/yaml", "Source"),
        *(
            EmbeddedFile(name, text, _MEDIA_TYPES[name.rpartition(".")[2]], "Source")
            for name, text in draft.files.items()
        ),
        EmbeddedFile(RESULT, draft.result, "application/json", "Data"),
        EmbeddedFile(MANIFEST, as_json(draft.manifest | {"pages": len(pages)}), "application/json", "Supplement"),
    ]
    pdf = pages.write(files, draft.date)
    refuse_unless_readable(pdf, draft.file)
    if sections:
        pdf = filled(pdf, blanks, sections)
        refuse_unless_readable(pdf, draft.file)
    unprintable = [*pages.unprintable, *(character for section in sections for character in section.unprintable)]
    return Printed(pdf, list(dict.fromkeys(unprintable)))
