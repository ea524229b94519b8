"""Threads that use the Python interface take turns at the work in Python.

Methods are imported, and their models built, when they are first needed. Neither Pydantic nor Pint does that safely in
two threads at once. Python runs one thread at a time anyway, and a PDF is printed in another process between two turns.
"""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_locks: "dict[int, threading.RLock]" = {}


@contextmanager
def our_turn() -> Iterator[None]:
    """Wait for this thread's turn. A forked process has its own turns, as the lock may have been held at the fork."""
    with _locks.setdefault(os.getpid(), threading.RLock()):
        yield
