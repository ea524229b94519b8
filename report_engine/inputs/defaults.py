"""These are the languages and the look without settings. The module is light, so the command can start with it."""

from typing import NamedTuple

LANGUAGES = ("de", "en", "fr")
DEFAULT_LANGUAGE = "de"
DEFAULT_COLOUR = "#1f4e79"


class BuiltIn(NamedTuple):
    """This is what the settings need to know of our methods."""

    reserved: tuple[str, ...]
    catalogs: tuple[str, ...]
