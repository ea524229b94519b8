"""The verdict and the checks that stand beside the form."""

from typing import Any

from ..document.checks import check_view, doubtful_bases, not_checked, product_names, what_to_ask
from ..document.summary import own_method_notices
from ..study.records import Study
from .words import Words


def outcome_of(study: Study, words: Words) -> dict[str, Any]:
    sizing = study.sizing
    notices = [
        *own_method_notices(sizing, words),
        *(notice for part in sizing.parts for notice in doubtful_bases(part, words)),
        *(words.phrase(skipped.reason) for skipped in sizing.skipped),
    ]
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
        "notices": list(dict.fromkeys(notices)),
        "variants": [(name, variant.sizing.verdict.value) for name, variant in study.variants],
    }
