"""The heating of an induction motor, in plain floats and with none of the product's code."""

import math
from bisect import bisect_right

WINDOW = 600


def cooling(drive, speed_share):
    """Give k at a share of the rated speed."""
    if drive.get("cooling") == "forced" or speed_share >= 0.9:
        return 1
    return 0.5 + 0.6 * speed_share if speed_share <= 0.5 else 0.8 + 0.5 * (speed_share - 0.5)


def thermal_share(pieces):
    """Give T_th/T_N of pieces that each have a duration, a heat and a cooling. A start is a piece of no duration."""
    whole = sum(duration for duration, _, _ in pieces)
    if whole <= WINDOW + 1e-9:
        return math.sqrt(sum(heat for _, heat, _ in pieces) / sum(cooled for _, _, cooled in pieces))
    sums = [(0, 0, 0)]
    for duration, heat, cooled in pieces * 3:
        time, heat_so_far, cooled_so_far = sums[-1]
        sums.append((time + duration, heat_so_far + heat, cooled_so_far + cooled))
    times = [time for time, _, _ in sums]

    def until(time):
        after = bisect_right(times, time)
        (begin, heat, cooled), (end, later_heat, later_cooled) = sums[after - 1], sums[after]
        share = (time - begin) / (end - begin)
        return heat + share * (later_heat - heat), cooled + share * (later_cooled - cooled)

    # The highest ratio is that of a window with one of its ends on the edge of a piece.
    highest = 0
    for edge in times[len(pieces) : 2 * len(pieces)]:
        for begin in (edge - 1e-6, edge + 1e-6 - WINDOW):
            (heat, cooled), (later_heat, later_cooled) = until(begin), until(begin + WINDOW)
            highest = max(highest, (later_heat - heat) / (later_cooled - cooled))
    return math.sqrt(highest)
