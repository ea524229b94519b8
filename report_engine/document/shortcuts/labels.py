"""A plot's label as one line of text. WeasyPrint would set it letter by letter, as SVG lets each have its own place."""

from typing import Any

from ..text.fonts import FALLBACK

_OURS = {"x", "y", "fill", "font-size", "font-family", "font-style", "font-weight"}


def label_shortcuts() -> list[tuple[Any, str, Any]]:
    from weasyprint import svg
    from weasyprint.css.properties import INITIAL_VALUES
    from weasyprint.draw.text import draw_first_line
    from weasyprint.matrix import Matrix
    from weasyprint.svg.text import Style, TextBox
    from weasyprint.text import line_break

    by_letter = svg.TAGS["text"]

    def text(drawing: Any, node: Any, font_size: float) -> None:
        families = node.get("font-family", "").split(", ")
        # Beyond these letters, a script may join them or run from right to left.
        is_plain = node.text and not any("\u0590" <= letter < "\u2000" or letter >= "\u2c00" for letter in node.text)
        if not is_plain or families[-1] != FALLBACK.family or not node.attrib.keys() <= _OURS:
            by_letter(drawing, node, font_size)
            return
        style = Style(INITIAL_VALUES, font_family=families, font_size=font_size)
        style.update(font_style=node.get("font-style", "normal"), font_weight=int(node.get("font-weight", 400)))
        style.update(font_kerning="none", font_variant_ligatures="none")  # as its width was measured
        style.font_config = drawing.font_config
        layout = line_break.split_first_line(node.text, style, drawing.context, None, 0)[0]
        layout.reactivate(style)
        with drawing.stream.stacked():
            paint = drawing.set_graphical_state(node, font_size)
            drawing.stream.begin_text()
            drawing.fill_stroke(*paint, text=True)
            place = Matrix(d=-1, e=float(node.get("x")), f=float(node.get("y")))
            draw_first_line(drawing.stream, TextBox(layout, style), "none", "none", place)
            drawing.stream.end_text()

    return [(svg, "TAGS", svg.TAGS | {"text": text})]
