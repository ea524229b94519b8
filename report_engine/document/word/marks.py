"""Our marked-up text, taken apart."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import escape

_TOKEN = re.compile(r"<(/?)(\w+)([^>]*)>|([^<]+)")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Span(NamedTuple):
    text: str
    marks: frozenset[str]
    """The tags around it, and the classes of the `span`s."""


def spans_of(text: object) -> Iterator[Span]:
    """Only `Markup` has marks; any other text is taken as it stands."""
    inside: list[str] = []
    for closing, tag, attributes, words in _TOKEN.findall(escape(text)):
        if words:
            yield Span(_NOT_IN_XML.sub("\ufffd", html.unescape(words)), frozenset(inside))
        elif closing:
            inside = inside[:-1]
        elif tag == "br":
            yield Span("\n", frozenset())
        else:
            if tag == "small":  # a line of its own
                yield Span("\n", frozenset())
            inside.append(attributes.partition("=")[2].strip('"') if tag == "span" else tag)


def plain(text: object) -> str:
    return "".join(span.text for span in spans_of(text))
