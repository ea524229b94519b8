"""Cases, their settings and the files that these name are found here."""

import hashlib
import os
from collections.abc import Iterator
from pathlib import Path

from .confinement import is_out_of_reach

SETTINGS_NAMES = ("report-engine.yaml", "report-engine.yml")
_LARGEST = 1 << 27
"""No reader takes a file of this size, and its refusal should not wait for a digest."""


def places_for_settings(folder: Path) -> Iterator[Path]:
    """List where a folder's settings may lie, the nearest first."""
    start = Path(os.path.normpath(folder.absolute()))
    return (parent / name for parent in (start, *start.parents) for name in SETTINGS_NAMES)


def settings_file(folder: Path) -> Path | None:
    """Find the settings in this folder or the nearest one above."""
    found = next((place for place in places_for_settings(folder) if place.is_file()), None)
    return found and (found if folder.is_absolute() else path_from(Path(), found))


def path_from(folder: Path, target: Path) -> Path:
    """Give the path that leads from a folder to the target. On Windows, only an absolute one leads to another drive."""
    try:
        return Path(os.path.relpath(target, folder))
    except ValueError:
        return Path(os.path.normpath(target.absolute()))


def case_files(folder: Path) -> list[Path]:
    """List all cases below a folder. Hidden folders, a template folder's wording and editors' lock files hold none."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".") and name != "wording"]
        for name in names:
            is_yaml = name.lower().endswith((".yaml", ".yml"))
            if is_yaml and name.lower() not in SETTINGS_NAMES and not name.startswith((".", "~$")):
                found.append(Path(parent, name))
    return sorted(found, key=lambda path: path.parts)


def named_file(folder: Path, name: str) -> Path:
    """Give the path that was typed in a case or the settings, with Windows' backslashes or without."""
    return folder / name.replace("\\", "/")


def is_folder(path: Path) -> bool:
    try:
        return not is_out_of_reach(path) and path.is_dir()
    except OSError:  # a name that is too long, for one
        return False


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(path: Path) -> str | None:
    """Give the digest of a file's content or of all that a folder holds, or None if it cannot be read."""
    try:
        if is_out_of_reach(path):
            return None
        if path.is_dir():
            files = sorted(_files_below(path))
            return digest(repr([(file.relative_to(path).as_posix(), digest_of(file)) for file in files]).encode())
        if not path.is_file():
            return None
        if (size := path.stat().st_size) > _LARGEST:
            return f"{size} bytes"
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, ValueError):
        return None


def _files_below(folder: Path) -> Iterator[Path]:
    """List the files below a folder. A linked folder is searched too, but only once."""
    seen = {os.path.realpath(folder)}
    for parent, folders, names in os.walk(folder, followlinks=True):
        real = {os.path.realpath(Path(parent, name)): name for name in sorted(folders) if name != "__pycache__"}
        folders[:] = [name for target, name in real.items() if target not in seen and is_folder(Path(target))]
        seen.update(real)
        yield from (file for name in names if (file := Path(parent, name)).is_file())


class Dependencies(dict[Path, str | None]):
    """A case was read from these files. Each has its digest from before it was read."""

    def add(self, path: Path) -> Path:
        """A folder named in place of a file is not searched: it could be the whole disk."""
        if path not in self and not is_folder(path):
            self[path] = digest_of(path)
        return path

    def add_folder(self, path: Path) -> Path:
        self[path] = digest_of(path)
        return path
