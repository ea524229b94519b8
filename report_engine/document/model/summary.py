"""The summary on page one, or at the head of a machine's part, as the templates see it."""

import datetime
import math
from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup, escape

from ...sheet.expressions import Value
from ...sheet.sizing import Reserve, Sizing
from ..colours import legible
from ..figures.train import draw_train, stations
from ..text.localizer import Localizer, with_unit
from ..text.numbers import Numeral
from .checks import doubtful_bases, not_checked, part_view
from .report import Calculation, Report

_MOST_NOTICES = 8
_LINES_BELOW_KEY_FIGURES = 29
_FEWER_LINES_ON = {"Letter": 4.3}


def title_block(report: Report, localizer: Localizer) -> dict[str, Markup]:
    block = {name: escape(dated(text, report.language) or "") for name, text in report.title_block.items()}
    return block | {"title": block["title"] or localizer.phrase(report.main.method)}


def dated(text: str | datetime.date | None, language: str) -> str | None:
    if not isinstance(text, datetime.date):
        return text
    from babel.dates import format_date

    return format_date(text, "long", locale={"en": "en_GB"}.get(language, language))


def summary(
    calculation: Calculation, report: Report, localizer: Localizer, anchors: Mapping[int, str]
) -> dict[str, Any]:
    sizing = calculation.sizing
    parts = sizing.parts
    notices = notices_of(sizing, localizer)
    if len(notices) > _MOST_NOTICES:
        notices[_MOST_NOTICES:] = [localizer("variants.more", count=len(notices) - _MOST_NOTICES)]
    remedies: dict[Markup, list[Markup]] = {}
    for _, check in sizing.checks():
        if check.remedy:
            remedies.setdefault(localizer.phrase(check.remedy), []).append(localizer.check_name(check))
    omitted = not_checked(sizing, localizer)
    heading = localizer("heading.not_checked")
    # A machine has no one chain; each of its parts has.
    chain = stations(sizing, localizer) if calculation.name or not report.members else []
    spare_lines = _spare_lines(calculation, report, [*omitted, *remedies, *notices]) - 3 * bool(chain)
    saved_if_dense = 3 + 0.3 * len(list(sizing.checks()))
    return {
        "spare_lines": spare_lines,
        "may_overflow": spare_lines + saved_if_dense < 0,
        "train": chain and {"stations": chain, "svg": draw_train(chain, legible(report.look.company.colour))},
        "not_checked": omitted,
        "verdict": sizing.verdict.value,
        "parts": [part_view(part, localizer, anchors) for part in parts],
        "figures": [_key_figure(value, localizer) for value in _key_figures(sizing)],
        "remedies": [{"checks": Markup(", ").join(names), "text": text} for text, names in remedies.items()],
        "other_notices": notices,
        # For a company's own page one, which may know nothing of `not_checked`.
        "notices": [*(localizer("report.labelled", label=heading, text=line) for line in omitted), *notices],
        "reserves": [_reserve(reserve, sizing, localizer) for reserve in calculation.reserves],
        "provisos": list(dict.fromkeys(localizer.phrase(one.proviso) for one in calculation.reserves if one.proviso)),
    }


def notices_of(sizing: Sizing, localizer: Localizer) -> list[Markup]:
    """What must be read together with the verdict."""
    notices = [notice for part in sizing.parts for notice in doubtful_bases(part, localizer)]
    noted = [skipped.reason for skipped in sizing.skipped]
    noted += [note for part in sizing.parts for note in part.sheet.notes if note.key.startswith("notice.")]
    notices += map(localizer.phrase, dict.fromkeys(noted))
    own = own_method_notices(sizing, localizer)
    return [*own, *(notice for notice in notices if notice not in own)]


def own_method_notices(sizing: Sizing, localizer: Localizer) -> list[Markup]:
    """These come first, so that no other notice pushes them off page one."""
    notes = (
        note
        for part in sizing.parts
        for note in part.sheet.notes
        if note.key in ("notice.own_method", "notice.own_extension")
    )
    return list(map(localizer.phrase, dict.fromkeys(notes)))


def _spare_lines(calculation: Calculation, report: Report, paragraphs: Sequence[str]) -> int:
    """An estimate, on the low side, of the room that is left on page one."""
    parts = calculation.sizing.parts
    typed = [line for text in report.title_block.values() for line in str(text or "").splitlines()]
    rows = 1.3 * sum(len(part.sheet.checks) + 2 * bool(part.prefix) + 2 * part.lacks_product for part in parts)
    lines = sum(1.5 + len(Markup(text).striptags()) // 100 for text in paragraphs)
    lines += sum(len(line) // 40 for line in typed) + max(len(typed) - 8, 0)
    lines += _FEWER_LINES_ON.get(report.look.paper, 0)
    return int(_LINES_BELOW_KEY_FIGURES - rows - lines - 5 * bool(calculation.reserves) - 3 * bool(paragraphs))


def _key_figures(sizing: Sizing) -> list[Value]:
    """Of a later part only the last, which is what the drive train ends in."""
    later = [value for part in sizing.parts[1:] for value in part.sheet.key_figures[-1:]][:5]
    return [*sizing.parts[0].sheet.key_figures[: 6 - len(later)], *later]


def _key_figure(value: Value, localizer: Localizer) -> dict[str, Markup]:
    return {
        "name": localizer.meaning(value.symbol),
        "symbol": localizer.symbol(value.symbol),
        "value": localizer.value(value),
    }


def _reserve(reserve: Reserve, sizing: Sizing, localizer: Localizer) -> dict[str, Markup]:
    percent = 100 * (reserve.factor - 1)
    floored = f"{math.floor(10 * percent) / 10:g}" if percent < 10 else str(math.floor(percent))
    share = with_unit(localizer.numeral(Numeral(floored)), "%")
    text = localizer("reserve.unlimited", share=share)
    if reserve.limit:
        name = localizer.check_name(reserve.limit)
        if len(sizing.parts) > 1:
            name = localizer("owned", what=name, owner=sizing.parts[reserve.part].title)
        text = localizer("reserve.limited", share=share, check=name)
    return {"name": localizer(f"reserve.{reserve.of}"), "text": text}
