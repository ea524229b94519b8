"""A method's file cannot have the names of our first release. Any that we have added since gives way to the file's."""

from functools import cache
from pathlib import Path
from typing import Literal

import yaml

Sort = Literal["keys", "entries", "ratings", "results", "checks"]


@cache
def _released() -> dict[str, dict[str, str]]:
    text = Path(__file__).with_suffix(".yaml").read_text("utf-8")
    released: dict[str, dict[str, str]] = yaml.load(text, yaml.BaseLoader)
    return released


@cache
def released_names(base: str | None, sort: Sort) -> frozenset[str]:
    """Give the names of this sort that are ours for good. `base` is the method that the file extends."""
    entries = (_released().get(name, {}) for name in ("any", base) if name)
    return frozenset(name for entry in entries for name in entry.get(sort, "").split())
