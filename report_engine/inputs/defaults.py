"""The languages and the look of a report without settings. It is light, so the command can start with it."""

from typing import NamedTuple

LANGUAGES = ("de", "en", "fr")
DEFAULT_LANGUAGE = "de"
DEFAULT_COLOUR = "#1f4e79"


class BuiltIn(NamedTuple):
    """What the settings need to know of our methods."""

    reserved: tuple[str, ...]
    catalogs: tuple[str, ...]
