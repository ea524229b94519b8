"""What takes long to make, a plot or a laid-out part, can be kept from one build to the next."""

import hashlib
from collections.abc import Callable, Mapping


class Keep:
    """A keep holds texts by their keys: those of the build before, and those that this build has used."""

    def __init__(self, before: Mapping[str, str]) -> None:
        self.before = before
        self.used: dict[str, str] = {}

    def text(self, key: str, make: Callable[[], str]) -> str:
        """Give the text that is kept under a key. If there is none, make it."""
        self.used[key] = self.used.get(key) or self.before.get(key) or make()
        return self.used[key]


def key_of(*ingredients: object) -> str:
    """Give the key for what is made of these ingredients alone. The `repr` of each must show all that it holds."""
    return hashlib.sha256(repr(ingredients).encode(errors="backslashreplace")).hexdigest()
