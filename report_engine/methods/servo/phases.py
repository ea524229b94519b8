"""A cycle as a list of phases, whether it was listed or follows from a move."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...drivetrain.loads.steps import name_of
from ...sheet.text import Phrase, say
from .case import Move, Phase


class Interval(NamedTuple):
    """A span of the cycle in which the speed changes evenly, from `start` to `end`."""

    name: Phrase
    duration: float
    start: float
    end: float
    listed: Phase | None = None

    @property
    def directions(self) -> tuple[int, ...]:
        """The senses that it turns in, in order; none at rest."""
        return tuple(dict.fromkeys(_sign(speed) for speed in (self.start, self.end) if speed))

    @property
    def is_derived(self) -> bool:
        return self.listed is None or self.listed.torque is None


def _sign(speed: float) -> int:
    return (speed > 0) - (speed < 0)


def listed(cycle: Sequence[Phase]) -> list[Interval]:
    return [
        Interval(name_of(phase.name, "phase", number), phase.duration, *phase.speeds, phase)
        for number, phase in enumerate(cycle, 1)
    ]


def trapezoid(move: Move, speed: float) -> list[Interval]:
    intervals = []
    for way, peak in (("out", speed), ("back", -speed)) if move.returns else (("once", speed),):
        for name, duration, start, end in (
            ("accelerate", move.accelerate, 0, peak),
            ("constant", move.constant, peak, peak),
            ("decelerate", move.decelerate, peak, 0),
            ("pause", move.pause, 0, 0),
        ):
            if duration:
                intervals.append(Interval(say(f"way.{way}", phase=say(f"phase.{name}")), duration, start, end))
    return intervals


def count_starts(intervals: Sequence[Interval]) -> int:
    """Starts from rest and reversals. The last phase precedes the first."""
    signs = [_sign(speed) for interval in intervals for speed in (interval.start, interval.end)]
    return max(1, sum(after not in (0, before) for before, after in pairwise([signs[-1], *signs])))


def first_jump(intervals: Sequence[Interval], derived_only: bool = False) -> Interval | None:
    """A phase whose speed is reached in no time, so that no torque to accelerate can be calculated.

    With `derived_only`, jumps between given torques do not count: those are taken to include it.
    """
    peak = max(abs(speed) for interval in intervals for speed in (interval.start, interval.end))
    for before, after in pairwise([intervals[-1], *intervals]):
        derived = any(interval.directions and interval.is_derived for interval in (before, after))
        if abs(after.start - before.end) > 0.01 * peak and (derived or not derived_only):
            return after
    return None
