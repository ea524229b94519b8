"""The report's fonts come from declared dependencies, so the host's fonts change nothing."""

import base64
import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import uharfbuzz

from ...inputs.assets.font_files import FontFile, packaged

MARK = "/* embedded fonts */"


class Face(NamedTuple):
    family: str
    package: str
    file: str
    weight: int = 400
    style: str = "normal"

    @property
    def path(self) -> Path:
        return packaged(self.package, self.file)


def rule(face: Face | FontFile, address: str, more: str = "") -> str:
    return (
        f'@font-face {{ font-family: "{face.family}"; font-weight: {face.weight}; font-style: {face.style}; '
        f'src: url("{address}"){more} }}'
    )


def _address(font: bytes) -> str:
    return f"data:font/ttf;base64,{base64.b64encode(font).decode()}"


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
    if unicodedata.east_asian_width(character) in "WF":
        return 1
    font = _font(next((other for other in (face, SANS) if character in _characters(other)), FALLBACK))
    return float(font.get_glyph_h_advance(font.get_nominal_glyph(ord(character)) or 0) / font.face.upem)


def width(text: str, face: Face) -> float:
    """Give the width in em, without kerning."""
    return sum(_advance(face, character) for character in text)


_DRAWING = re.compile(r"(?<=data:image/svg\+xml;base64,)[A-Za-z0-9+/=]+")
_DRAWN_TEXT = re.compile(r">([^<>\r]*)</(?:text|tspan)>")


def characters_in(page: str) -> set[str]:
    """Give a page's characters, with those in the escapes of CSS strings and in the drawings that it holds."""
    escaped = (chr(int(code, 16)) for code in re.findall(r"\\(0[0-9a-f]{5}) ", page))
    drawn = (character for drawing in drawings_in(page) for character in characters_drawn_in(drawing))
    return {*page, *escaped, *drawn, "\u00a0", "\u2002"}


def drawings_in(page: str) -> list[str]:
    """List the SVG of each picture that the page holds as an address."""
    return list(map(_drawing, _DRAWING.finditer(page)))


def characters_drawn_in(svg: str) -> set[str]:
    return set("".join(_DRAWN_TEXT.findall(svg)))


def _drawing(found: re.Match[str]) -> str:
    try:
        return base64.b64decode(found[0]).decode()
    except ValueError:  # a template's own, in some other encoding
        return ""


def replaced(page: str, characters: Sequence[str]) -> str:
    """Give the page with U+FFFD for these characters, wherever `characters_in` finds them."""
    table = dict.fromkeys(map(ord, characters), "\ufffd")

    def in_drawing(found: re.Match[str]) -> str:
        return base64.b64encode(_drawing(found).translate(table).encode()).decode() or found[0]

    for character in characters:
        page = page.replace(f"\\{ord(character):06x} ", "\ufffd")
    return _DRAWING.sub(in_drawing, page.translate(table)) if characters else page


def uncovered(characters: set[str], further: Sequence[FontFile] = ()) -> list[str]:
    covered = (*map(_characters, (SANS, MATH, FALLBACK)), *(font.characters() for font in further))
    return sorted(characters.difference("\n\t", *covered))


def further_rules(used: set[str], further: Sequence[FontFile], for_pdf: bool) -> str:
    """Declare the company's fonts. Pango finds a lacking glyph in them by itself, and a browser is told where."""
    used = used | set("".join(used).swapcase())
    rules, lacking = [], set(uncovered(used))
    for font in further:
        rules.append(rule(font, _address(font.with_only(used & font.characters(), for_pdf))))
        if not for_pdf and (filled := lacking & font.characters()):
            ranges = ", ".join(f"U+{ord(character):X}" for character in sorted(filled))
            fallback = font._replace(family=FALLBACK.family, weight=FALLBACK.weight, style=FALLBACK.style)
            rules.append(rule(fallback, _address(font.with_only(filled)), f"; unicode-range: {ranges}"))
            lacking -= filled
    return "\n".join(rules)


def embedded_rules(used: set[str]) -> str:
    """Give the font faces for a page that needs no other file, cut down to these characters."""
    rules = []
    for face in FACES:
        wanted = (used - _characters(SANS) if face is FALLBACK else used) & _characters(face)
        if wanted:
            request = uharfbuzz.SubsetInput()
            request.unicode_set.update(map(ord, wanted))
            rules.append(rule(face, _address(_subset(_font(face).face, request))))
    return "\n".join(rules)


def embedded_in(page: str, further: Sequence[FontFile]) -> str:
    """Give the page with the fonts that it needs in place of the `MARK`."""
    used = characters_in(page)
    return page.replace(MARK, "\n".join(filter(None, (embedded_rules(used), further_rules(used, further, False)))), 1)


def _subset(face: Any, request: Any) -> bytes:
    request.flags |= uharfbuzz.SubsetFlags.NO_HINTING
    return bytes(uharfbuzz.subset(face, request).blob.data)
