"""A case gives some of an indexer's angle, times and rate, and the rest follows from them."""

import math
from collections.abc import Iterator

from ...inputs import fields
from ...inputs.fields import key
from ...inputs.messages import Message
from ...inputs.model import Fault, Model
from ...sheet.equations import exceeds

RATE_TOLERANCE = 0.01
ANGLE_TOLERANCE = 0.001


class Motion(Model, id="motion"):
    stations: fields.Count = key("The number of stops in one turn of the output.", 8)
    index_angle: fields.CamAngle | None = key("The cam angle over which the output moves.", "180 deg", None)
    index_time: fields.Duration | None = key("The time of one index.", "0.3 s", None)
    dwell_time: fields.Pause | None = key("The time at rest between two indexes.", "0.3 s", None)
    index_rate: fields.Speed | None = key("The indexes a minute, stops included.", "100 1/min", None)

    def faults(self) -> Iterator[Fault]:
        angle, time, dwell, rate = self.index_angle, self.index_time, self.dwell_time, self.index_rate
        if sum(given is not None for given in (angle, time, dwell, rate)) < 2:
            yield (), Message("timing.needs_two")
        elif not time and not rate and (not dwell or self.angle >= 360):
            yield ("dwell_time",), Message("timing.no_index_time")
        elif self.time <= 0:
            yield ("dwell_time",), Message("timing.no_time_to_index", cycle=60 / self.rate)
        elif dwell is not None and rate and exceeds(abs(60 / (self.time + dwell) / rate - 1), RATE_TOLERANCE):
            by_times = 60 / (self.time + dwell)
            yield ("index_rate",), Message("timing.other_rate", rate=rate, time=self.time, by_times=by_times)
        elif exceeds(self.angle, 360):
            yield ("index_time",), Message("timing.index_too_long", cycle=60 / self.rate)
        elif exceeds(self.rate, (running := self.angle / (6 * self.time)) * (1 + RATE_TOLERANCE)):
            yield ("index_rate" if rate else "dwell_time",), Message("timing.too_fast", rate=self.rate, most=running)

    @property
    def time(self) -> float:
        if self.index_time:
            return self.index_time
        if self.index_rate:
            if self.index_angle:
                return self.index_angle / (6 * self.index_rate)
            return 60 / self.index_rate - (self.dwell_time or 0)
        return (self.dwell_time or 0) * self.angle / (360 - self.angle)

    @property
    def rate(self) -> float:
        if self.index_rate:
            return self.index_rate
        return self.angle / (6 * self.time) if self.dwell_time is None else 60 / (self.time + self.dwell_time)

    @property
    def angle(self) -> float:
        return self.index_angle or 6 * self.rate * self.time

    def is_angle(self, angle: float) -> bool:
        return math.isclose(angle, self.angle, rel_tol=ANGLE_TOLERANCE)

    def allows(self, angle: float) -> bool:
        """Tell whether selection may take a product with this angle. One that follows from times is an upper limit."""
        return self.is_angle(angle) or (self.index_angle is None and angle < self.angle)


def starts_per_hour(rate: float, running_rate: float) -> float | None:
    """Give the starts of a drive that stops between cycles, or None in continuous running."""
    return 60 * rate if rate < (1 - RATE_TOLERANCE) * running_rate else None
