"""Opening an archived report."""

import io
import json
import logging
import zlib
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError
from pypdf import PdfReader

from ..inputs.errors import InputError, printable, refusal
from ..inputs.files import MAX_PDF_BYTES, MEGABYTE, read_bytes
from ..study.evaluation import evaluate
from ..study.loading.loader import load_standalone
from ..study.records import Study
from ..version import ARCHIVE_FORMAT, __version__
from .contents import CASE, DATA_FILE, MANIFEST, MAX_BYTES, MAX_DATA_BYTES, METHOD_FILE, RESULT, is_pdf
from .revisions import ratings_shipped_since

logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # a damaged file gets one message, ours


class _Stored(BaseModel):
    model_config = ConfigDict(defer_build=True, strict=True, allow_inf_nan=False)


class Manifest(_Stored):
    version: str
    format: int
    fingerprint: str
    pages: int
    headlines: dict[str, str]
    revisions: dict[str, int] = {}
    """Of each method. One that is absent had its first."""


class _Value(_Stored):
    value: float
    unit: str


class _Check(_Stored):
    id: str
    verdict: str
    actual: float | None = None
    limit: float | None = None
    utilisation: float | None = None


class _Part(_Stored):
    name: str
    parts: list["_Part"] = []


class _Outcome(_Stored):
    verdict: str
    parts: list[_Part] = []
    values: dict[str, _Value]
    checks: list[_Check]
    not_checked: list[str] = []


class _Variant(_Outcome):
    name: str


class _Result(_Outcome):
    variants: list[_Variant] = []


def check_result(result: Any) -> None:
    """Raises a ValueError if it lacks what every result has."""
    _Result.model_validate(result)


class Archive(NamedTuple):
    file: str
    reader: PdfReader
    manifest: Manifest
    case: bytes
    result: dict[str, Any]
    files: dict[str, bytes]
    """Methods, traces and the record of a superseded report."""

    def recalculate(self) -> Study:
        later = ratings_shipped_since(self.manifest.revisions)
        return evaluate(load_standalone(self.case, f"{self.file} ({CASE})", self.files, later_ratings=later))

    def page_texts(self) -> list[str]:
        try:
            return [page.extract_text() for page in self.reader.pages]
        except Exception as error:  # a damaged file can raise nearly anything in pypdf
            raise _damaged(self.file, error) from None


def _damaged(file: str, cause: object) -> InputError:
    return refusal(file, f"is a damaged PDF, perhaps cut short: {printable(str(cause))[:150]}")


def open_archive(path: Path) -> Archive:
    return archive_in(read_bytes(path, MAX_PDF_BYTES, "PDF"), str(path))


def archive_in(content: bytes, file: str) -> Archive:
    if not is_pdf(content):
        raise refusal(file, "is not a PDF")
    if b"%%EOF" not in content[-1024:]:
        raise _damaged(file, "its end is missing")
    try:
        reader = PdfReader(io.BytesIO(content))
        if reader.is_encrypted and not reader.decrypt(""):
            raise refusal(file, "needs a password to open; save a copy without one")
        wanted = (
            entry
            for entry in reader.attachment_list
            if entry.name in (CASE, RESULT, MANIFEST)
            or METHOD_FILE.fullmatch(entry.name)
            or DATA_FILE.fullmatch(entry.name)
        )
        embedded: dict[str, bytes] = {}
        for entry in wanted:
            if entry.name in embedded:
                raise refusal(file, f"has two embedded files named {entry.name}; it was changed after it was written")
            # The traces share one limit, however many there are.
            room = MAX_DATA_BYTES - sum(len(text) for name, text in embedded.items() if DATA_FILE.fullmatch(name))
            embedded[entry.name] = _unpacked(
                entry.pdf_object, file, room if DATA_FILE.fullmatch(entry.name) else MAX_BYTES
            )
    except InputError:
        raise
    except Exception as error:
        raise _damaged(file, error) from None
    if missing := [name for name in (CASE, RESULT, MANIFEST) if name not in embedded]:
        cause = "report-engine did not write it, or it was printed or saved anew"
        raise refusal(file, f"has no embedded {', '.join(missing)}; {cause}")
    return _parsed(file, reader, embedded)


def _unpacked(specification: Any, file: str, limit: int) -> bytes:
    stream = next(iter(specification["/EF"].values())).get_object()
    content = bytes(stream._data)  # pypdf's own unpacking has a higher limit
    if stream.get("/Filter") in ("/FlateDecode", ["/FlateDecode"]):
        content = zlib.decompressobj().decompress(content, limit + 1)
    elif stream.get("/Filter"):
        content = stream.get_data()
    if len(content) > limit:
        raise refusal(file, f"has an embedded file over the limit of {limit // MEGABYTE} MB unpacked")
    return content


def _parsed(file: str, reader: PdfReader, embedded: dict[str, bytes]) -> Archive:
    try:
        written = json.loads(embedded[MANIFEST])
        if written["format"] > ARCHIVE_FORMAT:
            newer = printable(f"format {written['format']} from report-engine {written.get('version')}")
            raise refusal(file, f"has {newer}, but {__version__} reads format {ARCHIVE_FORMAT}; update it")
        result = json.loads(embedded[RESULT])
        check_result(result)
        # A file that someone has attached since is none of the report's.
        own = *written.get("methods", ()), *written.get("data", ())
        files = {name: text for name, text in embedded.items() if name in own}
        return Archive(file, reader, Manifest.model_validate(written), embedded[CASE], result, files)
    except InputError:
        raise
    except (ValidationError, ValueError, LookupError, TypeError, RecursionError):
        raise refusal(file, f"has a {MANIFEST} or {RESULT} that report-engine did not write") from None
