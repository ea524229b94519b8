"""What the two methods for indexing gearboxes share: which units fit a motion, and how load and speed scale."""

from collections.abc import Iterator, Sequence
from typing import ClassVar, TypeVar

from ..inputs import fields
from ..inputs.fields import key
from ..inputs.model import Fault
from ..mechanics.timing import Motion
from .case import GearboxRatings

LOAD_KEYS = {r"load\.(bodies\.\d+\.count|friction\.\d+\.coefficient|work\.\d+\.(force|torque)|holding_torque)": 1}
SPEED_KEYS = {r"motion\.index_rate": 1, r"motion\.(index|dwell)_time": -1}

MOTION_EXAMPLE = {"stations": 8, "index_angle": "180 deg", "index_time": "0.3 s"}


class IndexingRatings(GearboxRatings):
    required_columns: ClassVar[tuple[str, ...]] = ("designation", "stations", "index_angle")
    variety: ClassVar[tuple[str, ...]] = ("stations", "index_angle")
    stations: fields.Count | None = key("The number of stations.", 8, None)
    index_angle: fields.CamAngle | None = key("The index angle.", "180 deg", None)

    @property
    def housing(self) -> tuple[object, ...]:
        """Equal for the units of one size."""
        return (self.size or self.designation,)


U = TypeVar("U", bound=IndexingRatings)


def fitting(motion: Motion, units: Sequence[U]) -> list[U]:
    """In each size, the units with the largest angle that the motion allows."""
    allowed = [
        (unit, unit.index_angle)
        for unit in units
        if unit.stations == motion.stations and unit.index_angle and motion.allows(unit.index_angle)
    ]
    largest = {unit.housing: angle for unit, angle in sorted(allowed, key=lambda pair: pair[1])}
    return [unit for unit, angle in allowed if angle == largest[unit.housing] or motion.is_angle(angle)]


def conflicts(motion: Motion, unit: IndexingRatings) -> Iterator[Fault]:
    if unit.stations and unit.stations != motion.stations:
        yield ("gearbox",), f"has {unit.stations:g} stations, but 'motion.stations' is {motion.stations:g}"
    if unit.index_angle and motion.index_angle and not motion.is_angle(unit.index_angle):
        yield ("gearbox",), f"has an index angle of {unit.index_angle:g}°, but the case gives {motion.angle:g}°"
