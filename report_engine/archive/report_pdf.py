"""From a draft to the PDF with its embedded files. It needs nothing of the calculation, so it can load meanwhile."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..document.pdf.sections import Section, filled, frame_for, print_section, sections_of
from ..document.pdf.writer import EmbeddedFile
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
    """Methods, traces and the record of a superseded report."""
    sections: Sequence[Section] = ()
    """If they have been printed already."""
    file: str = CASE
    """The case's, for messages."""


class Printed(NamedTuple):
    pdf: bytes
    unprintable: list[str]


def print_draft(draft: Draft) -> Printed:
    sections = draft.sections or [print_section(html, draft.fonts) for html in sections_of(draft.html)]
    pages, blanks = frame_for(draft.html, sections, draft.fonts)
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
