"""Alternatives are compared by how far they are used."""

from ...sheet.expressions import Symbol, Value
from ...sheet.records import Sheet
from ...sheet.units import PERCENT

_USE = Symbol("u", PERCENT, "motor_use")


def highest_use(sheet: Sheet, *ids: str) -> Value | None:
    """Give the highest utilisation of the checks with these ids, in whole percent."""
    uses = [use for check in sheet.checks if check.condition.id in ids and (use := check.utilisation) is not None]
    return Value(_USE, round(100 * max(uses)), exact=True) if uses else None
