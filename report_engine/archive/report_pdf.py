"""A draft becomes the PDF with its embedded files. The presses that print it need nothing of the calculation."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from ..document.keeping import Keep
from ..document.pdf.finishing import EmbeddedFile
from ..document.pdf.press import in_a_press
from ..document.pdf.section_queue import SectionQueue
from ..document.pdf.sections import Outline, Section, frame_for, mark_blank_pages, outline_of, without_sections
from ..inputs.assets.font_files import FontFile
from ..turns import our_turn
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
    drawings_in = our_turn()(draft.drawings_in or (lambda _: {}))
    queue = SectionQueue(draft.html, draft.fonts, drawings_in, presses, keep)
    bare = draft._replace(html=without_sections(draft.html), drawings_in=None)
    parts_pages: list[Any] = []

    @our_turn()
    def while_waiting() -> None:
        meanwhile()
        if queue.sections():
            from ..document.pdf.binding import pages_of

            parts_pages.extend(pages_of(queue.sections()))

    job = partial(_print_frame, bare, queue.likely_outline())
    frame = in_a_press(job, lambda: _Rest(drawings_in(bare.html), queue.sections()), while_waiting)
    lacking = [*frame.unprintable, *(character for section in queue.sections() for character in section.unprintable)]
    return Printed(_bound(frame, parts_pages, draft.file), list(dict.fromkeys(lacking)))


class _Frame(NamedTuple):
    """A frame is the report's PDF with blank pages for a machine's parts."""

    pdf: bytes
    blanks: list[int]
    unprintable: list[str]


@our_turn()
def _bound(frame: _Frame, parts_pages: Sequence[Any], file: str) -> bytes:
    refuse_unless_readable(frame.pdf, file)
    if not parts_pages:
        return frame.pdf
    from ..document.pdf.binding import filled

    pdf = filled(frame.pdf, frame.blanks, parts_pages)
    refuse_unless_readable(pdf, file)
    return pdf


class _Rest(NamedTuple):
    """This is what the press needs only after it has laid out the pages."""

    drawings: Mapping[str, str]
    sections: Sequence[Section]


def _print_frame(draft: Draft, likely: Outline, rest: Callable[[], _Rest]) -> _Frame:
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
    return _Frame(pages.write(files, draft.date), blanks, pages.unprintable)
