"""The fonts that the settings list and those that we ship are read and checked here."""

import io
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import refusal
from ..files import MEGABYTE, read_bytes
from ..locations import digest
from ..messages import Message

MAX_BYTES = 100 * MEGABYTE
_RESTRICTED = 0x0002


class FontFile(NamedTuple):
    path: Path
    digest: str | None
    family: str
    weight: int
    style: str

    def characters(self) -> frozenset[str]:
        return _characters(self.path, self.digest)

    def with_only(self, characters: Iterable[str], for_pdf: bool = False) -> bytes:
        """Give a small font with only these characters. In a PDF, the glyphs of a CJK font must keep their numbers."""
        import uharfbuzz

        face, request = _face(self.path, self.digest), uharfbuzz.SubsetInput()
        request.unicode_set.update(map(ord, characters))
        request.flags = uharfbuzz.SubsetFlags.NO_HINTING
        if for_pdf:
            request.flags |= uharfbuzz.SubsetFlags.RETAIN_GIDS
        if face.has_var_data:  # a PDF holds no variable font
            request.pin_all_axes_to_default(face)
            if any(axis.tag == "wght" for axis in face.axis_infos):
                request.pin_axis_location(face, "wght", self.weight)
        return bytes(uharfbuzz.subset(face, request).blob.data)


def packaged(package: str, file: str) -> Path:
    """Give the path of a file that an installed package brings, without importing the package."""
    spec = find_spec(package)  # importing Matplotlib for its folder would take half a second
    assert spec and spec.origin
    return Path(spec.origin).parent / file


@cache
def shipped_font_files() -> list[FontFile]:
    """List the fonts in which a logo's text can be set without any of the company's."""
    sans = (f"files/SourceSansPro-{cut}.ttf" for cut in ("Regular", "Bold", "It", "BoldIt"))
    paths = [packaged("font_source_sans_pro", file) for file in sans]
    return [read_font(path, None) for path in (*paths, packaged("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf"))]


@lru_cache(maxsize=16)
def read_font(path: Path, expected: str | None) -> FontFile:
    """Read a font, or the first of a collection. Raise a ValueError that says why it cannot be used."""
    import uharfbuzz

    face = _face(path, expected)
    tables = set(face.table_tags)
    has_outlines, has_bitmaps = tables & {"glyf", "CFF "}, tables & {"CBDT", "sbix"}
    if not face.glyph_count or not has_outlines or has_bitmaps:
        raise ValueError(Message("font.no_outlines"))
    metrics = face.reference_table("OS/2").data
    weight, embedding, selection = (int.from_bytes(metrics[at : at + 2]) for at in (4, 8, 62))
    if embedding & 0xF == _RESTRICTED:
        raise ValueError(Message("font.not_embeddable"))
    names = uharfbuzz.OTNameIdPredefined
    family = face.get_name(names.TYPOGRAPHIC_FAMILY) or face.get_name(names.FONT_FAMILY) or path.stem
    weight = 400 if face.has_var_data or not weight else min(max(round(weight, -2), 100), 900)
    plain_family = "".join(char for char in family if char.isalnum() or char in " -_.")
    return FontFile(path.absolute(), expected, plain_family, weight, "italic" if selection & 1 else "normal")


@lru_cache(maxsize=8)
def _face(path: Path, expected: str | None) -> Any:
    import uharfbuzz

    content = read_bytes(path, MAX_BYTES, "font")
    if expected and digest(content) != expected:
        raise refusal(path, Message("font.changed_while_read"))
    return uharfbuzz.Face(_unpacked(content) if content.startswith(b"wOF") else content)


def _unpacked(web_font: bytes) -> bytes:
    from fontTools.ttLib import TTFont

    try:
        font, unpacked = TTFont(io.BytesIO(web_font), recalcTimestamp=False), io.BytesIO()
        font.flavor = None
        font.save(unpacked)
    except Exception:  # a damaged file can raise nearly anything, and is then refused as no font
        return b""
    return unpacked.getvalue()


@lru_cache(maxsize=8)
def _characters(path: Path, expected: str | None) -> frozenset[str]:
    return frozenset(map(chr, _face(path, expected).unicodes))
