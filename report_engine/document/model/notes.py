"""The numbered notes and the sources."""

from typing import Any

from markupsafe import Markup

from ...sheet.records import Check, Step
from ...sheet.sizing import ProductLabel, Sizing
from ...sheet.text import Text, say
from ..text.localizer import Localizer
from .checks import basis_of
from .report import Report

_KINDS = ("notice", "assumption", "departure", "advice", "remark")


class Notes:
    def __init__(self, sizing: Sizing, localizer: Localizer, names_parts: bool = False) -> None:
        self._localizer = localizer
        self._owners: dict[Text, list[str]] = {}
        for part in sizing.parts:
            for note in part.sheet.notes:
                self._owners.setdefault(note, []).extend([part.name] if names_parts and part.name else [])
        ordered = sorted(self._owners, key=lambda note: _KINDS.index(_kind(note)))
        self._numbers = {note: number for number, note in enumerate(ordered, 1)}

    def numbers(self, notes: tuple[Text, ...]) -> list[int]:
        return [self._numbers[note] for note in notes]

    def _of_kind(self, kind: str) -> list[dict[str, Any]]:
        listed = ((note, number) for note, number in self._numbers.items() if _kind(note) == kind)
        return [{"number": number, "text": self._text(note)} for note, number in listed]

    def _text(self, note: Text) -> Markup:
        owners = ", ".join(dict.fromkeys(self._owners[note]))
        if not owners:
            return self._localizer.phrase(note)
        return self._localizer("report.labelled", label=Markup("<b>{}</b>").format(owners), text=note)

    def groups(self) -> list[dict[str, Any]]:
        groups = ({"heading": self._localizer(f"heading.{kind}"), "notes": self._of_kind(kind)} for kind in _KINDS)
        return [group for group in groups if group["notes"]]


def _kind(note: Text) -> str:
    return note.key.partition(".")[0]


def products_of(report: Report) -> list[ProductLabel]:
    sizings = (report.sizing, *(variant.sizing for variant in report.variants))
    return list(dict.fromkeys(pick.product for sizing in sizings for pick in sizing.picks if pick.product))


def sources(report: Report, localizer: Localizer) -> list[Markup]:
    rows = [row for part in report.sizing.parts for table in part.sheet.tables for row in table.rows]
    references = [row.reference for row in rows if isinstance(row, Step)]
    references += [row.condition.reference for row in rows if isinstance(row, Check)]
    cited = [reference for reference in references if reference]
    titles = (
        one.title or say(f"source.{one.document}") for one in cited if one.title or one.document not in ("", "ours")
    )
    lines = list(map(localizer.phrase, dict.fromkeys(titles)))
    if any(reference.document and reference.number[0].isalpha() for reference in cited):
        lines.append(localizer("report.own_numbers"))
    for product in products_of(report):
        source = (
            " " + localizer("basis.source", source=localizer.cited(product.source).rstrip("."))
            if product.source
            else ""
        )
        lines.append(basis_of(product, localizer) + source)
    return [*lines, *map(localizer.phrase, report.left_out)]
