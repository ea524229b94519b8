"""A remedy's figure is tried on the case before a reader is told to use it."""

from collections.abc import Sequence
from typing import Any

from ...sheet.expressions import Value
from ...sheet.quantity import Quantity
from ...sheet.records import Check, Proposal
from ...sheet.sizing import Sizing
from ...sheet.text import in_turn, say
from ..records import Loaded


def with_true_remedies(sizing: Sizing, loaded: Loaded) -> Sizing:
    """Replace each figure that would break another check by a sentence on what else to change."""
    parts = []
    for part in sizing.parts:
        sheet = part.sheet
        for check in part.sheet.checks:
            own = part.prefix + check.condition.id
            if check.proposal and (broken := _broken_by(check.proposal, own, sizing, loaded)):
                cause = say("reason.would_break", check=broken.condition.name)
                sheet = sheet.with_remedy(check, in_turn(check.proposal.instead, cause))
        parts.append(part._replace(sheet=sheet))
    return sizing._replace(parts=tuple(parts))


def _broken_by(proposal: Proposal, own: str, sizing: Sizing, loaded: Loaded) -> Check | None:
    """Give a check other than its `own` that the proposal would make worse, so that it no longer holds."""
    case = loaded.case
    for key, value in proposal.changes:
        case = _changed(case, key.split("."), value)
    before = {name: check.verdict for name, check in sizing.checks()}
    for name, check in loaded.method.size(case, loaded.supplies).sizing.checks():
        is_worse = name not in before or check.verdict.rank > before[name].rank
        if name != own and is_worse and not check.verdict.holds:
            return check
    return None


def _changed(model: Any, path: Sequence[str], value: Value | None) -> Any:
    name, present = path[0], getattr(model, path[0])
    if len(path) > 1:
        return model.model_copy(update={name: _changed(present, path[1:], value)})
    if value is None:
        return model.model_copy(update={name: None})
    unit = value.symbol.unit if present is None else present.unit
    number = Quantity.of(value.number, value.symbol.unit).to(unit)
    return model.model_copy(update={name: Quantity.of(number, unit)})
