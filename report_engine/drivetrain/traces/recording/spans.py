"""One cycle is cut out of a recording. If it does not end as it begins, a better span is proposed."""

import math
from collections.abc import Iterator

import numpy as np

from ....inputs.errors import refusal
from ....inputs.messages import Message
from ....inputs.quantities.numbers import unambiguous
from ....inputs.traces import Samples
from ....sheet.arrays import Array
from .. import signals
from .noise import scatter
from .rests import Rests, find_rests

_MOST_OPEN = 0.05
"""The last sample may differ from the first by this share of the peak speed. Noise may add twice as much."""
_FEWEST_FOR_NOISE = 50
_HIGHER = 1.05
_GRID = 2**16
_ALIKE = 0.05
"""Two cycles are alike if the mean square of their difference is below this share of the channel's variance."""


def one_cycle(whole: Samples, start: float | None, end: float | None, rest: float | None) -> Samples:
    """Give the samples from `start` to `end`, or raise an InputError if they do not end as they begin."""
    is_cut = start is not None or end is not None
    samples = _between(whole, *_span(whole, start, end)) if is_cut else whole
    speed = samples.channels["speed"]
    if np.abs(speed).max() <= (rest or 0):
        raise refusal(whole.file, Message("recording.cut_rests" if is_cut else "recording.rests"), key="speed")
    if not _closes(samples):
        last, first = float(speed[-1]), float(speed[0])
        message = Message("recording.not_closed", last=last, first=first, proposal=_proposal(whole, rest))
        raise refusal(whole.file, message, None if is_cut else whole.last_line, "speed")
    return samples


def higher_peaks(whole: Samples, cycle: Samples) -> dict[str, float]:
    """Give the peak of each channel that is clearly higher in the whole recording than in the cycle."""
    peaks = {name: float(np.abs(values).max()) for name, values in whole.channels.items()}
    return {name: peak for name, peak in peaks.items() if peak > _HIGHER * np.abs(cycle.channels[name]).max()}


def _origin(time: Array) -> float:
    """Give the time from which a start or an end may also be counted.

    That is the first sample's if the recording begins later than it lasts, as with a time stamp, and else 0.
    """
    return float(time[0]) if time[0] > time[-1] - time[0] else 0.0


def _span(whole: Samples, start: float | None, end: float | None) -> tuple[float, float]:
    """Give the cycle's start and end on the recording's clock, or refuse them."""
    first, last = float(whole.time[0]), float(whole.time[-1])
    slack = max(1e-9, 4 * math.ulp(last))
    moments = []
    for key, given, otherwise in ("start", start, first), ("end", end, last):
        if given is None:
            moment = otherwise
        elif given >= first - slack:
            moment = given
        else:
            moment = given + _origin(whole.time)
        if not first - slack <= moment <= last + slack:
            message = Message("recording.moment_outside", first=first, last=last, given=given)
            raise refusal(whole.file, message, key=key)
        nearest = float(whole.time[np.abs(whole.time - moment).argmin()])
        moments.append(nearest if abs(nearest - moment) <= slack else moment)
    if moments[0] >= moments[1]:
        raise refusal(whole.file, Message("recording.empty_cut"))
    return moments[0], moments[1]


def _between(whole: Samples, start: float, end: float) -> Samples:
    """Give the samples of a span. An end that lies between two samples is interpolated."""
    inside = slice(np.searchsorted(whole.time, start, "right"), np.searchsorted(whole.time, end))
    with_ends = slice(max(inside.start - 1, 0), inside.stop + 1)
    is_on_samples = whole.time[with_ends][0] == start and whole.time[with_ends][-1] == end

    def cut(values: Array) -> Array:
        if is_on_samples:  # then no copy is needed
            return values[with_ends]
        first, last = np.interp([start, end], whole.time, values)
        return np.concatenate([[first], values[inside], [last]])

    return whole._replace(time=cut(whole.time), channels={name: cut(values) for name, values in whole.channels.items()})


