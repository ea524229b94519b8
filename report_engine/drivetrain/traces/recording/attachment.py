"""A PDF carries its trace as a CSV file with the whole recording, in our units."""

import hashlib
import io
import re
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import PureWindowsPath

import numpy as np

from ....inputs.traces import Samples
from ....inputs.traces.remarks import as_comments

_ROWS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Named:
    """These samples have their digest in their name. So a changed trace is a changed case, and a cache can know it."""

    name: str
    digest: str
    samples: Samples = field(compare=False)


def named(file: str, samples: Samples) -> Named:
    """Name the samples after their file and their digest. A digest that the file's name already has is replaced."""
    mark = hashlib.sha256(" ".join(samples.channels).encode() + as_comments(samples.remarks))
    for column in samples.time, *samples.channels.values():
        mark.update(np.ascontiguousarray(column, "<f8").data)
    stem = re.sub(r"\.[0-9a-f]{8}$", "", PureWindowsPath(file).stem)
    stem = re.sub(r"[^A-Za-z0-9_-]+", "-", stem)[:60].strip("-") or "trace"
    return Named(f"{stem}.{mark.hexdigest()[:8]}.csv", mark.hexdigest(), samples)


@lru_cache(maxsize=2)
def as_csv(trace: Named, header: str) -> bytes:
    """Write every number with the digits that read back as the same float."""
    columns = trace.samples.time, *trace.samples.channels.values()
    row_format = ",".join(["%r"] * len(columns)) + "\n"
    text = io.BytesIO()
    text.write(as_comments(trace.samples.remarks) + f"{header}\n".encode())
    for start in range(0, len(trace.samples.time), _ROWS_AT_ONCE):
        block = np.column_stack([column[start : start + _ROWS_AT_ONCE] for column in columns])
        block_format = row_format * len(block)
        numbers = tuple(block.ravel().tolist())
        text.write((block_format % numbers).encode())
    return text.getvalue()
