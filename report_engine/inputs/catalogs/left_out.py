"""The reader of a report sees no warning, so the report says what the reading of a catalogue guessed or left out."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ...sheet.text import Text, say

_MOST_LINES = 10


class LeftOut(NamedTuple):
    rows: Collection[int] = ()
    """The rows in these lines were skipped."""
    ratings: Collection[int] = ()
    """The rows in these lines were read without one of their ratings."""
    sheets: Sequence[str] = ()
    has_doubtful_encoding: bool = False

    def sentences(self, file: str) -> Iterator[Text]:
        if self.rows:
            yield say("catalog.rows_skipped", file=file, lines=_first_few(self.rows))
        if self.ratings:
            yield say("catalog.ratings_missing", file=file, lines=_first_few(self.ratings))
        if self.sheets:
            yield say("catalog.sheets_unread", file=file, sheets=", ".join(self.sheets))
        if self.has_doubtful_encoding:
            yield say("catalog.encoding_guessed", file=file)


def _first_few(lines: Collection[int]) -> str:
    listed = ", ".join(map(str, sorted(lines)[:_MOST_LINES]))
    return f"{listed}, …" if len(lines) > _MOST_LINES else listed
