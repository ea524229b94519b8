"""Keeping an output folder's index in step with its reports."""

import json
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from ..inputs.defaults import DEFAULT_LANGUAGE
from ..inputs.errors import InputError
from ..inputs.locations import Dependencies, digest, digest_of
from ..methods import BUILT_IN
from .atomic_files import replace_files
from .jobs import INDEX
from .ledger import Ledger, Record, program_digest
from .ownership import refuse_unless_replaceable

if TYPE_CHECKING:
    from ..inputs.settings import Look


def has_index(ledger: Ledger) -> bool:
    return (ledger.folder / INDEX).exists()


def update_index(ledger: Ledger, pending: Collection[str], force: bool) -> None:
    """`pending` names the reports that are about to be rebuilt, and so are out of date if the build is cut off."""
    page, note, reserve = ledger.report(INDEX, "html"), ledger.folder / INDEX, ledger.folder / f"{INDEX}.outdated"
    if _noted(note) == [_state(ledger, pending)[0], digest_of(page)]:
        return
    with ledger.locked():
        # An empty note is one that a full disk left no room for.
        if not note.is_file() or _noted(note)[1:] not in ([], [digest_of(page)]):
            refuse_unless_replaceable(page, "html", force, was_written=note.is_file())
        state, entries = _state(ledger, pending)
        content = _page(ledger, entries)
        all_outdated = _page(ledger, entries, stale=True)
        try:
            replace_files({page: content, note: f"{state} {digest(content)}".encode(), reserve: all_outdated})
        except InputError:
            _mark_without_room(page, content, note, reserve)
            raise


def _noted(note: Path) -> list[str]:
    """The digests of the state and of the page."""
    return note.read_text(errors="replace").split() if note.is_file() else []


def _mark_without_room(page: Path, content: bytes, note: Path, reserve: Path) -> None:
    """Renaming needs no room, and frees that of the old page, which may be enough for the exact one."""
    with suppress(OSError, InputError):
        reserve.replace(page)
        note.write_bytes(b"")
        replace_files({page: content})


def _page(ledger: Ledger, entries: list[dict[str, Any]], stale: bool = False) -> bytes:
    from ..document.html.index import index_page

    built = [entry for entry in entries if not entry["stale"]]
    languages = Counter(entry["language"] for entry in built or entries)
    language = max(languages, key=languages.__getitem__, default=DEFAULT_LANGUAGE)
    shown = [entry | {"stale": stale or entry["stale"]} for entry in entries]
    return index_page(shown, language, _look(ledger, built)).encode(errors="replace")


def _look(ledger: Ledger, built: list[dict[str, Any]]) -> "Look":
    """That of the first report. Settings that cannot be read are named where the reports are built."""
    from ..inputs.settings import Look, load_settings

    with suppress(InputError):
        for entry in built[:1]:
            return load_settings((ledger.output / entry["case"]).resolve().parent, BUILT_IN, Dependencies()).look
    return Look()


def _state(ledger: Ledger, pending: Collection[str]) -> tuple[str, list[dict[str, Any]]]:
    entries = [_entry(ledger, record, pending) for record in ledger.records()]
    entries = [entry for entry in entries if entry["links"] or (ledger.output / entry["case"]).exists()]
    return digest(json.dumps([program_digest(), entries]).encode()), entries


def _entry(ledger: Ledger, record: Record, pending: Collection[str]) -> dict[str, Any]:
    formats = [suffix for suffix in ("html", "pdf", "docx", "json") if suffix in record.files]
    present = [suffix for suffix in formats if ledger.report(record.stem, suffix).is_file()]
    return asdict(record.listing) | {
        "name": record.stem,
        "case": record.case,
        "sources": record.sources,
        "links": {suffix: quote(f"{record.stem}.{suffix}", errors="surrogateescape") for suffix in present},
        "stale": record.stem in pending or not ledger.is_current(record, (ledger.output / record.case).resolve()),
    }
