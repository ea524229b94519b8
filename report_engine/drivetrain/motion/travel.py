"""The travel is what the motion hands to a mechanism: where the load is at each instant, and what it carries."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.expressions import Symbol
from ...sheet.text import Phrase, say
from ..loads.steps import name_of
from ..symbols import k_R
from . import kinematics
from .moves import Move
from .spans import Span, spans_of


class Run(NamedTuple):
    """A run is a move as it is calculated. A method may add runs that the case does not list."""

    move: Move
    name: Phrase
    is_listed: bool = True
    friction_share: float = 1


def runs_of(moves: Sequence[Move]) -> list[Run]:
    return [Run(move, name_of(move.name, "move", number)) for number, move in enumerate(moves, 1)]


@dataclass(frozen=True, eq=False)
class Travel:
    """The arrays have one value for each instant of the cycle. Their ways are in m, or in radians for a rotary axis."""

    runs: Sequence[Run]
    time: Array
    place: Array
    speed: Array
    acceleration: Array
    direction: Array
    stands: Array
    loads: Mapping[Symbol, Array]
    """These are the payload, the process loads and the share of the friction."""
    phases: Sequence[Phrase]
    firsts: Array
    """Each phase begins with one of these instants."""
    move_of_phase: Sequence[int]
    running_time: float

    @property
    def move_firsts(self) -> Array:
        _, first_phases = np.unique(self.move_of_phase, return_index=True)
        return self.firsts[first_phases]

    def spread(self, of_moves: Sequence[Any]) -> Array:
        """Give each instant the value of its move."""
        return np.repeat(of_moves, np.diff(self.move_firsts, append=len(self.time)))


@contextmanager
def in_run(sheet: SheetBuilder, runs: Sequence[Run], index: int, worked: bool = True) -> Iterator[None]:
    """Make a run the sheet's current item."""
    with sheet.item(index + 1, runs[index].name, worked):
        yield


def write_travel(sheet: SheetBuilder, runs: Sequence[Run], start: float = 0, has_unbalance: bool = False) -> Travel:
    """Put the runs on the sheet, and join them into one cycle that begins at the place `start`."""
    spans: list[Span] = []
    move_of_phase: list[int] = []
    loads: dict[Symbol, list[float]] = {symbol: [] for symbol in (*kinematics.LOADS_OF_A_MOVE, k_R)}
    time, place = 0.0, start
    for index, (move, _, is_listed, friction_share) in enumerate(runs):
        with in_run(sheet, runs, index, worked=False):
            kinematics.list_inputs(sheet, move, is_listed)
            sheet.put(k_R, friction_share)
            kinematics.solve(sheet, move)
            for span in spans_of(sheet, move, has_unbalance):
                spans.append(span._replace(time=time + span.time, place=place + span.place))
                move_of_phase.append(index)
                for symbol, of_phases in loads.items():
                    of_phases.append(sheet[symbol])
        time, place = spans[-1].time[-1], spans[-1].place[-1]
    lengths = [len(span.time) for span in spans]
    return Travel(
        runs=runs,
        # Rounding must not turn the time backwards at a joint.
        time=np.maximum.accumulate(np.concatenate([span.time for span in spans])),
        place=np.concatenate([span.place for span in spans]),
        speed=np.concatenate([span.speed for span in spans]),
        acceleration=np.concatenate([span.acceleration for span in spans]),
        direction=np.repeat([np.sign(runs[index].move.travel) for index in move_of_phase], lengths),
        stands=np.repeat([span.name == "pause" for span in spans], lengths),
        loads={symbol: np.repeat(of_phases, lengths) for symbol, of_phases in loads.items()},
        phases=[
            say("phase.of_move", move=runs[index].name, phase=say(f"phase.{span.name}"))
            for index, span in zip(move_of_phase, spans, strict=True)
        ],
        firsts=np.cumsum([0, *lengths[:-1]]),
        move_of_phase=move_of_phase,
        running_time=sum(value.number for value in sheet.values(kinematics.t_move)),
    )
