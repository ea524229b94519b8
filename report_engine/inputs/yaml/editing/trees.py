"""In a tree that is being edited, each entry remembers where it stood, so that its comments can follow it."""

from collections.abc import Iterable
from typing import Any

from ...errors import KeyPath, dotted
from ...messages import Message
from ..tree import Block, Null, at


class Keys(Block):
    def __init__(self, is_implied: bool = False) -> None:
        super().__init__()
        self.origins: dict[str, str] = {}
        self.is_implied = is_implied
        """It was made only to take a key, and goes again with its last one."""
        self.is_moved = False
        """Its keys were put into an order, which then counts."""

    def arrange(self, pairs: Iterable[tuple[str, Any]]) -> None:
        pairs = list(pairs)
        self.clear()
        self.update(pairs)


class Items(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.origins: list[int | None] = []


def editable(tree: Any, is_new: bool = False) -> Any:
    """Give a copy in which no two places share a node, as an alias and its anchor do."""
    if isinstance(tree, dict):
        keys = Keys()
        keys.update({name: editable(inner, is_new) for name, inner in tree.items()})
        keys.origins = {} if is_new else {name: name for name in tree}
        return keys
    if isinstance(tree, list):
        items = Items()
        items += [editable(inner, is_new) for inner in tree]
        items.origins = [None if is_new else index for index in range(len(tree))]
        return items
    return tree


def is_same(one: Any, other: Any) -> bool:
    """Compare two trees. Unlike `==`, it tells an unquoted null from text, and minds the order of moved keys."""
    if isinstance(one, dict) and isinstance(other, dict):
        order_counts = isinstance(other, Keys) and other.is_moved
        same_keys = list(one) == list(other) if order_counts else one.keys() == other.keys()
        return same_keys and all(is_same(one[name], other[name]) for name in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(is_same, one, other))
    return bool(one == other) and isinstance(one, Null) == isinstance(other, Null)


def put(tree: Keys, path: KeyPath, content: Any) -> None:
    """Set a value, and make the mappings that lead to it. An entry of a list must be there already."""
    holder: Any = tree
    for step, following in zip(path, (*path[1:], None), strict=True):
        _require(isinstance(holder, Keys) if isinstance(step, str) else _has(holder, step), path)
        if following is None:
            holder[step] = editable(content, is_new=True)
        elif isinstance(following, str) and not isinstance(at(holder, (step,)), Keys):
            holder[step] = Keys(is_implied=isinstance(step, str))
        holder = at(holder, (step,))


def remove(tree: Keys, path: KeyPath) -> None:
    holder, step = at(tree, path[:-1]), path[-1]
    if _has(holder, step):
        del holder[step], holder.origins[step]
    elif isinstance(holder, Keys) and isinstance(step, str):
        holder.pop(step, None)
        if holder.is_implied and not holder:
            remove(tree, path[:-1])


def append(tree: Keys, path: KeyPath, content: Any) -> None:
    """A single entry that stands in place of a list becomes its first."""
    if not isinstance(found := at(tree, path), Items):
        put(tree, path, [] if found is None or isinstance(found, Null) else [found])
    items = at(tree, path)
    items.append(editable(content, is_new=True))
    items.origins.append(None)


def move(tree: Keys, path: KeyPath, by: int) -> None:
    holder, step = at(tree, path[:-1]), path[-1]
    _require(step in holder if isinstance(holder, Keys) else _has(holder, step), path)
    if isinstance(holder, Keys):
        pairs = list(holder.items())
        _shift(pairs, list(holder).index(str(step)), by)
        holder.arrange(pairs)
        holder.is_moved = True
    else:
        _shift(holder, int(step), by)
        _shift(holder.origins, int(step), by)


def _shift(entries: list[Any], index: int, by: int) -> None:
    entries.insert(max(index + by, 0), entries.pop(index))


def _has(holder: Any, step: str | int) -> bool:
    return isinstance(holder, Items) and isinstance(step, int) and 0 <= step < len(holder)


def _require(is_possible: bool, path: KeyPath) -> None:
    if not is_possible:
        raise ValueError(Message("edit.impossible", path=dotted(path)))
