"""From a draft to the PDF with its embedded files. It needs nothing of the calculation, so it can load meanwhile."""

import datetime
from typing import Any, NamedTuple

from ..document.pdf import EmbeddedFile, Pages
from ..inputs.font_files import FontFile
from .contents import CASE, MANIFEST, RESULT, as_json


class Draft(NamedTuple):
    html: str
    case: bytes
    result: bytes
    manifest: dict[str, Any]
    date: datetime.date | None
    fonts: tuple[FontFile, ...] = ()


class Printed(NamedTuple):
    pdf: bytes
    unprintable: list[str]


def print_draft(draft: Draft) -> Printed:
    pages = Pages(draft.html, draft.fonts)
    files = [
        EmbeddedFile(CASE, draft.case, "application/yaml", "Source"),
        EmbeddedFile(RESULT, draft.result, "application/json", "Data"),
        EmbeddedFile(MANIFEST, as_json(draft.manifest | {"pages": len(pages)}), "application/json", "Supplement"),
    ]
    return Printed(pages.write(files, draft.date), pages.unprintable)
