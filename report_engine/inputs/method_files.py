"""A method's file is told from a case by its key `defines`."""

import re
from functools import lru_cache
from pathlib import Path

from .encodings import declared_in
from .errors import InputError
from .files import decode, read_bytes
from .yaml.tree import MAX_BYTES, fold

_DEFINES = re.compile(rb"""(?im)^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?["']?defines["']?[ \t]*:[ \t]*["']?([\w-]*)""")


def name_defined_in(path: Path) -> str | None:
    """Give the name of the method that a file defines, or None for any other file."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return _name_defined_in(path.absolute(), status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=4096)
def _name_defined_in(path: Path, changed: int, size: int) -> str | None:
    content = b""
    try:
        content = read_bytes(path, MAX_BYTES, "method")
        if b"defines" not in content.replace(b"\0", b"").lower():
            return None
        from .yaml.reader import read_yaml  # a build with nothing to do need not load it

        tree, _ = read_yaml(decode(content, str(path), declared_in(content)), str(path))
    except InputError:  # a method with a fault is still a method
        found = _DEFINES.search(content.replace(b"\0", b""))
        return fold(found[1].decode()) if found else None
    return fold(str(tree["defines"] or "")) if isinstance(tree, dict) and "defines" in tree else None
