"""The project's folder is the only place where the app reads and writes."""

import itertools
import os
import re
import threading
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from ...batch.atomic_files import create_files, replace_files
from ...inputs.confinement import is_inside, refusal_of_outside
from ...inputs.errors import InputError, printable, refusal
from ...inputs.locations import SETTINGS_NAMES, Dependencies, case_files, digest, digest_of, is_folder, settings_file
from ...inputs.messages import Message
from ...inputs.method_files import name_defined_in
from ...inputs.settings import Settings, load_settings
from ...methods import BUILT_IN
from ...study.loading.supplies import Origin

_MOST_OFFERED = 500
_DEVICES = re.compile(r"(?i)con|prn|aux|nul|(com|lpt)[0-9]")


class ChangedOnDiskError(Exception):
    def __init__(self, digest: str | None) -> None:
        self.digest = digest


class Project:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        """The cases of this folder are listed."""
        settings = settings_file(self.folder)
        self.root = settings.parent if settings else self.folder
        """With settings above it, the project begins there: without them a case could get another verdict."""
        self._saving = threading.Lock()

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def inside(self, path: Path) -> Path:
        if not is_inside(path, self.root):
            raise refusal_of_outside(path)
        return path

    def case(self, name: str) -> Path:
        """Give the path of a case, whether or not the file is there."""
        path = self.inside(self.root / name)
        for steps in Path(name).parts, Path(os.path.realpath(path)).relative_to(self.root).parts:
            is_yaml = (
                steps and steps[-1].lower().endswith((".yaml", ".yml")) and steps[-1].lower() not in SETTINGS_NAMES
            )
            if not is_yaml or any(step.startswith(".") for step in steps) or Path(name).is_absolute():
                raise refusal(printable(name), Message("project.not_a_case"))
        return path

    def cases(self) -> list[Path]:
        found = (path for path in case_files(self.folder) if is_inside(path, self.root))
        return [path for path in found if name_defined_in(path) is None]

    def files(self, suffixes: tuple[str, ...]) -> list[Path]:
        return sorted(itertools.islice(self._files(suffixes), _MOST_OFFERED))

    def _files(self, suffixes: tuple[str, ...]) -> Iterator[Path]:
        for parent, folders, names in os.walk(self.root):
            folders[:] = [name for name in folders if not name.startswith(".")]
            paths = (Path(parent, name) for name in names if name.lower().endswith(suffixes))
            yield from (path for path in paths if not path.name.startswith((".", "~$")) and is_inside(path, self.root))

    @property
    def for_new_cases(self) -> Path:
        return self.folder / "cases" if is_folder(self.folder / "cases") or not self.cases() else self.folder

    def origin(self, case: Path | None = None) -> Origin:
        """Give a case's folder and settings. Faulty settings count as none here. Loading a case reports them."""
        folder, dependencies = case.parent if case else self.folder, Dependencies()
        try:
            settings = load_settings(folder, BUILT_IN, dependencies)
        except InputError:
            settings = Settings()
        return Origin(str(case or folder), folder, settings, dependencies)

    def free_path(self, folder: Path, wanted: str, suffix: str, content: str | None = None) -> Path:
        """Give a harmless name that is not taken, unless by a file with the digest `content`."""
        composed = unicodedata.normalize("NFC", wanted)
        stem = "-".join(re.findall(r"\w+", composed))[:60].strip("-") or "unnamed"
        stem += "-1" if _DEVICES.fullmatch(stem) or f"{stem}{suffix}".lower() in SETTINGS_NAMES else ""
        mark = "." if content else "-"  # `maker.2.csv` is a later issue of `maker.csv`
        stems = itertools.chain([stem], (f"{stem}{mark}{number}" for number in itertools.count(2)))
        paths = (self.inside(folder) / f"{name}{suffix}" for name in stems)
        return next(path for path in paths if not os.path.lexists(path) or (content and digest_of(path) == content))

    def create(self, files: dict[Path, bytes]) -> None:
        create_files({self.inside(path): content for path, content in files.items()})

    def save(self, path: Path, content: bytes, expected: str | None) -> None:
        """Replace a file, if it still has the digest `expected`. A link stays one."""
        with self._saving:
            target = self.inside(path).resolve()
            if (found := digest_of(target)) != expected:
                raise ChangedOnDiskError(found)
            if found and not os.access(target, os.W_OK):
                raise refusal(path, Message("project.read_only"))
            if found != digest(content):
                replace_files({target: content}, keep_mode=True)
