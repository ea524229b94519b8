"""Both methods for indexing gearboxes find here which products fit a motion, and how load and speed scale."""

from collections.abc import Iterator, Sequence
from typing import ClassVar, TypeVar

from ...framework.ratings import GearboxRatings
from ...inputs import fields
from ...inputs.fields import key
from ...inputs.messages import Message
from ...inputs.model import Fault
from ..motion.timing import Motion

LOAD_KEYS = {r"load\.(bodies\.\d+\.count|friction\.\d+\.coefficient|work\.\d+\.(force|torque)|holding_torque)": 1}
SPEED_KEYS = {r"motion\.index_rate": 1, r"motion\.(index|dwell)_time": -1}
"""Both map a pattern of dotted keys to the exponent with which a reserve's factor changes those keys."""

MOTION_EXAMPLE = {"stations": 8, "index_angle": "180 deg", "index_time": "0.3 s"}


class IndexingRatings(GearboxRatings, id="indexing_ratings"):
    required_columns: ClassVar[tuple[str, ...]] = ("designation", "stations", "index_angle")
    variety: ClassVar[tuple[str, ...]] = ("stations", "index_angle")
    stations: fields.Count | None = key("The number of stations.", 8, None)
    index_angle: fields.CamAngle | None = key("The index angle.", "180 deg", None)

    @property
    def housing(self) -> tuple[object, ...]:
        """Give a key that is equal for the products of one size."""
        return (self.size or self.designation,)


U = TypeVar("U", bound=IndexingRatings)


def fitting(motion: Motion, products: Sequence[U]) -> list[U]:
    """List the products of each size that have the largest angle that the motion allows, or the motion's own angle."""
    allowed = [
        (product, product.index_angle)
        for product in products
        if product.stations == motion.stations and product.index_angle and motion.allows(product.index_angle)
    ]
    largest: dict[tuple[object, ...], float] = {}
    for product, angle in allowed:
        largest[product.housing] = max(angle, largest.get(product.housing, angle))
    return [product for product, angle in allowed if angle == largest[product.housing] or motion.is_angle(angle)]


def conflicts(motion: Motion, product: IndexingRatings) -> Iterator[Fault]:
    """Refuse a named product whose stations or index angle differ from the motion's."""
    if product.stations and product.stations != motion.stations:
        yield ("gearbox",), Message("indexer.other_stations", rated=product.stations, wanted=motion.stations)
    if product.index_angle and motion.index_angle and not motion.is_angle(product.index_angle):
        yield ("gearbox",), Message("indexer.other_angle", rated=product.index_angle, wanted=motion.angle)
