"""A tree's mappings and lists know their lines. All its scalars are text, or None for a key left blank."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from ..errors import KeyPath, Problem, dotted, printable
from ..messages import Message

MAX_BYTES = 1_000_000
MAX_ENTRIES = 1_000
MAX_DEPTH = 20
MAX_NODES = 100_000

_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—", "-"))


class Null(str):
    """An unquoted `null` or `~` means nothing, except where text is wanted."""


class Block(dict[str, Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str | int, int | None] = {}


class Entries(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str | int, int | None] = {}


def fold(word: str) -> str:
    """Keys, choices and designations match regardless of letter case, surrounding spaces and pasted dashes."""
    if not word.isascii():
        word = unicodedata.normalize("NFKC", word).translate(_DASHES)
    return " ".join(word.split()).casefold()


def line_of(tree: Any, path: KeyPath) -> int | None:
    """Give the line of the key, or of the nearest one above it. A key from outside the file has none."""
    line: int | None = 1
    for step in path:
        if not isinstance(tree, Block | Entries) or step not in tree.lines:
            break
        line = tree.lines[step]
        tree = tree[step]  # type: ignore[index]
    return line


def problem_at(file: str, tree: Any, path: KeyPath, message: Message) -> Problem:
    return Problem(file, line_of(tree, path), printable(dotted(path))[:200] or None, message)


def count_nodes(tree: Any) -> int:
    children = tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ()
    return 1 + sum(map(count_nodes, children))


def leaves(tree: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(tree, dict):
        for key, child in tree.items():
            yield from leaves(child, (*path, key))
    elif isinstance(tree, list):
        for index, child in enumerate(tree):
            yield from leaves(child, (*path, index))
    elif tree is not None:
        yield path, tree


def differences(old: Any, new: Any) -> Iterator[tuple[str, str | None, str | None]]:
    """Give each key whose text differs, with the old and the new text."""
    before, after = dict(leaves(old)), dict(leaves(new))
    for path in before | after:
        if before.get(path) != after.get(path):
            yield dotted(path), before.get(path), after.get(path)


def untyped(tree: Any) -> Any:
    """Give the tree as plain mappings, lists and text, which PyYAML can write."""
    if isinstance(tree, dict):
        return {name: untyped(inner) for name, inner in tree.items()}
    if isinstance(tree, list):
        return list(map(untyped, tree))
    return None if tree is None or isinstance(tree, Null) else str(tree)


def at(tree: Any, path: KeyPath) -> Any:
    """Give what stands at a path, or None where the tree does not have it."""
    for step in path:
        if isinstance(tree, dict):
            tree = tree.get(step)
        else:
            tree = tree[step] if isinstance(tree, list) and isinstance(step, int) and 0 <= step < len(tree) else None
    return tree
