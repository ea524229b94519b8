"""This says why a unit does not fit. A wrong suggestion would be followed, so a near spelling alone is never one."""

import re
from collections.abc import Iterator

from ..errors import quoted
from ..messages import Message
from . import kinds
from .kinds import Kind

_CALENDAR = re.compile(
    r"(?i)(a|y|yrs?|years?|jahren?|jahr|ans?|années?|months?|monat(en?)?|mois|weeks?|wochen?|semaines?)"
)


def cause(kind: Kind | None, unit: str) -> Message | None:
    """Explain a unit that is often typed for this kind and means something else."""
    above, slash, below = unit.partition("/")
    if kind is kinds.INERTIA and unit[-1:] in "2²" and kinds.TORQUE.word(unit[:-1].rstrip("^*")):
        return Message("unit.flywheel_effect")
    if kind is kinds.TIME and _CALENDAR.fullmatch(unit):
        return Message("unit.calendar_time")
    if kind is kinds.SPEED and slash and kinds.LENGTH.word(above) and kinds.TIME.word(below):
        return Message("unit.linear_speed")
    if kind is kinds.TORQUE and slash and kinds.TORQUE.word(f"{above}·{below}"):
        return Message("unit.quotient", meant=quoted(f"{above}·{below}"))
    if kind is kinds.TORQUE and (mass := re.fullmatch(r"(?i)(k?g)\W*([cm]?m)", unit)):
        return Message("unit.mass_times_length", meant=quoted(f"{mass[1]}f·{mass[2]}"))
    return None


def surely_meant(kind: Kind, unit: str) -> str | None:
    """Give the unit that is meant, if mending two swapped letters or a doubled one gives only one."""
    found = {text: word.size for text in _slips(unit[:40]) if (word := kind.word(text))}
    return next(iter(found)) if len(set(found.values())) == 1 else None


def _slips(unit: str) -> Iterator[str]:
    for at in range(len(unit) - 1):
        first, second = unit[at], unit[at + 1]
        if (first + second).isalpha():
            yield unit[:at] + second + first + unit[at + 2 :]
        if first == second and first.isalpha():
            yield unit[:at] + unit[at + 1 :]
        elif len(unit) > 5 and unit.isalpha():
            yield unit[:at] + first + unit[at:]
