"""The document's texts have a few HTML marks, which are added and taken apart here."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup, escape

_TOKEN = re.compile(r"<(/?)(\w+)([^>]*)>|([^<]+)")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Span(NamedTuple):
    """A span is a stretch of text that has the same marks throughout."""

    text: str
    marks: frozenset[str]
    """These are the tags around it, and the classes of the `span`s."""

    @property
    def script(self) -> str | None:
        """Give "sub" for a subscript and "sup" for a superscript."""
        return next((mark for mark in ("sub", "sup") if mark in self.marks), None)


_NEW_LINE = Span("\n", frozenset())


def marked(mark: str, text: str) -> Markup:
    """Give the text a mark that stands for a character style, such as "b", "label" or a verdict."""
    return Markup('<span class="{}">{}</span>').format(mark, text)


def small_below(text: str) -> Markup:
    """Set the text small, on a line of its own."""
    return Markup("<small>{}</small>").format(text)


def spans_of(text: str) -> Iterator[Span]:
    """Take a text apart. Only `Markup` has marks; any other text is taken as it stands."""
    open_marks: list[str] = []
    for closing, tag, attributes, words in _TOKEN.findall(escape(text)):
        if words:
            yield Span(_NOT_IN_XML.sub("\ufffd", html.unescape(words)), frozenset(open_marks))
        elif closing:
            open_marks = open_marks[:-1]
        elif tag == "br":
            yield _NEW_LINE
        elif tag == "small":
            yield _NEW_LINE
            open_marks.append(tag)
        elif tag == "span":
            _, _, class_name = attributes.partition("=")
            open_marks.append(class_name.strip('"'))
        else:
            open_marks.append(tag)


def plain(text: str) -> str:
    """Give the text without its marks."""
    return "".join(span.text for span in spans_of(text))
