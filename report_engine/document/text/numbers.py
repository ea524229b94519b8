"""These rules say with how many digits a number is printed."""

import math
from typing import NamedTuple

from ...sheet.equations import exceeds
from ...sheet.rounding import DIGITS

_GROUP_SEPARATOR = "\u202f"
_MOST_DIGITS = 15


class Numeral(NamedTuple):
    """A numeral is a rounded number in no language yet."""

    mantissa: str
    """It is written with a decimal point."""
    exponent: int = 0

    def written(self, decimal_sign: str) -> str:
        """Write the mantissa with a true minus sign, and group five or more digits in threes."""
        whole, point, fractional = self.mantissa.partition(".")
        if len(whole.lstrip("-")) > 4:
            whole = f"{int(whole):,}".replace(",", _GROUP_SEPARATOR)
        return whole.replace("-", "−") + (decimal_sign if point else "") + fractional


def rounded(number: float, digits: int = DIGITS) -> Numeral:
    """Round to significant digits. Trailing zeros stay where they say that the number was rounded."""
    if number == 0:
        return Numeral("0")
    scientific = _scientific(number, digits)
    mantissa, exponent = scientific.split("e")
    power = int(exponent)
    if -4 <= power < 7:
        mantissa, power = f"{float(scientific):.{max(digits - 1 - power, 0)}f}", 0
    if "." in mantissa and _is_exact_with(digits, number):
        mantissa = mantissa.rstrip("0").rstrip(".")
    return Numeral(mantissa, power)


def as_given(number: float, most: int = 10) -> Numeral:
    """Keep all digits, unless a conversion from another unit has left more than `most` of them."""
    return rounded(number, most if _is_exact_with(most, number) else 6)


def digits_to_tell_apart(first: float, second: float) -> int:
    """Give so many digits that two different numbers never print as equal."""
    if not exceeds(first, second) and not exceeds(second, first):
        return DIGITS
    for digits in range(DIGITS, _MOST_DIGITS):
        if _scientific(first, digits) != _scientific(second, digits):
            return digits
    return _MOST_DIGITS


def percentage(utilisation: float) -> Numeral:
    """Give whole percent. Near the limit give one decimal, rounded away from the limit."""
    percent = 100 * utilisation
    if exceeds(100, percent) and percent >= 99.5:
        return Numeral(f"{math.floor(10 * percent) / 10:.1f}")
    if exceeds(percent, 100) and percent <= 100.5:
        return Numeral(f"{math.ceil(10 * percent) / 10:.1f}")
    return Numeral(f"{percent:.0f}") if percent < 1e5 else rounded(percent, 2)


def _scientific(number: float, digits: int) -> str:
    return f"{number:.{digits - 1}e}"


def _is_exact_with(digits: int, number: float) -> bool:
    return math.isclose(float(_scientific(number, digits)), number, rel_tol=1e-13)
