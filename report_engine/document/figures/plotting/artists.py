"""Matplotlib's lines, dots, texts and legends get the report's style here, whatever its settings are."""

from collections.abc import Sequence
from typing import Any, Literal

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.markers import MarkerStyle
from matplotlib.patheffects import Stroke
from matplotlib.text import Text
from matplotlib.transforms import IdentityTransform

from ...text import fonts
from .. import svg
from ..pens import Pen

Alignment = Literal["left", "center", "right"]

FLAT: dict[str, Any] = {"edgecolor": "none", "linewidth": 0, "path_effects": []}
"""These properties make a bar or an area nothing but its colour."""
KEY_GAP = 5.0
"""In a legend, a text stands so many points from its key."""
COLUMN_GAP = 10.0

# With a file named, Matplotlib does not search the host's fonts.
_FONT = FontProperties(family=["sans-serif"], fname=fonts.SANS.path, size=svg.TEXT_SIZE)


def line(x: Sequence[float], y: Sequence[float], pen: Pen) -> Line2D:
    # Dashes set on the line itself would be scaled or not, as the rcParams say.
    dashes = [Stroke(dashes={"dash_offset": 0, "dash_list": pen.dashes_in_points})] if pen.dashes else []
    return Line2D(
        x,
        y,
        color=pen.colour,
        linewidth=pen.width,
        linestyle="-",
        marker="none",
        solid_capstyle="butt" if pen.dashes else "projecting",
        solid_joinstyle="round",
        path_effects=dashes,
    )


def dots(x: Sequence[float], y: Sequence[float], colour: str, diameter: float) -> Line2D:
    """Give dots with a white edge, which sets them off from a line below."""
    return _markers(x, y, MarkerStyle("o", "full"), diameter, colour, "#ffffff", diameter / 8)


def small_dots(x: Sequence[float], y: Sequence[float], colour: str, diameter: float) -> Line2D:
    """Give dots that are cheap by the thousand: each is a tiny stroke with round ends."""
    return _markers(x, y, MarkerStyle("_", "none", capstyle="round"), 0.1, "none", colour, diameter)


def _markers(
    x: Sequence[float], y: Sequence[float], shape: MarkerStyle, size: float, face: str, edge: str, edge_width: float
) -> Line2D:
    return Line2D(
        x,
        y,
        linestyle="none",
        marker=shape,
        markersize=size,
        markerfacecolor=face,
        markeredgecolor=edge,
        markeredgewidth=edge_width,
        path_effects=[],
    )


def one_line(markup: str) -> str:
    """Give the markup without line breaks, at which Matplotlib would cut it, even inside a tag."""
    return str(markup).replace("\n", " ")


def style_text(text: Text, align: Alignment, colour: str = svg.INK) -> None:
    """Make a text plain and level, with its middle at its position."""
    _style_letters(text, colour)
    text.set_rotation(0)
    text.set_rotation_mode("default")
    text.set_horizontalalignment(align)
    text.set_verticalalignment("center_baseline")


def _style_letters(text: Text, colour: str) -> None:
    text.set_fontproperties(_FONT)
    text.set_color(colour)
    text.set_usetex(False)
    text.set_parse_math(False)
    text.set_path_effects([])


def write(axes: Axes, markup: str, x: float, y: float, align: Alignment = "left", colour: str = svg.INK) -> None:
    """Write a text at a place in points from the figure's lower left corner."""
    text = Text(x, y, one_line(markup), transform=IdentityTransform())
    style_text(text, align, colour)
    axes.add_artist(text)


def add_legend(
    axes: Axes,
    entries: Sequence[tuple[Artist, str]],
    corner: tuple[float, float],
    key_length: float,
    pitch: float = 12.0,
    columns: int = 1,
) -> None:
    """Add a legend of keys and their markup. Its upper left corner, and the pitch of its rows, are in points."""
    em = svg.TEXT_SIZE
    legend = Legend(
        axes,
        [key for key, _ in entries],
        [one_line(markup) for _, markup in entries],
        loc="upper left",
        bbox_to_anchor=corner,
        bbox_transform=IdentityTransform(),
        ncols=columns,
        prop=_FONT,
        labelcolor=svg.INK,
        frameon=False,
        shadow=False,
        numpoints=1,
        borderpad=0,
        borderaxespad=0,
        labelspacing=pitch / em - 1,
        handlelength=key_length / em,
        handleheight=0.7,
        handletextpad=KEY_GAP / em,
        columnspacing=COLUMN_GAP / em,
    )
    for text in legend.get_texts():
        _style_letters(text, svg.INK)
    axes.add_artist(legend)
