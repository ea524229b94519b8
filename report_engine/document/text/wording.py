"""The report's texts come from the shipped wording files, and a company's files override them."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

import yaml

from ...inputs.defaults import LANGUAGES
from ...inputs.errors import InputError, refusal
from ...inputs.files import MEGABYTE, decode, read_bytes
from ...inputs.messages import Message
from ...inputs.yaml.syntax import syntax_problem
from ...resources import TEMPLATES, beside_the_code

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def shipped_wording_files() -> list[Path]:
    """List the words that every report shares, and those of each method and component."""
    return [*_files_in(TEMPLATES), *beside_the_code("wording.yaml")]


def load_wording(language: str, overrides: Path | None = None) -> dict[str, str]:
    """Give every text by its key. An override need hold only the keys and languages that it changes."""
    own_files = _files_in(overrides) if overrides else []
    return wording_in(shipped_wording_files() + own_files, language)


def wording_in(files: Iterable[Path], language: str) -> dict[str, str]:
    """Read the texts of one language. A later file overrides an earlier one."""
    wording: dict[str, str] = {}
    for path in files:
        entries = _entries(read_bytes(path, MEGABYTE, "wording file"), str(path))
        wording |= {key: texts[language] for key, texts in entries.items() if language in texts}
    return wording


def _files_in(templates: Path) -> list[Path]:
    return sorted((templates / "wording").glob("[!.]*.yaml"))


@lru_cache(maxsize=128)
def _entries(content: bytes, file: str) -> dict[str, dict[str, str]]:
    """Parse a wording file. The cache is by its content, so an edited file is parsed again."""
    text = decode(content, file)
    try:
        entries = yaml.load(text, Loader=_LOADER) or {}
    except yaml.YAMLError as error:
        raise InputError([syntax_problem(error, text, file)]) from None
    if not isinstance(entries, dict):
        raise refusal(file, Message("wording.no_keys"), 1)
    for key, texts in entries.items():
        if not _is_text_by_language(texts):
            raise refusal(file, Message("wording.no_languages"), key=key)
    return entries


def _is_text_by_language(texts: object) -> bool:
    if not isinstance(texts, dict):
        return False
    return all(language in LANGUAGES and isinstance(text, str) for language, text in texts.items())
