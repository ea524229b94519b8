"""A file's new text is put together from the pieces of the old one wherever they still say the right thing."""

from typing import Any, NamedTuple

from .brackets import between_brackets
from .scalars import Speller
from .source import LINE_END, Item, Node, Source
from .trees import Items, Keys, is_same


class _Step(NamedTuple):
    """A step is one entry of the new list or mapping, or one that has gone from the old."""

    place: int | None
    """This is its place among the old items. A new entry has none."""
    name: str | int = ""
    old: Any = None
    new: Any = None
    is_gone: bool = False


class Patcher:
    def __init__(self, source: Source, is_wary: bool) -> None:
        self._source, self._text, self._is_wary = source, source.text, is_wary
        self._speller = Speller("ascii" if is_wary else source.codec, source.newline)
        self._anchored: dict[str, Any] = {}
        """The anchors written so far stand for these. An alias stays only while that is still its own value."""

    def document(self, old: Any, new: Keys) -> str:
        root, text, newline = self._source.root, self._text, self._source.newline
        if root is None:
            ends_open = text.strip("\ufeff") and not LINE_END.match(text[-1])
            keys = "".join(self._speller.key(name, inner, 0) + newline for name, inner in new.items())
            return text + (newline if ends_open else "") + keys
        return text[: root.start] + (self._collection(root, old, new) if new else "{}") + text[root.end :]

    def _value(self, item: Item, old: Any, new: Any, in_brackets: bool) -> str:
        """Write all of an item that stands behind its colon or dash."""
        node, text = item.value, self._text
        before, tail = text[item.head_end : node.start], text[node.end : item.end]
        is_key = isinstance(item.name, str)
        if is_key and item.head_end == item.key_end:
            return f": {self._speller.inline(new)}"
        if (kept := self._kept(node, old, new, in_brackets)) is not None:
            return (before or " " * (node.start == node.end and bool(kept))) + kept + tail
        if in_brackets:
            return " " * is_key + self._speller.inline(new)
        if is_key and not (node.style in ("{", "[") and node.items):
            beside, below = self._speller.after_colon(new, item.column)
        else:
            beside, below = f" {self._speller.inline(new, False)}", ""
        comments = before.rstrip() if "#" in before else ""
        if isinstance(new, node.kind) and node.items and not node.style:
            comments += "".join(self._remains(node, place) for place in range(len(node.items)))
        return beside + comments + tail + below

    def _kept(self, node: Node, old: Any, new: Any, in_brackets: bool) -> str | None:
        """Write a value with as much of its old text as possible, or give None if nothing of it can be used."""
        stored = self._text[node.start : node.end]
        if node.kind is object:
            return stored if node.anchor in self._anchored and is_same(self._anchored[node.anchor], new) else None
        is_referred_to = bool(node.anchor) and f"*{node.anchor}" in self._text
        if node.kind is str and not isinstance(new, dict | list):
            if not is_same(old, new) or (self._is_wary and is_referred_to):
                anchor = f"&{node.anchor} " if is_referred_to and not self._is_wary else ""
                stored = anchor + self._speller.text(new, in_brackets, node.style)
        elif isinstance(new, node.kind) and (bool(node.items) == bool(new) or (node.style and node.items)):
            stored = self._collection(node, old, new)
        else:
            return None
        if node.anchor and not self._is_wary:
            self._anchored[node.anchor] = new
        return stored

    def _collection(self, node: Node, old: Any, new: Any) -> str:
        steps = self._of_mapping(node, old, new) if node.kind is dict else _of_list(old, new)
        if node.style:
            return self._in_brackets(node, steps)
        pieces = (self._line(node, step) for step in steps)
        return self._text[node.start : node.items[0].start] + "".join(pieces).lstrip()

    def _of_mapping(self, node: Node, old: dict[str, Any], new: Keys) -> list[_Step]:
        places = {item.name: place for place, item in reversed(list(enumerate(node.items)))}
        inherited = self._inherited(node.items[places["<<"]].value) if "<<" in places else {}
        if inherited is not None and not inherited.keys() <= new.keys():
            inherited = None
        steps = []
        for name, content in new.items():
            if (origin := new.origins.get(name)) in places:
                steps.append(_Step(places[origin], name, old[str(origin)], content))
            elif not (inherited and name in inherited and is_same(inherited[name], content)):
                steps.append(_Step(None, name, None, content))
        if not new.is_moved:  # a key that was cleared and typed again keeps its line
            steps.sort(key=lambda step: len(node.items) if step.place is None else step.place)
        taken = {step.place for step in steps}
        for place, item in enumerate(node.items):
            if place not in taken:
                # A merge, and the second of two equal keys, are not in the tree. They stay as they are.
                is_twin = places[item.name] != place and places[item.name] in taken
                stays = inherited is not None if item.name == "<<" else is_twin
                _fit_in(steps, _Step(place, is_gone=not stays))
        return steps

    def _inherited(self, merged: Node) -> dict[str, Any] | None:
        """Give the keys that `<<` merges, or None if they are no longer there or are more than aliases."""
        found: dict[str, Any] = {}
        for node in [item.value for item in merged.items] if merged.kind is list else [merged]:
            if node.kind is not object or not isinstance(keys := self._anchored.get(node.anchor or ""), dict):
                return None
            found = keys | found
        return found

    def _item(self, item: Item, step: _Step, in_brackets: bool) -> str:
        if step.name == "":
            return self._text[item.start : item.end]
        head = self._text[item.start : item.head_end]
        if isinstance(step.name, str) and step.name != item.name:
            head = self._speller.text(step.name, in_brackets) + self._text[item.key_end : item.head_end]
        return head + self._value(item, step.old, step.new, in_brackets)

    def _gap(self, node: Node, place: int | None) -> str:
        """Give the line break, comments and indent before an item."""
        if place:
            return self._text[node.items[place - 1].end : node.items[place].start]
        return self._speller.break_to(node.items[0].column)

    def _line(self, node: Node, step: _Step) -> str:
        first = node.items[0]
        if step.place is not None and step.is_gone:
            return self._remains(node, step.place)
        if step.place is not None:
            return self._gap(node, step.place) + self._item(node.items[step.place], step, False)
        if isinstance(step.name, str):
            return self._gap(node, None) + self._speller.key(step.name, step.new, first.column)
        return self._gap(node, None) + self._speller.entry(step.new, first.column, bool(node.items[-1].value.style))

    def _remains(self, node: Node, place: int) -> str:
        """Give the comments above an item that is removed, and beside a single value."""
        item, gap = node.items[place], self._gap(node, place)
        above = gap[: list(LINE_END.finditer(gap))[-1].start()]
        tail = self._text[item.value.end : item.end]
        beside = self._speller.break_to(item.column) + tail.lstrip() if "#" in tail and not item.value.items else ""
        return (above if "#" in above or node.kind is dict else "") + beside

    def _in_brackets(self, node: Node, steps: list[_Step]) -> str:
        texts = [self._bracketed(node, step) for step in steps if not step.is_gone]
        places = [step.place for step in steps if not step.is_gone]
        return (
            between_brackets(self._text, node, places, texts, self._speller)
            if node.items
            else self._text[node.start : node.end]
        )

    def _bracketed(self, node: Node, step: _Step) -> str:
        if step.place is not None:
            return self._item(node.items[step.place], step, True)
        return self._speller.pair(step.name, step.new) if isinstance(step.name, str) else self._speller.inline(step.new)


def _of_list(old: list[Any], new: Items) -> list[_Step]:
    steps = [
        _Step(origin, index, None if origin is None else old[origin], content)
        for index, (origin, content) in enumerate(zip(new.origins, new, strict=True))
    ]
    for place in sorted(set(range(len(old))) - set(new.origins)):
        _fit_in(steps, _Step(place, is_gone=True))
    return steps


def _fit_in(steps: list[_Step], step: _Step) -> None:
    """Insert a step behind the item that it followed."""
    before = (
        index + 1 for index, other in enumerate(steps) if other.place is not None and other.place + 1 == step.place
    )
    steps.insert(next(before, 0), step)
