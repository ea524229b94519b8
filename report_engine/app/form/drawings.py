"""A sketch shows what a model's offsets, angles and radii mean."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from ...inputs.model import Model, ids_of
from ...resources import beside_the_code

_DIMENSION = re.compile(r'(?s)data-key="(\w+)".*?<text[^>]*>(.*?)</text>')


class Sketch(NamedTuple):
    svg: Markup
    symbols: Mapping[str, Markup]
    """Each key has this symbol in the sketch."""


@cache
def _sketches() -> dict[str, Sketch]:
    found = {}
    for file in beside_the_code("sketches/*.svg"):
        svg = file.read_text("utf-8")
        marked = re.sub(r'<tspan class="sub">(.*?)</tspan>', r"<sub>\1</sub>", svg)
        found[file.stem] = Sketch(Markup(svg), {key: Markup(text) for key, text in _DIMENSION.findall(marked)})
    return found


def sketch_of(model: type[Model], chosen: Iterable[str]) -> Sketch | None:
    endings = [*(f".{word}" for word in chosen), ""]
    return next(filter(None, (_sketches().get(name + ending) for name in ids_of(model) for ending in endings)), None)
