"""Words for a fault of ours or of the machine. It imports nothing of ours, as that may be what is broken."""

import traceback
from pathlib import Path


def describe(error: BaseException, what: str) -> str:
    if isinstance(error, MemoryError):
        return f"the machine has too little memory for {what}"
    if isinstance(error, OSError):
        place = f" ({error.filename})" if error.filename else ""
        return f"the system stopped {what}: {error.strerror or error}{place}"
    frame = traceback.extract_tb(error.__traceback__)[-1]
    cause = f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"
    return f"a fault in report-engine stopped {what}: {cause}"
