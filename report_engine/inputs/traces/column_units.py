"""A column's unit comes from the case and the file. Where they contradict each other, neither is believed."""

from collections.abc import Sequence

from ..errors import printable, quoted
from ..messages import Message
from ..quantities.numbers import split_number
from . import headings, stamps
from .columns import TIME, Column, Wanted

_OLDEST_EPOCH = 1e11
"""The year 1 is not so many seconds ago."""


def column_of(wanted: Wanted, index: int, heading: str, stated: Sequence[str], first: str) -> Column:
    """Settle a column's unit, or raise a ValueError. `stated` are the file's units, and `first` its first sample."""
    if wanted.name == TIME and stamps.is_clock(first):
        if wanted.factor:
            raise ValueError(Message("trace.clock_with_factor"))
        return Column(TIME, index, wanted.measure, "s")
    units = _units(wanted, stated)
    for unit in units:
        if not wanted.measure.takes(unit):
            raise ValueError(_does_not_fit(wanted, _name(wanted, index, heading), unit))
    if not units and not _has_own_unit(first):
        raise ValueError(_has_no_unit(wanted, _name(wanted, index, heading)))
    column = Column(wanted.name, index, wanted.measure, units[0] if units else "", wanted.factor or 1)
    for other in units[1:]:
        if abs(column._replace(unit=other).size / column.size - 1) > 1e-9:
            name = _name(wanted, index, heading)
            raise ValueError(Message("trace.two_units", column=name, one=printable(units[0]), other=printable(other)))
    is_stamp = wanted.name == TIME and stamps.is_ticks(first)
    if is_stamp and stamps.ticks(first) * column.size * column.factor > _OLDEST_EPOCH:
        raise ValueError(Message("trace.stamp_too_large", cell=quoted(first), unit=column.unit))
    return column


def _units(wanted: Wanted, stated: Sequence[str]) -> list[str]:
    """List the units that must agree, the case's first. With a factor, the case's unit replaces the file's."""
    if wanted.unit and wanted.factor:
        return [wanted.unit]
    return [unit for unit in (wanted.unit, *stated) if unit]


def _has_own_unit(cell: str) -> bool:
    split = split_number(cell)
    return bool(split and split[1])


def _name(wanted: Wanted, index: int, heading: str) -> str:
    """Name a column as the case does, by its heading or its number."""
    return quoted(heading) if heading and wanted.heading else Message("trace.column_number", number=index + 1)


def _does_not_fit(wanted: Wanted, name: str, unit: str) -> Message:
    fault = wanted.measure.unit_fault(unit)
    is_the_files = unit != wanted.unit
    if is_the_files and fault.key == "unit.unknown" and headings.is_unit(unit, wanted.measure):
        # A drive's unit such as `%` or `0.1 Nm` is no slip, so it is not called unknown.
        fault = Message("trace.in_other_unit", unit=quoted(unit), wanted=wanted.measure.wanted())
    return Message("trace.unit_does_not_fit", column=name, fault=fault, example=_example(wanted, ", factor: …"))


def _has_no_unit(wanted: Wanted, name: str) -> Message:
    if wanted.name == "torque":
        return Message("trace.torque_without_unit", column=name, example=_example(wanted))
    return Message("trace.without_unit", column=name, example=_example(wanted))


def _example(wanted: Wanted, further: str = "") -> str:
    """Write the column's entry as a case would have it, with a usual unit."""
    place = f"from: {printable(wanted.heading)}" if wanted.heading else f"column: {wanted.position}"
    unit = wanted.measure.kind.common[0] if wanted.measure.kind else ""
    return "{" + f"{place}, unit: {unit}{further}" + "}"
