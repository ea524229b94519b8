"""The marks by which a cell or a heading refers to a footnote."""

import re
import unicodedata
from collections.abc import Iterable

from ..errors import printable
from ..spreadsheets.rows import Row

_ONE = "|".join(
    (
        r"\s?[*†‡]{1,3}\)?",
        r"\s?⁽?[¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ]⁰?⁾?",
        r"\s?\([1-9a-f]\)|\s\[[1-9]\]",
        r"\s[1-9][0-9]?\)",  # it needs the space: in `1451)` nobody can tell where the number ends
        r"(?:\s|(?<=[0-9\])]))[a-z]\)",
    )
)
_AT_END = re.compile(rf"(?:(?:{_ONE}|\s\w(?:, ?\w){{1,3}}\)),?){{1,4}}$")
_AT_START = re.compile(rf"(?:{_ONE})(?=\s|$|[^\W\d])")


def split_mark(text: str) -> tuple[str, str]:
    """The text without the marks at its end, and those marks."""
    found = _AT_END.search(text, max(len(text) - 30, 1))
    if not found or text.count("(", 0, found.start()) > text.count(")", 0, found.start()):
        return text, ""
    return text[: found.start()].rstrip(), found[0].strip()


def _plain(mark: str) -> str:
    return unicodedata.normalize("NFKC", mark).strip(" ()[],")


def mark_of(row: Row) -> str | None:
    """If the row is a footnote."""
    found = _AT_START.match(" " + row.own[0]) if len(row.own) <= 2 else None
    return found and _plain(found[0])


def reference(mark: str, notes: Iterable[Row]) -> str:
    """For a warning: the footnote's mark, with its text if the table has it."""
    text = next((" ".join(row.own) for row in notes if mark_of(row) == _plain(mark)), None)
    return f"footnote {_plain(mark)}" + (f": '{printable(text[:200])}'" if text else ", which may limit it")
