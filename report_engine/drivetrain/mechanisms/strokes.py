"""The sketches of all mechanisms are drawn with these shapes and labels."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from ...sheet.charts import Label, Point, Stroke, spaced
from ...sheet.expressions import Value
from ...sheet.units import MM, M, convert
from ..constants import g
from ..motion.moves import Move, largest_payload
from .base import m_Pmax


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def arc(centre: Point, radius: float, first: float = 0, last: float = 360, squash: float = 1) -> list[Point]:
    """Give an arc between two angles in degrees. With `squash` it is seen from the side."""
    angles = map(math.radians, spaced(first, last, 36))
    return [(centre[0] + radius * math.cos(angle), centre[1] + squash * radius * math.sin(angle)) for angle in angles]


def turned(point: Point, degrees: float) -> Point:
    sine, cosine = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    return point[0] * cosine - point[1] * sine, point[0] * sine + point[1] * cosine


def gravity(x: float, y: float) -> tuple[Stroke, Label]:
    """Give the arrow that shows which way is down, and its label."""
    return Stroke("arrow", [(x, y), (x, y - 20)]), Label([g], (x + 2, y - 8), (1, 0))


def in_mm(value: Value) -> Value:
    """Give a length in millimetres, and any other value as it is."""
    if value.symbol.unit is not M:
        return value
    return value._replace(symbol=replace(value.symbol, unit=MM), number=convert(value.number, M, MM))


def reach(moves: Sequence[Move]) -> tuple[float, float]:
    """Give the lowest and the highest place of the moves, from their start."""
    places = [0, *accumulate(move.travel for move in moves)]
    return min(places), max(places)


def payload_of(moves: Sequence[Move]) -> list[Value]:
    """List the largest payload, if any move has one."""
    payload = largest_payload(moves)
    return [Value(m_Pmax, payload, exact=True)] if payload else []
