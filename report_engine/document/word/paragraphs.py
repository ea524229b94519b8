"""Marked-up text becomes Word's paragraphs and the cells of its tables."""

from collections.abc import Collection
from typing import NamedTuple
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement

from ..colours import VERDICT_SIGNS
from .marks import Span, spans_of
from .styles import style_id

_NAMESPACES = nsdecls("w", "m")
_ALIGNMENT_OF_SCRIPT = {"sub": "subscript", "sup": "superscript"}
# A run has only one style, so the first of its marks in this order counts.
_STYLE_OF_MARK = {
    "small": "Report Small",
    "assumed": "Report Small",
    "label": "Report Label",
    "alert": "Report Alert",
    **{verdict: f"Report {verdict.title()}" for verdict in VERDICT_SIGNS},
    "b": "Report Strong",
}


class Xml(str):
    """This part of a paragraph is in Word's terms already: an equation, a picture or a field."""


class Cell(NamedTuple):
    """A table's cell has the XML of its paragraphs, and spans one column or more."""

    paragraphs: tuple[str, ...]
    span: int = 1


def paragraph(*contents: str | None, style: str = "Normal", on_new_page: bool = False) -> str:
    """Give a paragraph's XML. Contents that are None are left out."""
    runs: list[str] = []
    for content in contents:
        if isinstance(content, Xml):
            runs.append(content)
        elif content:
            runs += map(_run, spans_of(content))
    page_break = "<w:pageBreakBefore/>" if on_new_page else ""
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id(style)}"/>{page_break}</w:pPr>{"".join(runs)}</w:p>'


def _run(span: Span) -> str:
    settings = ""
    if style := _style_of(span):
        settings += f'<w:rStyle w:val="{style_id(style)}"/>'
    if span.script:
        settings += f'<w:vertAlign w:val="{_ALIGNMENT_OF_SCRIPT[span.script]}"/>'
    text = f'<w:t xml:space="preserve">{escape(span.text)}</w:t>'
    for character, tag in ("\n", "br"), ("\t", "tab"):
        text = text.replace(character, f'</w:t><w:{tag}/><w:t xml:space="preserve">')
    return f"<w:r><w:rPr>{settings}</w:rPr>{text}</w:r>"


def _style_of(span: Span) -> str | None:
    if "var" in span.marks:
        return "Report Index" if span.script else "Report Symbol"
    return next((style for mark, style in _STYLE_OF_MARK.items() if mark in span.marks), None)


def cell(*contents: str | None, style: str = "Report Cell", span: int = 1) -> Cell:
    return Cell((paragraph(*contents, style=style),), span)


def right_cell(*contents: str | None) -> Cell:
    return cell(*contents, style="Report Cell Right")


def indented_cell(*contents: str | None, span: int = 1) -> Cell:
    return cell(*contents, style="Report Cell Indented", span=span)


def head_row(*names: str, to_the_right: Collection[int] = ()) -> list[Cell]:
    """Give a table's head. `to_the_right` has the places of the columns that hold numbers."""
    return [
        cell(name, style="Report Head Right" if place in to_the_right else "Report Head")
        for place, name in enumerate(names)
    ]


def group_row(name: str, span: int) -> list[Cell]:
    """Give the row that heads a group of rows."""
    return [cell(name, style="Report Group", span=span)]


def element(xml: str) -> BaseOxmlElement:
    """Parse the XML of a paragraph or a table, which does not declare its namespaces."""
    return parse_xml(xml.replace(">", f" {_NAMESPACES}>", 1))
