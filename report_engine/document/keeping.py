"""What takes long to make, a plot or a laid-out part, can be kept from one build to the next."""

import hashlib
from collections.abc import Callable

Keep = Callable[[str, Callable[[], str]], str]
"""Gives the text that is kept under a key. If there is none, it calls the function and keeps what that gives."""


def key_of(*ingredients: object) -> str:
    """Give the key for what is made of these ingredients alone. The `repr` of each must show all that it holds."""
    return hashlib.sha256(repr(ingredients).encode(errors="backslashreplace")).hexdigest()
