"""Shades of the company's colour, and the look of the verdicts."""

import re

VERDICT_COLOURS = {"pass": "#1b6e3c", "warning": "#b26b00", "incomplete": "#5b6570", "fail": "#b3261e"}
VERDICT_SIGNS = {"pass": "✓", "warning": "!", "incomplete": "?", "fail": "×"}


def _channels(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))


def mixed(colour: str, other: str, share: float) -> str:
    pairs = zip(_channels(colour), _channels(other), strict=True)
    return "#" + bytes(round(own + share * (added - own)) for own, added in pairs).hex()


def legible(colour: str) -> str:
    """Darkened until text in it has a contrast of 4.5 to 1 on white."""

    def luminance(shade: str) -> float:
        linear = (((channel / 255 + 0.055) / 1.055) ** 2.4 for channel in _channels(shade))
        return float(sum(weight * part for weight, part in zip((0.2126, 0.7152, 0.0722), linear, strict=True)))

    shades = (mixed(colour, "#000000", step / 20) for step in range(21))
    return next(shade for shade in shades if 1.05 / (luminance(shade) + 0.05) >= 4.5)


def palette(colour: str) -> dict[str, str]:
    return {"brand": colour, "accent": legible(colour), "tint": mixed(colour, "#ffffff", 0.92)}


def with_rgb_for_cmyk(template: str) -> str:
    """Browsers do not know `device-cmyk()`, and the PDF/A is in RGB. The conversion is that of CSS Color 5."""

    def converted(found: re.Match[str]) -> str:
        parts = re.findall(r"([0-9]*\.?[0-9]+)(%?)", found[1])
        if len(parts) not in (4, 5):
            return found[0]
        cyan, magenta, yellow, black, *alpha = (min(float(number) / (100 if sign else 1), 1) for number, sign in parts)
        red, green, blue = (round(255 * (1 - ink) * (1 - black)) for ink in (cyan, magenta, yellow))
        return f"rgba({red}, {green}, {blue}, {alpha[0] if alpha else 1:g})"

    return re.sub(r"(?i)device-cmyk\(([0-9.%,/\s]*)\)", converted, template)
