"""A machine's PDF is laid out a section at a time.

WeasyPrint keeps about 6 MB for each page until the file is written. So each marked section becomes a small PDF of its
own, and the report gets blank pages in its place. These have the header, the footer, the bookmarks and the links, and
the section's pages are drawn onto them at the end. A section thus does not depend on its page numbers.
"""

import base64
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Self

from ...inputs.assets.font_files import FontFile
from .drawings import Drawings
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
# A rule with a comment or a single quote in it is left alone, since either could hide a brace.
_MARGIN_RULE = re.compile(rf'@(?:{"|".join(_MARGIN_BOXES)})\s*\{{(?:[^{{}}"\'/\\]|"(?:\\.|[^"\\\n])*")*\}}')
_BARE_PAGES = (
    "<style>html, body { background: none !important } @page { background: none !important; "
    + " ".join(f"@{box} {{ content: none !important }}" for box in _MARGIN_BOXES)
    + " }</style>"
)
_BLANK_PAGE = '<div style="break-before: page; break-after: page; height: 1px">{}</div>'
_BLANK_MARK = "blank-"

Outline = list[list[list[str]]]
"""This lists each section's pages, each with the anchors of the chapters that begin on it."""


class Marks(NamedTuple):
    """These are the anchors, bookmarks and links of one page, as WeasyPrint lists them."""

    anchors: dict[str, Any]
    bookmarks: list[Any]
    links: list[Any]


class Section(NamedTuple):
    pdf: bytes
    pages: list[Marks]
    unprintable: list[str]

    def as_text(self) -> str:
        return json.dumps([base64.b64encode(self.pdf).decode(), self.pages, self.unprintable])

    @classmethod
    def from_text(cls, text: str) -> Self:
        pdf, pages, unprintable = json.loads(text)
        return cls(base64.b64decode(pdf), [Marks(*marks) for marks in pages], unprintable)


def sections_of(html: str) -> list[str]:
    """Give each section as a document. Its first page is a blank one, since page one has margins of its own.

    The rules for the header and the footer are left out. They hold the fingerprint, which changes with any other part.
    """
    head = _MARGIN_RULE.sub("", html.partition("</head>")[0])
    blank = _BLANK_PAGE.format("")
    return [
        f"{head}{_BARE_PAGES}</head><body><main>{blank}{body}</main></body></html>" for body in _SECTION.findall(html)
    ]


def without_sections(html: str) -> str:
    """Give the report with its sections empty."""
    return _SECTION.sub("<!--section--><!--/section-->", html)


def print_section(html: str, fonts: Sequence[FontFile], drawings: Drawings) -> Section:
    pages = Pages(html, fonts, drawings)
    del pages.document.pages[0]
    marks = [Marks(page.anchors, page.bookmarks, [link[:3] for link in page.links]) for page in pages.document.pages]
    for page in pages.document.pages:
        page.anchors, page.bookmarks, page.links = {}, [], []
    return Section(pages.write((), None), marks, pages.unprintable)


def outline_of(sections: Sequence[Section]) -> Outline:
    return [
        [[name for name in marks.anchors if name.startswith("chapter-")] for marks in section.pages]
        for section in sections
    ]


def frame_for(html: str, outline: Outline, fonts: Sequence[FontFile], drawings: Drawings) -> Pages:
    """Lay out the report with blank pages for its sections."""
    blanks = _blank_pages(outline)
    return Pages(_SECTION.sub(lambda _: next(blanks), html), fonts, drawings)


def _blank_pages(outline: Outline) -> Iterator[str]:
    """A blank page has its chapters' anchors for the table of contents, and a link whose box serves all its links."""
    for number, pages in enumerate(outline):
        blanks = []
        for index, chapters in enumerate(pages):
            name = f"{_BLANK_MARK}{number}-{index}"
            anchors = "".join(f'<div id="{chapter}"></div>' for chapter in chapters)
            blanks.append(_BLANK_PAGE.format(f'<a id="{name}" href="#{name}" style="display: block"></a>{anchors}'))
        yield "".join(blanks)


def mark_blank_pages(frame: Pages, sections: Sequence[Section]) -> list[int]:
    """Give each blank page the anchors, bookmarks and links of the page that it stands for. List their places."""
    pages = frame.document.pages
    places = [place for place, page in enumerate(pages) if any(name.startswith(_BLANK_MARK) for name in page.anchors)]
    for place, marks in zip(places, (marks for section in sections for marks in section.pages), strict=True):
        page = pages[place]
        box = next(box for _, target, _, box in page.links if target.startswith(_BLANK_MARK))
        page.anchors, page.bookmarks = marks.anchors, marks.bookmarks
        page.links = [(*link, box) for link in marks.links]
    return places
