"""A machine's report lists its parts on page one, and gives each part a summary of its own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from markupsafe import Markup, escape

from ...sheet.verdicts import Verdict
from ..text.localizer import Localizer
from .chapters import SheetChapter, SheetChapters
from .checks import product_name
from .headings import Headed
from .report import Calculation, Report
from .summary import Summary, own_method_notices, summary_of

_MOST_PARTS_IN_FULL_CONTENTS = 6


@dataclass(frozen=True, kw_only=True)
class PartChapter(Headed):
    """This chapter sums up one part of a machine. The part's own chapters follow it, one level below."""

    kind: Literal["part"] = "part"
    name: str
    method: Markup
    has_own_title: bool
    """If it is false, the chapter's title names the method already."""
    notes: str
    summary: Summary


@dataclass(frozen=True, kw_only=True)
class PartLine:
    """This is a part's line on page one."""

    name: str
    title: Markup
    anchor: str
    units: list[Markup]
    """These are the names of its products."""
    verdict: Verdict
    utilisation: float | None


@dataclass(frozen=True, kw_only=True)
class MachineOverview:
    """This is what page one says of a machine."""

    parts: list[PartLine]
    outcome: Markup
    notices: list[Markup]
    contents_level: int
    """The table of contents lists the chapters down to this level."""


def part_chapters(
    member: Calculation, report: Report, localizer: Localizer, sheets: SheetChapters
) -> list[PartChapter | SheetChapter]:
    """Give a part's summary, and its chapters one level below."""
    # These are made first, since the summary links to their steps.
    below = [replace(chapter, level=2) for chapter in sheets.of(member.sizing)]
    head = PartChapter(
        title=localizer("report.labelled", label=member.name, text=member.title or member.method),
        name=member.name,
        method=localizer.phrase(member.method),
        has_own_title=bool(member.title),
        notes=member.notes or "",
        summary=summary_of(member, report, localizer, sheets.anchors),
    )
    return [head, *below]


def machine_overview(report: Report, localizer: Localizer, chapters: Sequence[Headed]) -> MachineOverview:
    places = [place for place, chapter in enumerate(chapters, 1) if isinstance(chapter, PartChapter)]
    lines = [_line(member, place, localizer) for member, place in zip(report.members, places, strict=True)]
    return MachineOverview(
        parts=lines,
        outcome=_outcome(lines, localizer),
        notices=own_method_notices(report.sizing, localizer),
        contents_level=2 if len(lines) <= _MOST_PARTS_IN_FULL_CONTENTS else 1,
    )


def _line(member: Calculation, place_of_chapter: int, localizer: Localizer) -> PartLine:
    sizing = member.sizing
    return PartLine(
        name=member.name,
        title=escape(member.title) if member.title else localizer.phrase(member.method),
        anchor=f"chapter-{place_of_chapter}",
        units=[product_name(pick, part, localizer) for part in sizing.parts for pick in part.picks],
        verdict=sizing.verdict,
        utilisation=sizing.peak_utilisation,
    )


def _outcome(lines: Sequence[PartLine], localizer: Localizer) -> Markup:
    """Name the parts that do not pass, the worst first."""
    sentences = []
    for verdict in Verdict.FAIL, Verdict.INCOMPLETE, Verdict.WARNING:
        if names := [line.name for line in lines if line.verdict is verdict]:
            sentences.append(localizer(f"outcome.{verdict}", checks=", ".join(names)))
    return Markup(" ").join(sentences) or localizer("machine.all_pass")
