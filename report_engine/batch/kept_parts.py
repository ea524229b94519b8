"""A machine's laid-out parts are kept beside the ledger, so that a rebuild lays out only those that have changed.

Their pages go unread into a report that is signed, and an output folder may be shared. So each file is sealed with a
secret that only this user has. A file whose seal does not fit counts as empty.
"""

import hmac
import json
import os
import secrets
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ..inputs.errors import InputError
from .atomic_files import replace_files
from .ledger import PARTS_SUFFIX, program_digest

MOST_BYTES = 200_000_000
"""The files of one output folder have at most this size together."""
_SECRET_BYTES = _SEAL_BYTES = 32


def read_kept(file: Path) -> Mapping[str, str]:
    """Give what is kept in a file, if this user and this version of the program have written it."""
    try:
        if not file.is_file() or file.stat().st_size > MOST_BYTES:
            return {}
        sealed = file.read_bytes()
    except OSError:
        return {}
    content = sealed[_SEAL_BYTES:]
    seal = _seal_for(content)
    return json.loads(content) if seal and hmac.compare_digest(sealed[:_SEAL_BYTES], seal) else {}


def save_kept(file: Path, texts: Mapping[str, str]) -> None:
    """Replace the file if that is possible. Without it, the next build only takes longer."""
    content = json.dumps(texts, sort_keys=True).encode()
    if seal := _seal_for(content):
        with suppress(InputError, OSError):
            replace_files({file: seal + content})
            _remove_the_oldest(file.parent)


def _seal_for(content: bytes) -> bytes | None:
    secret = _secret()
    return secret and hmac.digest(secret, program_digest().encode() + content, "sha256")


def _remove_the_oldest(folder: Path) -> None:
    total = 0
    for file in sorted(folder.glob(f"*{PARTS_SUFFIX}"), key=lambda file: -file.stat().st_mtime_ns):
        total += file.stat().st_size
        if total > MOST_BYTES:
            file.unlink()


def _secret() -> bytes | None:
    """Read the user's secret, which the first build of a machine makes. Give None if there is no place for it."""
    try:
        cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        file = Path(cache, "report-engine", "secret")
        if not file.is_file() or file.stat().st_size != _SECRET_BYTES:
            file.parent.mkdir(parents=True, exist_ok=True)
            with open(file, "wb", opener=lambda path, flags: os.open(path, flags, 0o600)) as opened:
                opened.write(secrets.token_bytes(_SECRET_BYTES))
        secret = file.read_bytes()
    except (OSError, RuntimeError):  # the second is for a user without a home folder
        return None
    return secret if len(secret) == _SECRET_BYTES else None
