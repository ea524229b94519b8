"""Keys of a YAML file are changed so that every other byte stays as it is."""

from collections.abc import Mapping
from typing import Any

from ...encodings import declared_in
from ...errors import InputError, refusal
from ...files import MEGABYTE, decode, visible
from ...messages import Message, key_of
from ..reader import read_yaml
from ..tree import MAX_BYTES
from .patcher import Patcher
from .source import Source
from .trees import Keys, editable, is_same, put

_LIMITS = ("yaml.too_deep", "yaml.too_many_nodes", "yaml.list_too_long", "yaml.mapping_too_long")


def tree_in(content: bytes, file: str, encoding: str | None) -> Any:
    """Read a file's tree, and leave the faults that do not stop the reading to its loader.

    Without `encoding`, the file's own key counts.
    """
    return read_yaml(decode(content, file, encoding or declared_in(content)), file)[0]


def with_keys(content: bytes, file: str, encoding: str | None, keys: Mapping[Any, str]) -> bytes:
    """Give the file with these keys set. `keys` has each text under its path."""
    old = tree_in(content, file, encoding)
    new = editable(old) if isinstance(old, dict) else Keys()
    for path, text in keys.items():
        put(new, path, visible(text).strip())
    return rewritten(content, file, encoding, old, new)


def rewritten(content: bytes, file: str, encoding: str | None, old: Any, new: Any) -> bytes:
    """Change the file whose tree is `old` so that it reads as `new`. It is read back to prove that."""
    if is_same({} if old is None else old, new):
        return content
    source = Source(content, encoding or declared_in(content))
    # The second way writes aliases out and escapes accents, which serves where the first would be misread.
    for is_wary in (False, True) if source.is_exact else ():
        patched = Patcher(source, is_wary).document(old, new).encode(source.codec)
        if len(patched) > MAX_BYTES:
            raise refusal(file, Message("edit.too_large", megabytes=MAX_BYTES // MEGABYTE))
        try:
            if is_same(tree_in(patched, file, encoding), new):
                return patched
        except InputError as error:
            if key_of(error.problems[-1].message) in _LIMITS:
                raise
    raise refusal(file, Message("edit.would_spoil"))
