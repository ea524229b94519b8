"""These are the keys of a CF2 case and catalogue."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, ClassVar

from ...drivetrain.gears.indexing import MOTION_EXAMPLE, IndexingRatings
from ...drivetrain.loads.keys import BODY_EXAMPLE, IndexedLoad
from ...drivetrain.motion.timing import Motion
from ...framework import headings
from ...framework.ratings import Catalogs, NameOr, catalog_key, product_key
from ...inputs import fields
from ...inputs.fields import Choice, key
from ...inputs.messages import Message
from ...sheet.equations import exceeds
from ...sheet.lookup import Curve
from ..worm.case import CamCase

RATED_SPEEDS = (25, 50, 100, 150, 200, 300)


def _rating_at(speed: int) -> Any:
    return key(f"The rated output torque at {speed} indexes a minute.", "120 Nm", None)


class Cf2Ratings(IndexingRatings, id="cf2_ratings"):
    headings: ClassVar[Mapping[str, str]] = headings.CF2
    static_torque: fields.PositiveTorque | None = key("The static torque M_s.", "250 Nm", None)
    torque_at_25: fields.PositiveTorque | None = _rating_at(25)
    torque_at_50: fields.PositiveTorque | None = _rating_at(50)
    torque_at_100: fields.PositiveTorque | None = _rating_at(100)
    torque_at_150: fields.PositiveTorque | None = _rating_at(150)
    torque_at_200: fields.PositiveTorque | None = _rating_at(200)
    torque_at_300: fields.PositiveTorque | None = _rating_at(300)

    @property
    def rated(self) -> dict[int, float]:
        return {speed: torque for speed in RATED_SPEEDS if (torque := getattr(self, f"torque_at_{speed}"))}

    def torque_at(self, speed: float) -> float | None:
        """Give the rating at a speed. There is none above the last column, or beside an empty one."""
        below = [column for column in RATED_SPEEDS if not exceeds(column, speed)][-1:]
        above = [column for column in RATED_SPEEDS if not exceeds(speed, column)][:1]
        columns, rated = below + above, self.rated
        if not above or not rated.keys() >= set(columns):
            return None
        return Curve(columns, [rated[column] for column in columns]).at(speed)

    def implausible(self) -> list[Message]:
        """A rating must not rise with the speed."""
        columns = [f"torque_at_{speed}" for speed in self.rated]
        return self._not_rising(*((faster, slower) for slower, faster in pairwise(columns)))


class Cf2Motion(Motion, id="cf2_motion"):
    law: Annotated[str, Choice("cycloid")] | None = key(
        "The motion law. All CF2 units have the same.", "cycloid", None, rare=True
    )


class Cf2Case(CamCase, id="cf2"):
    motion: Cf2Motion = key("The stations and two of angle, time, dwell and rate.", MOTION_EXAMPLE)
    load: IndexedLoad = key("What the indexer moves.", {"bodies": [BODY_EXAMPLE]})
    life: fields.Life | None = key("The wanted life. This method does not use it.", "20000 h", None, rare=True)
    gearbox: NameOr[Cf2Ratings] | None = product_key("160N-4-180")
    catalog: Catalogs[Cf2Ratings] | None = catalog_key()
