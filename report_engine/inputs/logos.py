"""The company's logo, checked once so that rendering neither fails on it nor fetches anything for it."""

import base64
import io
import re
from functools import lru_cache

_ELSEWHERE = re.compile(r"url\(\s*+['\"]?+\s*+(?!#|data:)|@import", re.I)


@lru_cache(maxsize=4)
def logo_address(content: bytes) -> str:
    """The logo as a `data:` address."""
    is_picture = content.startswith((b"\x89PNG", b"\xff\xd8"))
    media_type = _check_picture(content) if is_picture else _check_drawing(content)
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _check_picture(content: bytes) -> str:
    from PIL import Image, ImageFile

    # Importing WeasyPrint makes Pillow accept a cut file, in the whole process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with Image.open(io.BytesIO(content)) as image:
            if image.width * image.height > 25e6:
                raise ValueError("it has more than 25 megapixels")
            if image.mode == "CMYK":
                raise ValueError("it is in CMYK, and the PDF is in RGB")
            image.load()
            return f"image/{str(image.format).lower()}"
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise ValueError(f"cannot be used: {error}") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def _check_drawing(content: bytes) -> str:
    from defusedxml import ElementTree

    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ValueError("is neither a PNG nor a plain SVG file")
    for element in root.iter():
        links = [value for name, value in element.items() if name.endswith("href") and not element.tag.endswith("}a")]
        texts = [element.text or "", *element.attrib.values()]
        if any(not link.startswith(("#", "data:")) for link in links) or any(map(_ELSEWHERE.search, texts)):
            raise ValueError("refers to another file or address; embed what it needs")
    return "image/svg+xml"
