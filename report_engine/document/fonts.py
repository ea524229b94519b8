"""The report's fonts. They come from declared dependencies, so the host's fonts change nothing."""

import base64
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import uharfbuzz


class Face(NamedTuple):
    family: str
    package: str
    file: str
    weight: int = 400
    style: str = "normal"

    @property
    def path(self) -> Path:
        spec = find_spec(self.package)  # importing Matplotlib for its folder would take half a second
        assert spec and spec.origin
        return Path(spec.origin).parent / self.file

    def rule(self, address: str) -> str:
        return (
            f'@font-face {{ font-family: "{self.family}"; font-weight: {self.weight}; font-style: {self.style}; '
            f'src: url("{address}") }}'
        )


SANS = Face("Report Sans", "font_source_sans_pro", "files/SourceSansPro-Regular.ttf")
SANS_BOLD = Face("Report Sans", "font_source_sans_pro", "files/SourceSansPro-Semibold.ttf", 600)
MATH = Face("Report Math", "matplotlib", "mpl-data/fonts/ttf/STIXGeneral.ttf")
MATH_ITALIC = Face("Report Math", "matplotlib", "mpl-data/fonts/ttf/STIXGeneralItalic.ttf", style="italic")
TALL = Face("Report Tall", "matplotlib", "mpl-data/fonts/ttf/STIXSizTwoSymReg.ttf")
FALLBACK = Face("Report Fallback", "matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf")
FACES = (SANS, SANS_BOLD, MATH, MATH_ITALIC, TALL, FALLBACK)


@cache
def _font(face: Face) -> Any:
    return uharfbuzz.Font(uharfbuzz.Face(face.path.read_bytes()))


@cache
def _characters(face: Face) -> frozenset[str]:
    return frozenset(map(chr, _font(face).face.unicodes))


@lru_cache(maxsize=4096)
def _advance(face: Face, character: str) -> float:
    font = _font(next((other for other in (face, SANS) if character in _characters(other)), FALLBACK))
    return float(font.get_glyph_h_advance(font.get_nominal_glyph(ord(character)) or 0) / font.face.upem)


def width(text: str, face: Face) -> float:
    """In em, without kerning."""
    return sum(_advance(face, character) for character in text)


def uncovered(text: str) -> list[str]:
    return sorted(set(text) - _characters(SANS) - _characters(MATH) - _characters(FALLBACK) - set("\n\t"))


def embedded_rules(text: str) -> str:
    """Font faces for a page that needs no other file, cut down to the characters in `text`."""
    used = set(text)
    rules = []
    for face in FACES:
        wanted = (used - _characters(SANS) if face is FALLBACK else used) & _characters(face)
        if wanted:
            request = uharfbuzz.SubsetInput()
            request.unicode_set.update(map(ord, wanted))
            content = base64.b64encode(_subset(_font(face).face, request)).decode()
            rules.append(face.rule(f"data:font/ttf;base64,{content}"))
    return "\n".join(rules)


def keep_glyphs(content: bytes, glyphs: Iterable[int]) -> bytes:
    """A font file with only these glyphs, under their old numbers."""
    request = uharfbuzz.SubsetInput()
    request.glyph_set.update(glyphs)
    request.flags = uharfbuzz.SubsetFlags.RETAIN_GIDS | uharfbuzz.SubsetFlags.NO_LAYOUT_CLOSURE
    request.drop_table_tag_set.update(int.from_bytes(tag) for tag in (b"GSUB", b"GPOS", b"GDEF", b"BASE"))
    return _subset(uharfbuzz.Face(content), request)


def _subset(face: Any, request: Any) -> bytes:
    request.flags |= uharfbuzz.SubsetFlags.NO_HINTING
    return bytes(uharfbuzz.subset(face, request).blob.data)
