"""Figures that a reader will act on, rounded so that the printed number is still enough."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from .expressions import Value

DIGITS = 4
"""What a report prints. A figure rounded to the safe side must not be rounded again."""


def rounded_up(value: Value) -> Value:
    return _rounded(value, ROUND_CEILING)


def rounded_down(value: Value) -> Value:
    return _rounded(value, ROUND_FLOOR)


def _rounded(value: Value, direction: str) -> Value:
    if value.exact:
        return value
    # Thirteen digits drop the binary noise, so that 50 · 1.1 stays 55.
    return value._replace(number=float(Context(DIGITS, direction).create_decimal(f"{value.number:.13g}")))
