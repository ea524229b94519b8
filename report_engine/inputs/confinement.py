"""The app reads only inside its project folder. The commands read wherever a case points."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from ..resources import PACKAGE, TEMPLATES
from .errors import InputError, printable, refusal
from .messages import Message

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
    """Tell whether a path lies in one of the folders, once its links are followed."""
    # On Windows, merely looking at another computer's share would call that computer.
    if path.drive and all(path.drive.lower() != folder.drive.lower() for folder in folders):
        return False
    try:
        return any(map(Path(os.path.realpath(path)).is_relative_to, folders))
    except (OSError, ValueError):
        return False


def refusal_of_outside(path: Path) -> InputError:
    return refusal(printable(str(path)), Message("file.outside_project"))


def is_out_of_reach(path: Path) -> bool:
    return (folder := _FOLDER.get()) is not None and not is_inside(path, folder, *_WORDING)
