"""Why a unit does not fit. A wrong suggestion would be followed, so a near spelling alone is never one."""

import re
from collections.abc import Iterator

from ..errors import quoted
from . import kinds
from .kinds import Kind

_CALENDAR = re.compile(
    r"(?i)(a|y|yrs?|years?|jahren?|jahr|ans?|années?|months?|monat(en?)?|mois|weeks?|wochen?|semaines?)"
)


def cause(kind: Kind | None, unit: str) -> str | None:
    """For the units that are often typed for this kind and mean something else."""
    above, slash, below = unit.partition("/")
    if kind is kinds.INERTIA and unit[-1:] in "2²" and kinds.TORQUE.word(unit[:-1].rstrip("^*")):
        return "a flywheel effect GD². GD² is 4 J, so divide a figure in kgf·m² by 4 to get J in kgm²"
    if kind is kinds.TIME and _CALENDAR.fullmatch(unit):
        return "a calendar time; give the operating hours in h"
    if kind is kinds.SPEED and slash and kinds.LENGTH.word(above) and kinds.TIME.word(below):
        return "a linear speed; divide it by the circumference of the drum or wheel to get turns, in 1/min"
    if kind is kinds.TORQUE and slash and kinds.TORQUE.word(f"{above}·{below}"):
        return f"a quotient; a torque is a force times a length, so write {quoted(f'{above}·{below}')} if that is meant"
    if kind is kinds.TORQUE and (mass := re.fullmatch(r"(?i)(k?g)\W*([cm]?m)", unit)):
        force = quoted(f"{mass[1]}f·{mass[2]}")
        return f"a mass times a length, an unknown unit for a torque; if the force of that mass is meant, write {force}"
    return None


def surely_meant(kind: Kind, unit: str) -> str | None:
    """Where two swapped letters, or one typed twice or once too seldom, give one unit and no other."""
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
