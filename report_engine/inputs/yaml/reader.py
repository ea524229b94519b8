"""YAML is read as a tree of text. PyYAML only parses: it would read `1:10` as 70 and drop a repeated key."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple, NoReturn

import yaml

from ..errors import MOST_PROBLEMS, InputError, KeyPath, Problem, capped, dotted, printable, quoted
from ..messages import Message
from .syntax import KEY_WITH_WIDE_COLON, syntax_problem
from .tree import MAX_DEPTH, MAX_ENTRIES, MAX_NODES, Block, Entries, Null, fold

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
}
_WIDE = r"\u00a0\u2000-\u200a\u202f\u205f\u3000"
# Only where YAML wants a space: in the indent, and around a key. Inside text, French wants them beside a colon.
_PASTED_SPACES = re.compile(rf"^[ {_WIDE}-]*+(?:[\w.]++:[{_WIDE}]++)?|[{{,][ {_WIDE}]*+[\w.]++:[ {_WIDE}]++", re.M)
_TEXT_KEYS = ("report", "company", "author", "name", "designation", "source")


KeepsCase = Callable[[KeyPath], bool]
"""It tells whether the keys of the mapping at this path are symbols, in which letter case counts."""


class _Node(NamedTuple):
    content: Any
    size: int
    depth: int


def read_yaml(text: str, file: str, keeps_case: KeepsCase = lambda path: False) -> tuple[Any, list[Problem]]:
    """Give the tree, and the faults that did not stop the reading."""
    text = "\n".join(line.rstrip() for line in with_plain_spaces(text).split("\n"))
    reader = _Reader(text, file, keeps_case)
    try:
        return reader.document(), reader.problems
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError([*reader.problems, syntax_problem(error, text, file)]) from None


def with_plain_spaces(text: str) -> str:
    """Text pasted from a web page or a mail is indented with no-break spaces."""
    if re.search(f"[{_WIDE}]", text):
        return _PASTED_SPACES.sub(lambda match: re.sub(r"\s", " ", match[0]), text)
    return text


class _Reader:
    def __init__(self, text: str, file: str, keeps_case: KeepsCase) -> None:
        self._keeps_case = keeps_case
        self._events: Iterator[Any] = yaml.parse(text, Loader=LOADER)
        self._text = text
        self._file = file
        self._anchors: dict[str, _Node] = {}
        self._nodes = 0
        self.problems: list[Problem] = []

    def document(self) -> Any:
        tree = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                content = self._node(event, ()).content
                if tree is not None and content is not None:
                    self._stop(event, (), Message("yaml.second_document"))
                tree = content if tree is None else tree
        return tree

    def _complain(self, event: Any, path: KeyPath, message: Message) -> None:
        self.problems.append(Problem(self._file, _line(event), printable(dotted(path))[:200] or None, message))
        if len(self.problems) > MOST_PROBLEMS:
            raise InputError(capped(self.problems, self._file))

    def _stop(self, event: Any, path: KeyPath, message: Message) -> NoReturn:
        self._complain(event, path, message)
        raise InputError(self.problems)

    def _count(self, event: Any, path: KeyPath, node: _Node) -> None:
        self._nodes += node.size
        if self._nodes > MAX_NODES:
            self._stop(event, path, Message("yaml.too_many_nodes", limit=MAX_NODES))
        if len(path) + node.depth > MAX_DEPTH:
            self._stop(event, path[:3], Message("yaml.too_deep", limit=MAX_DEPTH))

    def _node(self, event: Any, path: KeyPath) -> _Node:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                self._stop(event, path, Message("yaml.unknown_alias", alias=quoted(event.anchor)))
            self._count(event, path, self._anchors[event.anchor])
            return self._anchors[event.anchor]
        if event.tag not in _PLAIN_TAGS:
            self._stop(event, path, Message("yaml.tag", tag=quoted(event.tag)))
        before = self._nodes
        is_scalar = isinstance(event, yaml.ScalarEvent)
        self._count(event, path, _Node(None, 1, 0 if is_scalar else 1))
        content: Any
        if is_scalar:
            content, depth = self._with_ampersand(event, path) or _scalar(event), 0
            # An alias to a long text weighs as much as many nodes.
            self._nodes += len(event.value) // 100
            self._check_comment(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            content, depth = self._entries(path)
        else:
            content, depth = self._block(path, event.flow_style)
        node = _Node(content, self._nodes - before, depth)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _with_ampersand(self, event: Any, path: KeyPath) -> str | None:
        """YAML reads `title: &Co Antrieb` as `Antrieb`. An anchor that nothing refers to is part of the text."""
        if not event.anchor or event.style or not _is_text(path) or path[-1] in ("logo", "date"):
            return None
        return None if event.anchor in self._aliases else f"&{event.anchor} {event.value}".strip()

    @cached_property
    def _aliases(self) -> set[str]:
        return set(re.findall(r"\*([\w-]+)", self._text))

    def _check_comment(self, event: Any, path: KeyPath) -> None:
        """YAML reads `project: Line #3` as `Line`."""
        if not event.style and _is_text(path):
            end = event.end_mark.index
            if lost := re.match(r" ?(#[0-9]\S*)", self._text[end : end + 30]):
                self._complain(event, path, Message("yaml.lost_as_comment", lost=quoted(lost[1])))

    def _entries(self, path: KeyPath) -> tuple[Entries, int]:
        entries, depth = Entries(), 0
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            if len(entries) == MAX_ENTRIES:
                self._stop(event, path, Message("yaml.list_too_long", limit=MAX_ENTRIES))
            node = self._node(event, (*path, len(entries)))
            entries.lines[len(entries)] = _line(event)
            entries.append(node.content)
            depth = max(depth, node.depth)
        return entries, depth + 1

    def _block(self, path: KeyPath, in_braces: bool) -> tuple[Block, int]:
        block, depth = Block(), 0
        merges: list[tuple[Any, Any]] = []
        last_key, last_value, anchor = "", None, None
        while not isinstance(key_event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(key_event, yaml.ScalarEvent):
                self._stop(key_event, path, Message("yaml.key_is_no_word"))
            if len(block) == MAX_ENTRIES:
                self._stop(key_event, path, Message("yaml.mapping_too_long", limit=MAX_ENTRIES))
            if KEY_WITH_WIDE_COLON.match(key_event.value):
                self._stop(key_event, path, Message("yaml.wide_colon"))
            key = key_event.value.strip() if self._keeps_case(path) else fold(key_event.value)
            value_event = next(self._events)
            node = self._node(value_event, (*path, key))
            depth = max(depth, node.depth)
            if in_braces and last_key and is_cut_off(key_event, value_event):
                if last_value and _continues_number(last_value, key_event):
                    block[last_key] += "," + key_event.value
                    last_value = key_event
                    if anchor:
                        self._anchors[anchor] = self._anchors[anchor]._replace(content=block[last_key])
                else:
                    self._complain(key_event, (*path, last_key), _cut_off_message(key_event.value))
                continue
            if key == "<<":
                merges.append((key_event, node.content))
            elif key in block:
                twice = Message("yaml.given_twice", first=block.lines[key], second=_line(key_event))
                self._complain(key_event, (*path, key), twice)
            else:
                block[key], block.lines[key] = node.content, _line(key_event)
            plain = isinstance(value_event, yaml.ScalarEvent) and isinstance(block.get(key), str)
            last_key, last_value = key, value_event if plain else None
            anchor = value_event.anchor
        for event, merged in merges:
            self._merge(block, merged, event, path)
        return block, depth + 1

    def _merge(self, block: Block, merged: Any, event: Any, path: KeyPath) -> None:
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, Block):
                self._stop(event, path, Message("yaml.bad_merge", found=quoted(source)))
            for key in [key for key in source if key not in block]:
                block[key], block.lines[key] = source[key], source.lines[key]


def _is_text(path: KeyPath) -> bool:
    return bool(path) and (path[0] in _TEXT_KEYS or path[-1] in _TEXT_KEYS) and path[-1] != "colour"


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(event: Any) -> str | None:
    text: str = event.value
    if event.style:
        return text
    return Null(text) if text in ("~", "null", "Null", "NULL") else text or None


def is_cut_off(key: Any, value: Any) -> bool:
    """In `{mass: 1,5 kg}` YAML sees a second key, `5 kg`, with no value."""
    blank = isinstance(value, yaml.ScalarEvent) and not value.value and not value.style
    return blank and not re.fullmatch(r"[a-z_]+", key.value)


def _continues_number(before: Any, after: Any) -> bool:
    adjacent = after.start_mark.index == before.end_mark.index + 1
    return bool(adjacent and not before.style and before.value[-1:].isdigit() and after.value[:1].isdigit())


def _cut_off_message(piece: str) -> Message:
    if ":" in piece:
        return Message("yaml.cut_off_at_colon", piece=quoted(piece))
    return Message("yaml.cut_off_at_comma", piece=quoted(piece))
