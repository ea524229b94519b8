"""A sketch of each mechanism, with its dimensions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from ...drivetrain.constants import g
from ...drivetrain.loads import steps as load_steps
from ...sheet.builder import SheetBuilder
from ...sheet.charts import Label, Point, Sketch, Stroke, spaced
from ...sheet.expressions import Symbol, Value
from ...sheet.text import Phrase, say
from ...sheet.units import MM, M, convert
from ..servo import equations as gear
from . import equations as eq
from .mechanism import Mechanism, Move

_STROKE = Symbol("s", eq.x.unit, "distance")
_SWEEP = Symbol("φ", eq.phi.unit, "move_angle")
_LENGTH, _WHEEL = 130.0, 11.0


def sketch(mechanism: Mechanism, moves: Sequence[Move], sheet: SheetBuilder) -> Sketch:
    places = [0, *accumulate(move.travel for move in moves)]
    payload = max(move.payload or 0 for move in moves)
    carried = [Value(eq.m_Pmax, payload, exact=True)] if payload else []
    if not mechanism.is_rotary:
        return _linear(mechanism, sheet, _in_mm(Value(_STROKE, max(places) - min(places), exact=True)), carried)
    sweep = Value(_SWEEP, max(places) - min(places), exact=True)
    if carried:
        carried.append(_in_mm(sheet.value(eq.r_P)))
    if mechanism.shaft == "vertical":
        return _table(mechanism, sweep, carried)
    return _arm(mechanism, sheet, sweep, min(places), carried)


def _in_mm(value: Value) -> Value:
    if value.symbol.unit is not M:
        return value
    return value._replace(symbol=replace(value.symbol, unit=MM), number=convert(value.number, M, MM))


def _box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _arc(centre: Point, radius: float, first: float = 0, last: float = 360, squash: float = 1) -> list[Point]:
    angles = map(math.radians, spaced(first, last, 36))
    return [(centre[0] + radius * math.cos(at), centre[1] + squash * radius * math.sin(at)) for at in angles]


def _turned(point: Point, degrees: float) -> Point:
    sine, cosine = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    return point[0] * cosine - point[1] * sine, point[0] * sine + point[1] * cosine


def _gravity(x: float, y: float) -> tuple[Stroke, Label]:
    return Stroke("arrow", [(x, y), (x, y - 20)]), Label([g], (x + 2, y - 8), (1, 0))


def _drive(mechanism: Mechanism) -> Iterator[Stroke]:
    """Along the travel, with what the gearbox turns at the origin."""
    if mechanism.type == "belt":
        yield from (Stroke("line", [(0, side), (_LENGTH, side)]) for side in (_WHEEL, -_WHEEL))
        yield from (Stroke("part", _arc((centre, 0), _WHEEL)) for centre in (0, _LENGTH))
    elif mechanism.type == "rack":
        teeth = [(x, _WHEEL - 3 * (at % 2)) for at, x in enumerate(spaced(-18, _LENGTH, 50))]
        yield Stroke("part", [*teeth, (_LENGTH, _WHEEL + 3), (-18, _WHEEL + 3)])
        yield Stroke("part", [_turned((_WHEEL - 1 - 3 * (at % 2), 0), 15 * at) for at in range(24)])
    else:
        yield Stroke("part", _box(0, -4, _LENGTH, 4))
        yield from (Stroke("line", [(x, -4), (x + 3, 4)]) for x in spaced(4, _LENGTH - 7, 22))
        yield Stroke("part", _box(-10, -8, 0, 8))
        yield Stroke("load", _box(62, -7, 78, _WHEEL))
    if mechanism.type != "screw":
        yield Stroke("load", _arc((0, 0), 2.5))


def _linear(mechanism: Mechanism, sheet: SheetBuilder, stroke: Value, carried: Sequence[Phrase]) -> Sketch:
    incline, floor = mechanism.incline or 0, _WHEEL + 3 * (mechanism.type == "rack")
    strokes = [*_drive(mechanism), Stroke("load", _box(52, floor, 88, floor + 15))]
    strokes.append(Stroke("dimension", [(24, -22), (_LENGTH - 14, -22)]))
    if carried:
        strokes.append(Stroke("part", _box(61, floor + 15, 79, floor + 24)))
    of_drive = (eq.d, gear.lead, eq.F_V, eq.beta, eq.eta_m)
    labels = [
        Label([sheet.value(eq.m), *carried, sheet.value(eq.mu)], (70, floor + 17 + 9 * len(carried)), (0, 1)),
        Label([stroke], (70, -24), (0, -1)),
    ]
    strokes = [one._replace(points=[_turned(point, incline) for point in one.points]) for one in strokes]
    labels = [one._replace(at=_turned(one.at, incline), away=_turned(one.away, incline)) for one in labels]
    sizes = [_in_mm(sheet.value(symbol)) for symbol in of_drive if sheet.get(symbol)]
    labels.append(Label([say("sketch.drive"), *sizes], (-22, -6), (-1, -0.4)))
    end = _turned((_LENGTH, 0), incline)
    right = max(end[0] + 35, 95)
    if incline:
        strokes += [Stroke("guide", [(0, -24), (60, -24)])] if incline > 25 else []
        labels.append(Label([sheet.value(eq.incline)], (30, -27 if incline > 25 else -40), (0, -1)))
    if mechanism.counterweight:
        corner = _turned((_LENGTH + 14, floor + 7), incline)
        x, y = end[0] + 44, corner[1]
        rope = [_turned((88, floor + 7), incline), corner, (x, y), (x, y - 22)]
        strokes += [Stroke("line", rope), Stroke("load", _box(x - 7, y - 40, x + 7, y - 22))]
        labels.append(Label([sheet.value(eq.m_c)], (x + 9, y - 31), (1, 0)))
        right = x + 20
    arrow, name = _gravity(right, end[1] + 34 if incline < 45 else 30)
    return Sketch([*strokes, arrow], [*labels, name])


def _bodies(mechanism: Mechanism) -> list[Phrase]:
    """The size of the widest."""
    bodies = mechanism.bodies or []
    sizes = [(body.diameter, load_steps.D) for body in bodies if body.shape == "cylinder"]
    sizes += [(body.length, load_steps.L) for body in bodies if body.shape in ("rod", "block")]
    sizes += [(body.radius, load_steps.r) for body in bodies if body.radius]
    widest = {symbol: size for size, symbol in sorted(sizes, key=lambda entry: entry[0] or 0) if size}
    return [_in_mm(Value(symbol, size, exact=True)) for symbol, size in widest.items()]


def _table(mechanism: Mechanism, sweep: Value, carried: Sequence[Phrase]) -> Sketch:
    strokes = [
        Stroke("part", _box(-4, -30, 4, 0)),
        Stroke("part", _box(-13, -44, 13, -30)),
        Stroke("load", _box(-65, 0, 65, 7)),
        Stroke("guide", [(0, -48), (0, 42)]),
        Stroke("arrow", _arc((0, 34), 18, 120, 420, 0.3)),
    ]
    labels = [
        Label([sweep], (-22, 34), (-1, 0)),
        Label([say("sketch.drive")], (-16, -37), (-1, 0)),
        Label(_bodies(mechanism), (-69, 3), (-1, 0)),
    ]
    if carried:
        strokes += [Stroke("part", _box(44, 7, 58, 17)), Stroke("dimension", [(0, 22), (51, 22)])]
        labels.append(Label(carried, (62, 20), (1, 0)))
    arrow, name = _gravity(60, -18)
    return Sketch([*strokes, arrow], [*labels, name])


def _arm(mechanism: Mechanism, sheet: SheetBuilder, sweep: Value, lowest: float, carried: Sequence[Phrase]) -> Sketch:
    start = mechanism.start_angle or 0
    is_arm = bool(carried or mechanism.unbalanced_bodies)
    first, last = start + lowest, start + lowest + min(sweep.number, 345)
    outline = [_turned(point, start) for point in _box(-6, -3.5, 52, 3.5)] if is_arm else _arc((0, 0), 30)
    strokes = [Stroke("load", outline), Stroke("part", _arc((0, 0), 7)), Stroke("guide", [(-12, 0), (72, 0)])]
    strokes.append(Stroke("dimension", _arc((0, 0), 38, first, last)))
    if carried:
        strokes.append(Stroke("part", _arc(_turned((52, 0), start), 6)))
    labels = [
        Label([sweep, *([sheet.value(eq.phi_0)] if is_arm else []), *carried], (76, 0), (1, 0)),
        Label(_bodies(mechanism), (-62, 0), (-1, 0)),
    ]
    arrow, name = _gravity(-70, 50)
    return Sketch([*strokes, arrow], [*labels, name])
