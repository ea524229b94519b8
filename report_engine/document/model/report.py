"""Everything that a report shows."""

import datetime
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...inputs.settings import Look
from ...sheet.expressions import Value
from ...sheet.sizing import Reserve, Sizing, Variant
from ...sheet.text import Phrase, Text
from ...sheet.verdicts import Verdict


class Calculation(NamedTuple):
    """What one summary is about: the case, or a part of a machine."""

    method: Text
    sizing: Sizing
    reserves: Sequence[Reserve] = ()
    name: str = ""
    title: str | None = None
    notes: str | None = None
    is_about_gears: bool = True


class StatedCheck(NamedTuple):
    name: Phrase
    verdict: Verdict
    actual: Value | None
    limit: Value | None
    utilisation: float | None


class Stated(NamedTuple):
    """What one report says. Each mapping is by the names that its results have."""

    verdict: Verdict
    products: dict[str, tuple[Phrase, Phrase | None]]
    """Each with its kind."""
    figures: dict[str, tuple[Phrase, Value]]
    """Each with its part, if that has a name."""
    checks: dict[str, StatedCheck]
    not_checked: dict[str, Phrase] | None
    """None for a report that does not list it."""


class Superseded(NamedTuple):
    title_block: Mapping[str, str | datetime.date | None]
    fingerprint: str
    sizing: Sizing
    """Its case as it is calculated today, for the inputs."""
    further_changes: Sequence[tuple[str, str | None, str | None]]
    """Keys that are no inputs of a sheet, with the old and the new text."""
    before: Stated
    after: Stated
    is_contradicted: bool
    """Whether today's calculation differs from what it says."""


class Report(NamedTuple):
    main: Calculation
    title_block: Mapping[str, str | datetime.date | None]
    language: str
    look: Look
    case: bytes
    """As calculated. The PDF embeds it, and the fingerprint is of it."""
    fingerprint: str
    variants: Sequence[Variant] = ()
    members: Sequence[Calculation] = ()
    """A machine's parts. `main` has all their sheets too."""
    superseded: Superseded | None = None
    files: Mapping[str, bytes] = {}
    """What the case names. The PDF embeds these too."""
    left_out: Sequence[Text] = ()
    """What the reading of its catalogues guessed or skipped."""

    @property
    def sizing(self) -> Sizing:
        return self.main.sizing
