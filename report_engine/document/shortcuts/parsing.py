"""Our own templates' HTML, parsed by lxml. WeasyPrint's parser is written in Python, and stays for a company's."""

from typing import Any
from xml.etree import ElementTree

REGULAR = "<!--regular-->"
"""Marks HTML that has no stray or misplaced tags, which the two parsers would mend in different ways."""


def parsing_shortcuts(html: str) -> list[tuple[Any, str, Any]]:
    import tinyhtml5
    from lxml import etree

    def parse(text: Any, **options: Any) -> ElementTree.Element:
        root = etree.fromstring(text.read(), etree.HTMLParser(remove_comments=True, huge_tree=True))
        return ElementTree.fromstring(etree.tostring(root))

    return [(tinyhtml5, "parse", parse)] if REGULAR in html else []
