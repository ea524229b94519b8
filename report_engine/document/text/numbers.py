"""How many digits a number is printed with."""

import math
from typing import NamedTuple

from ...sheet.equations import exceeds
from ...sheet.rounding import DIGITS

_GROUP = "\u202f"


class Numeral(NamedTuple):
    mantissa: str
    """With a decimal point."""
    exponent: int = 0

    def written(self, decimal_sign: str) -> str:
        whole, point, fractional = self.mantissa.partition(".")
        if len(whole.lstrip("-")) > 4:
            whole = f"{int(whole):,}".replace(",", _GROUP)
        return whole.replace("-", "−") + (decimal_sign if point else "") + fractional


def rounded(number: float, digits: int = DIGITS) -> Numeral:
    """Trailing zeros stay where they say that the number was rounded."""
    if number == 0:
        return Numeral("0")
    scientific = f"{number:.{digits - 1}e}"
    mantissa, exponent = scientific.split("e")
    power = int(exponent)
    if -4 <= power < 7:
        mantissa, power = f"{float(scientific):.{max(digits - 1 - power, 0)}f}", 0
    if "." in mantissa and math.isclose(float(scientific), number, rel_tol=1e-13):
        mantissa = mantissa.rstrip("0").rstrip(".")
    return Numeral(mantissa, power)


def as_given(number: float, most: int = 10) -> Numeral:
    """In full, unless a conversion from another unit has left it with more than `most` digits."""
    return rounded(number, most if math.isclose(float(f"{number:.{most - 1}e}"), number, rel_tol=1e-13) else 6)


def digits_to_tell_apart(first: float, second: float) -> int:
    """Enough that two different numbers never print as equal."""
    if not exceeds(first, second) and not exceeds(second, first):
        return DIGITS
    return next((digits for digits in range(DIGITS, 15) if f"{first:.{digits - 1}e}" != f"{second:.{digits - 1}e}"), 15)


def percentage(utilisation: float) -> Numeral:
    """Whole percent; near the limit one place, rounded away from it."""
    percent = 100 * utilisation
    if exceeds(100, percent) and percent >= 99.5:
        return Numeral(f"{math.floor(10 * percent) / 10:.1f}")
    if exceeds(percent, 100) and percent <= 100.5:
        return Numeral(f"{math.ceil(10 * percent) / 10:.1f}")
    return Numeral(f"{percent:.0f}") if percent < 1e5 else rounded(percent, 2)
