"""Thousands of boxes share a few hundred styles, so what follows from a style alone is worked out once."""

from typing import Any

_SIDES = ("top", "right", "bottom", "left")
_SIZES = (
    *(pattern.format(side) for pattern in ("margin_{}", "padding_{}", "border_{}_width") for side in _SIDES),
    *(bound + size for bound in ("", "min_", "max_") for size in ("width", "height")),
)


def box_shortcuts() -> list[tuple[Any, str, Any]]:
    from weasyprint.formatting_structure import boxes
    from weasyprint.layout import block, inline, percent, table
    from weasyprint.text import line_break

    in_flow, font_key = boxes.Box.is_in_normal_flow, line_break._font_style_cache_key
    # No others, as flex and grid layouts change a block's style while they work.
    steady = boxes.InlineBox, boxes.LineBox, boxes.TableCellBox

    def resolve_percentages(box: Any, containing_block: Any) -> None:
        around = containing_block
        if type(box) not in steady or box.style["border_collapse"] == "collapse":
            percent.resolve_percentages(box, around)
            return
        known = vars(box.style).setdefault("sizes", {})
        key = (around.width, around.height) if isinstance(around, boxes.Box) else tuple(around)
        if key not in known:
            percent.resolve_percentages(box, around)
            known[key] = {name: getattr(box, name) for name in _SIZES}
        vars(box).update(known[key])

    def is_in_normal_flow(box: Any) -> Any:
        return (box.style["float"] == "none" and box.style["position"] == "static") or in_flow(box)

    def font_style_cache_key(style: Any, include_size: bool = False) -> Any:
        known = vars(style).setdefault("font_keys", {})
        if include_size not in known:
            known[include_size] = font_key(style, include_size)
        return known[include_size]

    return [
        *((module, "resolve_percentages", resolve_percentages) for module in (block, inline, table)),
        (boxes.Box, "is_in_normal_flow", is_in_normal_flow),
        (line_break, "_font_style_cache_key", font_style_cache_key),
    ]
