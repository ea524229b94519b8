"""The languages and the look of a report without settings. It imports nothing, so the command can start with it."""

LANGUAGES = ("de", "en", "fr")
DEFAULT_LANGUAGE = "de"
DEFAULT_COLOUR = "#1f4e79"
