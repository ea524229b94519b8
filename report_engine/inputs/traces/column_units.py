"""A column's unit, from the case and the file. Where they contradict each other, neither is believed."""

from collections.abc import Sequence

from ..errors import printable, quoted
from ..quantities.numbers import split_number
from . import headings, stamps
from .columns import TIME, Column, Wanted

_OLDEST_EPOCH = 1e11
"""In seconds. The year 1 is not that long ago."""


def column_of(wanted: Wanted, index: int, heading: str, stated: Sequence[str], first: str) -> Column:
    """`stated` are the units that the file gives, and `first` is its first sample. Raises a ValueError."""
    if wanted.name == TIME and stamps.is_clock(first):
        if wanted.factor:
            raise ValueError("has the time of day, which takes no 'factor'; remove it")
        return Column(TIME, index, wanted.measure, "s")
    name = quoted(heading) if heading and wanted.heading else f"column {index + 1}"
    if wanted.unit and not wanted.measure.takes(wanted.unit):
        raise ValueError(f"found {name}{wanted.measure.unit_fault(wanted.unit)}. {_advice(wanted)}")
    units = [wanted.unit] if wanted.unit and wanted.factor else [unit for unit in (wanted.unit, *stated) if unit]
    for unit in units:
        if not wanted.measure.takes(unit):
            raise ValueError(f"found {name}{_fault(wanted, unit)}. {_advice(wanted)}")
    columns = [Column(wanted.name, index, wanted.measure, unit, wanted.factor or 1) for unit in units]
    if other := next((column for column in columns if abs(column.size / columns[0].size - 1) > 1e-9), None):
        raise ValueError(printable(f"{name} is said to be in {units[0]} and in {other.unit}; wanted one unit"))
    if not units and not (split_number(first) or ("", ""))[1]:
        message = f"{name} has no unit; give it, as in {_example(wanted)}"
        raise ValueError(message + (". A current or a percentage also needs a 'factor'" * (wanted.name == "torque")))
    column = columns[0] if columns else Column(wanted.name, index, wanted.measure, "", wanted.factor or 1)
    is_stamp = wanted.name == TIME and stamps.is_ticks(first)
    if is_stamp and stamps.ticks(first) * column.size * column.factor > _OLDEST_EPOCH:
        raise ValueError(f"found {quoted(first)}, which is too large for a time in {column.unit}; is it in ns?")
    return column


def _fault(wanted: Wanted, unit: str) -> str:
    fault = wanted.measure.unit_fault(unit)
    is_understood = headings.is_unit(unit, wanted.measure) and "unknown unit" in fault
    return f" in {quoted(unit)}; wanted {wanted.measure.wanted()}" if is_understood else fault


def _advice(wanted: Wanted) -> str:
    return f"To convert it, say what 1 in the file is worth: {_example(wanted, ', factor: …')}"


def _example(wanted: Wanted, further: str = "") -> str:
    place = f"from: {printable(wanted.heading)}" if wanted.heading else f"column: {wanted.position}"
    return f"{{{place}, unit: {wanted.measure.kind.common[0] if wanted.measure.kind else ''}{further}}}"
