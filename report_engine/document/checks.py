"""Checks and units as the templates see them."""

from typing import Any

from markupsafe import Markup

from ..sheet.records import Check, Omission
from ..sheet.sizing import Part, Sizing, UnitLabel
from ..sheet.text import say
from ..sheet.verdicts import Verdict
from .voice import Voice

_OPPOSITES = {"≤": ">", "<": "≥", "≥": "<", ">": "≤"}


def check_view(check: Check, voice: Voice) -> dict[str, Any]:
    condition = check.condition
    actual, limit = voice.sides(check)
    met = not check.actual or not check.limit or condition.holds(check.actual.number, check.limit.number)
    return {
        "name": voice.check_name(check),
        "verdict": check.verdict.value,
        "actual": actual,
        "limit": limit,
        "actual_symbol": voice.symbol(condition.actual),
        "limit_symbol": voice.symbol(condition.limit),
        "compared": bool(check.actual and check.limit),
        "relation": condition.relation,
        "found_relation": condition.relation if met else _OPPOSITES[condition.relation],
        "utilisation": check.utilisation,
        "remedy": check.remedy and voice.phrase(check.remedy),
    }


def unit_name(part: Part, voice: Voice) -> Markup:
    """Never the bare name of a unit that was not selected."""
    if part.unit is None:
        return voice("selection.none")
    if part.selected is None:
        cause = "selection.none_holds" if part.sheet.verdict is Verdict.FAIL else "selection.none_verified"
        return voice(cause) + "; " + voice("selection.nearest", unit=part.unit.name)
    return voice.phrase(part.unit.name)


def basis_of(unit: UnitLabel, voice: Voice) -> Markup:
    return voice("basis.of", unit=unit.name, basis=say(f"basis.{unit.basis}"))


def what_to_ask(part: Part, voice: Voice) -> Markup | None:
    if part.selected is not None or not part.sheet.required:
        return None
    return voice(
        "selection.ask", ratings=Markup("; ").join(voice.equation(least, "≥") for least in part.sheet.required)
    )


def not_checked(sizing: Sizing, voice: Voice) -> list[Markup]:
    """A line for each part. It names the part only where there are several."""
    lines = []
    for part in sizing.parts:
        line = Markup(" · ").join(_omission(omission, voice) for omission in part.sheet.not_checked)
        if line and len(sizing.parts) > 1:
            line = voice("report.labelled", label=say(f"part.{part.method}"), text=line)
        lines.append(line)
    return [line for line in lines if line]


def _omission(omission: Omission, voice: Voice) -> Markup:
    name = Markup("<b>{}</b>").format(voice(f"not_checked.{omission.key}"))
    return voice("owned", what=name, owner=omission.figure) if omission.figure else name
