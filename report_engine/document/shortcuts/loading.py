"""WeasyPrint tries a library's names for other systems first. On Linux, each search runs ldconfig, gcc and ld."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_library_search() -> Iterator[None]:
    """The names for Linux, such as `libpango-1.0.so.0`, are loaded before any search."""
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search
