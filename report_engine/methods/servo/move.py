"""A case of the servo gearbox may give one trapezoid `move` in place of its cycle.

This is kept for the files that use it. New cases describe their moves as a servo axis, whose inertia ratio counts the
gearbox as load, where this one counts it with the rotor.
"""

import math
from collections.abc import Iterator
from functools import cache

from ...drivetrain import symbols as sym
from ...drivetrain.constants import DEGREES_PER_SECOND, GRAVITY, SECONDS_PER_MINUTE, g
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.keys import Body
from ...drivetrain.loads.steps import name_of
from ...drivetrain.symbols import T_2max, i_s, r
from ...inputs import fields
from ...inputs.fields import key
from ...inputs.messages import Message, Reason
from ...inputs.model import Fault, exactly_one, takes_no
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Condition, Equation, exceeds, ours
from ...sheet.expressions import PI, Expr, Symbol, Value, total
from ...sheet.quantity import assumed
from ...sheet.text import Phrase, Text, say
from ...sheet.verdicts import Verdict
from .equations import T_G, eta_s
from .load import ServoLoad, ShaftForces
from .phases import Interval

_SAME = 0.01
BALL_SCREW_EFFICIENCY = 0.9
angle = Symbol("φ", u.DEGREE, "move_angle")
s = Symbol("s", u.M, "distance")
eta_s_real = Symbol("η_Sp", u.ONE, "spindle_efficiency")
t_b = Symbol("t_b", u.SECOND, "accelerate")
t_c = Symbol("t_c", u.SECOND, "constant")
t_d = Symbol("t_d", u.SECOND, "decelerate")
t_e = Symbol("t_e", u.SECOND, "pause")
n_move = Symbol("n_2", u.PER_MINUTE, "travel_speed")
F_move_r = Symbol("F_r", u.NEWTON, "radial_force")
F_move_a = Symbol("F_a", u.NEWTON, "axial_force")
T_lifted = Symbol("T_G", u.NM, "weight_torque", per_item=True)
F_drive = Symbol("F", u.NEWTON, "drive_force")

_travel_time = t_b / 2 + t_c + t_d / 2
WEIGHT = Equation(T_G, total(T_lifted), ours("A2"))
DRIVE_FORCE = Equation(F_drive, T_2max / r, ours("A19"))
SPINDLE_EFFICIENCY = Condition(
    "servo.spindle_efficiency", eta_s, "≤", eta_s_real, ours("A3"), Verdict.WARNING, measures_use=False
)


@cache
def travel_speed(linear: bool, staged: bool) -> Equation:
    """Give the equation for the output speed of the move's constant phase."""
    way: Expr = SECONDS_PER_MINUTE * s if linear else angle
    per_turn = 2 * PI * r if linear else DEGREES_PER_SECOND
    return Equation(n_move, (i_s * way if staged else way) / (per_turn * _travel_time), ours("A1"))


@cache
def lifted(at_radius: bool, at_offset: bool, many: bool, geared: bool) -> Equation:
    """Give the equation for the torque of one body's weight."""
    lever: Expr = load_steps.r
    if at_offset:
        lever = load_steps.r + load_steps.e if at_radius else load_steps.e
    weight = load_steps.m * g * lever
    weight = load_steps.z * weight if many else weight
    return Equation(T_lifted, weight / load_steps.i if geared else weight, ours("A2"))


class Move(ShaftForces, id="single_move"):
    angle: fields.Turn | None = key("The angle of a rotary move.", "90 deg", None)
    distance: fields.Travel | None = key("The distance of a linear move, out and back.", "1.2 m", None)
    radius: fields.Length | None = key("The radius of the pulley or pinion.", "40 mm", None)
    lead: fields.Length | None = key("The lead of the spindle.", "20 mm", None)
    ratio: fields.Ratio | None = key(
        "A stage between the output and the move. The output turns faster.", 4, None, rare=True
    )
    efficiency: fields.Efficiency | None = key(
        "The mechanism's efficiency. Absent: 1, for a spindle 0.9.", 0.9, None, rare=True
    )
    vertical: fields.Flag | None = key("Whether the outward move lifts the load.", True, None)
    accelerate: fields.Duration = key("The time to accelerate.", "0.25 s")
    constant: fields.Pause = key("The time at constant speed.", "0.35 s", assumed(0, u.SECOND))
    decelerate: fields.Duration = key("The time to decelerate.", "0.25 s")
    pause: fields.Pause = key("The pause after each move.", "1.5 s", assumed(0, u.SECOND))

    def faults(self) -> Iterator[Fault]:
        yield from exactly_one(self, "angle", "distance")
        if self.distance:
            yield from exactly_one(self, "radius", "lead")
        elif self.angle:
            yield from takes_no(self, Reason("move.rotary"), "lead")

    @property
    def returns(self) -> bool:
        """Tell whether the way back counts. What an arm lifts comes down, and a short ramp then brakes hardest."""
        return bool(self.distance or (self.vertical and self.decelerate < self.accelerate))

    def lifts(self, body: Body) -> bool:
        """Tell whether the move lifts a body. One that is centred on its axis is balanced."""
        return bool(self.vertical and (body.shape == "point" or (self.angle and body.offset)))


