"""Matplotlib's SVG backend is fitted here to a page that holds many pictures."""

import io
import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any
from xml.etree import ElementTree

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_hex
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform, Transform
from matplotlib.typing import ColorType

from .. import svg

_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))
_ASCENT, _DESCENT = 0.75 * svg.TEXT_SIZE, 0.25 * svg.TEXT_SIZE
_INVISIBLE = 0.05
"""A simplified line may stray by so many points."""
_LONG_LINE = 128
"""A line or an area's edge is simplified from so many samples on."""
_DECIMAL = re.compile(r"-?\d+\.\d+")


class ReportRenderer(RendererSVG):
    """This renderer writes paths and real text, and neither ids nor style sheets, which a page's pictures would share.

    A text is the report's markup, with its symbols and subscripts. It is measured and set in the report's fonts.
    """

    # The SVG backend would define a repeated shape once, under a random id. Its base class draws each as a path.
    draw_markers = RendererBase.draw_markers
    draw_path_collection = RendererBase.draw_path_collection
    open_group = RendererBase.open_group
    close_group = RendererBase.close_group

    def __init__(self, width: float, height: float) -> None:
        self._written = io.StringIO()
        self._texts: list[str] = []
        super().__init__(width, height, self._written, metadata=_NO_METADATA)  # type: ignore[no-untyped-call]

    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> tuple[float, float, float]:
        return svg.text_width(s), _ASCENT + _DESCENT, _DESCENT

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        middle = y - _ASCENT / 2
        self._texts.append(svg.text(s, round(x, 6), round(middle, 6), colour=to_hex(gc.get_rgb())))

    def draw_path(
        self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: ColorType | None = None
    ) -> None:
        """Draw a shape, or what can be seen of a line. A line is cut off at its axes, as a clip path needs an id."""
        is_line, box = rgbFace is None, gc.get_clip_rectangle()
        is_long = len(path) >= _LONG_LINE and _is_straight_sided(path)
        whole = Path(path.vertices, None if is_long else path.codes)
        whole.simplify_threshold = _INVISIBLE
        visible = whole.cleaned(
            transform,
            remove_nans=True,
            clip=(box.x0, box.y0, box.x1, box.y1) if is_line and box is not None else None,
            simplify=is_long,
            curves=True,
        )
        visible.should_simplify = False
        plain = self.new_gc()
        plain.copy_properties(gc)
        plain.set_clip_rectangle(None)
        plain.set_clip_path(None)
        plain.set_sketch_params(None)
        super().draw_path(plain, visible, IdentityTransform(), rgbFace)  # type: ignore[no-untyped-call]

    def picture(self) -> str:
        """Finish the drawing, and give it as an `svg` element with the text on top."""
        self.finalize()  # type: ignore[no-untyped-call]
        return svg.picture(self.width, self.height, [*_compact_paths(self._written.getvalue()), *self._texts])


def _is_straight_sided(path: Path) -> bool:
    """Tell whether a path is one line or polygon without curves, so that its vertices alone describe it."""
    return path.codes is None or bool(np.all(np.asarray(path.codes)[1:-1] == Path.LINETO))


def _compact_paths(document: str) -> Iterator[str]:
    """Give the backend's paths with two decimals. Neighbours of one style are joined, as WeasyPrint pays for each."""
    paths = [path for path in ElementTree.fromstring(document).findall("{*}path") if path.get("d")]
    for declarations, alike in groupby(paths, lambda path: path.attrib["style"]):
        style = dict(declaration.split(": ") for declaration in declarations.split("; ") if declaration)
        style.pop("stroke-dashoffset", None)
        if "stroke" in style:
            style.setdefault("stroke-linejoin", "round")  # the backend leaves this to its style sheet
        outlines = [_compact_outline(path.attrib["d"]) for path in alike]
        covers_edges = "stroke" in style and style.get("fill") != "none"
        for outline in outlines if covers_edges else ["".join(outlines)]:
            yield svg.element("path", d=outline, **style)


def _compact_outline(outline: str) -> str:
    rounded = _DECIMAL.sub(lambda number: f"{float(number[0]):.2f}", outline)
    return re.sub(r"\s*([MLQCz])\s*", r"\1", rounded).strip()
