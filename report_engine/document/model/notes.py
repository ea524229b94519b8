"""The last chapter has the numbered notes and the sources."""

from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from ...sheet.equations import Reference
from ...sheet.records import Check, Step
from ...sheet.sizing import ProductLabel, Sizing
from ...sheet.text import Text, say
from ..text.localizer import Localizer
from .checks import basis_of
from .headings import Headed
from .report import Report

_KINDS = ("notice", "assumption", "departure", "advice", "remark")


@dataclass(frozen=True, kw_only=True)
class NumberedNote:
    """Steps refer to a note by its number."""

    number: int
    text: Markup


@dataclass(frozen=True, kw_only=True)
class NoteGroup:
    """These are the notes of one kind, such as the assumptions."""

    heading: Markup
    notes: list[NumberedNote]


@dataclass(frozen=True, kw_only=True)
class NotesChapter(Headed):
    """This chapter closes every report."""

    kind: Literal["notes"] = "notes"
    groups: list[NoteGroup]
    sources: list[Markup]


class Notes:
    """This numbers the notes of all sheets, kind by kind. With `names_parts`, a note says which parts have it."""

    def __init__(self, sizing: Sizing, localizer: Localizer, names_parts: bool = False) -> None:
        self._localizer = localizer
        self._owners: dict[Text, list[str]] = {}
        for part in sizing.parts:
            for note in part.sheet.notes:
                owners = self._owners.setdefault(note, [])
                if names_parts and part.name and part.name not in owners:
                    owners.append(part.name)
        ordered = sorted(self._owners, key=lambda note: _KINDS.index(_kind_of(note)))
        self._numbers = {note: number for number, note in enumerate(ordered, 1)}

    def numbers(self, notes: tuple[Text, ...]) -> list[int]:
        return [self._numbers[note] for note in notes]

    def groups(self) -> list[NoteGroup]:
        """Give a group for each kind of which there is a note."""
        groups = []
        for kind in _KINDS:
            if notes := [self._numbered(note) for note in self._numbers if _kind_of(note) == kind]:
                groups.append(NoteGroup(heading=self._localizer(f"heading.{kind}"), notes=notes))
        return groups

    def _numbered(self, note: Text) -> NumberedNote:
        if owners := self._owners[note]:
            label = Markup("<b>{}</b>").format(", ".join(owners))
            text = self._localizer("report.labelled", label=label, text=note)
        else:
            text = self._localizer.phrase(note)
        return NumberedNote(number=self._numbers[note], text=text)


def _kind_of(note: Text) -> str:
    return note.key.partition(".")[0]


def notes_chapter(report: Report, notes: Notes, localizer: Localizer) -> NotesChapter:
    sources = [
        *_cited_documents(report.sizing, localizer),
        *(_source_of_ratings(product, localizer) for product in products_of(report)),
        *map(localizer.phrase, report.left_out),
    ]
    return NotesChapter(title=localizer("heading.notes"), groups=notes.groups(), sources=sources)


def products_of(report: Report) -> list[ProductLabel]:
    """List once each product that the case or a variant has."""
    sizings = (report.sizing, *(variant.sizing for variant in report.variants))
    return list(dict.fromkeys(pick.product for sizing in sizings for pick in sizing.picks if pick.product))


def _references(sizing: Sizing) -> list[Reference]:
    """List the references of all steps, and then those of all checks."""
    rows = [row for part in sizing.parts for table in part.sheet.tables for row in table.rows]
    references = [row.reference for row in rows if isinstance(row, Step)]
    references += [row.condition.reference for row in rows if isinstance(row, Check)]
    return [reference for reference in references if reference]


def _cited_documents(sizing: Sizing, localizer: Localizer) -> list[Markup]:
    references = _references(sizing)
    titles = []
    for reference in references:
        if reference.title:
            titles.append(reference.title)
        elif reference.document not in ("", "ours"):
            titles.append(say(f"source.{reference.document}"))
    lines = [localizer.phrase(title) for title in dict.fromkeys(titles)]
    # An equation that we added to a manual has a number that begins with a letter.
    if any(reference.document and reference.number[0].isalpha() for reference in references):
        lines.append(localizer("report.own_numbers"))
    return lines


def _source_of_ratings(product: ProductLabel, localizer: Localizer) -> Markup:
    line = basis_of(product, localizer)
    if product.source:
        line += " " + localizer("basis.source", source=localizer.cited(product.source).rstrip("."))
    return line
