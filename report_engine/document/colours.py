"""Shades of the company's colour."""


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
