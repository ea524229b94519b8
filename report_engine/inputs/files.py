"""Reading files in the encodings that editors and spreadsheets save them in."""

import codecs
import re
import unicodedata
from pathlib import Path

from .errors import printable, refusal

MEGABYTE = 1_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_INVISIBLE = re.compile(r"[\ufeff\u200b\u200e\u200f\u2060\u00ad\u202a-\u202e]")
_UTF8_SIGN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}")


def read_bytes(path: Path, limit: int, what: str) -> bytes:
    try:
        if _CONTROL.search(str(path)):
            raise refusal(printable(str(path)), f"is no file name; wanted a {what}")
        if path.exists() and not path.is_file():
            raise refusal(path, f"is not a file; wanted a {what}")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise refusal(path, f"cannot read the {what}: {error.strerror}") from None
    if len(content) > limit:
        raise refusal(path, f"is larger than the limit of {limit // MEGABYTE} MB for a {what}")
    return content


def decode(content: bytes, file: str) -> str:
    """The text with plain line ends, composed accents and no invisible marks."""
    try:
        text = content.decode(_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise refusal(file, "is not all in one of UTF-8, UTF-16 and Windows-1252; save it as UTF-8", line) from None
    text = re.sub(r"\r\r?\n|[\r\x85\u2028\u2029]", "\n", text.rstrip("\x1a"))
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise refusal(file, f"has the control character U+{ord(control[0]):04X}; wanted a plain text file", line)
    return visible(text)


def visible(text: str) -> str:
    """With composed accents, and without the invisible marks that pasted text brings along."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # As Windows-1252, the UTF-8 part of a file that mixes both would turn into other letters.
        return "utf-8" if _UTF8_SIGN.search(content) else "cp1252"
    return "utf-8"
