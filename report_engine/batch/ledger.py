"""What an output folder knows about its reports, so that a build can tell by content what is out of date."""

import json
import os
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from ..inputs.defaults import DEFAULT_LANGUAGE
from ..inputs.locations import digest, digest_of, path_from, settings_file
from ..resources import CATALOGS, PACKAGE, TEMPLATES
from .atomic_files import explained

PARTS_SUFFIX = ".parts"
"""A machine's kept parts lie beside its record, under this suffix."""

# Whatever reads, calculates or draws: the dependencies, and those of theirs that shape a report.
_LIBRARIES = re.compile(
    r"(babel|brotli|contourpy|cssselect2|defusedxml|et_xmlfile|font_source_sans_pro|fonttools|jinja2|kiwisolver"
    r"|lxml|markupsafe|matplotlib|numpy|openpyxl|pillow|pint|pydantic|pydantic_core|pydyf|pypdf|pyphen|python_docx"
    r"|pyyaml|resvg_py|tinycss2|tinyhtml5|uharfbuzz|weasyprint|zopfli)-.*\.(dist|egg)-info",
    re.I,
)


@dataclass
class Listing:
    """A report's line in the index and on the terminal."""

    title: str
    customer: str = ""
    units: list[str | None] = field(default_factory=list)
    verdict: str = ""
    expected: str | None = None
    utilisation: float | None = None
    language: str = DEFAULT_LANGUAGE
    colour: str | None = None
    templates: str | None = None
    """Relative to the case."""


@dataclass
class Record:
    stem: str
    case: str
    """Relative to the output folder."""
    listing: Listing
    recipe: str = ""
    """The digest of the program and the options."""
    sources: dict[str, str | None] = field(default_factory=dict)
    """The digest of each file that was read, by its path relative to the case."""
    files: dict[str, str] = field(default_factory=dict)
    """The digest of each format that is of this state."""
    written: list[str] = field(default_factory=list)
    """Every format that we ever wrote."""
    warnings: list[str] = field(default_factory=list)
    failed: bool = False
    outdated: dict[str, str] = field(default_factory=dict)
    """The digest of each format that an earlier state left behind."""


@cache
def program_digest() -> str:
    libraries = set()
    for folder in sys.path:
        with suppress(OSError):
            libraries |= {entry.name for entry in os.scandir(folder) if _LIBRARIES.fullmatch(entry.name)}
    return digest(repr([*map(digest_of, (PACKAGE, TEMPLATES, CATALOGS)), sorted(libraries), sys.version]).encode())


def relative(path: Path, folder: Path) -> str:
    return path_from(folder.resolve(), path.parent.resolve() / path.name).as_posix()


class Ledger:
    def __init__(self, output: Path) -> None:
        self.output = output
        self.folder = output / ".report-engine"
        self._digest_of = cache(lambda path: digest_of(Path(path)))

    def path_of(self, stem: str) -> Path:
        return self.folder / f"{digest(os.fsencode(stem))[:24]}.state"

    def report(self, stem: str, suffix: str) -> Path:
        return self.output / f"{stem}.{suffix}"

    def get(self, stem: str) -> Record | None:
        return _read(self.path_of(stem))

    def records(self) -> list[Record]:
        return sorted(filter(None, map(_read, self.folder.glob("*.state"))), key=lambda record: record.stem.split("/"))

    def entry(self, record: Record) -> Mapping[Path, bytes]:
        return {self.path_of(record.stem): json.dumps(asdict(record)).encode()}

    def is_current(self, record: Record, case: Path) -> bool:
        """Whether the record was made from the files as they are now."""
        settings = settings_file(case.parent)
        needed = {relative(path, case.parent) for path in (case, settings) if path}
        return (
            not record.failed
            and record.sources.keys() >= needed
            and all(
                self._digest_of(os.path.realpath(case.parent / name)) == then for name, then in record.sources.items()
            )
        )

    def forget_digests(self) -> None:
        self._digest_of.cache_clear()

    @contextmanager
    def locked(self) -> Iterator[None]:
        from filelock import FileLock

        with explained(self.folder):
            self.folder.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self.folder / "lock")
            lock.acquire()
        try:
            yield
        finally:
            lock.release()


def _read(path: Path) -> Record | None:
    """A record that cannot be read only costs a rebuild."""
    try:
        fields: dict[str, Any] = json.loads(path.read_bytes())
        return Record(listing=Listing(**fields.pop("listing")), **fields)
    except (OSError, ValueError, TypeError, KeyError, AttributeError):
        return None
