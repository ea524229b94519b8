"""A case may imply loads that its torques leave out. Each is a reason why a torque cannot pass."""

from collections.abc import Iterator

from ...drivetrain import symbols as sym
from ...drivetrain.loads import steps as load_steps
from ...framework.openings import LEAST_SHARE_OF_ESTIMATE
from ...sheet.equations import exceeds
from ...sheet.expressions import Value
from ...sheet.text import Text, say
from . import phases
from .case import ServoCase
from .cycle import Cycle, torque_of_load
from .move import doubts_of_linear_move, doubts_of_rotary_move


def of_load(case: ServoCase, cycle: Cycle) -> Text | None:
    """Give the first reason why the output torque may be too low, if there is one."""
    return next(_doubts_of_load(case, cycle), None)


def of_motor(case: ServoCase, cycle: Cycle) -> Text | None:
    """Give a reason why the motor's torque may be too low. A given output torque leaves out what the rotor takes."""
    if case.motor.inertia is None:
        return say("reason.no_motor_inertia")
    jump = phases.first_jump(cycle.intervals)
    return say("reason.motor_speed_jump", phase=jump.name) if jump else None


def _doubts_of_load(case: ServoCase, cycle: Cycle) -> Iterator[Text]:
    move, load, weighed = case.move, case.load, cycle.weighed
    if move and move.distance:
        yield from doubts_of_linear_move(cycle.sheet, move, load)
        weighed = weighed._replace(is_whole=True)  # a body without a mass only turns
    elif move and load.bodies:
        yield from doubts_of_rotary_move(move, load)
    if any(interval.is_derived and interval.start != interval.end for interval in cycle.intervals):
        if not load.bodies:
            yield say("reason.no_bodies")
        if unlisted := load_steps.mass_only_under_friction(load, weighed):
            yield unlisted
    if load.bodies and (jump := phases.first_jump(cycle.intervals, derived_only=True)):
        yield say("reason.speed_jump", phase=jump.name)
    if case.cycle and load.gives_torque:
        yield from _doubts_of_given_torques(cycle)


def _doubts_of_given_torques(cycle: Cycle) -> Iterator[Text]:
    """Name the phases in which the load needs far more than the peak of the given torques that replace its own."""
    sheet = cycle.sheet.fork()
    for number, interval in enumerate(cycle.intervals, 1):
        if not interval.is_derived and interval.directions:
            with sheet.item(number, interval.name):
                torque = abs(sheet.evaluate(torque_of_load(sheet, interval)).number)
            if exceeds(LEAST_SHARE_OF_ESTIMATE * torque, sheet[sym.T_2max]):
                yield say("reason.load_needs_more", phase=interval.name, torque=Value(sym.T, torque))
