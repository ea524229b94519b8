"""The steady load is that without acceleration. A mains motor and a service factor go by it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...sheet import units as u
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.quantity import Quantity
from ...sheet.text import say
from .. import symbols as sym
from ..motion import kinematics
from ..motion.travel import Run
from .base import m_Pmax
from .moved_load import Machine, MovedLoad, write_moved_load

LOW_FRICTION = 0.5
"""Users enter a high friction to be safe, which is unsafe downhill. This share of it is tried as well."""
BREAKAWAY_FRICTION = 1.5

_EVERYWHERE = slice(None)


def with_hardest_runs(machine: Machine) -> Machine:
    """Add the empty runs of a counterweight, and halve the friction of each run that is harder with less."""
    machine = machine._replace(runs=[*machine.runs, *_empty_runs(machine)])
    load = write_moved_load(SheetBuilder(), machine)
    with_all, with_half = (_largest_steady_loads(load, share) for share in (1, LOW_FRICTION))
    runs = [
        run._replace(friction_share=LOW_FRICTION) if exceeds(half, whole) else run
        for run, whole, half in zip(machine.runs, with_all, with_half, strict=True)
    ]
    return machine._replace(runs=runs)


def _empty_runs(machine: Machine) -> Iterator[Run]:
    """A counterweight may pull harder on the empty car than any payload does, whichever way it travels."""
    if not machine.mechanism.has_counterweight:
        return
    known = [run.move.model_copy(update={"name": None, "pause": None}) for run in machine.runs if not run.move.payload]
    for run in machine.runs:
        for name, sign in ("run.empty_up", 1), ("run.empty_down", -1):
            distance = Quantity.of(sign * abs(run.move.travel), u.M)
            empty = run.move.model_copy(update={"name": None, "pause": None, "payload": None, "distance": distance})
            if all(vars(empty) != vars(other) for other in known):
                known.append(empty)
                yield Run(empty, say(name, move=run.name), is_listed=False)


def _largest_steady_loads(load: MovedLoad, friction_share: float) -> Array:
    chain = load.machine.mechanism.chain()
    steady = load.in_motion(_EVERYWHERE, {chain.acceleration: 0, sym.k_R: friction_share})[chain.load_in_motion.result]
    return np.maximum.reduceat(np.abs(steady) * ~load.cycle.stands, load.cycle.move_firsts)


@dataclass(frozen=True, eq=False)
class SteadyLoad:
    """Each run has two points: where its torque resists the travel most, and where it does least.

    They differ only with an unbalance. The arrays have the first point of every run, and then the second.
    """

    instants: Array
    direction: Array
    torque: Array
    breakaway_torque: Array
    """This is the torque with the friction of rest."""
    may_start: Array
    """This tells at which points the motor may have to start."""
    overhauling_torque: Array
    """This is the torque with half the losses of mechanism and stage, which hold a lowered load back."""
    top_speed: Array
    inertia: Array
    """This is the load's inertia at the output, with the run's own payload."""
    duration: Array
    pause: Array

    @classmethod
    def of(cls, load: MovedLoad) -> "SteadyLoad":
        chain, cycle, runs = load.machine.mechanism.chain(), load.cycle, load.travel.runs
        resisting = cycle.direction * load.in_motion(_EVERYWHERE, {chain.acceleration: 0})[sym.T_2]
        resisting = np.where(cycle.stands, np.nan, resisting)
        spans = list(pairwise([*cycle.move_firsts, len(cycle.time)]))
        instants = np.array(
            [first + find(resisting[first:end]) for find in (np.nanargmax, np.nanargmin) for first, end in spans]
        )
        at_points = load.figures_at(instants)
        inertia = at_points.with_values({m_Pmax: at_points[kinematics.m_P]}).solve(chain.inertia)
        breakaway = load.in_motion(instants, {chain.acceleration: 0, sym.k_R: BREAKAWAY_FRICTION})
        may_start = np.repeat([not load.machine.starts_unloaded, True], len(runs))
        better = {symbol: (1 + load.constants[symbol]) / 2 for symbol in (sym.eta_m, sym.eta_s)}
        return cls(
            overhauling_torque=load.in_motion(instants, {chain.acceleration: 0, **better})[sym.T_2],
            instants=instants,
            direction=cycle.direction[instants],
            torque=resisting[instants] * cycle.direction[instants],
            breakaway_torque=breakaway[sym.T_2],
            may_start=may_start,
            top_speed=cycle.top_speeds[instants],
            inertia=np.broadcast_to(inertia, instants.shape),
            duration=np.tile([value.number for value in load.constants.values(kinematics.t_move)], 2),
            pause=np.tile([float(run.move.pause or 0) for run in runs], 2),
        )


def highest_of_runs(values: Array) -> Array:
    """Give each run the higher value of its two points. The points lie along the last axis."""
    first, second = np.split(values, 2, axis=-1)
    return np.asarray(np.maximum(first, second))


def largest_of_runs(values: Array) -> Array:
    """Give each run the value of the larger magnitude, with its sign."""
    first, second = np.split(values, 2, axis=-1)
    return np.where(np.abs(first) >= np.abs(second), first, second)


def runs_away(load: MovedLoad) -> bool:
    """Tell whether the weight exceeds half the friction and drag in any move."""
    chain, moves = load.machine.mechanism.chain(), ~load.cycle.stands
    unforced = {chain.acceleration: 0, sym.k_R: LOW_FRICTION, kinematics.F_P: 0, kinematics.T_P: 0}
    weight, with_friction = (
        load.in_motion(moves, {**unforced, sym.sigma: direction})[chain.load_in_motion.result] for direction in (0, 1)
    )
    return bool(np.any(np.abs(weight) > (with_friction - weight) * (1 + 1e-9)))
