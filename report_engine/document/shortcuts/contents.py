"""The page numbers in the contents, written in afterwards. WeasyPrint would lay out their page twice more."""

from typing import Any

_RULE = ".contents a::after {{ content: {}; float: right;"
_STAND_IN = "000"
_COUNTED, _UNCOUNTED = _RULE.format("target-counter(attr(href), page)"), _RULE.format(f'"{_STAND_IN}"')


def with_stand_ins(html: str) -> str:
    """Only for our own rule, and not where a company's styles count the pages in their own way."""
    is_ours = html.count("a::after") == 1 and "counter-" not in html
    return html.replace(_COUNTED, _UNCOUNTED) if is_ours else html


def write_page_numbers(document: Any) -> None:
    from weasyprint.text.line_break import split_first_line

    numbers = {f"#{name}": str(number) for number, page in enumerate(document.pages, 1) for name in page.anchors}
    for page in document.pages:
        if any(target.startswith("chapter-") for _, target, *_ in page.links):
            for box in page._page_box.descendants(placeholders=True):
                if getattr(box, "text", None) == _STAND_IN and box.element_tag == "a::after":
                    box.text = numbers.get(box.element.get("href"), "")
                    box.pango_layout, _, _, width, *_ = split_first_line(box.text, box.style, None, None, 0)
                    box.position_x, box.width = box.position_x + box.width - width, width
