"""The report lists a trace's keys, and names all that was guessed, trimmed or skipped."""

import numpy as np

from ....inputs.traces.remarks import Remark
from ....sheet import units as u
from ....sheet.builder import SheetBuilder
from ....sheet.expressions import Symbol, Value
from ....sheet.quantity import Quantity, assumed
from ....sheet.text import say
from ... import symbols as sym
from .. import equations as eq
from ..keys import ReadTrace
from . import Recording

_START, _END = Symbol("t_A", u.SECOND, "trace_start"), Symbol("t_E", u.SECOND, "trace_end")
_RATIO, _INERTIA = Symbol("i_0", u.ONE, "present_ratio"), Symbol("J_10", u.KGM2, "present_inertia")
_CHANNEL_SYMBOLS = {"speed": sym.n_2, "torque": sym.T_2, "radial_force": sym.F_2r, "axial_force": sym.F_2a}
_NEAR = 1.05


def list_inputs(sheet: SheetBuilder, trace: ReadTrace) -> None:
    recording: Recording = trace.recording
    sheet.chosen("input.trace", trace.attached.name)
    sheet.given(_START, trace.start)
    sheet.given(_END, trace.end)
    sheet.given(eq.samples, Quantity.of(len(recording.time), u.ONE))
    if trace.at_motor:
        sheet.given(_RATIO, trace.at_motor.ratio)
        sheet.given(_INERTIA, assumed(0, u.KGM2) if trace.at_motor.inertia is None else trace.at_motor.inertia)
    sheet.given(sym.J_L, trace.inertia)
    sheet.given(sym.T_W, trace.weight)
    sheet.given(eq.n_rest, trace.rest or assumed(float(f"{recording.rests.threshold:.4g}"), u.PER_MINUTE))
    sheet.given(eq.t_smooth, trace.smooth)


def name_findings(sheet: SheetBuilder, trace: ReadTrace) -> None:
    """Write a note on each thing that was assumed or noticed in reading and understanding the trace."""
    recording: Recording = trace.recording
    sheet.note("assumption.trace")
    for remark in trace.attached.samples.remarks:
        _note_reading(sheet, remark)
    if trace.start is not None or trace.end is not None:
        sheet.note("assumption.trace_cut")
    for name, peak in recording.peaks_outside.items():
        sheet.note("notice.peak_outside", channel=say(f"channel.{name}"), peak=Value(_CHANNEL_SYMBOLS[name], peak))
    if trace.at_motor:
        sheet.note("notice.at_motor" if trace.at_motor.inertia else "notice.at_motor_with_rotor")
    if trace.trust_sign:
        sheet.note("notice.trusted_sign")
    if apparent := recording.apparent_inertia:
        key = "notice.larger_inertia" if apparent > trace.inertia else "notice.smaller_inertia"
        sheet.note(key, inertia=Value(sym.J_L, apparent))
    _note_rests(sheet, recording)
    _note_weight(sheet, recording, trace.weight)


def _note_reading(sheet: SheetBuilder, remark: Remark) -> None:
    channel, numbers = say(f"channel.{remark.channel}"), remark.numbers
    match remark.kind:
        case "factor":
            sheet.note("assumption.read_factor", channel=channel, factor=numbers[0], unit=remark.text)
        case "raw" | "scaled":
            sheet.note(f"assumption.read_{remark.kind}", channel=channel, factor=numbers[0], offset=numbers[1])
        case "period":
            sheet.note("assumption.read_period", period=Value(sym.t_Z, numbers[0], exact=True))
        case "unknown_unit":
            sheet.note("notice.read_unknown_unit", channel=channel, unit=remark.text)
        case "trimmed":
            start, end = (Value(sym.t_Z, lost, exact=True) for lost in numbers)
            sheet.note("notice.read_trimmed", start=start, end=end)
        case "skipped":
            sheet.note("notice.read_skipped", first=f"{numbers[0]:.0f}", last=f"{numbers[1]:.0f}")
        case _:
            sheet.note(f"assumption.read_{remark.kind}")


def _note_rests(sheet: SheetBuilder, recording: Recording) -> None:
    rests = recording.rests
    offset, noise, threshold = (Value(eq.n_rest, speed) for speed in (rests.offset, rests.noise, rests.threshold))
    if rests.is_cleaned:
        sheet.note("assumption.noise", noise=noise, offset=offset, threshold=threshold)
    if rests.creeps.any():
        sheet.note("notice.creep", time=Value(sym.t_Z, float(np.diff(recording.time)[rests.creeps].sum())))
    elif rests.travels.any():
        sheet.note("notice.offset_or_creep", offset=offset)
    if recording.has_noisy_acceleration:
        sheet.note("notice.noisy_acceleration")


def _note_weight(sheet: SheetBuilder, recording: Recording, given: float | None) -> None:
    at_rest, peak, _ = recording.weights
    if given is None and peak:
        sheet.note("assumption.peak_at_rest", torque=Value(sym.T_W, peak))
    if given is not None and at_rest and at_rest > _NEAR * given:
        sheet.note("notice.more_than_weight", torque=Value(sym.T_W, at_rest))
