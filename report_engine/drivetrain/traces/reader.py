"""A case's trace is read from its file, understood as one cycle, and written out again for the PDF."""

from functools import lru_cache, partial
from typing import Any

from ...framework.method import Attachment, DataFiles
from ...inputs.files import MAX_TRACE_BYTES
from ...inputs.quantities import kinds
from ...inputs.quantities.measures import Measure
from ...inputs.traces import Samples, read_trace
from ...inputs.traces.columns import TIME, Request, Wanted
from ...inputs.traces.stamps import TIMES
from ...sheet.quantity import Quantity
from ...sheet.units import ONE
from .keys import ReadTrace, Trace
from .recording import Recording, Settings, understand
from .recording.attachment import Named, as_csv, named

_KINDS = {
    TIME: kinds.TIME,
    "speed": kinds.SPEED,
    "torque": kinds.TORQUE,
    "radial_force": kinds.FORCE,
    "axial_force": kinds.FORCE,
}
_OF_THE_FILE = ("sheet", "encoding", "period", "scaled")
"""These are the keys that the attached copy does not need."""


def with_trace(case: Any, files: DataFiles) -> Any:
    """Give the case with the file of its `trace` read and understood."""
    trace = case.trace
    if not trace:
        return case
    attached = named(trace.file, _samples(trace, files))
    further = {"attached": attached, "recording": _understood(attached, _settings(trace))}
    factors = dict.fromkeys(("load_factor", "speed_factor"), Quantity.of(1, ONE))
    read = ReadTrace.model_construct(trace.model_fields_set, **vars(trace), **further, **factors)
    return case.model_copy(update={"trace": read})


def _samples(trace: Trace, files: DataFiles) -> Samples:
    """Read the channels that the case names, and turn round those that it calls reversed."""
    content, file = files.content(("trace", "file"), trace.file, MAX_TRACE_BYTES)
    entries = {name: entry for name in _KINDS if (entry := getattr(trace, name)) is not None}
    wanted = tuple(_wanted(name, entry) for name, entry in entries.items())
    encoding = trace.encoding or files.encoding
    request = Request(wanted, trace.sheet, encoding, files.decimal, _number(trace.period), trace.scaled)
    samples = read_trace(content, file, request)
    turned = {name: 0 - samples.channels[name] for name in samples.channels if getattr(entries[name], "reversed", None)}
    return samples._replace(channels={**samples.channels, **turned})


def _wanted(name: str, entry: Any) -> Wanted:
    """Describe a channel to the file's reader. The `entry` is a heading or a mapping of keys."""
    measure = TIMES if name == TIME else Measure(_KINDS[name], above=None)
    if isinstance(entry, str):
        return Wanted(name, entry, "", measure)
    position = entry.column and int(entry.column)
    return Wanted(name, getattr(entry, "from") or "", entry.unit or "", measure, position, _number(entry.factor))


def _number(quantity: Quantity | None) -> float | None:
    """Give a quantity as a plain number.

    One that only stands in for another part's missing result gives None, since nothing may be concluded from it.
    """
    return None if quantity is None or quantity.is_stand_in else float(quantity)


def _settings(trace: Trace) -> Settings:
    motor_ratio = motor_inertia = None
    if trace.at_motor:
        motor_ratio, motor_inertia = _number(trace.at_motor.ratio), _number(trace.at_motor.inertia)
    return Settings(
        inertia=_number(trace.inertia),
        trusts_sign=bool(trace.trust_sign),
        rest=_number(trace.rest),
        smooth=_number(trace.smooth),
        start=_number(trace.start),
        end=_number(trace.end),
        motor_ratio=motor_ratio,
        motor_inertia=motor_inertia or 0,
    )


@lru_cache(maxsize=2)
def _understood(attached: Named, settings: Settings) -> Recording:
    """Understand a trace once, so that variants and the points of a sweep share its arrays."""
    return understand(attached.samples, settings)


def attachment(case: Any) -> Attachment | None:
    """Give the copy of a case's trace that its PDF carries."""
    trace = case.trace
    if not isinstance(trace, ReadTrace):
        return None
    attached = trace.attached
    headings = {name: f"{name} [{_KINDS[name].unit.label}]" for name in (TIME, *attached.samples.channels)}
    keys = {"file": attached.name, **dict.fromkeys(_OF_THE_FILE), **headings}
    return Attachment("trace", keys, attached.name, partial(as_csv, attached, ",".join(headings.values())))
