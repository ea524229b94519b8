"""An archived report is verified if it still follows from what it carries."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..document.text.wording import load_wording
from ..inputs.messages import Listed, Message, both
from .contents import fingerprint
from .labels import contradiction, verdict_label
from .reader import Archive
from .review import review


class Verification(NamedTuple):
    findings: list[Message]
    """There are none if the report is verified. What was corrected since comes first."""
    information: list[str]
    """Only the command line prints these lines."""


def _squeezed(text: str) -> str:
    """Take out the spaces and ligatures, which the text of a PDF does not keep reliably."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def verify(archive: Archive) -> Verification:
    """Recalculate the report's case, and check its pages against its embedded files."""
    found = review(archive)
    pages = [_squeezed(text) for text in archive.page_texts()]
    findings = [
        *found.corrections,
        *found.misprints,
        *_faults_of_contents(archive, pages),
        *_faults_of_order(pages, archive.manifest.pages, found.study.loaded.case.language),
        *map(contradiction, found.differences),
    ]
    return Verification(findings, found.information)


def _faults_of_contents(archive: Archive, pages: Sequence[str]) -> Iterator[Message]:
    """Find where the fingerprint, the number of pages or the printed verdict is not what was written."""
    manifest, mark = archive.manifest, fingerprint(archive.case, archive.files)
    if manifest.fingerprint != mark:
        yield Message("verify.other_fingerprint", embedded=mark, written=manifest.fingerprint)
    if len(pages) != manifest.pages:
        yield Message("verify.other_page_count", found=len(pages), written=manifest.pages)
    if foreign := [number for number, text in enumerate(pages, 1) if mark not in text]:
        yield Message("verify.fingerprint_not_printed", fingerprint=mark, pages=Listed(foreign))
    verdict = archive.result["verdict"]
    printed = [name for name, headline in manifest.headlines.items() if _squeezed(headline) in "".join(pages[:2])]
    if verdict not in printed:
        shown = both(map(verdict_label, printed)) if printed else Message("result.nothing")
        yield Message("verify.other_verdict_printed", printed=shown, embedded=verdict_label(verdict))


def _faults_of_order(pages: Sequence[str], written: int, language: str) -> Iterator[Message]:
    """Find pages that are copied or out of order. A company's template may leave out the page number."""
    wording = load_wording(language)
    label = re.compile(rf"{_squeezed(wording['report.page'])}(\d+){_squeezed(wording['report.of'])}{written}")
    first_seen: dict[str, int] = {}
    for number, text in enumerate(pages, 1):
        original, printed = first_seen.setdefault(text, number), label.findall(text)
        if text and original != number:
            yield Message("verify.copied_page", original=original, copy=number)
        elif printed and str(number) not in printed and len(pages) == written:
            yield Message("verify.misnumbered_page", page=number, printed=printed[-1])
