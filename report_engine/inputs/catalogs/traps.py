"""These habits of makers' headings are common to gear units and motors."""

import re

from ..errors import quoted
from ..messages import Message

_QUARTER_OF_GD2 = re.compile(r" ?= ?(?:1/4|¼) ?[GP]D[2²]")
_GD2 = re.compile(r"(?i)\b[GP]D ?\^?[2²]|schwungmoment|flywheel effect")
_FACTOR_BEFORE_UNIT = re.compile(r"\(?[x×·]? ?(10\^?[-⁻−–][0-9¹²³⁴⁵⁶])\)? ?[\[(](.+)[\])]$")
_INPUT = re.compile(r"(?i)input|antrieb|eintrieb|eingang|aufnahme|entrée|absorbée")
_OUTPUT = re.compile(r"(?i)output|abtrieb|ausgang|sortie")


def with_factor_in_unit(heading: str) -> str:
    """Write `J ×10⁻⁴ [kgm²]` as `J [10⁻⁴ kgm²]`, and `J = 1/4 GD²` as `J`."""
    return _FACTOR_BEFORE_UNIT.sub(r"[\1 \2]", _QUARTER_OF_GD2.sub("", heading))


def flywheel_effect(name: str, heading: str) -> Message | None:
    """Refuse GD² as an inertia. It has the same unit, and is four times as large."""
    if name.startswith("inertia") and _GD2.search(_QUARTER_OF_GD2.sub("", heading)):
        return Message("catalog.flywheel_effect", heading=quoted(heading))
    return None


def names_input(heading: str) -> bool:
    return bool(_INPUT.search(heading))


def names_output(heading: str) -> bool:
    return bool(_OUTPUT.search(heading))
