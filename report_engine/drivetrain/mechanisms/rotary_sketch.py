"""A table is sketched from the side, and an arm along its shaft."""

from collections.abc import Sequence

from ...sheet import units as u
from ...sheet.charts import Label, Sketch, Stroke
from ...sheet.expressions import Symbol, Value
from ...sheet.text import say
from ..loads import steps as body_steps
from ..loads.keys import Body
from ..motion.moves import Move
from .strokes import arc, box, gravity, in_mm, payload_of, reach, turned

_SWEEP = Symbol("φ", u.DEGREE, "move_angle")


def table(bodies: Sequence[Body], moves: Sequence[Move], payload_radius: Value) -> Sketch:
    strokes = [
        Stroke("part", box(-4, -30, 4, 0)),
        Stroke("part", box(-13, -44, 13, -30)),
        Stroke("load", box(-65, 0, 65, 7)),
        Stroke("guide", [(0, -48), (0, 42)]),
        Stroke("arrow", arc((0, 34), 18, 120, 420, 0.3)),
    ]
    labels = [
        Label([_sweep(moves)], (-22, 34), (-1, 0)),
        Label([say("sketch.drive")], (-16, -37), (-1, 0)),
        Label(_widest(bodies), (-69, 3), (-1, 0)),
    ]
    if carried := _carried(moves, payload_radius):
        strokes += [Stroke("part", box(44, 7, 58, 17)), Stroke("dimension", [(0, 22), (51, 22)])]
        labels.append(Label(carried, (62, 20), (1, 0)))
    arrow, name = gravity(60, -18)
    return Sketch([*strokes, arrow], [*labels, name])


def arm(bodies: Sequence[Body], moves: Sequence[Move], payload_radius: Value, start: Value, is_lever: bool) -> Sketch:
    """Draw an arm at its start angle. Without a payload or an unbalance it is a drum."""
    carried, sweep = _carried(moves, payload_radius), _sweep(moves)
    is_arm = is_lever or bool(carried)
    first = start.number + reach(moves)[0]
    outline = [turned(point, start.number) for point in box(-6, -3.5, 52, 3.5)] if is_arm else arc((0, 0), 30)
    strokes = [Stroke("load", outline), Stroke("part", arc((0, 0), 7)), Stroke("guide", [(-12, 0), (72, 0)])]
    strokes.append(Stroke("dimension", arc((0, 0), 38, first, first + min(sweep.number, 345))))
    if carried:
        strokes.append(Stroke("part", arc(turned((52, 0), start.number), 6)))
    labels = [
        Label([sweep, start, *carried] if is_arm else [sweep], (76, 0), (1, 0)),
        Label(_widest(bodies), (-62, 0), (-1, 0)),
    ]
    arrow, name = gravity(-70, 50)
    return Sketch([*strokes, arrow], [*labels, name])


def _sweep(moves: Sequence[Move]) -> Value:
    lowest, highest = reach(moves)
    return Value(_SWEEP, highest - lowest, exact=True)


def _carried(moves: Sequence[Move], radius: Value) -> list[Value]:
    payload = payload_of(moves)
    return [*payload, in_mm(radius)] if payload else []


def _widest(bodies: Sequence[Body]) -> list[Value]:
    """Give the largest diameter, length and radius among the bodies."""
    sizes = [(body.diameter, body_steps.D) for body in bodies if body.shape == "cylinder"]
    sizes += [(body.length, body_steps.L) for body in bodies if body.shape in ("rod", "block")]
    sizes += [(body.radius, body_steps.r) for body in bodies if body.radius]
    widest = {symbol: size for size, symbol in sorted(sizes, key=lambda entry: entry[0] or 0) if size}
    return [in_mm(Value(symbol, size, exact=True)) for symbol, size in widest.items()]
