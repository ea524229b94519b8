"""Whether an archived report still follows from what it carries."""

import unicodedata
from collections.abc import Iterator

from ..study.results import result_of
from .comparison import result_differences
from .contents import fingerprint
from .reading import Archive


def _squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def findings(archive: Archive) -> Iterator[str]:
    for _, key, archived, now in result_differences(archive.result, result_of(archive.recalculate(), "")):
        yield f"{key}: the report has {archived or 'none'}, recalculated is {now or 'none'}"
    manifest, mark = archive.manifest, fingerprint(archive.case)
    if manifest.fingerprint != mark:
        yield f"fingerprint: the embedded case has {mark}, but the report was written for {manifest.fingerprint}"
    pages = [_squeezed(text) for text in archive.page_texts()]
    if len(pages) != manifest.pages:
        yield f"pages: there are {len(pages)}, but the report was written with {manifest.pages}"
    if foreign := [str(number) for number, text in enumerate(pages, 1) if mark not in text]:
        yield f"fingerprint: {mark} of the embedded case is not printed on page {', '.join(foreign)}"
    verdict = archive.result["verdict"]
    printed = [name for name, headline in manifest.headlines.items() if _squeezed(headline) in "".join(pages[:2])]
    if verdict not in printed:
        yield f"printed verdict: page one shows {' and '.join(printed) or 'none'}, but the embedded result is {verdict}"
