"""No PDF is written that `verify`, `extract` or a superseding report could not read again."""

from collections.abc import Mapping

from ..inputs.errors import InputError, message_of, quoted, refusal
from ..inputs.files import MAX_PDF_BYTES, MEGABYTE
from ..inputs.messages import Message
from .contents import CASE, DATA_FILE, MANIFEST, MAX_BYTES, MAX_DATA_BYTES, METHOD_FILE, RESULT

_SURELY_READABLE_BYTES = 10 * MEGABYTE
"""The PDF library's own limits are far above this. Loading it would slow down every small report."""


def refuse_unless_embeddable(embedded: Mapping[str, bytes], file: str) -> None:
    """Apply the reader's rules for names and unpacked sizes, before the pages are laid out."""
    for name, content in embedded.items():
        if DATA_FILE.fullmatch(name):
            continue
        if name not in (CASE, RESULT, MANIFEST) and not METHOD_FILE.fullmatch(name):
            raise refusal(file, Message("embedding.bad_name", name=quoted(name)))
        if len(content) > MAX_BYTES:
            size, limit = len(content) / MEGABYTE, MAX_BYTES // MEGABYTE
            raise refusal(file, Message("embedding.file_too_large", name=name, size=size, limit=limit))
    if sum(len(content) for name, content in embedded.items() if DATA_FILE.fullmatch(name)) > MAX_DATA_BYTES:
        raise refusal(file, Message("embedding.traces_too_large", limit=MAX_DATA_BYTES // MEGABYTE))


def refuse_unless_readable(pdf: bytes, file: str) -> None:
    """Open a large PDF on trial. How well a trace or a picture packs shows only in the finished file."""
    if len(pdf) > MAX_PDF_BYTES:
        size, limit = len(pdf) / MEGABYTE, MAX_PDF_BYTES // MEGABYTE
        raise refusal(file, Message("embedding.pdf_too_large", size=size, limit=limit))
    if len(pdf) > _SURELY_READABLE_BYTES:
        from .reader import archive_in

        try:
            archive_in(pdf, file)
        except InputError as error:
            fault = message_of(error)
            # Our own new file is not cut short, so only what the library says of it is the cause.
            detail = fault.slots["detail"] if fault.key == "archive.damaged" else fault
            raise refusal(file, Message("embedding.not_read_back", detail=detail)) from None
