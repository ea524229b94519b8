"""A line without the samples that cannot be seen."""

from collections.abc import Sequence

Point = tuple[float, float]

_INVISIBLE = 0.05
"""In points: how far a thinned-out line may stray."""
_LONGEST_STRETCH = 500
"""In samples. Thinning out a zigzag takes the square of it."""


def thinned_out(points: Sequence[Point]) -> list[Point]:
    """Douglas and Peucker's way: a stretch is split at its farthest point, until none can be seen to stray."""
    kept, ends = [0], list(range(len(points) - 1, 0, -_LONGEST_STRETCH))
    while ends:
        start, end = kept[-1], ends[-1]
        strays = _distances(points[start + 1 : end], points[start], points[end])
        if (farthest := max(strays, default=0)) > _INVISIBLE:
            ends.append(start + 1 + strays.index(farthest))
        else:
            kept.append(ends.pop())
    return [points[index] for index in kept]


def _distances(points: Sequence[Point], start: Point, end: Point) -> list[float]:
    """From the stretch, not from its endless line, as a curve may turn back on itself."""
    origin = complex(*start)
    stretch = complex(*end) - origin
    length = abs(stretch)
    along = stretch / length if length else 1
    turned = ((complex(*point) - origin) / along for point in points)
    return [abs(point.imag) if 0 <= point.real <= length else min(abs(point), abs(point - length)) for point in turned]
