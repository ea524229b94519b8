"""Changing keys of a YAML file, so that every other byte stays as it is."""

from collections.abc import Mapping
from typing import Any

from ...encodings import declared_in
from ...errors import InputError, refusal
from ...files import MEGABYTE, decode, visible
from ..reader import read_yaml
from ..tree import MAX_BYTES
from .patcher import Patcher
from .source import Source
from .trees import Keys, editable, is_same, put


def tree_in(content: bytes, file: str, encoding: str | None) -> Any:
    """Without `encoding`, the file's own key counts. Faults that do not stop the reading are left to its loader."""
    return read_yaml(decode(content, file, encoding or declared_in(content)), file)[0]


def with_keys(content: bytes, file: str, encoding: str | None, keys: Mapping[Any, str]) -> bytes:
    """`keys` has each text under its path."""
    old = tree_in(content, file, encoding)
    new = editable(old) if isinstance(old, dict) else Keys()
    for path, text in keys.items():
        put(new, path, visible(text).strip())
    return rewritten(content, file, encoding, old, new)


def rewritten(content: bytes, file: str, encoding: str | None, old: Any, new: Any) -> bytes:
    """The file whose tree is `old`, changed so that it reads as `new`. It is read back to prove that."""
    if is_same({} if old is None else old, new):
        return content
    source = Source(content, encoding or declared_in(content))
    # The second way writes aliases out and escapes accents, which serves where the first would be misread.
    for is_wary in (False, True) if source.is_exact else ():
        patched = Patcher(source, is_wary).document(old, new).encode(source.codec)
        if len(patched) > MAX_BYTES:
            raise refusal(file, f"would grow larger than the limit of {MAX_BYTES // MEGABYTE} MB")
        try:
            if is_same(tree_in(patched, file, encoding), new):
                return patched
        except InputError as error:
            if "limit" in error.problems[-1].message:
                raise
    raise refusal(file, "is written in a way that this change would spoil; make it in a text editor")
