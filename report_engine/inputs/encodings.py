"""The encoding of a text file is found here. Unicode shows itself; a code page has to be named, or is assumed."""

import codecs
import re
from collections.abc import Iterable
from itertools import islice

from .errors import Problem, quoted
from .messages import Message

ASSUMED = "cp1252"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_SIGN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
_FOR_FILES = re.compile(r"cp\d|iso8859|mac-|koi8|gb|big5|shift_jis|euc|utf-(8|16|32)|ascii")
_DECLARED = re.compile(rb"(?mi)^encoding *: *[\"']?([\w -]+)")
# What the letters of other code pages turn into, in places where German, English and French do not have it.
_UNLIKELY = re.compile(
    r"""[À-ÿ]{3} | [Œœ](?![uiUIé]) | [Ÿ¥¾¼ªÞþðÐýÝ](?=[a-z]) | (?<=[a-z])[Ÿ¥¾¼ªÞþðýìõæø¿¹]
    | [£³¹¿¯ø](?=[a-zó]{2}) | (?<=[a-z])[³£](?=[a-z]) | (?<=[a-z]{3})(?<!gcm)³ | [^\x00-\x7f\xa0]{4} | ƒ""",
    re.X,
)
# A Cyrillic or Greek designation has only a letter or two beside its numbers: Ч-80 gives ×-80, and Ц2У gives Ö2Ó.
_UNLIKELY_BESIDE_NUMBERS = re.compile(
    r"""[×÷Øø]-[0-9] | ×[À-×Ù-÷ù-ÿ] | [À-ÿ]× | (?<![^\n;,\t"])×(?!10)[0-9]{2}
    | (?<![^\W\d])(?!à)[À-ÖÙ-öù-ÿ]{1,2}[-./]?[0-9] | (?<=[0-9])[-./]?(?!à|è)[À-ÖÙ-öù-ÿ]{1,2}(?![^\W\d])
    | (?<![^\W\d])(?!çà)[À-ÖÙ-öù-ÿ]{2}(?![^\W\d])""",
    re.X,
)
_UNLIKELY_IN_A_DESIGNATION = re.compile(
    r"""[^\x00-\x7f\xa0äöüÄÖÜßàâçéÉèêëîïôùûœ°²³µØø×·±½¼¾®™–’“”„] | ^[0-9]?[×–“”„]
    | (?<![^\W\d])(?!à)[À-ÖÙ-öù-ÿ](?![^\W\d])""",
    re.X,
)


def code_page(name: str) -> str:
    """Give Python's name of an encoding. Raise a ValueError for any but an encoding of files."""
    spelled = name.strip().lower()
    try:
        found = codecs.lookup(f"cp{spelled}" if spelled.isdecimal() else spelled).name
    except (LookupError, ValueError):
        found = ""
    if not _FOR_FILES.match(found):
        raise ValueError(Message("value.no_encoding", found=quoted(name)))
    return found


def declared_in(content: bytes) -> str | None:
    """Find a YAML file's own key `encoding`, which must be known before the file can be read."""
    found = _DECLARED.search(content.replace(b"\r", b"\n"))
    return known(found[1].decode()) if found else None


def known(name: str) -> str | None:
    """Give Python's name of an encoding, or None for a faulty name, which the key's own reader then refuses."""
    try:
        return code_page(name)
    except ValueError:
        return None


def encoding_of(content: bytes, named: str | None) -> str:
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
        return named or ("utf-8" if _UTF8_SIGN.search(content) else ASSUMED)
    return "utf-8"


def garbling(content: bytes, file: str, named: str | None) -> list[Problem]:
    """Give a warning if the code page was assumed and gives unlikely text."""
    if not _is_assumed(content, named):
        return []
    text = content.decode(ASSUMED, "replace")
    found = _UNLIKELY.search(text) or _UNLIKELY_BESIDE_NUMBERS.search(text)
    if not found:
        return []
    before, after = re.split(r"[\s;,]", text[max(found.start() - 20, 0) : found.start()]), text[found.start() :][:20]
    return [_garbled(before[-1] + re.split(r"[\s;,]", after)[0], file, text.count("\n", 0, found.start()) + 1)]


def garbled_designation(
    content: bytes, file: str, named: str | None, designations: Iterable[tuple[int, str]]
) -> list[Problem]:
    """Products are ordered by their designation, so one unusual letter in it is enough for a warning."""
    unlikely = ((line, text) for line, text in designations if _UNLIKELY_IN_A_DESIGNATION.search(text))
    return [_garbled(text, file, line) for line, text in islice(unlikely, 1)] if _is_assumed(content, named) else []


def _is_assumed(content: bytes, named: str | None) -> bool:
    return not named and encoding_of(content, None) == ASSUMED


def _garbled(word: str, file: str, line: int) -> Problem:
    return Problem(file, line, None, Message("file.garbled", word=quoted(word)))
