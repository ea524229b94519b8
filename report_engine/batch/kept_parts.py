"""A machine's laid-out parts are kept beside the ledger, so that a rebuild lays out only those that have changed.

Their pages go unread into a report that is signed, and an output folder may be shared. So each file is sealed with a
secret that only this user has. A file whose seal does not fit counts as empty.
"""

import hmac
import json
import os
import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..document.keeping import key_of
from ..inputs.errors import InputError
from .atomic_files import replace_files
from .ledger import PARTS_SUFFIX, program_digest

MOST_BYTES = 200_000_000
"""The files of one output folder have at most this size together."""
_SECRET_BYTES = _SEAL_BYTES = 32


class KeptParts:
    """This is the `Keep` of one report. It is saved with only what the last build has used."""

    def __init__(self, file: Path, afresh: bool) -> None:
        self._file, self._secret = file, _secret()
        self._before = {} if afresh else self._read()
        self._used: dict[str, str] = {}

    def __call__(self, key: str, make: Callable[[], str]) -> str:
        key = key_of(program_digest(), key)
        self._used[key] = self._used.get(key) or self._before.get(key) or make()
        return self._used[key]

    def _read(self) -> dict[str, str]:
        try:
            if not self._secret or not self._file.is_file() or self._file.stat().st_size > MOST_BYTES:
                return {}
            sealed = self._file.read_bytes()
        except OSError:
            return {}
        seal, content = sealed[:_SEAL_BYTES], sealed[_SEAL_BYTES:]
        return json.loads(content) if hmac.compare_digest(seal, hmac.digest(self._secret, content, "sha256")) else {}

    def save(self) -> None:
        """Write the file if that is possible. Without it, the next build only takes longer."""
        if not self._secret or self._used == self._before:
            return
        content = json.dumps(self._used).encode()
        with suppress(InputError, OSError):
            replace_files({self._file: hmac.digest(self._secret, content, "sha256") + content})
            _remove_the_oldest(self._file.parent)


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
