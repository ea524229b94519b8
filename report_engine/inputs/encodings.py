"""Which encoding a text file is in. Unicode shows itself; a code page has to be named, or is assumed."""

import codecs
import re

from .errors import Problem, quoted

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


def code_page(name: str) -> str:
    """Python's name for it. Raises a ValueError for any but an encoding of files."""
    spelled = name.strip().lower()
    try:
        found = codecs.lookup(f"cp{spelled}" if spelled.isdecimal() else spelled).name
    except (LookupError, ValueError):
        found = ""
    if not _FOR_FILES.match(found):
        raise ValueError(f"found {quoted(name)}; wanted an encoding, such as windows-1250, iso-8859-2 or shift_jis")
    return found


def declared_in(content: bytes) -> str | None:
    """A YAML file's own key `encoding`, which must be known before the file can be read."""
    found = _DECLARED.search(content.replace(b"\r", b"\n"))
    return known(found[1].decode()) if found else None


def known(name: str) -> str | None:
    """None for a faulty name, which the key's own reader then refuses."""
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
    """A warning if the code page was assumed and gives unlikely text."""
    if named or encoding_of(content, None) != ASSUMED:
        return []
    text = content.decode(ASSUMED, "replace")
    found = _UNLIKELY.search(text)
    if not found:
        return []
    before, after = re.split(r"[\s;,]", text[max(found.start() - 20, 0) : found.start()]), text[found.start() :][:20]
    word = quoted(before[-1] + re.split(r"[\s;,]", after)[0])
    message = (
        f"is read as Windows-1252, which gives {word}; save it as UTF-8, or name its 'encoding', such as windows-1250"
    )
    return [Problem(file, text.count("\n", 0, found.start()) + 1, None, message)]
