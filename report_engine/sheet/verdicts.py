"""There are four verdicts, in order from the best to the worst."""

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    PASS = "pass"
    WARNING = "warning"
    INCOMPLETE = "incomplete"
    FAIL = "fail"

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def holds(self) -> bool:
        return self in (Verdict.PASS, Verdict.WARNING)


_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Give the worst verdict. With nothing checked, nothing has passed."""
    return max(verdicts, key=_RANKS.__getitem__, default=Verdict.INCOMPLETE)


def is_as_expected(verdict: str, expected: str | None) -> bool:
    """Tell whether the design holds, or for a case with `expect`, whether it has exactly that verdict."""
    return Verdict(verdict).holds if expected is None else verdict == expected
