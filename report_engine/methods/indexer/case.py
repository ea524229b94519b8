"""These are the keys of a cam indexer's case and catalogue."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, ClassVar, Self

from ...drivetrain.gears.indexing import MOTION_EXAMPLE, IndexingRatings
from ...drivetrain.loads.keys import BODY_EXAMPLE, IndexedLoad
from ...drivetrain.motion.timing import Motion
from ...framework import headings
from ...framework.ratings import Catalogs, NameOr, catalog_key, product_key
from ...inputs import fields
from ...inputs.catalogs import shipped_catalog
from ...inputs.fields import Choice, Number, key
from ...inputs.messages import Listed, Message
from ...inputs.model import Model
from ...inputs.yaml.tree import fold
from ...sheet.quantity import Quantity, assumed
from ...sheet.units import ONE
from ..worm.case import CamCase
from .tables import LAW_FACTORS

LawName = Annotated[str, Choice(*LAW_FACTORS, also={f"msc {share}": f"MSC{share}" for share in (20, 33, 50)})]


class _Housing(Model):
    series: fields.Words = key("The series.", "MG")
    size: fields.Size = key("The size.", 80)
    stiffness: fields.Stiffness = key("The torsional stiffness at the output.", "42000 Nm/rad")
    friction_torque: fields.Torque = key("The friction torque at the input.", "11.1 Nm")


@cache
def _housings() -> dict[str, dict[float | None, _Housing]]:
    """Give the shipped housings by series and size."""
    housings: dict[str, dict[float | None, _Housing]] = {}
    for row in shipped_catalog("munzinger-housings.csv", _Housing).rows:
        housings.setdefault(fold(row.series), {})[row.size] = row
    return housings


class IndexerRatings(IndexingRatings, id="indexer_ratings"):
    required_columns: ClassVar[tuple[str, ...]] = (*IndexingRatings.required_columns, "law")
    headings: ClassVar[Mapping[str, str]] = headings.INDEXER
    variety: ClassVar[tuple[str, ...]] = (*IndexingRatings.variety, "law")
    series: fields.Words | None = key("The series. With the size it gives stiffness and friction torque.", "MG", None)
    law: LawName | None = key("The motion law.", "MS", None)
    dynamic_rating: fields.PositiveTorque | None = key("The rating M_r, for 8000 h at 50 1/min.", "248 Nm", None)
    torque_limit: fields.PositiveTorque | None = key("The torque limit M_l.", "264 Nm", None)
    stiffness: fields.Stiffness | None = key("The torsional stiffness at the output.", "42000 Nm/rad", None)
    friction_torque: fields.Torque | None = key("The friction torque at the input.", "11.1 Nm", None)
    inertia: fields.OwnInertia | None = key("The inertia of its own output parts.", "0.02 kgm²", None)

    @property
    def housing(self) -> tuple[object, ...]:
        return (*super().housing, fold(self.series or ""))

    def _series_by_size(self) -> dict[float | None, _Housing]:
        return _housings().get(fold(self.series or ""), {})

    def completed(self) -> Self:
        if housing := self._series_by_size().get(self.size):
            absent = (name for name in ("stiffness", "friction_torque") if getattr(self, name) is None)
            return self.model_copy(update={name: getattr(housing, name) for name in absent})
        return self

    def implausible(self) -> list[Message]:
        doubts, sizes = self._far_apart("dynamic_rating", "torque_limit"), self._series_by_size()
        if sizes and self.size not in sizes and self.stiffness is None:
            known = Listed(f"{size:g}" for size in sizes)
            doubts.append(Message("indexer.unknown_size", series=self.series, sizes=known))
        return doubts


class IndexerMotion(Motion, id="indexer_motion"):
    law: LawName | None = key("The motion law. Absent: any.", "MS", None)
    cam_type: Annotated[Quantity, Number(form="whole", at_least=1, at_most=2)] = key(
        "The indexes in one turn of the cam, 1 or 2.", 1, assumed(1, ONE), rare=True
    )


class InputDrive(Model, id="input_drive"):
    flywheel: fields.Inertia | None = key("The whole inertia on the input shaft.", "0.9 kgm²", None)
    brake_torque: fields.Torque | None = key("The brake's torque at the input shaft.", "200 Nm", None)


class IndexerCase(CamCase, id="cam_indexer"):
    motion: IndexerMotion = key("The stations and two of angle, time, dwell and rate.", MOTION_EXAMPLE)
    load: IndexedLoad = key("What the indexer moves.", {"bodies": [BODY_EXAMPLE]})
    life: fields.Life = key("The wanted life.", "20000 h")
    torsion_factor: fields.Magnifier | None = key(
        "C_t from the maker's chart. Absent: it is estimated.", 1.3, None, rare=True
    )
    drive: InputDrive = key("The input side.", {"flywheel": "0.9 kgm²"}, InputDrive.model_construct(), rare=True)
    gearbox: NameOr[IndexerRatings] | None = product_key("MG80-08-180-MS")
    catalog: Catalogs[IndexerRatings] | None = catalog_key()
