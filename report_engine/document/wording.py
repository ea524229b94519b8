"""The wording files, with a company's overrides."""

from functools import lru_cache
from pathlib import Path

import yaml

from ..inputs.defaults import LANGUAGES
from ..inputs.errors import InputError, refusal
from ..inputs.files import MEGABYTE, decode, read_bytes
from ..inputs.yaml_reader import syntax_problem
from ..resources import TEMPLATES

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_wording(language: str, overrides: Path | None = None) -> dict[str, str]:
    """An override need hold only the keys and languages that it changes."""
    wording: dict[str, str] = {}
    for folder in filter(None, (TEMPLATES, overrides)):
        for path in sorted((folder / "wording").glob("[!.]*.yaml")):
            entries = _entries(read_bytes(path, MEGABYTE, "wording file"), str(path))
            wording |= {key: texts[language] for key, texts in entries.items() if language in texts}
    return wording


@lru_cache(maxsize=32)
def _entries(content: bytes, file: str) -> dict[str, dict[str, str]]:
    text = decode(content, file)
    try:
        entries = yaml.load(text, Loader=_LOADER) or {}
    except yaml.YAMLError as error:
        raise InputError([syntax_problem(error, text, file)]) from None
    if not isinstance(entries, dict):
        raise refusal(file, "wanted keys, each with its text under de, en or fr", 1)
    for key, texts in entries.items():
        if not isinstance(texts, dict) or not all(name in LANGUAGES and type(texts[name]) is str for name in texts):
            raise refusal(file, "wanted its text under de, en or fr", key=key)
    return entries
