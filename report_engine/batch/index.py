"""Keeping an output folder's index in step with its reports."""

import json
from collections import Counter
from collections.abc import Collection
from dataclasses import asdict
from typing import Any
from urllib.parse import quote

from ..inputs.defaults import DEFAULT_COLOUR, DEFAULT_LANGUAGE
from ..inputs.locations import digest, digest_of
from .jobs import INDEX
from .ledger import Ledger, Record, program_digest
from .ownership import refuse_if_foreign
from .writing import replace_files


def has_index(ledger: Ledger) -> bool:
    return (ledger.folder / INDEX).exists()


def update_index(ledger: Ledger, pending: Collection[str], force: bool) -> None:
    """`pending` names the reports that are about to be rebuilt, and so are out of date if the build is cut off."""
    page, note = ledger.report(INDEX, "html"), ledger.folder / INDEX
    if note.is_file() and note.read_text(errors="replace") == f"{_state(ledger, pending)[0]} {digest_of(page)}":
        return
    from ..document.index import index_page

    with ledger.locked():
        if not force and not note.exists():
            refuse_if_foreign(page)
        state, entries = _state(ledger, pending)
        built = [entry for entry in entries if not entry["stale"]]
        languages = Counter(entry["language"] for entry in built or entries)
        language = max(languages, key=languages.__getitem__, default=DEFAULT_LANGUAGE)
        look: dict[str, Any] = built[0] if built else {"colour": None, "templates": None}
        templates = look["templates"] and (ledger.output / look["case"]).parent / look["templates"]
        content = index_page(entries, language, look["colour"] or DEFAULT_COLOUR, templates).encode(errors="replace")
        replace_files({page: content, note: f"{state} {digest(content)}".encode()})


def _state(ledger: Ledger, pending: Collection[str]) -> tuple[str, list[dict[str, Any]]]:
    entries = [_entry(ledger, record, pending) for record in ledger.records()]
    entries = [entry for entry in entries if entry["links"] or (ledger.output / entry["case"]).exists()]
    return digest(json.dumps([program_digest(), entries]).encode()), entries


def _entry(ledger: Ledger, record: Record, pending: Collection[str]) -> dict[str, Any]:
    formats = [suffix for suffix in ("html", "pdf", "json") if suffix in record.files]
    present = [suffix for suffix in formats if ledger.report(record.stem, suffix).is_file()]
    return asdict(record.listing) | {
        "name": record.stem,
        "case": record.case,
        "sources": record.sources,
        "links": {suffix: quote(f"{record.stem}.{suffix}", errors="surrogateescape") for suffix in present},
        "stale": record.stem in pending or not ledger.is_current(record, (ledger.output / record.case).resolve()),
    }
