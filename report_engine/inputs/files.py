"""Reading files in the encodings that editors and spreadsheets save them in."""

import re
import unicodedata
from pathlib import Path

from .confinement import OUTSIDE, is_out_of_reach
from .encodings import encoding_of
from .errors import printable, refusal

MEGABYTE = 1_000_000
MAX_PDF_BYTES = 200 * MEGABYTE
MAX_TRACE_BYTES = 125 * MEGABYTE

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
INVISIBLE = re.compile(r"[\ufeff\u200b\u200e\u200f\u2060\u00ad\u202a-\u202e]")


def read_bytes(path: Path, limit: int, what: str) -> bytes:
    try:
        if _CONTROL.search(str(path)):
            raise refusal(printable(str(path)), f"is no file name; wanted a {what}")
        if is_out_of_reach(path):
            raise refusal(path, OUTSIDE)
        if path.exists() and not path.is_file():
            raise refusal(path, f"is not a file; wanted a {what}")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise refusal(path, f"cannot read the {what}: {error.strerror}") from None
    if len(content) > limit:
        raise refusal(path, f"is larger than the limit of {limit // MEGABYTE} MB for a {what}")
    return content


def decode(content: bytes, file: str, encoding: str | None = None) -> str:
    """The text with plain line ends, composed accents and no invisible marks. `encoding` is for any but Unicode."""
    try:
        text = content.decode(encoding_of(content, encoding))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        tried = f"UTF-8, UTF-16 and {encoding or 'Windows-1252'}"
        raise refusal(file, f"is not all in one of {tried}; save it as UTF-8, or name its 'encoding'", line) from None
    text = text.rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n")
    for line_end in "\r\x85\u2028\u2029":
        text = text.replace(line_end, "\n")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise refusal(file, f"has the control character U+{ord(control[0]):04X}; wanted a plain text file", line)
    return visible(text)


def visible(text: str) -> str:
    """With composed accents, and without the invisible marks that pasted text brings along."""
    return text if text.isascii() else unicodedata.normalize("NFC", INVISIBLE.sub("", text))
