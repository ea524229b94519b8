"""What PDF/A-3u needs beyond WeasyPrint's own work. A `finisher` sees to it, through pydyf's documented objects."""

import logging
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from ...inputs.errors import code_points, refusal
from ...inputs.messages import Message

_MISSING_GLYPH = re.compile(r"(?s)\.notdef glyph .*\(U\+([0-9A-F]+)\)")


class EmbeddedFile(NamedTuple):
    name: str
    content: bytes
    media_type: str
    relationship: str


def finish(pdf: Any, files: Sequence[EmbeddedFile]) -> None:
    import pydyf

    streams = [entry for entry in pdf.objects if isinstance(entry, pydyf.Stream)]
    _describe_attachments(files, pdf)
    _forbid_smoothing(streams)
    if any(map(_is_in_cmyk, streams)):
        raise refusal("templates", Message("pdf.cmyk"))


def _describe_attachments(files: Sequence[EmbeddedFile], pdf: Any) -> None:
    """WeasyPrint asks the system for media types, and lists each file's name as if it were a file."""
    specifications: list[Any] = [
        entry for entry in pdf.objects if isinstance(entry, dict) and entry.get("Type") == "/Filespec"
    ]
    for file, specification in zip(files, specifications[-len(files) :], strict=False):
        stream = pdf.objects[int(specification["EF"]["F"].split()[0])]
        stream.extra["Subtype"] = "/" + file.media_type.replace("/", "#2f")
    if specifications:
        pdf.catalog["AF"][:] = [specification.reference for specification in specifications]


def _forbid_smoothing(streams: Sequence[Any]) -> None:
    """PDF/A allows no interpolated image. WeasyPrint asks for it, also for pictures inside an SVG."""
    for stream in streams:
        if "Interpolate" in stream.extra:
            stream.extra["Interpolate"] = "false"


def _is_in_cmyk(stream: Any) -> bool:
    is_drawing = stream.extra.get("Type") != "/EmbeddedFile"
    operators = (one for one in stream.stream if isinstance(one, bytes)) if is_drawing else ()
    return stream.extra.get("ColorSpace") == "/DeviceCMYK" or any(one.startswith(b"/DeviceCMYK") for one in operators)


class _MissingGlyphs(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if found := _MISSING_GLYPH.match(record.getMessage()):
            self.characters.add(chr(int(found[1], 16)))


@contextmanager
def refusing_missing_glyphs() -> Iterator[None]:
    """A company's templates can bring in text that we have not seen. WeasyPrint only logs what it cannot print."""
    logger, missing = logging.getLogger("weasyprint"), _MissingGlyphs()
    logger.addHandler(missing)
    try:
        yield
    finally:
        logger.removeHandler(missing)
    if missing.characters:
        raise refusal("templates", Message("pdf.missing_glyphs", codes=code_points(sorted(missing.characters))))
