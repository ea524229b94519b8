"""The verdict and the checks that stand beside the form."""

from typing import Any

from ...document.model.checks import not_checked, part_view
from ...document.model.summary import notices_of
from ...study.records import Study
from ..words import Words


def outcome_of(study: Study, words: Words) -> dict[str, Any]:
    sizing = study.sizing
    return {
        "verdict": sizing.verdict.value,
        "parts": [part_view(part, words, anchors={}) for part in sizing.parts],
        "not_checked": not_checked(sizing, words),
        "notices": notices_of(sizing, words),
        "variants": [(name, variant.sizing.verdict.value) for name, variant in study.variants],
    }
