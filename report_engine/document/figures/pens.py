"""Each role of a line has its pen. Pens differ in width and dashes as well as colour, so that they read in grey."""

from typing import NamedTuple

from ..colours import mixed
from . import svg


class Pen(NamedTuple):
    """A pen draws a line. Its width is in points, and its dashes and gaps are in widths."""

    colour: str
    width: float
    dashes: tuple[float, ...] = ()

    @property
    def dashes_in_points(self) -> list[float]:
        return [self.width * dash for dash in self.dashes]


def pen_for(role: str, colour: str) -> Pen:
    """Give the pen for a series or a band, in a report of this colour."""
    if role in svg.BANDS:
        return Pen(mixed(svg.BANDS[role], "#ffffff", 1 - svg.BAND_OPACITY), 6.0)
    return {
        "second": Pen(svg.INK, 0.6),
        "limit": Pen(svg.RED, 1.0, (4.0, 2.2)),
        "other": Pen(svg.GREY, 1.0, (1.0, 1.8)),
        "phase": Pen(colour, 2.2),
    }.get(role, Pen(colour, 1.5))


def fine_pen_for(role: str, colour: str) -> Pen:
    """Give the pen for a recording, whose noise a broad line would blur."""
    return Pen(svg.RED, 0.6, (6.0, 3.5)) if role == "limit" else Pen(colour, 0.9)
