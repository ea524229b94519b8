"""A cell or a heading refers to a footnote by a mark, such as `*`, `²` or `1)`."""

import re
import unicodedata
from collections.abc import Iterable

from ..errors import printable
from ..messages import Message
from ..spreadsheets.rows import Row

_ONE_MARK = "|".join(
    (
        r"\s?[*†‡]{1,3}\)?",
        r"\s?⁽?[¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ]⁰?⁾?",
        r"\s?\([1-9a-f]\)|\s\[[1-9]\]",
        r"\s[1-9][0-9]?\)",  # it needs the space: in `1451)` nobody can tell where the number ends
        r"(?:\s|(?<=[0-9\])]))[a-z]\)",
    )
)
_AT_END = re.compile(rf"(?:(?:{_ONE_MARK}|\s\w(?:, ?\w){{1,3}}\)),?){{1,4}}$")
_AT_START = re.compile(rf"(?:{_ONE_MARK})(?=\s|$|[^\W\d])")


def split_mark(text: str) -> tuple[str, str]:
    """Give the text without the marks at its end, and those marks."""
    found = _AT_END.search(text, max(len(text) - 30, 1))
    if not found or text.count("(", 0, found.start()) > text.count(")", 0, found.start()):
        return text, ""
    return text[: found.start()].rstrip(), found[0].strip()


def _plain(mark: str) -> str:
    return unicodedata.normalize("NFKC", mark).strip(" ()[],")


def mark_of(row: Row) -> str | None:
    """Give the mark that a footnote's row begins with, or None for any other row."""
    found = _AT_START.match(" " + row.own[0]) if len(row.own) <= 2 else None
    return _plain(found[0]) if found else None


def reference(mark: str, notes: Iterable[Row]) -> Message:
    """Name a footnote for a warning, with its text if the table has it."""
    for row in notes:
        if mark_of(row) == _plain(mark):
            return Message("catalog.footnote", mark=_plain(mark), text=printable(" ".join(row.own)[:200]))
    return Message("catalog.footnote_not_found", mark=_plain(mark))
