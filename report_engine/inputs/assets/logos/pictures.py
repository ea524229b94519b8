"""PDF/A holds pixel pictures in 8 bits of sRGB or grey, so any other kind is converted."""

import base64
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...errors import message_of
from ...messages import Message

_SIGNATURES = (b"\x89PNG", b"\xff\xd8", b"GIF8", b"II*\0", b"MM\0*", b"RIFF", b"BM")
_ORIENTATION = 0x0112
_MOST_MEGAPIXELS = 25


def is_picture(content: bytes) -> bool:
    return content.startswith(_SIGNATURES)


def data_address(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def printable_picture(content: bytes) -> tuple[str, bytes]:
    """Give the media type and the content of the picture as a PDF can hold it, or raise a ValueError."""
    from PIL import Image, ImageFile, UnidentifiedImageError

    try:
        with _without_pillows_warnings(), Image.open(io.BytesIO(content)) as image:
            if image.width * image.height > _MOST_MEGAPIXELS * 1e6:
                raise ValueError(Message("logo.too_many_pixels", most=_MOST_MEGAPIXELS))
            image.load()
            if ImageFile.LOAD_TRUNCATED_IMAGES and _is_cut_short(content):
                raise OSError("image file is truncated")
            if _prints_as_it_is(image, content):
                return f"image/{str(image.format).lower()}", content
            converted = io.BytesIO()
            _in_srgb(image).save(converted, "PNG", icc_profile=None)
            return "image/png", converted.getvalue()
    except UnidentifiedImageError:
        raise ValueError(Message("logo.unusable", detail=Message("logo.damaged"))) from None
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise ValueError(Message("logo.unusable", detail=message_of(error))) from None


def _is_cut_short(content: bytes) -> bool:
    """Tell whether a PNG or JPEG lacks its end. Pillow overlooks that in a program that has imported WeasyPrint."""
    if content.startswith(b"\x89PNG"):
        return b"IEND" not in content
    return content.startswith(b"\xff\xd8") and content.rfind(b"\xff\xd9") < content.find(b"\xff\xda")


@contextmanager
def _without_pillows_warnings() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="PIL")
        yield


def _prints_as_it_is(image: Any, content: bytes) -> bool:
    has_8_bits = image.format == "JPEG" or (image.format == "PNG" and content[24] == 8)
    is_modified = image.info.keys() & {"icc_profile", "transparency"} or image.getexif().get(_ORIENTATION, 1) != 1
    return has_8_bits and image.mode in ("RGB", "RGBA", "L") and not is_modified and getattr(image, "n_frames", 1) == 1


def _in_srgb(image: Any) -> Any:
    """Convert a picture to sRGB, and turn it upright. An animation gives its first picture."""
    from PIL import ImageOps

    profile = image.info.get("icc_profile")
    image = ImageOps.exif_transpose(image)
    if image.mode.startswith(("I", "F")):
        image = _from_deep_grey(image)
    alpha = image.convert("RGBA").getchannel("A") if image.has_transparency_data else None
    colours = _by_profile(image, profile) if profile else None
    colours = colours or image.convert("RGB")
    if alpha:
        colours.putalpha(alpha)
    colours.info.clear()
    return colours


def _from_deep_grey(image: Any) -> Any:
    """Scale deep grey levels down to 8 bits. Pillow's own conversion would cut 16 bits off at 255."""
    import numpy as np
    from PIL import Image

    levels = np.asarray(image)
    white = 1.0 if image.mode == "F" else 65535
    grey = Image.fromarray((np.clip(levels / white, 0, 1) * 255).round().astype(np.uint8))
    if "transparency" in image.info:
        grey.putalpha(Image.fromarray(levels != image.info["transparency"]))
    return grey


def _by_profile(image: Any, profile: bytes) -> Any:
    """Convert the colours by the picture's profile. Give None for an unusable profile, which a browser ignores too."""
    from PIL import ImageCms

    mode = {"CMYK": "CMYK", "L": "L", "LA": "L", "1": "L"}.get(image.mode, "RGB")
    try:
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
        return ImageCms.profileToProfile(image.convert(mode), source, ImageCms.createProfile("sRGB"), outputMode="RGB")
    except (OSError, ImageCms.PyCMSError):
        return None
