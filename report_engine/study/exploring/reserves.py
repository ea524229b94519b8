"""A reserve is how much more load or speed the chosen products would take."""

import re
from collections.abc import Mapping
from typing import Any

from ...framework.slots import Supply
from ...inputs.model import Model
from ...memory import release
from ...sheet.quantity import Quantity
from ...sheet.records import Check
from ...sheet.sizing import Reserve
from ..records import Study

# Resonances make the torsion factor rise and fall, so the first limit is sought step by step and then closed in on.
_STEP = 1.04
_FURTHEST = 5.0
_HALVINGS = 9


def reserves(study: Study) -> tuple[Reserve, ...]:
    method = study.loaded.method
    if not method.growth or not study.sizing.verdict.holds:
        return ()
    growth = method.growth(study.loaded.case)
    found = (_reserve(study, name, keys) for name, keys in (("load", growth.load), ("speed", growth.speed)) if keys)
    return tuple(reserve._replace(proviso=growth.proviso) for reserve in found)


def _reserve(study: Study, name: str, keys: Mapping[str, int]) -> Reserve:
    supplies = {slot: Supply(selection.product, ()) for slot, selection in study.selections.items()}

    def missed(factor: float) -> tuple[Check, int] | None:
        """Give the first check that does not hold at this factor, with the place of its part."""
        release()  # the trial before has left its arrays in cycles
        sizing = study.loaded.method.size(_scaled(study.loaded.case, keys, factor), supplies).sizing
        for place, part in enumerate(sizing.parts):
            for check in part.sheet.checks:
                if not check.verdict.holds:
                    return check, place
        return None

    safe = 1.0
    while True:
        beyond = min(safe * _STEP, _FURTHEST)
        if limit := missed(beyond):
            break
        if beyond == _FURTHEST:
            return Reserve(name, _FURTHEST, None)
        safe = beyond
    for _ in range(_HALVINGS):
        middle = (safe + beyond) / 2
        if check := missed(middle):
            beyond, limit = middle, check
        else:
            safe = middle
    return Reserve(name, safe, *limit)


def _scaled(content: Any, keys: Mapping[str, int], factor: float, path: str = "") -> Any:
    """Give a case in which each quantity that one of the `keys` matches has grown by the factor."""
    if isinstance(content, Quantity):
        exponent = next((exponent for key, exponent in keys.items() if re.fullmatch(key, path[1:])), 0)
        return content.times(factor**exponent) if exponent else content
    if isinstance(content, Model):
        inner = (
            (name, value) for name, value in vars(content).items() if value is not None and not name.endswith("catalog")
        )
        return content.model_copy(
            update={name: _scaled(value, keys, factor, f"{path}.{name}") for name, value in inner}
        )
    if isinstance(content, list):
        return [_scaled(entry, keys, factor, f"{path}.{index}") for index, entry in enumerate(content)]
    return content
