"""A long report's PDF, laid out a section at a time.

WeasyPrint keeps about 6 MB for each page until the file is written. So each marked section becomes a small PDF of its
own, and the report gets blank pages in its place. These have the header, the footer, the bookmarks and the links, and
the section's pages are drawn onto them at the end.
"""

import gc
import io
import re
from collections.abc import Iterator, Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple

from ...inputs.assets.font_files import FontFile
from .writer import Pages

_SECTION = re.compile(r"(?s)<!--section-->(.*?)<!--/section-->")
_MARGIN_BOXES = [
    *(
        f"{edge}-{place}"
        for edge in ("top", "bottom")
        for place in ("left-corner", "left", "center", "right", "right-corner")
    ),
    *(f"{edge}-{place}" for edge in ("left", "right") for place in ("top", "middle", "bottom")),
]
_BARE_PAGES = (
    "<style>html, body { background: none !important } @page { background: none !important; "
    + " ".join(f"@{box} {{ content: none !important }}" for box in _MARGIN_BOXES)
    + " }</style>"
)
_BLANK_PAGE = '<div style="break-before: page; break-after: page; height: 1px">{}</div>'


class Marks(NamedTuple):
    """Of one page, as WeasyPrint lists them."""

    anchors: dict[str, Any]
    bookmarks: list[Any]
    links: list[tuple[str, str, Any]]


class Section(NamedTuple):
    pdf: bytes
    pages: list[Marks]
    unprintable: list[str]


def sections_of(html: str) -> list[str]:
    """Each as a document. Its first page is a blank one, since page one has margins of its own."""
    head = html.partition("</head>")[0]
    blank = _BLANK_PAGE.format("")
    return [
        f"{head}{_BARE_PAGES}</head><body><main>{blank}{body}</main></body></html>" for body in _SECTION.findall(html)
    ]


def print_section(html: str, fonts: Sequence[FontFile]) -> Section:
    section = _printed(Pages(html, fonts))
    gc.collect()  # the laid-out pages are one large cycle
    return section


def _printed(pages: Pages) -> Section:
    del pages.document.pages[0]
    marks = [Marks(page.anchors, page.bookmarks, [link[:3] for link in page.links]) for page in pages.document.pages]
    for page in pages.document.pages:
        page.anchors, page.bookmarks, page.links = {}, [], []
    return Section(pages.write((), None), marks, pages.unprintable)


def frame_for(html: str, sections: Sequence[Section], fonts: Sequence[FontFile]) -> tuple[Pages, list[int]]:
    """The report with blank pages for its sections, and the place of each blank page."""
    blanks = iter(_blank_pages(sections))
    frame = Pages(_SECTION.sub(lambda _: next(blanks), html), fonts)
    places = [place for place, page in enumerate(frame.document.pages) if any(map(_is_blank_mark, page.anchors))]
    for place, marks in zip(places, (marks for section in sections for marks in section.pages), strict=True):
        page = frame.document.pages[place]
        page.anchors, page.bookmarks = marks.anchors, marks.bookmarks
        page.links = [(*link, SimpleNamespace()) for link in marks.links]  # in place of the link's box
    return frame, places


def _blank_pages(sections: Sequence[Section]) -> Iterator[str]:
    """With the chapters' anchors, from which the table of contents gets its page numbers."""
    for number, section in enumerate(sections):
        pages = []
        for index, marks in enumerate(section.pages):
            names = [f"blank-{number}-{index}", *(name for name in marks.anchors if name.startswith("chapter-"))]
            pages.append(_BLANK_PAGE.format("".join(f'<div id="{name}"></div>' for name in names)))
        yield "".join(pages)


def _is_blank_mark(anchor: str) -> bool:
    return anchor.startswith("blank-")


def filled(frame: bytes, places: Sequence[int], sections: Sequence[Section]) -> bytes:
    """Each page goes in whole, as a form. pypdf's own merging would parse every line of it."""
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

    reader = PdfReader(io.BytesIO(frame))
    writer = PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    pages = (page for section in sections for page in PdfReader(io.BytesIO(section.pdf)).pages)
    for place, page in zip(places, pages, strict=True):
        form: Any = page["/Contents"].clone(writer)
        form[NameObject("/Type")], form[NameObject("/Subtype")] = NameObject("/XObject"), NameObject("/Form")
        form[NameObject("/BBox")] = page.mediabox
        form[NameObject("/Resources")] = page["/Resources"].clone(writer).indirect_reference
        blank: Any = writer.pages[place]
        shared = blank["/Resources"]
        forms = DictionaryObject({**shared["/XObject"], NameObject("/section"): form.indirect_reference})
        blank[NameObject("/Resources")] = DictionaryObject({**shared, NameObject("/XObject"): forms})
        content = DecodedStreamObject()
        content.set_data(b"q\n" + blank["/Contents"].get_data() + b"\nQ\n/section Do")
        blank.replace_contents(content.flate_encode())
    whole = io.BytesIO()
    writer.write(whole)
    return whole.getvalue()
