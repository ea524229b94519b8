"""What a verdict does not cover is named with the figure that its supplier needs."""

from ..sheet.builder import SheetBuilder
from ..sheet.expressions import Symbol
from ..sheet.rounding import rounded_up
from ..sheet.text import Text, say


def figure_for(sheet: SheetBuilder, key: str, **slots: Symbol) -> Text | None:
    """Fill a text's slots with values from the sheet, rounded up. Give None if one is unknown or zero."""
    if not all(sheet.get(symbol) for symbol in slots.values()):
        return None
    return say(key, **{name: rounded_up(sheet.value(symbol)) for name, symbol in slots.items()})
