"""Numbers are read as people write them in German, English and French."""

import re
from typing import Literal, NamedTuple

from ..errors import quoted
from ..messages import Message

DecimalSign = Literal["comma", "point"]

_LOOKALIKES = str.maketrans(
    dict.fromkeys("−‐‑‒–—﹣－", "-")
    | dict.fromkeys("’‘ʼ′´`", "'")
    | {"，": ",", "．": ".", "＋": "+", "∶": ":", "：": ":"}
    | {chr(0xFF10 + digit): str(digit) for digit in range(10)}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits>(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])|[0-9]+|(?=[.,][0-9]))
        (?:[.,][0-9]+)*(?:\.(?=\ |$|[eE][-+0-9]))?)
    (?:[eE](?P<e>[-+]?[0-9]+)
        | (?:\ ?[·⋅∙×x*]\ ?|\ )10(?:(?:\^|\*\*)(?P<caret>[-+]?[0-9]+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?""",
    re.X,
)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_PLAIN = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,2})?")
"""Most cells of a long table are written so, and can be read in only one way."""
_LONGEST = 100
# Far outside any machine, and far enough inside a float's range that no power of an input overflows.
_SMALLEST, _LARGEST = 1e-15, 1e15


class Numeral(NamedTuple):
    """A numeral is a number as typed, before its decimal sign is settled."""

    sign: str
    digits: str
    exponent: str

    @property
    def is_ambiguous(self) -> bool:
        return not self.exponent and bool(_EITHER_WAY.fullmatch(self.digits))

    @property
    def decimal_sign(self) -> DecimalSign | None:
        """Give the convention that this number gives away, if any."""
        marks = re.findall(r"[.,]", self.digits)
        if not marks or self.is_ambiguous:
            return None
        groups_only = len(marks) > 1 and len(set(marks)) == 1
        return "comma" if (marks[-1] == ",") != groups_only else "point"

    def value(self, decimal: DecimalSign | None) -> float:
        if not self.sign and not self.exponent and _PLAIN.fullmatch(self.digits):
            return float(self.digits)
        if self.is_ambiguous and decimal is None:
            whole, small = self.digits[:-4] + self.digits[-3:], float(self.digits.replace(",", "."))
            raise ValueError(
                Message("number.ambiguous", found=quoted(self.digits), one=whole, other=unambiguous(small))
            )
        convention = decimal if self.is_ambiguous else self.decimal_sign
        whole, _, fractional = self.digits.partition("," if convention == "comma" else ".")
        grouped = re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\1[0-9]{3})*", whole)
        if not grouped or not re.fullmatch(r"[0-9]*", fractional):
            raise ValueError(Message("number.badly_grouped", found=quoted(self.digits)))
        digits = re.sub(r"\D", "", whole)
        number = float(f"{self.sign}0{digits}.{fractional}e{self.exponent or 0}")
        if (digits + fractional).strip("0") and not _SMALLEST <= abs(number) <= _LARGEST:
            raise ValueError(Message("number.out_of_range", smallest=_SMALLEST, largest=_LARGEST))
        return number + 0.0

    def pure_value(self) -> float:
        """Read a factor or a ratio, where 1.375 and 1,375 both mean a little over one."""
        return self.value("comma" if "," in self.digits else "point")


def split_number(text: str) -> tuple[Numeral, str] | None:
    """Give the number that the text begins with, and what follows it."""
    if _PLAIN.fullmatch(text):
        return Numeral("", str(text), ""), ""
    if len(text) > _LONGEST:
        return None
    text = " ".join(text.translate(_LOOKALIKES).split())
    match = _NUMBER.match(text)
    if not match:
        return None
    exponent = match["e"] or match["caret"] or (match["raised"] or "").translate(_SUPERSCRIPTS)
    return Numeral(match["sign"], match["digits"], exponent), text[match.end() :].strip()


def split_scale(unit: str) -> tuple[float, str]:
    """Split a unit such as `×10⁻⁴ kgm²` into its power of ten and the unit alone."""
    power = r"10(?:(?:\^|\*\*)\(?([-+]?[0-9]{1,2})\)?|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))"
    times, text = r"[·⋅∙・×x*]", unit.translate(_LOOKALIKES).strip()
    if match := re.fullmatch(rf"{times}? ?{power} ?{times}? ?(\D.*)", text):
        return 10.0 ** int((match[1] or match[2]).translate(_SUPERSCRIPTS)), match[3]
    if match := re.fullmatch(rf"(.+?) ?(?:{times}| ) ?{power}", text):
        return 10.0 ** int((match[2] or match[3]).translate(_SUPERSCRIPTS)), match[1]
    return 1, unit


def unambiguous(number: float) -> str:
    """Give text that reads back as this float whatever `decimal` says."""
    text = repr(float(number)).removesuffix(".0")
    return text + "0" if _EITHER_WAY.fullmatch(text.removeprefix("-")) else text
