"""The files inside a report's PDF."""

import json
from typing import Any

from ..inputs.locations import digest

CASE, RESULT, MANIFEST = "case.yaml", "result.json", "manifest.json"
MAX_BYTES = 20_000_000


def fingerprint(case: bytes) -> str:
    return digest(case)[:16]


def as_json(content: Any) -> bytes:
    return (json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False) + "\n").encode(errors="replace")
