"""The command line may change every case of a run."""

from typing import NamedTuple


class Options(NamedTuple):
    language: str | None = None
    settings: tuple[str, ...] = ()
    """Each is written as KEY=VALUE."""
