"""Refusing to write a PDF that `verify`, `extract` or a superseding report could not read again."""

from collections.abc import Mapping

from ..inputs.errors import InputError, quoted, refusal
from ..inputs.files import MAX_PDF_BYTES, MEGABYTE
from .contents import CASE, DATA_FILE, MANIFEST, MAX_BYTES, MAX_DATA_BYTES, METHOD_FILE, RESULT

_SURELY_READABLE_BYTES = 10 * MEGABYTE
"""The PDF library's own limits are far above this. Loading it would slow down every small report."""
_OTHER_FORMATS = "or build without the PDF, by '--format html'"


def refuse_unless_embeddable(embedded: Mapping[str, bytes], file: str) -> None:
    """The reader's rules for the names and the unpacked sizes, applied before the pages are laid out."""
    for name, content in embedded.items():
        if DATA_FILE.fullmatch(name):
            continue
        if name not in (CASE, RESULT, MANIFEST) and not METHOD_FILE.fullmatch(name):
            raise refusal(file, f"cannot embed {quoted(name)} in its PDF under that name; shorten the name")
        if len(content) > MAX_BYTES:
            found = f"its {name} has {len(content) / MEGABYTE:.1f} MB, and the limit is {MAX_BYTES // MEGABYTE} MB"
            raise refusal(file, f"is too large for one PDF: {found}; split its variants or parts, {_OTHER_FORMATS}")
    if sum(len(content) for name, content in embedded.items() if DATA_FILE.fullmatch(name)) > MAX_DATA_BYTES:
        raise refusal(file, f"has traces of more than {MAX_DATA_BYTES // MEGABYTE} MB together, the limit for one PDF")


def refuse_unless_readable(pdf: bytes, file: str) -> None:
    """How well a trace or a picture packs shows only in the finished PDF, so a large one is opened on trial."""
    advice = f"shorten its traces or split it, {_OTHER_FORMATS}"
    if len(pdf) > MAX_PDF_BYTES:
        found = f"it would have {len(pdf) / MEGABYTE:.1f} MB, and the limit is {MAX_PDF_BYTES // MEGABYTE} MB"
        raise refusal(file, f"is too large for one PDF: {found}; {advice}")
    if len(pdf) > _SURELY_READABLE_BYTES:
        from .reader import archive_in

        try:
            archive_in(pdf, file)
        except InputError as error:
            cause = error.problems[0].message.rpartition("cut short: ")[2]
            raise refusal(file, f"is too large for one PDF, which could not be read back ({cause}); {advice}") from None
