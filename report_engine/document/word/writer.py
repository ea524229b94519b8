"""Paragraphs and tables, from our marked-up text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt
from markupsafe import Markup

from ..colours import VERDICT_SIGNS
from ..model.content import Document
from .marks import Span, plain, spans_of
from .pictures import Png
from .styles import TEXT_WIDTH, style_id

View = Mapping[str, Any]

_NAMESPACES = nsdecls("w", "m")
_STYLE_OF_MARK = {
    "small": "Report Small",
    "assumed": "Report Small",
    **{name: f"Report {name.title()}" for name in ("label", "alert", *VERDICT_SIGNS)},
    "b": "Report Strong",
}


class Xml(str):
    """Part of a paragraph that is in Word's terms already: an equation, a picture or a field."""


class Cell(NamedTuple):
    paragraphs: tuple[str, ...]
    span: int = 1


def paragraph(*contents: object, style: str = "Normal", settings: str = "") -> str:
    runs = (part if isinstance(part, Xml) else "".join(map(_run, spans_of(part))) for part in contents if part)
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id(style)}"/>{settings}</w:pPr>{"".join(runs)}</w:p>'


def _run(span: Span) -> str:
    style = next((style for mark, style in _STYLE_OF_MARK.items() if mark in span.marks), None)
    script = next((f"{name}script" for name in ("sub", "super") if name[:3] in span.marks), None)
    if "var" in span.marks:
        style = "Report Index" if script else "Report Symbol"
    settings = f'<w:rStyle w:val="{style_id(style)}"/>' if style else ""
    settings += f'<w:vertAlign w:val="{script}"/>' if script else ""
    text = f'<w:t xml:space="preserve">{escape(span.text)}</w:t>'
    for character, element in ("\n", "br"), ("\t", "tab"):
        text = text.replace(character, f'</w:t><w:{element}/><w:t xml:space="preserve">')
    return f"<w:r><w:rPr>{settings}</w:rPr>{text}</w:r>"


def marked(mark: str, text: object) -> Markup:
    return Markup('<span class="{}">{}</span>').format(mark, text)


def below(text: object) -> Markup:
    """Small, on a line of its own."""
    return Markup("<small>{}</small>").format(text)


def cell(*contents: object, style: str = "Report Cell", span: int = 1) -> Cell:
    return Cell((paragraph(*contents, style=style),), span)


def right(*contents: object) -> Cell:
    return cell(*contents, style="Report Cell Right")


def heads(*names: object, to_the_right: Iterable[int] = ()) -> list[Cell]:
    places = set(to_the_right)
    return [cell(name, style="Report Head" + " Right" * (place in places)) for place, name in enumerate(names)]


def group(name: object, span: int) -> list[Cell]:
    return [cell(name, style="Report Group", span=span)]


class Writer:
    def __init__(self, file: Any, document: Document) -> None:
        self.file, self.say = file, document.localizer
        self.look, self.accent = document.report.look, document.content["colours"]["accent"]
        self._end, self._pictures = file.element.body.sectPr, 0

    def add(self, *contents: object, style: str = "Normal", on_new_page: bool = False) -> None:
        self._append(paragraph(*contents, style=style, settings="<w:pageBreakBefore/>" * on_new_page))

    def _append(self, xml: str) -> None:
        self._end.addprevious(element(xml))

    def columns(self, *names: str) -> list[Markup]:
        return [self.say(f"column.{name}") for name in names]

    def verdict(self, name: str) -> Markup:
        return self.sign(name) + self.say(f"verdict.{name}")

    def sign(self, verdict: str) -> Markup:
        return marked(verdict, VERDICT_SIGNS[verdict] + "\u00a0")

    def picture(self, png: Png, description: object = "") -> Xml:
        inline = self.file.part.new_pic_inline(io.BytesIO(png.content), Pt(png.width))
        self._pictures += 1
        inline.docPr.attrib.update({"id": str(self._pictures), "name": f"Picture {self._pictures}"})
        inline.docPr.set("descr", plain(description))
        return Xml(f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>")

    def table(
        self,
        widths: Sequence[float | None],
        head: Sequence[Cell],
        rows: Iterable[Sequence[Cell]],
        style: str = "Report Table",
    ) -> None:
        """Widths are in mm, and the columns without one share the rest. The head repeats on each page."""
        rest = (TEXT_WIDTH - sum(filter(None, widths))) / (widths.count(None) or 1)
        twips = [Mm(width or rest).twips for width in widths]
        if self._end.getprevious() is not None and self._end.getprevious().tag.endswith("}tbl"):
            self.add(style="Report Gap")  # or Word would join the two
        settings = (
            f'<w:tblStyle w:val="{style_id(style)}"/><w:tblW w:w="{sum(twips)}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{"0620" if head else "0600"}"/>'
        )
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
        lines = [_row(head, twips, "<w:tblHeader/>")] if head else []
        lines += [_row(row, twips, "") for row in rows]
        self._append(f"<w:tbl><w:tblPr>{settings}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(lines)}</w:tbl>")


def element(xml: str) -> Any:
    return parse_xml(xml.replace(">", f" {_NAMESPACES}>", 1))


def _row(cells: Sequence[Cell], twips: Sequence[int], settings: str) -> str:
    written, place = [], 0
    for paragraphs, span in cells:
        size = f'<w:tcW w:w="{sum(twips[place : place + span])}" w:type="dxa"/>'
        size += f'<w:gridSpan w:val="{span}"/>' if span > 1 else ""
        written.append(f"<w:tc><w:tcPr>{size}</w:tcPr>{''.join(paragraphs)}</w:tc>")
        place += span
    return f"<w:tr><w:trPr><w:cantSplit/>{settings}</w:trPr>{''.join(written)}</w:tr>"
