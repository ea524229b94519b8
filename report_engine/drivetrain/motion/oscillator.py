"""The load is an undamped mass on a spring whose far end follows a motion law.

From ẍ = ω²(y − x), the mass's acceleration q obeys q̈ = ω²(ÿ − q). Over a step in which ÿ is linear that has a closed
solution, so the only error is that of sampling the law. Time is counted in index times, acceleration in nominal peaks.
"""

import math
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from .laws import Law

STEPS = 960  # a multiple of 16, 24, 10 and 32, so that each law's pieces meet on a sample


class Response(NamedTuple):
    """A response is the mass's acceleration during one index and in the dwell after it."""

    frequency_ratio: float
    """The mass swings so many times in one index time."""
    during_index: list[float]
    residual_rate: float
    """This is q̇/ω at the end of the index. With the last acceleration it gives the swing in the dwell."""

    def at(self, time: float) -> float:
        """Give the mass's acceleration at a time that is counted from the start of the index."""
        if time <= 1:
            return self.during_index[round(time * STEPS)]
        phase = 2 * math.pi * self.frequency_ratio * (time - 1)
        return self.during_index[-1] * math.cos(phase) + self.residual_rate * math.sin(phase)

    @property
    def peak(self) -> float:
        """Give the largest magnitude of the acceleration.

        In the dwell the full amplitude counts, even if the next index begins before it is reached.
        """
        amplitude_in_dwell = math.hypot(self.during_index[-1], self.residual_rate)
        return max(*map(abs, self.during_index), amplitude_in_dwell)


@cache
def _excitation(law: Law) -> list[tuple[float, float]]:
    """Give the law's acceleration at the start and the end of each step."""
    samples = [law.at(step / STEPS).acceleration / law.peak_acceleration for step in range(STEPS + 1)]
    return list(pairwise(samples))


@lru_cache(maxsize=64)
def response(law: Law, frequency_ratio: float) -> Response:
    """Calculate how the mass answers one index from rest. `frequency_ratio` is natural frequency times index time."""
    phase = 2 * math.pi * frequency_ratio / STEPS
    cos, sin = math.cos(phase), math.sin(phase)
    acceleration = rate = 0.0
    history = [0.0]
    for start, end in _excitation(law):
        slope = (end - start) / phase
        lead, drift = acceleration - start, rate - slope
        acceleration, rate = end + lead * cos + drift * sin, slope - lead * sin + drift * cos
        history.append(acceleration)
    return Response(frequency_ratio, history, rate)
