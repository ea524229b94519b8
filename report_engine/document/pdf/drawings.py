"""A job may name drawings by an address. They reach the press after the job, by the time that it paints the pages."""

from collections.abc import Callable, Mapping

SCHEME = "drawing:"

Drawings = Callable[[], Mapping[str, str]]
"""Gives each drawing's SVG by its address, and waits until they are made."""
