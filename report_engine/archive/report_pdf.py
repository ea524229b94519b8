"""A draft becomes the PDF with its embedded files. The presses that print it need nothing of the calculation."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from ..document.keeping import Keep
from ..document.pdf.finishing import EmbeddedFile
from ..document.pdf.press import in_a_press
from ..document.pdf.section_queue import SectionQueue
from ..document.pdf.sections import Outline, Section, filled, frame_for, mark_blank_pages, outline_of, without_sections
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
    drawings_in = draft.drawings_in or (lambda _: {})
    queue = SectionQueue(draft.html, draft.fonts, drawings_in, presses, keep)
    frame = draft._replace(html=without_sections(draft.html), drawings_in=None)
    job = partial(_print_whole, frame, queue.likely_outline())
    return in_a_press(job, lambda: _Rest(drawings_in(frame.html), queue.sections()), meanwhile)


class _Rest(NamedTuple):
    """This is what the press needs only after it has laid out the pages."""

    drawings: Mapping[str, str]
    sections: Sequence[Section]


def _print_whole(draft: Draft, likely: Outline, rest: Callable[[], _Rest]) -> Printed:
    pages = frame_for(draft.html, likely, draft.fonts, lambda: rest().drawings)
    sections = rest().sections
    if outline_of(sections) != likely:  # a part has grown or shrunk, so the page numbers have moved
        pages = frame_for(draft.html, outline_of(sections), draft.fonts, lambda: rest().drawings)
    blanks = mark_blank_pages(pages, sections)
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
