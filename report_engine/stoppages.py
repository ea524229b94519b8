"""A stoppage is a fault of ours or of the machine. This imports nothing of ours, as that may be what is broken."""

import traceback
from pathlib import Path


def describe(error: BaseException, what: str) -> str:
    """Say in English what has stopped the command. It reads no file of words, as the install may be broken."""
    if isinstance(error, MemoryError):
        return f"the machine has too little memory for {what}"
    if isinstance(error, OSError):
        return f"the system stopped {what}: {error.strerror or error}{file_of(error)}"
    return f"a fault in report-engine stopped {what}: {origin_of(error)}"


def file_of(error: OSError) -> str:
    return f" ({error.filename})" if error.filename else ""


def origin_of(error: BaseException) -> str:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"
