"""What the command line changes about every case of a run."""

from typing import NamedTuple


class Options(NamedTuple):
    language: str | None = None
    settings: tuple[str, ...] = ()
    """Each as KEY=VALUE."""
