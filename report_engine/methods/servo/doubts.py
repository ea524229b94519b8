"""Loads that a case implies but its torques leave out. Each is a reason why a torque cannot pass."""

import math
from collections.abc import Iterator

from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.keys import Body
from ...drivetrain.loads.steps import name_of
from ...framework.openings import LEAST_SHARE_OF_ESTIMATE
from ...sheet.equations import exceeds
from ...sheet.expressions import Value
from ...sheet.text import Phrase, Text, say
from . import equations as eq
from . import phases
from .case import Move, ServoCase
from .cycle import Cycle, torque_of_load

_SAME = 0.01


def of_load(case: ServoCase, cycle: Cycle) -> Text | None:
    return next(_of_load(case, cycle), None)


def of_motor(case: ServoCase, cycle: Cycle) -> Text | None:
    """A given output torque does not include what the rotor takes."""
    if case.motor.inertia is None:
        return say("reason.no_motor_inertia")
    jump = phases.first_jump(cycle.intervals)
    return say("reason.motor_speed_jump", phase=jump.name) if jump else None


def _of_load(case: ServoCase, cycle: Cycle) -> Iterator[Text]:
    move, load, weighed = case.move, case.load, cycle.weighed
    if move and move.distance:
        yield from _of_linear_move(case, move, cycle)
        weighed = weighed._replace(is_whole=True)  # a body without a mass only turns
    elif move and load.bodies:
        yield from _of_rotary_move(case, move)
    if any(interval.is_derived and interval.start != interval.end for interval in cycle.intervals):
        if not load.bodies:
            yield say("reason.no_bodies")
        if unlisted := load_steps.mass_only_under_friction(load, weighed):
            yield unlisted
    if load.bodies and (jump := phases.first_jump(cycle.intervals, derived_only=True)):
        yield say("reason.speed_jump", phase=jump.name)
    if case.cycle and load.gives_torque:
        yield from _of_given_torques(cycle)


def _named_bodies(case: ServoCase) -> list[tuple[Phrase, Body]]:
    return [(name_of(body.name, "body", number), body) for number, body in enumerate(case.load.bodies, 1)]


def _of_linear_move(case: ServoCase, move: Move, cycle: Cycle) -> Iterator[Text]:
    """Only a point mass travels; every other shape turns about the axis."""
    radius = cycle.sheet.value(eq.r)
    how = say("typing.on_spindle") if move.lead else say("typing.at_radius", radius=radius)
    if not math.isclose(move.ratio or 1, 1):
        how = say("typing.behind_stage", how=how, ratio=cycle.sheet.value(eq.i_s))
    for name, body in _named_bodies(case):
        if body.shape in ("block", "rod") or body.offset or (body.shape == "given" and body.mass):
            yield say("reason.body_turns", name=name, how=how)

    def travels(body: Body) -> bool:
        lever = (body.radius or radius.number) / (body.ratio or 1)
        return not exceeds(abs(lever / (radius.number / (move.ratio or 1)) - 1), _SAME)

    points = [(name, body) for name, body in _named_bodies(case) if body.shape == "point"]
    if not any(travels(body) for _, body in points):
        yield say("reason.nothing_travels", how=how)
        return
    # With a ratio of its own, a mass is meant to move at another speed.
    heaviest = max(_mass(body) for _, body in points if travels(body))
    for name, body in points:
        if not travels(body) and body.ratio is None and _mass(body) > heaviest:
            yield say("reason.other_radius", name=name, how=how)


def _mass(body: Body) -> float:
    return body.count * (body.mass or 0)


def _of_rotary_move(case: ServoCase, move: Move) -> Iterator[Text]:
    ratios = [body.ratio or 1 for body in case.load.bodies]
    if move.ratio is None:
        if not any(math.isclose(ratio, 1) for ratio in ratios):
            yield say("reason.whose_angle")
    elif exceeds(min(ratios), move.ratio * (1 + _SAME)) and move.ratio < 1:
        yield say("reason.nothing_turns_so_fast")


def _of_given_torques(cycle: Cycle) -> Iterator[Text]:
    """A given torque replaces the load's, so it must not be far below it."""
    sheet = cycle.sheet.fork()
    for number, interval in enumerate(cycle.intervals, 1):
        if not interval.is_derived and interval.directions:
            with sheet.item(number, interval.name):
                torque = abs(sheet.evaluate(torque_of_load(sheet, interval)).number)
            if exceeds(LEAST_SHARE_OF_ESTIMATE * torque, sheet[eq.T_2max]):
                yield say("reason.load_needs_more", phase=interval.name, torque=Value(eq.T, torque))
