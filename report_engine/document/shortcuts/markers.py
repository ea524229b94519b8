"""WeasyPrint's own style sheet gives every element six markers, for lists and footnotes. A report has neither."""

import copy
import re
from functools import cache
from typing import Any

_NEEDS_MARKERS = re.compile(r"(?i)<li\b|<summary|list-item|footnote|note\(")


def without_unused_markers(source: Any, html: str) -> Any:
    """A company's templates may have lists, and then all stays."""
    if not _NEEDS_MARKERS.search(html):
        source._ua_stylesheets = lambda forms=False: [_trimmed()]
    return source


@cache
def _trimmed() -> Any:
    from weasyprint.html import UA_STYLESHEET

    sheet = copy.copy(UA_STYLESHEET)
    sheet.matcher = copy.copy(sheet.matcher)
    kept = (
        rule for rule in sheet.matcher.other_selectors if not str(rule[3]).startswith(("marker", "footnote", "note"))
    )
    sheet.matcher.other_selectors = list(kept)
    return sheet
