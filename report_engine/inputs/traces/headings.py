"""A column's heading has a label, and may state a unit."""

import re
from collections.abc import Iterator

from ..quantities import kinds
from ..quantities.measures import Measure
from ..quantities.numbers import split_number
from ..spreadsheets.rows import Row
from ..yaml.tree import fold
from .columns import Wanted

_BRACKETS = r"\[([^\]]*)\]|\(([^()]*)\)"
_ENDS_IN_BRACKETS = re.compile(rf"(?s)(.*?)\s*(?:{_BRACKETS})")
_GAP = re.compile(r"\s+in\s+|\s+en\s+|\s*[/,_]\s*|\s+")
_LONGEST = 200
_INDEX_DATE_OR_ADDRESS = re.compile(
    r"""[-–0-9,. ]* | .*[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}.* | .*[0-9]:[0-9]{2}.*
    | %[A-Z]{1,3}[0-9][0-9A-Z.:]* | (?:P\#)?DB[0-9]+\..* | [IQMEA][BWD][0-9]+ | (?:0x|16\#)[0-9A-Fa-f:.]+""",
    re.X,
)
_OF_A_DRIVE = re.compile(
    r"""(?i).*[%‰].* | (?:m?[AV]|amps?)[ _]?(?:rms|eff|pk|peak|dc)? | p\.?u\.? | per[ _]?mill?e? | promille | volts?
    | (?:inc|incr|ink|inkr|increments?|counts?|cnts?|cts|digits?|lsb|bits?|steps?|pulses?|puu|lu|units?)(?:/.*)?""",
    re.X,
)
_OTHER_KINDS = (*kinds.ALL_KINDS, kinds.CURRENT, kinds.LINEAR_SPEED, kinds.ACCELERATION, kinds.ANGULAR_ACCELERATION)
_DECADE = r"(?:0[.,]0*1|10+)"
_TIMES_TEN = re.compile(rf"(?:(?<![A-Za-z])x|[×*/÷])\s*{_DECADE}(?![0-9.,/])|(?<![\w.,]){_DECADE}\s*[x×*](?![A-Za-z])")
_TENTHS = re.compile(r"(?<![0-9A-Za-z.,])(?:0[.,]0*1|1/10+)[\s_]*(\D.*)")
_SHARE_OR_CURRENT = re.compile(
    r"(?:[%‰](?![A-Za-z]*[0-9]).*|(?<=[\s_])(?i:pct|percent|prozent)|(?<=/| )m?A(?:rms|eff))$"
)
_IN_AMPERE = re.compile(r"(?:\s(?:in|en)\s|/\s?)(m?[AV])$")


def places(row: Row, wanted: Wanted) -> list[int]:
    """Find the columns with that heading. The letter case counts first, since t is a time and T a torque."""
    if not wanted.heading:
        return []
    without_unit = [[cell, *(label for label, _ in _readings(cell, wanted.measure))] for cell in row.cells]
    without_brackets = [_bare_labels(cell) for cell in row.cells]
    for labels in without_unit, without_brackets:
        if found := _named(wanted.heading, labels):
            return found
        if found := _named(fold(wanted.heading), [list(map(fold, of_column)) for of_column in labels]):
            return found
    return []


def _named(heading: str, labels: list[list[str]]) -> list[int]:
    """Find the columns whose first label is the heading, or else those that have it as a shorter label."""
    in_full = [index for index, of_column in enumerate(labels) if of_column[0] == heading]
    return in_full or [index for index, of_column in enumerate(labels) if heading in of_column]


def _readings(heading: str, measure: Measure) -> Iterator[tuple[str, str]]:
    """Give the ways to take a heading apart into a label and what may be its unit."""
    if marked := _ENDS_IN_BRACKETS.fullmatch(heading):
        unit = (marked[2] or marked[3] or "").strip()
        if marked[2] or measure.takes(unit) or any(kind.word(unit) for kind in kinds.ALL_KINDS):
            yield marked[1], unit
    for gap in _GAP.finditer(heading[:100]):
        if measure.takes(unit := heading[gap.end() :].replace("_", "/")):
            yield heading[: gap.start()], unit


def _bare_labels(heading: str) -> list[str]:
    """Take off the sign of a comment, and then one pair of brackets after another."""
    labels = [heading[:_LONGEST].lstrip("#% ")]
    while marked := _ENDS_IN_BRACKETS.fullmatch(labels[-1]):
        labels.append(marked[1])
    return [label.replace('"', "") for label in labels]


def bare(cell: str) -> str:
    """Give the unit in a row of units, without its brackets or the explanation behind it."""
    return cell.partition(" (")[0].strip("[]() ")


def is_unit(text: str, measure: Measure) -> bool:
    """Tell whether the text is a unit of any kind, or a multiple of one such as `0.1 Nm`."""
    if _INDEX_DATE_OR_ADDRESS.fullmatch(text):
        return False
    spellings = {text, _TIMES_TEN.sub("", text).strip()}
    if split := split_number(re.sub(r"^[x×*]|^1/(?=10)", "", text)):
        spellings.add(split[1].lstrip("x×*· "))
    return any(_is_plain_unit(spelling, measure) for spelling in spellings if spelling)


def _is_plain_unit(text: str, measure: Measure) -> bool:
    return measure.takes(text) or bool(_OF_A_DRIVE.fullmatch(text)) or any(kind.word(text) for kind in _OTHER_KINDS)


def unit_in(heading: str, measure: Measure) -> str | None:
    """Give the unit that a heading states, even one that does not fit. An index, a date or an address is none."""
    heading = heading[-_LONGEST:]
    unit = _in_brackets(heading, measure) or _behind_label(heading, measure)
    label = re.sub(_BRACKETS, "", heading) if unit is None else heading.replace(unit, "")
    scale = _TIMES_TEN.search(label)
    return f"{unit or ''} {scale[0]}".strip() if scale else unit


def _in_brackets(heading: str, measure: Measure) -> str | None:
    """Give the last unit in any brackets, or else whatever square brackets at the end hold."""
    for found in reversed(list(re.finditer(_BRACKETS, heading))):
        text = (found[1] or found[2] or "").strip()
        is_in_a_name = heading[found.end() :].startswith(".")  # as in Axis[X].Torque
        if not is_in_a_name and is_unit(text, measure):
            return text
    last = _ENDS_IN_BRACKETS.fullmatch(heading)
    unknown = last[2].strip() if last and last[2] else ""
    return None if _INDEX_DATE_OR_ADDRESS.fullmatch(unknown) else unknown


def _behind_label(heading: str, measure: Measure) -> str | None:
    """Give a unit that follows the label without brackets, as in `Torque in Nm` or `Load %`."""
    label = re.sub(rf"\s*(?:{_BRACKETS})", "", heading)
    if (tenths := _TENTHS.search(label)) and is_unit(tenths[1], measure):
        return tenths[0]
    if share := _SHARE_OR_CURRENT.search(label, 1):
        return share[0]
    if current := _IN_AMPERE.search(label):
        return current[1]
    return next((unit for _, unit in _readings(heading, measure) if measure.takes(unit)), None)
