"""Shaping each text once.

A report sets the same symbols, signs and units hundreds of times. WeasyPrint has Pango shape each anew, to measure it,
to lay it out and to draw it, and a plot's text letter by letter. Names and notes come again in the next report, in
columns of the same width.
"""

import re
from typing import Any

_MOST_KEPT = 4000
_SHORT, _LONGEST = 60, 400
_SHAPED_BY = (
    *("font_family", "font_size", "font_style", "font_weight", "font_stretch", "font_kerning", "font_feature_settings"),
    *("font_variant_ligatures", "font_variant_position", "font_variant_caps", "font_variant_numeric"),
    *("font_variant_alternates", "font_variant_east_asian", "font_variation_settings", "font_language_override"),
    *("lang", "direction", "letter_spacing", "word_spacing", "overflow_wrap", "white_space", "text_decoration_line"),
    *("word_break", "hyphens", "hyphenate_character", "hyphenate_limit_chars", "hyphenate_limit_zone"),
)
_CHANGES_SHAPED_TEXT = re.compile(r"ellipsis|line-clamp")


def text_shortcuts(html: str) -> list[tuple[Any, str, Any]]:
    """Not where a company's styles cut text short, which WeasyPrint does in the shaped text itself."""
    from weasyprint.layout import inline, preferred
    from weasyprint.text import line_break

    split = line_break.split_first_line

    def split_first_line(
        text: str, style: Any, context: Any, width: Any, spacing: Any, *more: Any, **named: Any
    ) -> Any:
        if len(text) > _LONGEST or spacing or "\t" in text:
            return split(text, style, context, width, spacing, *more, **named)
        shaped = _shaped_in(style)
        if len(text) <= _SHORT:
            if text not in shaped:
                shaped[text] = _kept(split(text, style, context, None, 0))
            _, _, rest, needed, *_ = shaped[text]
            # Pango rounds the width that it is given, so a text that only just fits is left to it.
            if rest is None and (width is None or needed + 0.01 < width or style["white_space"] == "nowrap"):
                return shaped[text]
        key = text, width, more, *named.items()
        if key not in shaped:
            shaped[key] = _kept(split(text, style, context, width, 0, *more, **named))
        return shaped[key]

    users = () if _CHANGES_SHAPED_TEXT.search(html) else (inline, preferred, line_break)
    return [(module, "split_first_line", split_first_line) for module in users]


def _shaped_in(style: Any) -> dict[Any, Any]:
    """The texts in this style's font. They stay with the fonts, for the next report."""
    if "shaped" not in vars(style):
        by_font = vars(style.font_config).setdefault("shaped", {})
        style.shaped = by_font.setdefault(repr([style[name] for name in _SHAPED_BY]), {})
        if sum(map(len, by_font.values())) > _MOST_KEPT:
            by_font.clear()
    shaped: dict[Any, Any] = style.shaped
    if len(shaped) > _MOST_KEPT // 4:
        shaped.clear()
    return shaped


def _kept(line: Any) -> Any:
    """WeasyPrint would drop Pango's layout after measuring, and make it again for each drawing."""
    layout = line[0]

    def reactivate(style: Any) -> None:
        if "layout" not in vars(layout):
            direction = layout.first_line_direction  # which WeasyPrint resets, and the next report's layout reads
            type(layout).reactivate(layout, style)
            layout.first_line_direction = direction
            del layout.style  # which would keep its whole document alive

    layout.reactivate, layout.deactivate = reactivate, lambda: None
    return line
