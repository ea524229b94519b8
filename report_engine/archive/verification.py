"""Whether an archived report still follows from what it carries."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..document.text.wording import load_wording
from .contents import fingerprint
from .reader import Archive
from .review import review


class Verification(NamedTuple):
    findings: list[str]
    """Empty if the report is verified. What was corrected since comes first."""
    information: list[str]


def _squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def verify(archive: Archive) -> Verification:
    found = review(archive)
    differences = [
        f"{key}: the report has {archived or 'none'}, recalculated is {now or 'none'}"
        for _, key, archived, now in found.differences
    ]
    pages = [_squeezed(text) for text in archive.page_texts()]
    in_pages = [
        *_of_contents(archive, pages),
        *_of_order(pages, archive.manifest.pages, found.study.loaded.case.language),
    ]
    return Verification([*found.corrections, *found.misprints, *in_pages, *differences], found.information)


def _of_contents(archive: Archive, pages: Sequence[str]) -> Iterator[str]:
    manifest, mark = archive.manifest, fingerprint(archive.case, archive.files)
    if manifest.fingerprint != mark:
        yield f"fingerprint: the embedded case has {mark}, but the report was written for {manifest.fingerprint}"
    if len(pages) != manifest.pages:
        yield f"pages: there are {len(pages)}, but the report was written with {manifest.pages}"
    if foreign := [str(number) for number, text in enumerate(pages, 1) if mark not in text]:
        yield f"fingerprint: {mark} of the embedded case is not printed on page {', '.join(foreign)}"
    verdict = archive.result["verdict"]
    printed = [name for name, headline in manifest.headlines.items() if _squeezed(headline) in "".join(pages[:2])]
    if verdict not in printed:
        yield f"printed verdict: page one shows {' and '.join(printed) or 'none'}, but the embedded result is {verdict}"


def _of_order(pages: Sequence[str], written: int, language: str) -> Iterator[str]:
    """A company's template may word the page number otherwise, or leave it out. Copies are found even so."""
    wording = load_wording(language)
    label = re.compile(rf"{_squeezed(wording['report.page'])}(\d+){_squeezed(wording['report.of'])}{written}")
    first_seen: dict[str, int] = {}
    for number, text in enumerate(pages, 1):
        original, printed = first_seen.setdefault(text, number), label.findall(text)
        if text and original != number:
            yield f"pages: pages {original} and {number} are the same, so one is a copy of the other"
        elif printed and str(number) not in printed and len(pages) == written:
            yield f"pages: page {number} is numbered {printed[-1]}"
