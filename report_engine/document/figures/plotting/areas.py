"""A stack is drawn as areas. Their shades step evenly from dark to light, so that they read in grey."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ....sheet.arrays import Array
from ....sheet.charts import MOST_LAYERS, Stack
from ...colours import legible, mixed
from ...text.localizer import Localizer
from .. import svg
from .artists import COLUMN_GAP, FLAT, KEY_GAP, add_legend

_DARKEST, _LIGHTEST = 0.1, 0.82
"""These are the shares of white in the first and the last layer's shade."""
_KEY_LENGTH, _PITCH = 12.0, 10.0


def extremes(stack: Stack) -> list[float]:
    """Give the lowest and the highest value that the stack reaches, and its base of zero."""
    heights = np.array([layer.y for layer in stack.layers], dtype=float)
    return [float(heights.clip(max=0).sum(axis=0).min()), 0, float(heights.clip(min=0).sum(axis=0).max())]


def draw_stack(axes: Axes, stack: Stack, shades: dict[str, str], localizer: Localizer) -> None:
    """Pile up the layers' positive values from zero, and hang their negative values below it."""
    x, heights = _with_zero_crossings(stack)
    for side in heights.clip(min=0), heights.clip(max=0):
        for layer, height, edge in zip(stack.layers, side, side.cumsum(axis=0), strict=True):
            if height.any():
                shade = shades[localizer.phrase(layer.legend)]
                axes.fill_between(x, edge - height, edge, facecolor=shade, zorder=0, **FLAT)


def shades_of(stacks: Sequence[Stack], localizer: Localizer, colour: str) -> dict[str, str]:
    """Give a shade for each layer's legend. Layers of one name have one shade in all panels."""
    names = dict.fromkeys(localizer.phrase(layer.legend) for stack in stacks for layer in stack.layers)
    if len(names) > MOST_LAYERS:
        raise ValueError(f"a chart has {len(names)} layers, but only {MOST_LAYERS} can be told apart")
    whites = np.linspace(_DARKEST, _LIGHTEST, len(names)) if len(names) > 1 else [0.6] * len(names)
    return {name: mixed(legible(colour), "#ffffff", white) for name, white in zip(names, whites, strict=True)}


def room_for_key(shades: dict[str, str], width: float) -> float:
    """Give the height that the key to the shades needs."""
    return _PITCH * math.ceil(len(shades) / _columns(shades, width)) + 2 if shades else 0


def add_key(axes: Axes, shades: dict[str, str], width: float) -> None:
    """Add the key to the shades at the foot of the figure."""
    entries: list[tuple[Artist, str]] = [
        (Rectangle((0, 0), 1, 1, facecolor=shade, **FLAT), name) for name, shade in shades.items()
    ]
    corner = axes.bbox.x0, room_for_key(shades, width) - 2
    add_legend(axes, entries, corner, _KEY_LENGTH, _PITCH, _columns(shades, width))


def _columns(shades: dict[str, str], width: float) -> int:
    widest = _KEY_LENGTH + KEY_GAP + max(map(svg.text_width, shades)) + COLUMN_GAP
    return max(1, min(len(shades), int(width / widest)))


def _with_zero_crossings(stack: Stack) -> tuple[Array, Array]:
    """Give x and the layers' heights, with a further sample wherever a layer passes from one side to the other."""
    heights = np.array([layer.y for layer in stack.layers], dtype=float)
    before, after = heights[:, :-1], heights[:, 1:]
    crosses = before * after < 0
    crossings = np.nonzero(crosses)[1] + before[crosses] / (before[crosses] - after[crosses])
    samples = np.arange(len(stack.x))
    places = np.union1d(samples, crossings)
    return np.interp(places, samples, stack.x), np.array([np.interp(places, samples, row) for row in heights])
