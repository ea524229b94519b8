"""The company's logo is put into a form that needs no other file, and that the PDF prints as a browser draws it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...files import MEGABYTE
from ...messages import Message
from ..font_files import FontFile
from .pictures import data_address, is_picture, printable_picture

MAX_LOGO_BYTES = 5 * MEGABYTE


class Logo(NamedTuple):
    address: str
    """The whole picture is in this `data:` address."""
    warnings: Sequence[Message] = ()


@lru_cache(maxsize=4)
def read_logo(content: bytes, fonts: tuple[FontFile, ...] = ()) -> Logo:
    """Read a pixel picture or an SVG. Raise a ValueError that names what cannot be printed."""
    if is_picture(content):
        return Logo(data_address(*printable_picture(content)))
    from .drawings import is_plain, parse, source_of

    drawing = parse(content)
    if is_plain(drawing.root):
        return Logo(data_address("image/svg+xml", source_of(drawing.root).encode() if drawing.is_changed else content))
    from .painter import painted

    picture, warnings = painted(drawing.root, fonts)
    return Logo(data_address("image/png", picture), warnings)
