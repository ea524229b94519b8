"""Telling our own files from others of the same name."""

import io
import os
import re
from pathlib import Path

from ..inputs.errors import refusal
from ..inputs.messages import Message

_MARKS = {
    "html": rb'(?s).{0,4000}<meta name="generator" content="report-engine',
    "json": rb'\{\s*"format": [0-9]+,\s*"case": ".*",\s*"method": "',
    # The archive's comment, which Word drops when it saves the file.
    "docx": rb"(?s)PK.*written by report-engine\Z",
    "csv": rb"(?:\xef\xbb\xbf)?[^\n]*,verdict,(?:[^,\n]*\.)?selected\b",
    "svg": rb'(?s)<svg [^>]*>.*font-family="Report Sans',
    "junit": rb'<\?xml [^>]*>\s*<testsuites name="report-engine"',
    "schema": rb'\s*\{\s*"\$schema": "[^"]*",\s*"title": "A report-engine (?:case|method)"',
}
_LARGEST = 200_000_000


def refuse_unless_replaceable(path: Path, kind: str, force: bool, was_written: bool = False) -> None:
    """`was_written`: we once put a file there, so an empty one is what a crash left of it."""
    if not os.path.lexists(path):
        return
    if not path.is_file() and not path.is_symlink():
        raise refusal(path, Message("writing.no_plain_file"))
    if force:
        return
    content = _content(path)
    is_emptied = was_written and not content.strip(b"\0 \r\n")
    is_ours = _is_our_pdf(content, was_written) if kind == "pdf" else re.match(_MARKS[kind], content)
    if not is_emptied and not is_ours:
        raise refusal(path, Message("writing.not_ours"))


def _is_our_pdf(content: bytes, was_written: bool) -> bool:
    """Not if a viewer has saved it with a signature or comments: that adds an update, or names another producer."""
    if content.count(b"%%EOF") != 1:
        return was_written and content.startswith(b"%PDF-") and b"%%EOF" not in content
    from pypdf import PdfReader

    try:
        about = PdfReader(io.BytesIO(content)).metadata
        return bool(about and str(about.creator).startswith("report-engine") and "WeasyPrint" in str(about.producer))
    except Exception:  # a damaged file can raise nearly anything in pypdf
        return False


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST)
    except OSError:
        return b"unreadable"
    # PowerShell's `>` writes UTF-16.
    return content.decode("utf-16", "replace").encode() if content.startswith(b"\xff\xfe") else content
