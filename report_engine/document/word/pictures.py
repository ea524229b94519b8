"""Drawings are painted as pixels, since Word would set an SVG's text in whatever fonts its reader has."""

import base64
import io
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import resvg_py
from PIL import Image

from ...inputs.assets.font_files import FontFile
from ...inputs.assets.logos.drawings import parse, source_of
from ..figures import svg
from ..figures.pens import pen_for
from ..text import fonts

_DOTS_PER_POINT = 400 / 72
_FAMILIES = {fonts.SANS: "Source Sans Pro", fonts.MATH: "STIXGeneral", fonts.FALLBACK: "DejaVu Sans"}
_LOGO_POINTS = 156, 34


class Png(NamedTuple):
    content: bytes
    width: float
    """This is the printed width, in points."""


def painted(drawing: str, further: Sequence[FontFile] = ()) -> Png:
    width = float(re.findall(r'width="([0-9.]+)pt"', drawing[:200])[0])
    for face, family in _FAMILIES.items():
        drawing = re.sub(rf'(font-family="[^"]*){face.family}', rf"\1{family}", drawing)
    with tempfile.TemporaryDirectory(prefix="report-engine-") as folder:
        files = [face.path for face in fonts.FACES] if "<text" in drawing else []
        for number, font in enumerate(further if files else ()):
            files.append(Path(folder, f"{number}.otf"))
            files[-1].write_bytes(font.with_only(drawing))
        pixels = round(width * _DOTS_PER_POINT)
        png = resvg_py.svg_to_bytes(
            drawing, width=pixels, dpi=96, skip_system_fonts=True, font_files=list(map(str, files))
        )
    return Png(bytes(png), width)


def legend_key(role: str, colour: str) -> Png:
    """Paint the sample of a line, a band or a dot that stands before a legend's text."""
    pen = pen_for(role, colour)
    pattern = " ".join(f"{dash:g}" for dash in pen.dashes_in_points) or "none"
    line = svg.element("path", d="M0 3h17", stroke=pen.colour, stroke_width=pen.width, stroke_dasharray=pattern)
    dot = svg.element("circle", cx=8.5, cy=3.0, r=2.8, fill=svg.INK)
    return painted(svg.picture(17, 6, [dot if role == "point" else line]))


def logo(address: str) -> Png:
    """Give the logo from a `data:` address, as large as it is on the report."""
    kind, _, encoded = address.partition(",")
    content, (widest, highest) = base64.b64decode(encoded), _LOGO_POINTS
    if "svg" in kind:
        source = source_of(parse(content).root)
        content = bytes(
            resvg_py.svg_to_bytes(source, width=10 * widest, height=10 * highest, dpi=96, skip_system_fonts=True)
        )
    # python-docx reads a JPEG only with one of two headers, so every logo becomes a PNG.
    with Image.open(io.BytesIO(content)) as image:
        png = io.BytesIO()
        image.save(png, "PNG")
        return Png(png.getvalue(), min(widest, highest * image.width / image.height))
