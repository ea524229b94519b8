"""An undamped mass on a spring whose far end follows a motion law.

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
    frequency_ratio: float
    during_index: list[float]
    residual_rate: float

    def at(self, time: float) -> float:
        if time <= 1:
            return self.during_index[round(time * STEPS)]
        phase = 2 * math.pi * self.frequency_ratio * (time - 1)
        return self.during_index[-1] * math.cos(phase) + self.residual_rate * math.sin(phase)

    @property
    def peak(self) -> float:
        """In the dwell the full amplitude counts, even if the next index begins before it is reached."""
        return max(*map(abs, self.during_index), math.hypot(self.during_index[-1], self.residual_rate))


@cache
def _excitation(law: Law) -> list[tuple[float, float]]:
    return list(pairwise(law.at(step / STEPS).acceleration / law.peak_acceleration for step in range(STEPS + 1)))


@lru_cache(maxsize=64)
def response(law: Law, frequency_ratio: float) -> Response:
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
