"""A recording tells where its machine's cycle lies, when the machine rests, and what weighs on it.

All of it is found once, when the case is read. The reserves only scale it.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....inputs.errors import refusal
from ....inputs.messages import Message
from ....inputs.traces import Samples
from ....sheet.arrays import Array
from .. import signals
from . import inertia, spans
from .rests import Rests, find_rests
from .weights import Weights, find_weights


class Settings(NamedTuple):
    """These are the keys of a trace that bear on its cycle, as plain numbers in s, 1/min and kgm²."""

    inertia: float | None
    """This is None if it is another part's result, and that result is missing."""
    trusts_sign: bool
    rest: float | None
    smooth: float | None
    start: float | None
    end: float | None
    motor_ratio: float | None
    motor_inertia: float


@dataclass(frozen=True, eq=False)
class Recording:
    """A recording is one cycle at the gearbox output. Its time begins at 0."""

    time: Array
    channels: dict[str, Array]
    acceleration: Array
    """Each step has this acceleration, in rad/s²."""
    rests: Rests
    weights: Weights
    shortest_ramp: float | None
    """It is sought only if the speed is smoothed."""
    has_noisy_acceleration: bool
    apparent_inertia: float | None
    """The torque suggests this inertia of the load. It is None unless it is far from the given one."""
    peaks_outside: dict[str, float]
    """These are the peaks of the channels that are higher somewhere else in the recording than in the cycle."""


_NOISY_ACCELERATION = 0.25
"""The acceleration is noisy if it exceeds this share of its peak even at rest."""


def understand(whole: Samples, settings: Settings) -> Recording:
    """Cut the cycle out of the samples, refer it to the gearbox output, and find its rests and weights.

    It raises an InputError if the samples cannot be one cycle of this machine.
    """
    ratio = settings.motor_ratio or 1
    samples = spans.one_cycle(whole, settings.start, settings.end, settings.rest and settings.rest * ratio)
    time = samples.time - samples.time[0] if samples.time[0] else samples.time
    channels = dict(samples.channels)
    if settings.motor_ratio:
        channels |= {"speed": channels["speed"] / ratio, "torque": channels["torque"] * ratio}
    speed, motor_side = channels["speed"], settings.motor_inertia * ratio**2
    apparent = inertia.checked(samples._replace(channels=channels), settings.inertia, motor_side, settings.trusts_sign)
    smoothed = signals.moving_mean(time, speed, settings.smooth) if settings.smooth else speed
    acceleration = np.diff(smoothed) / np.diff(time) * np.pi / 30
    ramp = signals.shortest_ramp(time, smoothed, acceleration, settings.smooth) if settings.smooth else None
    rests = find_rests(time, speed, settings.rest)
    if not rests.senses.any():
        raise refusal(whole.file, Message("recording.only_noise"), key="speed")
    is_noisy = bool(rests.noise or settings.smooth)
    # The whole torque goes with the whole inertia, so that the noise of the speed comes in only once.
    weights = find_weights(time, speed, channels["torque"], (settings.inertia or 0) + motor_side, rests, is_noisy)
    at_rest = float(np.abs(acceleration[rests.stands]).max(initial=0)) if rests.noise else 0
    has_noisy_acceleration = at_rest > _NOISY_ACCELERATION * np.abs(acceleration).max()
    if rests.is_cleaned:
        acceleration[rests.is_still if rests.noise else rests.stands] = 0
    if motor_side:
        torque = channels["torque"]
        channels["torque"] = torque - motor_side * signals.at_samples(acceleration, torque)
    sizes = {"speed": 1 / ratio, "torque": ratio}
    outside = {name: peak * sizes.get(name, 1) for name, peak in spans.higher_peaks(whole, samples).items()}
    return Recording(time, channels, acceleration, rests, weights, ramp, has_noisy_acceleration, apparent, outside)
