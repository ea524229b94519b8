"""Writes that leave a file whole: either as it was or as it should be."""

import contextlib
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from ..inputs.errors import cause_of, refusal
from ..inputs.messages import Message
from .interrupts import interrupt_postponed


@contextlib.contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        blocking = next(filter(os.path.isfile, path.parents), None)  # Path.is_file may itself raise
        cause = Message("writing.file_in_the_way", file=str(blocking)) if blocking else cause_of(error)
        raise refusal(path, Message("writing.failed", cause=cause)) from None


def replace_files(files: Mapping[Path, bytes], keep_mode: bool = False) -> None:
    """They change together or not at all. All are on the disk under other names before the first takes its place."""
    spares = {path: _beside(path, "part") for path in files}
    try:
        for path, spare in spares.items():
            with explained(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                with spare.open("xb") as file:
                    file.write(files[path])
                    file.flush()
                    os.fsync(file.fileno())
                if keep_mode and path.exists():
                    shutil.copymode(path, spare)
        with interrupt_postponed():
            _swap(spares)
    finally:
        _remove(spares.values())


def _beside(path: Path, suffix: str) -> Path:
    return path.with_name(f".{os.urandom(6).hex()}.{suffix}")


def _swap(spares: Mapping[Path, Path]) -> None:
    # The PDF goes first, as it is the one that a viewer holds on to.
    order = sorted(spares, key=lambda path: path.suffix != ".pdf")
    before = {path: _beside(path, "old") for path in order[:-1] if path.exists()}
    done: list[Path] = []
    try:
        for path, kept in before.items():
            with explained(path):
                _keep(path, kept)
        for path in order:
            _put_in_place(spares[path], path)
            done.append(path)
    except BaseException:
        for path in done:
            with contextlib.suppress(OSError):
                if path in before:
                    before[path].replace(path)
                else:
                    path.unlink()
        raise
    finally:
        _remove(before.values())


def _keep(path: Path, kept: Path) -> None:
    # On Windows, a link to a file that a viewer holds could not be removed again.
    if os.name != "nt":
        with contextlib.suppress(OSError):  # not every file system has links
            os.link(path, kept)
            return
    shutil.copyfile(path, kept)


def _put_in_place(spare: Path, path: Path) -> None:
    with explained(path):
        try:
            spare.replace(path)
        except PermissionError:
            raise refusal(path, Message("writing.held_open")) from None


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError):
            path.unlink()


def create_files(files: Mapping[Path, bytes]) -> None:
    """Overwrites nothing, and follows no link that stands in a file's place."""
    if taken := next((path for path in files if os.path.lexists(path)), None):
        raise refusal(taken, Message("writing.exists"))
    created: list[Path] = []
    try:
        for path, content in files.items():
            with explained(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("xb") as file:
                    created.append(path)
                    file.write(content)
    except BaseException:
        for path in created:
            path.unlink(missing_ok=True)
        raise
