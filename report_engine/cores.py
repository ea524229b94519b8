"""The cores and the system decide how many processes are worth starting."""

import os
import sys

_MOST_ON_WINDOWS = 61
"""Windows can wait for no more processes at once, so Python refuses a larger pool."""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def allowed_workers(wanted: int) -> int:
    return min(wanted, _MOST_ON_WINDOWS) if sys.platform == "win32" else wanted