def list_move(sheet: SheetBuilder, move: Move, load: ServoLoad) -> None:
    """List the move's keys, and write the speed of its travel."""
    sheet.given(angle, move.angle)
    sheet.given(s, move.distance)
    sheet.given(sym.r, move.radius)
    sheet.given(sym.lead, move.lead)
    sheet.given(sym.i_s, move.ratio)
    sheet.given(eta_s, move.efficiency or (assumed(BALL_SCREW_EFFICIENCY, u.ONE) if move.lead else None))
    if move.distance or move.vertical or any(body.offset or body.radius for body in load.bodies):
        direction = say("direction.vertical" if move.vertical else "direction.horizontal")
        sheet.chosen("input.direction", direction, assumed=move.vertical is None)
    sheet.given(t_b, move.accelerate)
    sheet.given(t_c, move.constant)
    sheet.given(t_d, move.decelerate)
    sheet.given(t_e, move.pause)
    sheet.given(F_move_r, move.radial_force)
    sheet.given(F_move_a, move.axial_force)
    if move.lead:
        sheet.solve(sym.SCREW_RADIUS)
    sheet.solve(travel_speed(bool(move.distance), move.ratio is not None))


def write_weight(sheet: SheetBuilder, move: Move, load: ServoLoad) -> None:
    """Write the torque of all that a vertical move lifts."""
    sheet.put(g, GRAVITY)
    for body in load_steps.entries(sheet, load.bodies, "body"):
        if move.lifts(body):
            at_offset = bool(move.angle and body.offset)
            sheet.solve(lifted(body.shape == "point", at_offset, body.is_counted, body.ratio is not None))
    sheet.solve(WEIGHT)
    if move.angle and any(body.offset for body in load.bodies):
        sheet.note("assumption.lifted_at_offset")
    if move.angle and move.returns:
        sheet.note("assumption.comes_down")


def trapezoid(sheet: SheetBuilder, move: Move) -> list[Interval]:
    """List the phases of a move whose speed is on the sheet."""
    speed = sheet[n_move]
    peaks = {"out": speed, "back": -speed} if move.returns else {"once": speed}
    intervals = []
    for way, peak in peaks.items():
        for name, duration, start, end in (
            ("accelerate", move.accelerate, 0, peak),
            ("constant", move.constant, peak, peak),
            ("decelerate", move.decelerate, peak, 0),
            ("pause", move.pause, 0, 0),
        ):
            if duration:
                intervals.append(Interval(say(f"way.{way}", phase=say(f"phase.{name}")), duration, start, end))
    return intervals


def drive_force(sheet: SheetBuilder, move: Move | None) -> Value | None:
    """Give the least force with which a pulley or pinion on the output shaft presses on its bearing."""
    on_shaft = move and move.distance and move.radius and (move.ratio or 1) == 1
    return sheet.evaluate(DRIVE_FORCE) if on_shaft else None


def _named_bodies(load: ServoLoad) -> list[tuple[Phrase, Body]]:
    return [(name_of(body.name, "body", number), body) for number, body in enumerate(load.bodies, 1)]


def doubts_of_linear_move(sheet: SheetBuilder, move: Move, load: ServoLoad) -> Iterator[Text]:
    """Name the bodies that may be meant to travel. Only a point mass does; every other shape turns."""
    radius = sheet.value(sym.r)
    how = say("typing.on_spindle") if move.lead else say("typing.at_radius", radius=radius)
    if not math.isclose(move.ratio or 1, 1):
        how = say("typing.behind_stage", how=how, ratio=sheet.value(sym.i_s))
    for name, body in _named_bodies(load):
        if body.shape in ("block", "rod") or body.offset or (body.shape == "given" and body.mass):
            yield say("reason.body_turns", name=name, how=how)

    def travels(body: Body) -> bool:
        lever = (body.radius or radius.number) / (body.ratio or 1)
        lever_of_move = radius.number / (move.ratio or 1)
        return not exceeds(abs(lever / lever_of_move - 1), _SAME)

    points = [(name, body) for name, body in _named_bodies(load) if body.shape == "point"]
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


def doubts_of_rotary_move(move: Move, load: ServoLoad) -> Iterator[Text]:
    """Say where no body turns as the move does."""
    ratios = [body.ratio or 1 for body in load.bodies]
    if move.ratio is None:
        if not any(math.isclose(ratio, 1) for ratio in ratios):
            yield say("reason.whose_angle")
    elif exceeds(min(ratios), move.ratio * (1 + _SAME)) and move.ratio < 1:
        yield say("reason.nothing_turns_so_fast")


def faults_with(move: Move, load: ServoLoad) -> Iterator[Fault]:
    """Refuse a move that has nothing to accelerate or to lift. The paths begin at the case."""
    if not load.gives_torque:
        yield ("load",), Message("servo.move_without_load")
    elif move.vertical and not any(map(move.lifts, load.bodies)):
        yield ("move", "vertical"), Message("servo.no_point_lifted" if move.distance else "servo.no_offset_lifted")
