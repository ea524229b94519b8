"""The rule below a cell, or a fraction's bar, as one rectangle. WeasyPrint would clip it out of a whole frame."""

from typing import Any


def rule_shortcuts() -> list[tuple[Any, str, Any]]:
    from weasyprint import draw
    from weasyprint.draw.color import get_color

    in_full = draw.draw_border

    def draw_border(stream: Any, box: Any) -> None:
        side = _lone_rule(box)
        if side is None:
            in_full(stream, box)
            return
        thickness, top = getattr(box, f"border_{side}_width"), box.border_box_y()
        if side == "bottom":
            top += box.border_height() - thickness
        with stream.artifact(), stream.stacked():
            stream.set_color(get_color(box.style, f"border_{side}_color"))
            stream.rectangle(box.border_box_x(), top, box.border_width(), thickness)
            stream.fill()

    return [(draw, "draw_border", draw_border)]


def _lone_rule(box: Any) -> str | None:
    if box.border_left_width or box.border_right_width or bool(box.border_top_width) == bool(box.border_bottom_width):
        return None
    side, style = "top" if box.border_top_width else "bottom", box.style
    is_plain = (
        style[f"border_{side}_style"] == "solid"
        and getattr(box, f"border_{side}_left_radius") == getattr(box, f"border_{side}_right_radius") == (0, 0)
        and (style["visibility"], style["border_image_source"][0]) == ("visible", "none")
        and not style["column_rule_width"]
    )
    return side if is_plain else None
