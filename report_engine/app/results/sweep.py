"""A sweep of one of the form's numbers."""

from typing import Any

from markupsafe import Markup

from ...document.figures.sweep_plot import sweep_plot
from ...document.text import numbers
from ...document.text.localizer import with_unit
from ...inputs.quantities.numbers import split_number, unambiguous
from ...sheet.sweeps import Point, Sweep
from ...study.exploring.sweep import sweep
from ...study.records import Loaded
from ..form.controls import Field
from ..words import Words

_STEPS, _PRECISION = 25, 1e-3


def first_range(field: Field, decimal: Any, words: Words) -> tuple[str, str]:
    """From half of its value to twice that. An empty field has an example or an assumed value to start from."""
    example = field.placeholder[next((at for at, sign in enumerate(field.placeholder) if sign in "-0123456789"), 0) :]
    for text in field.value, example:
        if (split := split_number(text)) and (number := split[0].value(decimal or split[0].decimal_sign or "point")):
            ends = sorted((number / 2, number * 2))
            if number.is_integer() and not split[1]:
                ends = [round(end) or end for end in ends]
            first, last = (f"{unambiguous(end).replace('.', words.decimal_sign)} {split[1]}".strip() for end in ends)
            return first, last
    return "", ""


def sweep_view(loaded: Loaded, field: Field, first: str, last: str, words: Words) -> dict[str, Any]:
    swept = sweep(loaded, f"{field.name}={first}..{last}", _STEPS, _PRECISION)
    return {
        "plot": sweep_plot(swept._replace(key=field.label.striptags()), words),
        "ranges": _ranges(swept, words),
        "points": len(swept.points),
    }


def _ranges(swept: Sweep, words: Words) -> list[dict[str, Any]]:
    """A row for each stretch with one verdict and the same products."""
    changes = {round(change.after.number, 12): change for change in (*swept.product_changes, *swept.verdict_changes)}
    ordered = [changes[place] for place in sorted(changes)]
    starts = [swept.points[0], *(change.after for change in ordered)]
    ends = [*(change.before for change in ordered), swept.points[-1]]

    def value(point: Point) -> Markup:
        return with_unit(words.numeral(numbers.rounded(point.number)), swept.unit)

    return [
        {
            "first": value(start),
            "last": value(end),
            "verdict": start.verdict if start.sizing else None,
            "products": " + ".join(name or "–" for name in start.products),
            "cause": ", ".join(_missed(start, words)) if start.sizing else start.refusal,
        }
        for start, end in zip(starts, ends, strict=True)
        if start.number <= end.number
    ]


def _missed(point: Point, words: Words) -> list[str]:
    checks = point.sizing.checks() if point.sizing else ()
    return list(dict.fromkeys(words.plain(check.condition.name) for name, check in checks if name in point.missed))
