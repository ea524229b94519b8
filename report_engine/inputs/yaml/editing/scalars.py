"""New values are spelled as YAML text."""

import re
from typing import Any

from ..tree import Null

_NOT_PLAIN = re.compile(
    r"""^[\s?:,\[\]{}#&*!|>'"%@`]|^-(?:\s|$|--)|^\.\.\.|:(?:\s|$)|\s#|#[0-9]|：|\s$|^(?:~|null|Null|NULL|=|<<|)$"""
)
_NOT_IN_BRACKETS = re.compile(r"[,\[\]{}?:]")
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t"}


class Speller:
    def __init__(self, codec: str, newline: str) -> None:
        self._codec, self._newline = codec, newline

    def _can_stand(self, text: str) -> bool:
        return text.isprintable() and text.encode(self._codec, "replace").decode(self._codec) == text

    def text(self, text: str | None, in_brackets: bool, quote: str = "") -> str:
        """Spell a single value. `quote` is that of the value which it replaces."""
        if text is None or isinstance(text, Null):
            return text or ""
        if self._can_stand(text):
            if quote == "'":
                return "'" + text.replace("'", "''") + "'"
            if quote != '"' and not _NOT_PLAIN.search(text) and not (in_brackets and _NOT_IN_BRACKETS.search(text)):
                return text
        return '"' + "".join(map(self._escaped, text)) + '"'

    def _escaped(self, character: str) -> str:
        if character in _ESCAPES or self._can_stand(character):
            return _ESCAPES.get(character, character)
        return f"\\u{ord(character):04x}" if ord(character) < 0x10000 else f"\\U{ord(character):08x}"

    def inline(self, content: Any, in_brackets: bool = True) -> str:
        if isinstance(content, dict):
            return "{" + ", ".join(self.pair(name, inner) for name, inner in content.items()) + "}"
        if isinstance(content, list):
            return "[" + ", ".join(self.inline(inner) or "null" for inner in content) + "]"
        return self.text(content, in_brackets)

    def pair(self, name: str, content: Any) -> str:
        return f"{self.text(name, True)}: {self.inline(content)}"

    def break_to(self, column: int) -> str:
        return self._newline + " " * column

    def key(self, name: str, content: Any, column: int) -> str:
        return f"{self.text(name, False)}:{''.join(self.after_colon(content, column))}"

    def after_colon(self, content: Any, column: int) -> tuple[str, str]:
        """Give what stands on the key's line, and the lines below it."""
        if not content or not isinstance(content, dict | list):
            return f" {self.inline(content, False)}".rstrip(), ""
        if isinstance(content, dict):
            lines = [self.key(name, inner, column + 2) for name, inner in content.items()]
        else:
            lines = [self.entry(inner, column + 2) for inner in content]
        return "", "".join(self.break_to(column + 2) + line for line in lines)

    def entry(self, content: Any, column: int, on_one_line: bool = False) -> str:
        if on_one_line or not content or not isinstance(content, dict):
            return f"- {self.inline(content, False)}".rstrip()
        return "- " + self.after_colon(content, column)[1].lstrip()
