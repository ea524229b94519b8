"""The document as data: page one, chapters, rows and formula trees. HTML and Word are two writers of it.

Its texts have a few marks and no other HTML: `var` for a symbol, `sub`, `sup`, `b`, `small`, and a `span`'s class.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from ...version import __version__
from ..colours import legible, palette
from ..text.localizer import Localizer
from .changes import changes
from .chapters import Chapters, View
from .machine import machine_chapters, overview
from .notes import Notes, products_of, sources
from .report import Report
from .summary import summary, title_block
from .variants import comparisons


def _numbered(chapters: Iterable[View]) -> Iterator[View]:
    major = minor = 0
    for chapter in chapters:
        level = chapter.get("level", 1)
        major, minor = (major + 1, 0) if level == 1 else (major, minor + 1)
        yield chapter | {"level": level, "number": f"{major}.{minor}" if minor else str(major)}


class Document:
    """A report in one language, with its plots drawn."""

    def __init__(self, report: Report) -> None:
        self.report, self.localizer = report, Localizer(report.language, report.look.templates)
        localizer, look = self.localizer, report.look
        notes = Notes(report.sizing, localizer, names_parts=bool(report.members))
        writer = Chapters(localizer, notes, legible(look.company.colour))
        chapters = machine_chapters(report, localizer, writer) if report.members else writer.of(report.sizing)
        if report.superseded:
            changed = changes(report, report.superseded, localizer)
            chapters.insert(0, {"kind": "changes", "title": localizer("heading.changes"), **changed})
        if report.variants:
            chapters.append(
                {"kind": "variants", "title": localizer("heading.variants"), "tables": comparisons(report, localizer)}
            )
        closing = {"groups": notes.groups(), "sources": sources(report, localizer)}
        chapters.append({"kind": "notes", "title": localizer("heading.notes"), **closing})
        self.content: dict[str, Any] = {
            "report": title_block(report, localizer),
            "method": localizer.phrase(report.main.method),
            "kind": localizer("report.kind" if report.main.is_about_gears else "report.kind_of_other"),
            "company": {"name": look.company.name, "address": look.company.address, "logo": look.logo},
            "colours": palette(look.company.colour),
            "summary": summary(report.main, report, localizer, writer.anchors),
            "machine": overview(report, localizer, chapters) if report.members else None,
            "chapters": list(_numbered(chapters)),
            "fingerprint": report.fingerprint,
            "example": any(product.basis == "example" for product in products_of(report)),
            "version": __version__,
            "paper": look.paper,
        }
