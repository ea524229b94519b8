"""A listed cycle is made of phases, in each of which the speed changes evenly."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...drivetrain.loads.steps import name_of
from ...inputs import fields
from ...inputs.fields import key
from ...inputs.messages import Reason
from ...inputs.model import Fault, needs, takes_no
from ...sheet.text import Phrase
from .load import ShaftForces


class Phase(ShaftForces, id="phase"):
    name: fields.Words | None = key("Its name in the report.", "Accelerate", None)
    duration: fields.Duration = key("Its duration.", "0.2 s")
    speed: fields.SignedSpeed | None = key("A constant output speed. No speed: at rest.", "300 rpm", None)
    speed_from: fields.SignedSpeed | None = key("The speed at the start of a ramp.", "0 rpm", None)
    speed_to: fields.SignedSpeed | None = key("The speed at its end.", "300 rpm", None)
    torque: fields.SignedTorque | None = key("The output torque. Absent: from the load.", "160 Nm", None)

    def faults(self) -> Iterator[Fault]:
        if self.speed is not None:
            yield from takes_no(self, Reason("phase.constant_speed"), "speed_from", "speed_to")
        elif self.speed_from is not None or self.speed_to is not None:
            yield from needs(self, Reason("phase.a_ramp"), "speed_from", "speed_to")

    @property
    def speeds(self) -> tuple[float, float]:
        """Give the speeds at its start and at its end, in 1/min."""
        return self.speed or self.speed_from or 0, self.speed or self.speed_to or 0


class Interval(NamedTuple):
    """In this span of the cycle the speed changes evenly from `start` to `end`."""

    name: Phrase
    duration: float
    start: float
    end: float
    listed: Phase | None = None

    @property
    def directions(self) -> tuple[int, ...]:
        """List the senses that it turns in, in order. At rest it has none."""
        return tuple(dict.fromkeys(_sign(speed) for speed in (self.start, self.end) if speed))

    @property
    def is_derived(self) -> bool:
        """Tell whether its torque comes from the load, because the case gives none."""
        return self.listed is None or self.listed.torque is None


def _sign(speed: float) -> int:
    return (speed > 0) - (speed < 0)


def listed(cycle: Sequence[Phase]) -> list[Interval]:
    """Turn the phases that a case lists into intervals."""
    return [
        Interval(name_of(phase.name, "phase", number), phase.duration, *phase.speeds, phase)
        for number, phase in enumerate(cycle, 1)
    ]


def count_starts(intervals: Sequence[Interval]) -> int:
    """Count the starts from rest and the reversals. The last phase precedes the first."""
    signs = [_sign(speed) for interval in intervals for speed in (interval.start, interval.end)]
    starts = sum(after not in (0, before) for before, after in pairwise([signs[-1], *signs]))
    return max(1, starts)


def first_jump(intervals: Sequence[Interval], derived_only: bool = False) -> Interval | None:
    """Find a phase whose speed is reached in no time, so that no torque to accelerate can be calculated.

    With `derived_only`, jumps between given torques do not count: those are taken to include it.
    """
    peak = max(abs(speed) for interval in intervals for speed in (interval.start, interval.end))
    for before, after in pairwise([intervals[-1], *intervals]):
        derived = any(interval.directions and interval.is_derived for interval in (before, after))
        if abs(after.start - before.end) > 0.01 * peak and (derived or not derived_only):
            return after
    return None