def _closes(samples: Samples) -> bool:
    """Tell whether the speed ends as it begins, as far as its noise lets one see."""
    speed = samples.channels["speed"]
    gap, allowed = abs(speed[-1] - speed[0]), _MOST_OPEN * np.abs(speed).max()
    if gap <= allowed or len(speed) < _FEWEST_FOR_NOISE:
        return bool(gap <= allowed)
    noise = scatter(samples.time, speed, np.ones(len(speed), bool))
    return bool(gap <= allowed + min(5 * noise, 2 * allowed))


def _proposal(whole: Samples, rest: float | None) -> Message:
    """Propose a start and an end that give a closed cycle, or say that there are none."""
    origin = _origin(whole.time)
    time = whole.time - whole.time[0]
    digits = min(9, 1 - math.floor(math.log10(signals.usual_step(time))))
    for span in _likely_cycles(time, whole, find_rests(time, whole.channels["speed"], rest)):
        start, end = (round(float(moment + whole.time[0] - origin), digits) for moment in span)
        fits = whole.time[0] <= start + origin < end + origin <= whole.time[-1]
        if fits and _closes(_between(whole, start + origin, end + origin)):
            return Message("recording.cut_proposed", start=unambiguous(start), end=unambiguous(end))
    return Message("recording.no_cycle")


def _likely_cycles(time: Array, whole: Samples, rests: Rests) -> Iterator[tuple[float, float]]:
    """Give spans of time, the most likely first."""
    starts = rests.starts[rests.starts > 0]
    # The last moment of each rest. In noise, that is where the rest is still certain.
    stretches = signals.run_starts(rests.is_still)
    departures = time[stretches[~rests.is_still[stretches] & (stretches > 0)]]
    if rests.senses[0] == 0 and not rests.is_still[0]:
        departures = np.insert(departures, 0, 0)
    if period := _period(time, whole):
        hardest = time[np.abs(whole.channels["torque"]).argmax()]
        fitting = [moment for moment in (*departures, 0, time[-1] - period) if 0 <= moment <= time[-1] - period]
        for start in sorted(fitting, key=lambda moment: not moment <= hardest <= moment + period)[:20]:
            nearest = min(departures, key=lambda moment: abs(moment - start - period), default=math.inf)
            yield start, nearest if abs(nearest - start - period) < 0.005 * period else start + period
    if len(departures) > 1:
        next_start = np.minimum(np.searchsorted(time[starts], departures), len(starts) - 1)
        directions = rests.senses[starts[next_start]]
        last_like_first = np.flatnonzero(directions == directions[0])[-1]
        yield departures[0], departures[last_like_first]
        yield departures[0], departures[-1]
    resting = np.flatnonzero(rests.is_still)
    if len(resting) and rests.senses[resting[0] : resting[-1]].any():
        yield time[resting[0]], time[resting[-1] + 1]


def _period(time: Array, whole: Samples) -> float | None:
    """Find the shortest shift after which speed and torque repeat, over a stretch in which the speed changes."""
    grid = np.linspace(0, time[-1], _GRID)
    width = min(5 * signals.usual_step(time), time[-1] / 200)
    speed, torque = (
        np.interp(grid, time, signals.moving_mean(time, whole.channels[name], width)) for name in ("speed", "torque")
    )
    unlike = np.maximum(_differences(speed), _differences(torque) / 3)
    swing = (np.maximum.accumulate(speed) - np.minimum.accumulate(speed))[::-1]
    overlap_has_motion = swing > np.ptp(speed) / 3
    was_unlike = np.maximum.accumulate(unlike) > 10 * _ALIKE
    repeats = (unlike < _ALIKE) & overlap_has_motion & was_unlike
    repeats[_GRID * 9 // 10 :] = False
    if not repeats.any():
        return None
    first = int(repeats.argmax())
    end = first + int(repeats[first:].argmin())
    most_alike = first + unlike[first:end].argmin()
    return float(grid[most_alike])


def _differences(values: Array) -> Array:
    """For each shift, give the mean square of how the values differ from themselves, over their variance."""
    values = values - values.mean()
    products = np.fft.irfft(np.abs(np.fft.rfft(values, 2 * _GRID)) ** 2)[:_GRID]
    squares = (np.cumsum(values**2) + np.cumsum(values[::-1] ** 2))[::-1]
    return np.asarray((squares - 2 * products) / np.arange(_GRID, 0, -1) / (values.var() or 1))
