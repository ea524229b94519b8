"""A linear mechanism is sketched at its incline, with its mass, its stroke and any counterweight."""

from collections.abc import Sequence
from typing import NamedTuple

from ...sheet import units as u
from ...sheet.charts import Label, Sketch, Stroke
from ...sheet.expressions import Symbol, Value
from ...sheet.text import say
from ..motion.moves import Move
from .strokes import arc, box, gravity, in_mm, payload_of, reach, turned

LENGTH = 130.0
WHEEL = 11.0
_STEEP = 25
STROKE = Symbol("s", u.M, "distance")


class Shown(NamedTuple):
    """These values label the sketch."""

    mass: Value
    friction: Value
    incline: Value
    counterweight: Value
    of_drive: Sequence[Value]


def shaft_end() -> Stroke:
    return Stroke("load", arc((0, 0), 2.5))


def draw(drive: Sequence[Stroke], floor: float, shown: Shown, moves: Sequence[Move]) -> Sketch:
    """Put the mass on a drive, at the height `floor`, and turn both to the incline."""
    incline = shown.incline.number
    level_strokes, level_labels = _carriage(floor, shown, moves)
    strokes = [
        stroke._replace(points=[turned(point, incline) for point in stroke.points])
        for stroke in (*drive, *level_strokes)
    ]
    labels = [one._replace(at=turned(one.at, incline), away=turned(one.away, incline)) for one in level_labels]
    labels.append(Label([say("sketch.drive"), *map(in_mm, shown.of_drive)], (-22, -6), (-1, -0.4)))
    if incline > _STEEP:
        strokes.append(Stroke("guide", [(0, -24), (60, -24)]))
    if incline:
        labels.append(Label([shown.incline], (30, -27 if incline > _STEEP else -40), (0, -1)))
    end = turned((LENGTH, 0), incline)
    right = max(end[0] + 35, 95)
    if shown.counterweight.number:
        corner = turned((LENGTH + 14, floor + 7), incline)
        x, y = end[0] + 44, corner[1]
        rope = [turned((88, floor + 7), incline), corner, (x, y), (x, y - 22)]
        strokes += [Stroke("line", rope), Stroke("load", box(x - 7, y - 40, x + 7, y - 22))]
        labels.append(Label([shown.counterweight], (x + 9, y - 31), (1, 0)))
        right = x + 20
    arrow, name = gravity(right, end[1] + 34 if incline < 45 else 30)
    return Sketch([*strokes, arrow], [*labels, name])


def _carriage(floor: float, shown: Shown, moves: Sequence[Move]) -> tuple[list[Stroke], list[Label]]:
    """Draw the mass with its payload and its stroke, as if the guide were level."""
    payload, (lowest, highest) = payload_of(moves), reach(moves)
    strokes = [Stroke("load", box(52, floor, 88, floor + 15))]
    labels = [Label([shown.mass, *payload, shown.friction], (70, floor + 17 + 9 * len(payload)), (0, 1))]
    if highest > lowest:  # a drive that keeps running has no stroke
        strokes.append(Stroke("dimension", [(24, -22), (LENGTH - 14, -22)]))
        labels.append(Label([in_mm(Value(STROKE, highest - lowest, exact=True))], (70, -24), (0, -1)))
    if payload:
        strokes.append(Stroke("part", box(61, floor + 15, 79, floor + 24)))
    return strokes, labels
