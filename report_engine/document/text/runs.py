"""Short marked-up text is split into runs of one font and size, to measure it or to set it in an SVG."""

import html
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from . import fonts
from .fonts import Face

_TAG_OR_TEXT = re.compile(r"<(/?)(\w+)[^>]*>|([^<]+)")
_SCRIPT_SIZE, _SUBSCRIPT_DROP, _SUPERSCRIPT_DROP = 0.72, 0.2, -0.4


class Run(NamedTuple):
    """A run is text in one font and size. Its measures are in em of the surrounding text."""

    text: str
    face: Face
    size: float
    drop: float
    """The run stands so far below the baseline."""

    @property
    def width(self) -> float:
        return self.size * fonts.width(self.text, self.face)


def runs_of(markup: str, face: Face) -> Iterator[Run]:
    """Split a text at its marks. Symbols are set in the font of formulas, and all else in `face`."""
    open_tags: list[str] = []
    for closing, tag, text in _TAG_OR_TEXT.findall(markup):
        if text:
            yield _run(html.unescape(text), open_tags, face)
        elif closing:
            open_tags = open_tags[:-1]
        else:
            open_tags.append(tag)


def _run(text: str, open_tags: list[str], face: Face) -> Run:
    is_symbol = "var" in open_tags
    if open_tags and open_tags[-1] in ("sub", "sup"):
        drop = _SUBSCRIPT_DROP if "sub" in open_tags else _SUPERSCRIPT_DROP
        return Run(text, fonts.MATH if is_symbol else face, _SCRIPT_SIZE, drop)
    return Run(text, fonts.MATH_ITALIC if is_symbol else face, size=1, drop=0)


@lru_cache(maxsize=2048)
def width_of(markup: str, face: Face = fonts.MATH) -> float:
    """Measure a marked-up text in em."""
    return sum(run.width for run in runs_of(markup, face))
