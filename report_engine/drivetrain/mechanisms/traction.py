"""Wheels that slip at steady speed do not get there. Wheels that slip in a ramp only wear, and lose their place."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...sheet import units as u
from ...sheet.arrays import Array, solved
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Condition, Equation
from ...sheet.expressions import Symbol
from ...sheet.text import Text, say
from ...sheet.verdicts import Verdict
from ..chains import work
from ..symbols import ref
from .linear import F_G, F, a

if TYPE_CHECKING:
    from .moved_load import MovedLoad

F_grip = Symbol("F_H", u.NEWTON, "grip")
F_wheels = Symbol("F_A", u.NEWTON, "force_at_wheels")

SLIP = Condition("axis.wheel_slip", F_wheels, "≤", F_grip, ref(27))
SLIP_IN_RAMP = Condition("axis.ramp.wheel_slip", F_wheels, "≤", F_grip, ref(27), Verdict.WARNING)


def grip_at(load: MovedLoad, instants: Array | slice) -> Array:
    """Give the grip at these instants, each with the mass of its own move."""
    return np.asarray(solved(_grip(load), load.figures_at(instants)))


def _grip(load: MovedLoad) -> Equation:
    grip = load.machine.mechanism.grip
    assert grip
    return grip


def write_force_and_grip(sheet: SheetBuilder, load: MovedLoad, instant: int, force: float, origin: Text) -> None:
    with load.in_run_of(sheet, instant):
        sheet.look_up(F_wheels, abs(force), origin, ref(27))
        work(sheet, [_grip(load)])


def check_slip(sheet: SheetBuilder, load: MovedLoad) -> None:
    """Check the steady force, and then that in the ramps. Moves without ramps leave that to their motor's start."""
    everywhere, cycle = slice(None), load.cycle
    grip = np.maximum(grip_at(load, everywhere), 1e-12)
    steady = np.where(cycle.stands, load.arrays[F], load.in_motion(everywhere, {a: 0})[F])
    # A car that only runs downhill must still be stopped and held there.
    steady = np.maximum(np.abs(steady), np.abs(load.arrays[F_G]))
    hardest, trial = cycle.hardest(steady / grip), sheet.fork()
    write_force_and_grip(trial, load, hardest, float(steady[hardest]), say("origin.without_acceleration"))
    if not trial.meets(SLIP):
        write_force_and_grip(sheet, load, hardest, float(steady[hardest]), say("origin.without_acceleration"))
        sheet.check(SLIP)
    elif cycle.acceleration.any():
        hardest = cycle.hardest(load.arrays[F] / grip)
        write_force_and_grip(sheet, load, hardest, float(load.arrays[F][hardest]), cycle.when(hardest))
        sheet.check(SLIP_IN_RAMP)
