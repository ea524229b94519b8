"""Most of a style's values are set by no rule. They are its parent's or the initial ones, and need no computing."""

from functools import cache
from typing import Any

_COMPUTED_ANYWAY = ("position", "float", "page", "text_decoration_")


def default_shortcuts() -> list[tuple[Any, str, Any]]:
    from weasyprint.css import ComputedStyle
    from weasyprint.css.properties import INHERITED, INITIAL_VALUES

    in_full, set_by = ComputedStyle.__missing__, _set_by()

    def missing(style: Any, key: str) -> Any:
        if key not in set_by or style.is_root_element or not style.cascaded.keys().isdisjoint(set_by[key]):
            return in_full(style, key)
        value = style[key] = style.parent_style[key] if key in INHERITED else INITIAL_VALUES[key]
        return value

    return [(ComputedStyle, "__missing__", missing)]


@cache
def _set_by() -> dict[str, tuple[str, ...]]:
    """The names under which a rule can set each plain property, such as `margin-inline-start` for `margin-left`."""
    from weasyprint.css.computed_values import PHYSICAL_FUNCTIONS
    from weasyprint.css.properties import INITIAL_NOT_COMPUTED, INITIAL_VALUES

    def names(key: str) -> tuple[str, ...]:
        logical = PHYSICAL_FUNCTIONS.get(key)
        return (key, logical(block="ttb", inline="ltr"), logical(block="ttb", inline="rtl")) if logical else (key,)

    plain = INITIAL_VALUES.keys() - INITIAL_NOT_COMPUTED
    return {key: names(key) for key in plain if not key.startswith(_COMPUTED_ANYWAY)}
