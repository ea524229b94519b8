"""The chapter of a selection says which product was taken, and why the smaller ones were not."""

from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from ...sheet.sizing import Part, Pick, Trial
from ...sheet.verdicts import Verdict
from ..text.localizer import Localizer
from .checks import PrintedCheck, printed_check, what_to_ask
from .headings import Headed


@dataclass(frozen=True, kw_only=True)
class RejectedProduct:
    """This product was calculated and not taken."""

    name: Markup
    verdict: Verdict
    missed: list[PrintedCheck]
    """These are the checks that gave it its verdict."""


@dataclass(frozen=True, kw_only=True)
class SelectionChapter(Headed):
    """This chapter is about one product that was selected by itself."""

    kind: Literal["selection"] = "selection"
    text: Markup
    ask: Markup | None
    """If no product was found, it says which ratings to ask a maker for."""
    rejected: list[RejectedProduct]


def selection_chapter(pick: Pick, part: Part, localizer: Localizer) -> SelectionChapter:
    title = localizer("heading.selection")
    if len(part.picks) > 1:
        title = localizer("owned", what=title, owner=pick.title)
    outcome = _outcome(pick, part.sheet.verdict)
    return SelectionChapter(
        title=title,
        text=localizer(f"selection.{outcome}", unit=pick.product.name if pick.product else ""),
        ask=what_to_ask(part, localizer),
        rejected=[_rejected(trial, localizer) for trial in pick.rejected],
    )


def _outcome(pick: Pick, verdict: Verdict) -> str:
    """Give the end of the wording's key that says how the selection came out."""
    if pick.named:
        return "named"
    if pick.product is None:
        return "empty"
    return verdict.value if verdict.holds else "missed"


def _rejected(trial: Trial, localizer: Localizer) -> RejectedProduct:
    return RejectedProduct(
        name=localizer.phrase(trial.product.name),
        verdict=trial.verdict,
        missed=[printed_check(check, localizer) for check in trial.missed if check.verdict is trial.verdict],
    )
