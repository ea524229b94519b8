"""The cam's pitch curve is unrolled into a plane."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ...drivetrain.motion.laws import LAWS, Law
from ...sheet.charts import spaced
from .case import RollerCase, Segment


class Point(NamedTuple):
    """A point is the follower's state in metres and seconds, at a cam angle in degrees."""

    angle: float
    position: float
    velocity: float
    acceleration: float
    segment: int


def positions(segments: Sequence[Segment]) -> list[float]:
    """Give the height above the cycle's lowest point at the start of each segment, and at the end of the last."""
    reached = list(accumulate((segment.stroke or 0 for segment in segments), initial=0.0))
    lowest = min(reached)
    return [position - lowest for position in reached]


def points(case: RollerCase) -> Iterator[Point]:
    angle = 0.0
    for index, (segment, start) in enumerate(zip(case.segments, positions(case.segments), strict=False)):
        stroke, time = segment.stroke or 0, segment.angle / (6 * case.cam.speed)
        for share in spaced(0, 1, max(8, int(segment.angle)) if stroke else 1):
            rise, velocity, acceleration = LAWS[segment.law or "MS"].at(share)
            state = start + stroke * rise, stroke * velocity / time, stroke * acceleration / time**2
            yield Point(angle + share * segment.angle, *state, index)
        angle += segment.angle


def least_curvature_radius(segments: Sequence[Segment], cam_radius: float) -> float:
    radii = []
    for segment in segments:
        if segment.stroke and segment.law:
            run = cam_radius * math.radians(segment.angle)
            radii.append(run / _peak_curvature(LAWS[segment.law], abs(segment.stroke) / run))
    return min(radii)


@lru_cache(maxsize=256)
def _peak_curvature(law: Law, slope: float) -> float:
    """Give the sharpest curvature of a rise over a run of 1.

    Each law has one peak in its first half, so closing in on it is enough.
    """

    def curvature(time: float) -> float:
        _, velocity, acceleration = law.at(time)
        return slope * abs(acceleration) / math.pow(1 + (slope * velocity) ** 2, 1.5)

    low, high = 0.0, 0.5
    for _ in range(7):
        best, step = max(spaced(low, high, 16), key=curvature), (high - low) / 16
        low, high = max(best - step, 0), min(best + step, 0.5)
    return curvature(best)
