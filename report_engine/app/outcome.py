"""The verdict and the checks that stand beside the form."""

from typing import Any

from ..document.checks import check_view, not_checked, product_names, what_to_ask
from ..document.summary import notices_of
from ..study.records import Study
from .words import Words


def outcome_of(study: Study, words: Words) -> dict[str, Any]:
    sizing = study.sizing
    return {
        "verdict": sizing.verdict.value,
        "parts": [
            {
                "name": words.phrase(part.title),
                "unit": product_names(part, words),
                "ask": what_to_ask(part, words),
                "checks": [check_view(check, words) for check in part.sheet.checks],
            }
            for part in sizing.parts
        ],
        "not_checked": not_checked(sizing, words),
        "notices": notices_of(sizing, words),
        "variants": [(name, variant.sizing.verdict.value) for name, variant in study.variants],
    }
