"""The report's colours are shades of the company's colour, and those of the verdicts."""

import re
from dataclasses import dataclass

VERDICT_COLOURS = {"pass": "#1b6e3c", "warning": "#b26b00", "incomplete": "#5b6570", "fail": "#b3261e"}
VERDICT_SIGNS = {"pass": "✓", "warning": "!", "incomplete": "?", "fail": "×"}

_LEAST_CONTRAST = 4.5
_DARKENING_STEPS = 20


@dataclass(frozen=True, kw_only=True)
class Palette:
    """These are the shades of the company's colour, each written as `#rrggbb`."""

    brand: str
    """This is the colour as it was given, for lines."""
    accent: str
    """This shade is dark enough for text."""
    tint: str
    """This shade is light enough for a background."""


def palette(colour: str) -> Palette:
    return Palette(brand=colour, accent=legible(colour), tint=mixed(colour, "#ffffff", 0.92))


def mixed(colour: str, other: str, share: float) -> str:
    """Give the colour with a share of the other mixed in."""
    pairs = zip(_channels(colour), _channels(other), strict=True)
    return "#" + bytes(round(own + share * (added - own)) for own, added in pairs).hex()


def legible(colour: str) -> str:
    """Darken the colour until text in it has a contrast of 4.5 to 1 on white."""
    shades = (mixed(colour, "#000000", step / _DARKENING_STEPS) for step in range(_DARKENING_STEPS + 1))
    return next(shade for shade in shades if _contrast_on_white(shade) >= _LEAST_CONTRAST)


def _contrast_on_white(colour: str) -> float:
    red, green, blue = (((channel / 255 + 0.055) / 1.055) ** 2.4 for channel in _channels(colour))
    luminance: float = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    return 1.05 / (luminance + 0.05)


def _channels(colour: str) -> list[int]:
    return list(bytes.fromhex(colour.removeprefix("#")))


def with_rgb_for_cmyk(template: str) -> str:
    """Convert each `device-cmyk()` as CSS Color 5 does. Browsers do not know it, and the PDF/A is in RGB."""
    return re.sub(r"(?i)device-cmyk\(([0-9.%,/\s]*)\)", _as_rgba, template)


def _as_rgba(cmyk: re.Match[str]) -> str:
    shares = []
    for number, percent_sign in re.findall(r"([0-9]*\.?[0-9]+)(%?)", cmyk[1]):
        share = float(number) / 100 if percent_sign else float(number)
        shares.append(min(share, 1))
    if len(shares) not in (4, 5):
        return cmyk[0]
    cyan, magenta, yellow, black = shares[:4]
    opacity = shares[4] if len(shares) == 5 else 1
    red, green, blue = (round(255 * (1 - ink) * (1 - black)) for ink in (cyan, magenta, yellow))
    return f"rgba({red}, {green}, {blue}, {opacity:g})"
