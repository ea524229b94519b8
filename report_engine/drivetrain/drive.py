"""What one part hands over to the gear that turns it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..sheet.expressions import Value
from ..sheet.text import Text

OVERSPEED = 1.01
"""A gear may turn a cam at up to so many times the speed that the cam was checked for."""


class Drive(NamedTuple):
    """What a cam asks of the gear that turns it."""

    torque: Value
    speed: Value
    motion: Mapping[str, Value | None]
    """The cam's motion as it was calculated, under the keys of its case. None stands for a key that is left out."""
    pace_key: str
    """The one that sets the cam's speed: a rate, or in stop-start duty a time."""
    starts_per_hour: float | None = None
    brake_torque: float | None = None
    unsure: Text | None = None
    """Why the torque may be too low."""
    index_angle: float = 360
    dwell_angle: float = 0
    """The input shaft turns by so many degrees under load, and then by so many while the output rests."""
    friction: float = 0
    """This part of the torque stays in the dwell."""
    inertia: float | None = None
    """This is the inertia on the input shaft, if the case gives it."""

    @property
    def index_share(self) -> float:
        return self.index_angle / (self.index_angle + self.dwell_angle)
