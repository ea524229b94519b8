"""An input reads the same in the chapter of inputs, among the variants and among the changes."""

from markupsafe import Markup

from ...sheet.records import Input
from ..text import numbers
from ..text.localizer import Localizer, with_unit


def input_name(entry: Input, localizer: Localizer) -> Markup:
    """Give an input's label, and say so if it is another part's result."""
    name = localizer.phrase(entry.label)
    if not entry.source:
        return name
    return name + Markup(' <span class="assumed">{}</span>').format(localizer("handover.from", source=entry.source))


def input_text(entry: Input, localizer: Localizer) -> Markup:
    """Give the number as it was typed. Another part's result has the digits that its own table shows."""
    if entry.source and isinstance(entry.shown, float):
        return localizer.numeral(numbers.rounded(entry.shown))
    return localizer.phrase(entry.shown)


def input_unit(entry: Input) -> str:
    """Give the unit as it is printed. U/min, tr/min and rev/min all become 1/min, which needs no language."""
    return entry.unit.replace("rev/", "1/")


def input_with_unit(entry: Input, localizer: Localizer) -> Markup:
    """Give the whole input for one cell, with its count if it has one."""
    shown = with_unit(input_text(entry, localizer), input_unit(entry))
    return f"{entry.count} × " + shown if entry.count else shown
