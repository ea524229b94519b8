"""A figure that a reader will act on is rounded so that the printed number is still enough."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from .expressions import Value

DIGITS = 4
"""A report prints so many digits. A figure rounded to the safe side must not be rounded again."""
GIVEN_DIGITS = 7
"""It prints at most so many of a value that was given: 190 lb are exactly 86.1825503 kg."""


def rounded_up(value: Value) -> Value:
    return _rounded(value, ROUND_CEILING)


def rounded_down(value: Value) -> Value:
    return _rounded(value, ROUND_FLOOR)


def _rounded(value: Value, direction: str) -> Value:
    digits = GIVEN_DIGITS if value.exact else DIGITS
    # Thirteen digits drop the binary noise, so that 50 · 1.1 stays 55.
    rounded = Context(digits, direction).create_decimal(f"{value.number:.13g}")
    return Value(value.symbol, float(rounded), value.exact, value.item)
