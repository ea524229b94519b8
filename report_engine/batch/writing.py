"""Writes that leave a file whole: either as it was or as it should be."""

import contextlib
import os
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..inputs.errors import refusal


@contextlib.contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        blocking = next(filter(os.path.isfile, path.parents), None)  # Path.is_file may itself raise
        cause = f"{blocking} is a file, not a folder" if blocking else error.strerror
        raise refusal(path, f"cannot be written: {cause}") from None


def replace_files(files: Mapping[Path, bytes]) -> None:
    """All are on the disk under other names before the first takes its place, so a full disk changes none."""
    spares = {path: path.with_name(f".{os.getpid()}-{number}.part") for number, path in enumerate(files)}
    try:
        for path, spare in spares.items():
            with explained(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                with spare.open("wb") as file:
                    file.write(files[path])
                    file.flush()
                    os.fsync(file.fileno())
        for path, spare in spares.items():
            with explained(path):
                spare.replace(path)
    finally:
        for spare in spares.values():
            with contextlib.suppress(OSError):
                spare.unlink()


def create_files(files: Mapping[Path, bytes]) -> None:
    """Overwrites nothing, and follows no link that stands in a file's place."""
    if taken := next((path for path in files if os.path.lexists(path)), None):
        raise refusal(taken, "exists already; nothing was written")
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
