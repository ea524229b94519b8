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

    in_flow = boxes.Box.is_in_normal_flow
    steady = boxes.TextBox, boxes.InlineBox, boxes.LineBox, boxes.TableCellBox, boxes.BlockBox, boxes.InlineBlockBox

    def resolve_percentages(box: Any, containing_block: Any) -> None:
        around = containing_block
        # Flex and grid layouts change their items' styles while they work.
        is_steady = type(box) in steady and not box.is_flex_item and not box.is_grid_item
        if not is_steady or box.style["border_collapse"] == "collapse":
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

    def strut(style: Any) -> Any:
        if "strut" not in vars(style):
            style.strut = line_break.strut(style)
        return style.strut

    return [
        *((module, "resolve_percentages", resolve_percentages) for module in (block, inline, table)),
        (boxes.Box, "is_in_normal_flow", is_in_normal_flow),
        (inline, "strut", strut),
    ]
