"""The drive train on page one: a chain of simple symbols, from the motor to the load."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup, escape

from ..sheet.records import Link
from ..sheet.sizing import Part, Sizing
from ..sheet.verdicts import Verdict, worst
from . import fonts, svg
from .colours import VERDICT_COLOURS, VERDICT_SIGNS, mixed
from .localizer import Localizer

_WIDTH, _HEIGHT, _SHAFT, _SYMBOL = 496.0, 47.0, 13.0, 30.0
# Each symbol is an outline to fill and lines to draw on it, in a box 30 wide whose shaft lies at y = 0.
_SYMBOLS = {
    "motor": ("M0 -9h24v18h-24zM24 -11h4v22h-4z", "M4 -5h16M4 -1.7h16M4 1.7h16M4 5h16"),
    "gear": ("M0 -11h30v22h-30z", "M0 0h8M8 -3v6M8 -9v5M8 4v5M8 -6.5h12v13h-12M20 0h10"),
    "crossed_gear": (
        "M0 -11h30v22h-30z",
        "M9 3a6 6 0 1 0 12 0a6 6 0 1 0 -12 0M6 -6h18M10 -8.5l2 5M14 -8.5l2 5M18 -8.5l2 5",
    ),
    "cam": ("M0 -11h30v22h-30z", "M7 0a8 8 0 0 0 16 0c0 -5 -3 -8 -8 -8c-3 0 -3 3 -5 4c-2 1 -3 2 -3 4M14 0h2M15 -1v2"),
    "stage": (
        "M1 0a5 5 0 1 0 10 0a5 5 0 1 0 -10 0M13 0a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0 -17 0",
        "M5 -5L20 -8.4M5 5L20 8.4",
    ),
    "wheel": ("M5 0a10 10 0 1 0 20 0a10 10 0 1 0 -20 0", "M11 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0"),
    "load": ("M6 -7h18l5 17h-28z", "M12 -7v-4h6v4"),
}


class Station(NamedTuple):
    symbol: str
    name: Markup
    designation: Markup
    figures: Markup
    verdict: Verdict | None
    """None for one that is not checked, or only in part."""
    status: Markup


def stations(sizing: Sizing, localizer: Localizer) -> list[Station]:
    """A later part drives the one before, so it stands in for that one's motor, and that one for its load."""
    parts = [part for part in reversed(sizing.parts) if part.sheet.train]
    return [
        _station(link, part, localizer)
        for part in parts
        for link in part.sheet.train
        if (link.symbol != "motor" or part is parts[0]) and (link.symbol != "load" or part is parts[-1])
    ]


def _station(link: Link, part: Part, localizer: Localizer) -> Station:
    claimed = {name for other in part.sheet.train for name in other.checks or ()}
    own = [
        check.verdict
        for check in part.sheet.checks
        if (check.condition.id not in claimed if link.checks is None else check.condition.id in link.checks)
    ]
    verdict = worst(own) if own else None
    designation = localizer.phrase(link.designation) if link.designation else Markup()
    if link.is_product:
        pick = part.picks[-1 if link.symbol == "motor" else 0]
        designation = localizer.phrase(pick.product.name) if pick.product else Markup()
        if pick.selected is None:  # never the bare name of one that was not selected
            designation = localizer("train.nearest", unit=designation) if pick.product else localizer("train.none")
    figures = Markup(" · ").join(localizer.value(value) for value in (link.speed, link.torque) if value)
    # Only a product is checked against all its ratings. A tick on another member would claim too much.
    if verdict is Verdict.PASS and not link.is_product:
        verdict = None
    unchecked = localizer("train.partly_checked" if own else "train.not_checked")
    status = localizer(f"verdict.{verdict}") if verdict else Markup() if link.symbol == "load" else unchecked
    return Station(link.symbol, localizer.phrase(link.name), designation, figures, verdict, status)


def draw_train(chain: list[Station], colour: str) -> str:
    width = _WIDTH / max(len(chain), 3)
    shaft = f"M{_SYMBOL / 2} {_SHAFT}H{width * (len(chain) - 1) + _SYMBOL / 2:.1f}"
    shapes = [svg.element("path", d=shaft, stroke=svg.GREY, stroke_width=1.4)]
    for place, station in enumerate(chain):
        shapes += _drawn(station, place * width + 1, width - 8, colour)
    return svg.picture(_WIDTH, _HEIGHT, shapes)


def _drawn(station: Station, left: float, room: float, colour: str) -> Iterator[str]:
    outline, lines = _SYMBOLS[station.symbol]
    fill = "#f1f2f4" if station.symbol == "load" else mixed(colour, "#ffffff", 0.88)
    moved = f"translate({left:.1f} {_SHAFT})"
    yield svg.element("path", d=outline, transform=moved, fill=fill, stroke=colour, stroke_width=0.8)
    yield svg.element("path", d=lines, transform=moved, fill="none", stroke=colour, stroke_width=0.7)
    x = left + _SYMBOL + 5
    if station.verdict:
        sign, ink = VERDICT_SIGNS[station.verdict], VERDICT_COLOURS[station.verdict]
        yield svg.element("circle", cx=x + 4, cy=6.0, r=4.2, fill=ink)
        yield svg.text(sign, x + 4, 6, 0.5, "#ffffff")
        x += 11
    yield svg.text(station.status, x, 6, 0, svg.INK if station.verdict else svg.GREY)
    named = _fitted(station.designation, room)
    # The designation is what gets ordered, so the kind of product gives way to it.
    label = station.name + " " if svg.text_width(station.name + " " + named) + 5 <= room or not named else Markup()
    yield svg.text(_fitted(label, room), left, 32, 0, svg.GREY if named else svg.INK)
    yield svg.text(named, left + svg.text_width(label), 32, face=fonts.SANS_BOLD)
    yield svg.text(station.figures, left, 42)


def _fitted(text: Markup, room: float) -> Markup:
    if svg.text_width(text) <= room:
        return text
    plain = text.striptags()[:80]
    while svg.text_width(escape(plain + "…")) > room:
        plain = plain[:-1]
    return escape(plain + "…")
