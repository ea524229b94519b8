"""Short marked-up text as runs of one font and size, to measure it or to set it in an SVG."""

import html
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from . import fonts
from .fonts import Face


class Run(NamedTuple):
    text: str
    face: Face
    size: float
    """In em of the surrounding text, as is `drop`."""
    drop: float

    @property
    def width(self) -> float:
        return self.size * fonts.width(self.text, self.face)


def runs_of(markup: str, face: Face) -> Iterator[Run]:
    inside: list[str] = []
    for closing, tag, text in re.findall(r"<(/?)(\w+)[^>]*>|([^<]+)", markup):
        if not text:
            inside = inside[:-1] if closing else [*inside, tag]
        elif inside[-1:] in (["sub"], ["sup"]):
            yield Run(
                html.unescape(text), fonts.MATH if "var" in inside else face, 0.72, 0.2 if "sub" in inside else -0.4
            )
        else:
            yield Run(html.unescape(text), fonts.MATH_ITALIC if "var" in inside else face, 1, 0)


@lru_cache(maxsize=2048)
def width_of(markup: str, face: Face = fonts.MATH) -> float:
    return sum(run.width for run in runs_of(markup, face))
