"""Page one shows the drive train as a chain of simple symbols, from the motor to the load."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup, escape

from ...sheet.records import Link
from ...sheet.sizing import Part, Pick, Sizing
from ...sheet.verdicts import Verdict
from ..colours import VERDICT_COLOURS, VERDICT_SIGNS, mixed
from ..model.standings import NOT_CHECKED, ON_HOLD, own_verdict, pick_of, standing_of
from ..text import fonts
from ..text.localizer import Localizer
from . import svg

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
    """This is None for a station that is on hold, not checked, or checked only in part."""
    status: Markup


def stations(sizing: Sizing, localizer: Localizer) -> list[Station]:
    """A later part drives the one before, so it stands in for that one's motor, and that one for its load."""
    parts = [part for part in reversed(sizing.parts) if part.sheet.train]
    return [
        _station(link, part, sizing, localizer)
        for part in parts
        for link in part.sheet.train
        if (link.symbol != "motor" or part is parts[0]) and (link.symbol != "load" or part is parts[-1])
    ]


def _station(link: Link, part: Part, sizing: Sizing, localizer: Localizer) -> Station:
    if link.is_product:
        pick = pick_of(link, part)
        designation, standing = _designation(pick, localizer), standing_of(pick, part, sizing)
        verdict = None if standing in (NOT_CHECKED, ON_HOLD) else Verdict(standing)
        status = localizer(f"verdict.{standing}")
    else:
        designation = localizer.phrase(link.designation) if link.designation else Markup()
        verdict, status = _as_far_as_checked(link, part, localizer)
    figures = Markup(" · ").join(localizer.value(value) for value in (link.speed, link.torque) if value)
    return Station(link.symbol, localizer.phrase(link.name), designation, figures, verdict, status)


def _designation(pick: Pick, localizer: Localizer) -> Markup:
    """Never give the bare name of a product that was not selected."""
    if pick.product is None:
        return localizer("train.none")
    name = localizer.phrase(pick.product.name)
    return name if pick.selected else localizer("train.nearest", unit=name)


def _as_far_as_checked(link: Link, part: Part, localizer: Localizer) -> tuple[Verdict | None, Markup]:
    """Only a product is checked against all its ratings. A tick on another member would claim too much."""
    verdict = own_verdict(link, part)
    if verdict and verdict is not Verdict.PASS:
        return verdict, localizer(f"verdict.{verdict}")
    if link.symbol == "load":
        return None, Markup()
    return None, localizer("train.partly_checked" if verdict else "train.not_checked")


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
