"""A remark notes what was guessed, converted, trimmed or skipped in reading a trace, so that its report can say so.

The copy of a trace in a PDF has them as comments above its headings. A report that is built from it says the same.
"""

import json
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

_MARK = b"# as read: "
_CHANNELS = ("time", "speed", "torque", "radial_force", "axial_force")
_NUMBERS_OF_KIND = {
    "factor": 1,
    "raw": 2,
    "scaled": 2,
    "unknown_unit": 0,
    "period": 1,
    "clock": 0,
    "ticks": 0,
    "trimmed": 2,
    "skipped": 2,
}


class Remark(NamedTuple):
    kind: str
    channel: str = "time"
    numbers: tuple[float, ...] = ()
    text: str = ""


def as_comments(remarks: Iterable[Remark]) -> bytes:
    """Write the remarks as lines for the top of a CSV file."""
    return b"".join(_MARK + json.dumps(remark).encode() + b"\n" for remark in remarks)


def in_comments(content: bytes) -> tuple[Remark, ...]:
    """Read back what `as_comments` wrote. A line that someone has changed into something else is only a comment."""
    if not content.startswith(_MARK):
        return ()
    lines = re.findall(rb"(?m)^" + _MARK + rb"(\[.{,1000})$", content[:20_000])
    return tuple(filter(None, map(_parsed, lines)))


def _parsed(line: bytes) -> Remark | None:
    try:
        kind, channel, numbers, text = json.loads(line)
        is_complete = len(numbers) == _NUMBERS_OF_KIND[kind] and all(map(math.isfinite, numbers))
        is_ours = is_complete and channel in _CHANNELS and text.isprintable()
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        return None
    return Remark(kind, channel, tuple(map(float, numbers)), text) if is_ours else None
