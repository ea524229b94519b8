"""The page numbers of the contents are drawings, which are made when the pages are known.

For `target-counter`, WeasyPrint lays out the page with the contents twice more, which adds a tenth to a report's time.
A company's templates still get that, since their styles could not reach a drawing.
"""

from ..figures import svg
from ..text import fonts
from .drawings import SCHEME

PAGE_OF = f"{SCHEME}page-of/"
_SIZE = 9.0
"""The contents have this size of type, in points."""
_WIDTH, _HEIGHT, _BASELINE = 18.0, 11.7, 9.05


def stand_in_for_page_of(anchor: str) -> str:
    return svg.picture(_WIDTH, _HEIGHT, [svg.element("image", href=PAGE_OF + anchor, width=_WIDTH, height=_HEIGHT)])


def drawn_number(number: int) -> str:
    left = _WIDTH - _SIZE * fonts.width(str(number), fonts.SANS)
    style = {"font_family": fonts.SANS.family, "fill": svg.GREY}
    return svg.picture(
        _WIDTH, _HEIGHT, [svg.element("text", str(number), x=left, y=_BASELINE, font_size=_SIZE, **style)]
    )
