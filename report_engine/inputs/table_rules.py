"""Makers' tables of one kind of product have habits and traps of their own."""

from collections.abc import Sequence

from .messages import Message


class TableRules:
    """These rules hold for most catalogues. A kind of product overrides those that differ for it."""

    skips_incomplete_rows = False
    """If so, a row that lacks a required rating is skipped with a warning. Otherwise it is an error."""
    takes_unknown_symbols = True
    """If so, any plain symbol may follow a name that we know. Otherwise only those in the model's `headings` may."""
    unneeded = ""
    """Makers call so the usual columns that we do not need, written as in `headings`. They get no warning."""

    def tidied(self, heading: str) -> str:
        """Give the heading without what does not change its meaning."""
        return heading

    def doubt(self, name: str, heading: str, header: Sequence[str]) -> Message | None:
        """Say why a heading that sounds like our column `name` is read only if the user maps it."""
        return None

    def fault(self, name: str, heading: str) -> Message | None:
        """Say why a heading cannot be our column `name`, even if the user maps it."""
        return None
