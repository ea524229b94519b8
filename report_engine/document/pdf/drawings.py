"""Drawings that are made while the pages are laid out.

The layout needs only a drawing's size. So the page holds an empty picture of that size, which names the drawing by an
address. WeasyPrint asks for it when it paints the page.
"""

from collections.abc import Callable, Mapping

SCHEME = "drawing:"

Drawings = Callable[[], Mapping[str, str]]
"""Gives each drawing's SVG by its address, and waits until they are made."""
