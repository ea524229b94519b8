"""Reports differ in their page margins' texts alone, so each other rule of the style sheet is validated once."""

from typing import Any

_MOST_KEPT = 2000
_validated: dict[tuple[str, str, str], list[Any]] = {}


def style_shortcuts() -> list[tuple[Any, str, Any]]:
    from tinycss2 import serialize
    from weasyprint import css

    in_full = css.preprocess_declarations

    def preprocess_declarations(base_url: str, declarations: Any, prelude: Any = None) -> Any:
        if prelude is None:
            return in_full(base_url, declarations)
        try:
            key = base_url, serialize(prelude), serialize(declarations)
        except TypeError:  # a faulty rule has no text
            return in_full(base_url, declarations, prelude)
        if len(_validated) > _MOST_KEPT:
            _validated.clear()
        if key not in _validated:
            _validated[key] = list(in_full(base_url, declarations, prelude))
        return _validated[key]

    return [(css, "preprocess_declarations", preprocess_declarations)]
