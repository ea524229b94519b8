"""What one case, edit or variant has left behind is freed, so that a long-running command does not grow.

Python starts a collection by counting objects, and the command lets it count far. A calculation leaves only a few
objects in cycles, but they hold arrays of many megabytes.
"""

import gc
import time

_last_full_collection = time.monotonic()
_its_seconds = 0.1
"""This is a guess until the first full collection, so that a short command needs none."""


def release(share_of_time: float = 0.1) -> None:
    """Collect the young objects, which is quick. Collect all, as often as that takes only this share of the time."""
    global _last_full_collection, _its_seconds
    start = time.monotonic()
    if (start - _last_full_collection) * share_of_time < _its_seconds:
        gc.collect(1)
        return
    gc.collect()
    _last_full_collection = time.monotonic()
    _its_seconds = _last_full_collection - start
