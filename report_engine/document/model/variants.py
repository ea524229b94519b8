"""The chapter that puts the variants beside the base case, as the templates see it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ...sheet.sizing import Sizing, Variant
from ..text.localizer import Localizer
from .checks import check_view, product_names
from .inputs import input_with_unit
from .report import Report

_SIDE_BY_SIDE = 3
_MOST_CHANGES = 20


def comparisons(report: Report, localizer: Localizer) -> list[dict[str, Any]]:
    starts = range(0, len(report.variants), _SIDE_BY_SIDE)
    return [_comparison(report, report.variants[start : start + _SIDE_BY_SIDE], localizer) for start in starts]


def _comparison(report: Report, variants: Sequence[Variant], localizer: Localizer) -> dict[str, Any]:
    sizings = [report.sizing, *(variant.sizing for variant in variants)]
    base = {key: old for variant in variants for key, old, _ in variant.changes}
    ratings = [base, *(base | {key: new for key, _, new in variant.changes} for variant in variants)]
    changes = [
        *changed_inputs(sizings, localizer, names_parts=bool(report.members)),
        *((key, [texts[key] or "–" for texts in ratings]) for key in base),
    ]
    checks = [dict(sizing.checks()) for sizing in sizings]
    names = {name: localizer.check_name(check) for column in reversed(checks) for name, check in column.items()}
    for sizing in sizings:
        for part in sizing.parts:
            for check in part.sheet.checks if part.name else ():
                owner = part.title
                names[part.prefix + check.condition.id] = localizer(
                    "owned", what=localizer.check_name(check), owner=owner
                )
    return {
        "names": [localizer("column.base_case"), *(variant.name for variant in variants)],
        "changes": changes[:_MOST_CHANGES],
        "more": len(changes[_MOST_CHANGES:]),
        "units": [[product_names(part, localizer) for part in sizing.parts if part.picks] for sizing in sizings],
        "verdicts": [sizing.verdict.value for sizing in sizings],
        "checks": [
            (names[name], [check_view(column[name], localizer) if name in column else None for column in checks])
            for name in dict.fromkeys(name for column in checks for name in column)
        ],
    }


def changed_inputs(
    sizings: Sequence[Sizing], localizer: Localizer, names_parts: bool
) -> Iterator[tuple[str, list[str]]]:
    columns = [dict(_inputs(sizing, localizer)) for sizing in sizings]
    for place in dict.fromkeys(place for column in columns for place in column):
        texts = [column.get(place, "–") for column in columns]
        if len(set(texts)) > 1:
            part, label, owner, _ = place
            name = localizer("owned", what=label, owner=owner) if owner else localizer.phrase(label)
            yield localizer("report.labelled", label=part, text=name) if names_parts else name, texts


def _inputs(sizing: Sizing, localizer: Localizer) -> Iterator[tuple[tuple[Any, ...], str]]:
    """An item is known by its name, so that one more in a list does not change all that follow."""
    seen: Counter[object] = Counter()
    for part in sizing.parts:
        for entry in part.sheet.inputs:
            place = part.name, entry.label, entry.owner
            seen[place] += 1
            yield (*place, seen[place]), input_with_unit(entry, localizer)
