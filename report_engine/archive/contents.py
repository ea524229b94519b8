"""A report's PDF carries files of these names and sizes."""

import hashlib
import json
import re
from collections.abc import Mapping
from typing import Any

CASE, RESULT, MANIFEST = "case.yaml", "result.json", "manifest.json"
METHOD_FILE = re.compile(r"[^\W_][\w-]{0,70}\.method\.yaml")
RECORD_FILE = re.compile(r"superseded\.[0-9a-f]{8}\.json")
DATA_FILE = re.compile(rf"[\w-]{{1,70}}\.[0-9a-f]{{8}}\.csv|{RECORD_FILE.pattern}")
MAX_BYTES = 20_000_000
MAX_DATA_BYTES = 300_000_000


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def fingerprint(case: bytes, files: Mapping[str, bytes]) -> str:
    """Give the short digest of a case, followed by its further files in the order of their names."""
    mark = hashlib.sha256(case)
    for name in sorted(files):  # one by one, since a trace may be large
        mark.update(files[name])
    return mark.hexdigest()[:16]


def as_json(content: Any) -> bytes:
    return (json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False) + "\n").encode(errors="replace")
