"""The chapter that puts the variants beside the base case, as the templates see it."""

import re
from collections.abc import Sequence
from typing import Any

from ..sheet.sizing import Variant
from .checks import check_view, unit_name
from .report import Report
from .voice import Voice

_SIDE_BY_SIDE = 3
_MOST_CHANGES = 20


def comparisons(report: Report, voice: Voice) -> list[dict[str, Any]]:
    starts = range(0, len(report.variants), _SIDE_BY_SIDE)
    return [_comparison(report, report.variants[start : start + _SIDE_BY_SIDE], voice) for start in starts]


def _comparison(report: Report, variants: Sequence[Variant], voice: Voice) -> dict[str, Any]:
    sizings = [report.sizing, *(variant.sizing for variant in variants)]
    base = {key: old for variant in variants for key, old, _ in variant.changes}
    texts = [base, *(base | {key: new for key, _, new in variant.changes} for variant in variants)]
    changes = [(key, [_localised(column[key], voice) for column in texts]) for key in list(base)[:_MOST_CHANGES]]
    checks = [dict(sizing.checks()) for sizing in sizings]
    names = {name: voice.check_name(check) for column in reversed(checks) for name, check in column.items()}
    for sizing in sizings:
        for part in sizing.parts[1:]:
            for check in part.sheet.checks:
                owner = voice(f"part.{part.method}")
                names[part.prefix + check.condition.id] = voice("owned", what=voice.check_name(check), owner=owner)
    return {
        "names": [voice("column.base_case"), *(variant.name for variant in variants)],
        "changes": changes,
        "more": len(base) - len(changes),
        "units": [[unit_name(part, voice) for part in sizing.parts] for sizing in sizings],
        "verdicts": [sizing.verdict.value for sizing in sizings],
        "checks": [
            (names[name], [check_view(column[name], voice) if name in column else None for column in checks])
            for name in dict.fromkeys(name for column in checks for name in column)
        ],
    }


def _localised(text: str | None, voice: Voice) -> str:
    return re.sub(r"^(-?\d+)\.(?=\d+(?: |$))", rf"\1{voice.decimal_sign}", text) if text else "–"
