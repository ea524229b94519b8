"""A source is a YAML file's text exactly as it is stored. It knows where each key and value stands."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from ...encodings import encoding_of
from ...files import INVISIBLE
from ..reader import LOADER, is_cut_off, with_plain_spaces
from ..tree import fold

_BREAK = r"\r\r\n|\r\n|[\r\n\x85\u2028\u2029]"
LINE_END = re.compile(_BREAK)
# What the reader drops before it parses.
_UNSEEN = re.compile(
    rf"{INVISIBLE.pattern}|\x1a+\Z|\r\r?(?=\n)|(?<![^\S\r\n\x85\u2028\u2029])[^\S\r\n\x85\u2028\u2029]++(?={_BREAK}|\Z)"
)
_UP_TO_DASH = re.compile(r"(?:\s++|#.*+|[&!]\S*+)*+(?=-)")
_CLOSING = (yaml.MappingEndEvent, yaml.SequenceEndEvent)
_COLON = re.compile(r"\s*+:")


class Node(NamedTuple):
    kind: type
    """It is str, dict or list. An alias has `object`."""
    start: int
    end: int
    anchor: str | None = None
    style: str = ""
    """This is a text's quote, or the bracket that a list or mapping opens with."""
    items: tuple["Item", ...] = ()


class Item(NamedTuple):
    """An item is a key with its value, or an entry of a list."""

    name: str | int
    start: int
    key_end: int
    head_end: int
    """The head ends behind the colon or the dash."""
    value: Node
    end: int
    """Outside brackets, an item ends with its last line, or with the comments that are indented below it."""
    column: int


class Source:
    def __init__(self, content: bytes, named: str | None) -> None:
        self.codec = _codec_of(content, named)
        self.text = content.decode(self.codec)
        self.is_exact = self.text.encode(self.codec) == content
        self.newline = found[0] if (found := re.search(r"\r*\n|\r", self.text)) else "\n"
        unseen = {at for match in _UNSEEN.finditer(self.text) for at in range(*match.span())}
        self._places = [at for at in range(len(self.text)) if at not in unseen]
        self._seen = with_plain_spaces(LINE_END.sub("\n", "".join(self.text[at] for at in self._places)))
        self._events: Iterator[Any] = yaml.parse(self._seen, Loader=LOADER)
        roots = [self._node(event)[0] for event in self._events if isinstance(event, yaml.NodeEvent)]
        self.root = next((root for root in roots if root.kind is dict), None)

    def _start(self, index: int) -> int:
        """Turn a place in what was parsed into that in the stored text."""
        return self._places[index]

    def _end(self, index: int) -> int:
        return self._places[index - 1] + 1 if index else 0

    def _node(self, event: Any) -> tuple[Node, int]:
        """Read a node, and give it with its end in what was parsed."""
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.CollectionStartEvent):
            return self._collection(event)
        end = start + len(self._seen[start:end].rstrip())
        kind = object if isinstance(event, yaml.AliasEvent) else str
        begins = self._start(start) if end > start else self._end(end)
        return Node(kind, begins, self._end(end), event.anchor, getattr(event, "style", None) or ""), end

    def _collection(self, opening: Any) -> tuple[Node, int]:
        kind = dict if isinstance(opening, yaml.MappingStartEvent) else list
        items: list[Item] = []
        end, in_brackets = opening.start_mark.index, opening.flow_style
        while type(event := next(self._events)) not in _CLOSING:
            start = key_end = head_end = event.start_mark.index
            name: str | int = len(items)
            if kind is dict:
                key, event = event, next(self._events)
                name, key_end = fold(key.value), key.end_mark.index
                head_end = colon.end() if (colon := _COLON.match(self._seen, key_end)) else key_end
                if in_brackets and items and is_cut_off(key, event):  # the rest of `1,5 kg`
                    last = self._end(head_end)
                    items[-1] = items[-1]._replace(value=items[-1].value._replace(end=last), end=last)
                    continue
            elif not in_brackets and (before := _UP_TO_DASH.match(self._seen, end)):
                start, key_end, head_end = before.end(), before.end() + 1, before.end() + 1
            value, end = self._node(event)
            if value.start == value.end:
                value, end = value._replace(start=self._end(head_end), end=self._end(head_end)), head_end
            column, begins = start - self._seen.rfind("\n", 0, start) - 1, self._start(start)
            end = end if in_brackets else self._with_comments(end, column)
            stored_end = value.end if in_brackets else self._line_end(end)
            key_end, head_end = (max(self._end(place), begins) for place in (key_end, head_end))
            items.append(Item(name, begins, key_end, head_end, value, stored_end, column))
        end = event.end_mark.index if in_brackets else end
        style = ("[" if kind is list else "{") if in_brackets else ""
        stored_end = self._end(end) if in_brackets else items[-1].end
        return Node(kind, self._start(opening.start_mark.index), stored_end, opening.anchor, style, tuple(items)), end

    def _with_comments(self, index: int, column: int) -> int:
        found = re.compile(rf".*(?:\n {{{column + 1},}}#.*)*").match(self._seen, index)
        return found.end() if found else index

    def _line_end(self, index: int) -> int:
        """Give the place behind the spaces that end the stored line."""
        found = re.compile(r"[^\r\n\x85\u2028\u2029\x1a]*").match(self.text, self._end(index))
        return found.end() if found else self._end(index)


def _codec_of(content: bytes, named: str | None) -> str:
    """Give the file's codec, as one that keeps a byte order mark as a character."""
    found = encoding_of(content, named)
    if found in ("utf-16", "utf-32"):
        return f"{found}-{'le' if content.startswith(bytes([0xFF])) else 'be'}"
    if found == "utf-8" and content.isascii() and named and not named.startswith("utf"):
        return named
    return found.removesuffix("-sig")
