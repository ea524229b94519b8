"""The drawing shows the load's bodies as they are seen along their axis."""

import math
from collections.abc import Sequence

from ...sheet.charts import DrawnBody, LoadDrawing, Outline
from ...sheet.expressions import Value
from .keys import Body
from .steps import name_of


def load_drawing(bodies: Sequence[Body], inertias: Sequence[Value]) -> LoadDrawing:
    """Give each body's outline with its inertia and its share of the whole inertia."""
    whole = math.fsum(inertia.number for inertia in inertias)
    return LoadDrawing(
        [
            DrawnBody(name_of(body.name, "body", number), inertia, inertia.number / whole, _outline(body))
            for number, (body, inertia) in enumerate(zip(bodies, inertias, strict=True), 1)
        ]
    )


def _outline(body: Body) -> Outline:
    offset, count = body.offset or 0, int(body.count)
    if body.shape == "cylinder":
        return Outline("ring", body.diameter or 0, body.inner_diameter or 0, offset, count)
    if body.shape in ("rod", "block"):
        return Outline("box", body.length or 0, body.width or body.diameter or 0, offset, count)
    return Outline("dot", 0, 0, math.hypot(body.radius or 0, offset), count)
