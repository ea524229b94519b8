"""Cam indexers by Munzinger's manual."""

from collections.abc import Iterator, Sequence

from ...inputs.model import Fault
from .. import indexing
from ..method import Method
from . import calculation
from .case import IndexerCase, IndexerRatings
from .corrections import CORRECTIONS


def _fitting(case: IndexerCase, units: Sequence[IndexerRatings]) -> list[IndexerRatings]:
    return indexing.fitting(case.motion, [unit for unit in units if unit.law and case.motion.law in (None, unit.law)])


def _conflicts(case: IndexerCase, unit: IndexerRatings) -> Iterator[Fault]:
    yield from indexing.conflicts(case.motion, unit)
    if not unit.law and not case.motion.law:
        yield ("gearbox", "law"), "is missing; wanted the motion law here or as 'motion.law', such as 'MS'"
    elif unit.law and case.motion.law not in (None, unit.law):
        yield ("gearbox",), f"has the law {unit.law}, but 'motion.law' is {case.motion.law}"


METHOD = Method(
    name="cam-indexer",
    case=IndexerCase,
    ratings=IndexerRatings,
    catalog="munzinger.csv",
    fitting=_fitting,
    calculator=lambda case, _: calculation.calculator(case),
    load=indexing.LOAD_KEYS,
    speed=lambda case: indexing.SPEED_KEYS,
    conflicts=_conflicts,
    drive=calculation.drive,
    corrections=CORRECTIONS,
)
