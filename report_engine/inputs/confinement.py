"""Keeping all reading inside one folder, for the app. The commands read wherever a case points."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from ..resources import PACKAGE, TEMPLATES

OUTSIDE = "is outside the project folder, where the app reads and writes nothing; copy it into the project"

_FOLDER: ContextVar[Path | None] = ContextVar("folder", default=None)
_WORDING = (TEMPLATES.resolve(), PACKAGE)


@contextmanager
def confined_to(folder: Path) -> Iterator[None]:
    before = _FOLDER.set(Path(os.path.realpath(folder)))
    try:
        yield
    finally:
        _FOLDER.reset(before)


def is_inside(path: Path, *folders: Path) -> bool:
    """Once its links are followed."""
    # On Windows, merely looking at another computer's share would call that computer.
    if path.drive and all(path.drive.lower() != folder.drive.lower() for folder in folders):
        return False
    try:
        return any(map(Path(os.path.realpath(path)).is_relative_to, folders))
    except (OSError, ValueError):
        return False


def is_out_of_reach(path: Path) -> bool:
    return (folder := _FOLDER.get()) is not None and not is_inside(path, folder, *_WORDING)
