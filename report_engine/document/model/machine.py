"""What a machine's report has beyond its parts' own chapters, as the templates see it."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from markupsafe import Markup, escape

from ...sheet.sizing import Part, Pick
from ...sheet.text import say
from ...sheet.verdicts import Verdict
from ..text.localizer import Localizer
from .chapters import Chapters, View
from .checks import product_name, what_to_ask
from .report import Calculation, Report
from .standings import NOT_CHECKED, ON_HOLD, link_of, standing_of
from .summary import own_method_notices, summary

_MOST_PARTS_IN_FULL_CONTENTS = 6


def machine_chapters(report: Report, localizer: Localizer, writer: Chapters) -> list[View]:
    """The list of what to order, then each part's summary with its chapters one level below."""
    rows = _to_order(report.members, localizer)
    bases = list(dict.fromkeys(row["basis"] for row in rows if row["basis"]))
    order = {"rows": rows, "bases": bases, "has_one_on_hold": any(row["standing"] == ON_HOLD for row in rows)}
    chapters: list[View] = [{"kind": "order", "title": localizer("heading.order"), **order}]
    for member in report.members:
        below = [chapter | {"level": 2} for chapter in writer.of(member.sizing)]
        head = {
            "kind": "part",
            "title": _title(member, localizer),
            "name": member.name,
            "method": localizer.phrase(member.method),
            "has_own_title": bool(member.title),
            "notes": member.notes or "",
            "summary": summary(member, report, localizer, writer.anchors),
        }
        chapters += [head, *below]
    return chapters


def overview(report: Report, localizer: Localizer, chapters: Sequence[View]) -> dict[str, Any]:
    """Page one."""
    places = [place for place, chapter in enumerate(chapters, 1) if chapter["kind"] == "part"]
    lines = [
        {
            "name": member.name,
            "title": escape(member.title or "") or localizer.phrase(member.method),
            "anchor": f"chapter-{place}",
            "units": [product_name(pick, part, localizer) for part in member.sizing.parts for pick in part.picks],
            "verdict": member.sizing.verdict.value,
            "utilisation": member.sizing.peak_utilisation,
        }
        for member, place in zip(report.members, places, strict=True)
    ]
    outcomes = [
        localizer(f"outcome.{verdict}", checks=", ".join(names))
        for verdict in (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.WARNING)
        if (names := [member.name for member in report.members if member.sizing.verdict is verdict])
    ]
    return {
        "parts": lines,
        "outcome": Markup(" ").join(outcomes) or localizer("machine.all_pass"),
        "notices": own_method_notices(report.sizing, localizer),
        "contents_level": 2 if len(lines) <= _MOST_PARTS_IN_FULL_CONTENTS else 1,
    }


def _title(member: Calculation, localizer: Localizer) -> Markup:
    return localizer("report.labelled", label=member.name, text=member.title or member.method)


def _to_order(members: Sequence[Calculation], localizer: Localizer) -> list[View]:
    """Equal lines are counted."""
    lines: dict[Hashable, View] = {}
    for member in members:
        for line in _lines(member, localizer):
            line |= _verdict_of(line["standing"], localizer)
            sameness = tuple(line.values()) if line["is_orderable"] else len(lines)
            lines.setdefault(sameness, line | {"parts": []})["parts"].append(member.name)
    return list(lines.values())


def _verdict_of(standing: str, localizer: Localizer) -> View:
    """A company's template may know only the four verdicts. It then shows one that has no tick."""
    if standing in (NOT_CHECKED, ON_HOLD):
        return {"verdict": Verdict.INCOMPLETE.value, "instead_of_verdict": localizer(f"verdict.{standing}")}
    return {"verdict": standing, "instead_of_verdict": None}


def _lines(member: Calculation, localizer: Localizer) -> Iterator[View]:
    for part in member.sizing.parts:
        for pick in part.picks:
            yield {
                "kind": localizer.phrase(pick.title),
                "name": product_name(pick, part, localizer),
                "ask": _specification(pick, part, localizer) if pick.selected else what_to_ask(part, localizer),
                "standing": standing_of(pick, part, member.sizing),
                "basis": _doubtful_basis(pick),
                # Two products without a designation may differ in every rating.
                "is_orderable": bool(pick.selected and pick.product and pick.product.name != say("unit.unnamed")),
            }
        for accessory in () if part.lacks_product else part.sheet.accessories:
            kind, name = map(localizer.phrase, accessory)
            yield {
                "kind": kind,
                "name": name,
                "ask": None,
                "standing": NOT_CHECKED,
                "basis": None,
                "is_orderable": True,
            }


def _specification(pick: Pick, part: Part, localizer: Localizer) -> Markup | None:
    link = link_of(pick, part)
    return localizer.phrase(link.specification) if link and link.specification else None


def _doubtful_basis(pick: Pick) -> str | None:
    return pick.product.basis if pick.selected and pick.product and not pick.product.is_first_hand else None
