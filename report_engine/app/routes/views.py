"""The app's templates are rendered here, with what every one of them needs."""

import os
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...batch.starters import relative
from ...document.html.templates import svg_address
from ...inputs.errors import Problem
from ...resources import TEMPLATES
from ..form.notes import trail_of
from ..project.folder import Project
from ..words import HERE, Words

_BEFORE_PUNCTUATION = re.compile(r" (?=[;:?!](?: |$))")
"""French has a space there, at which a line must not break."""


@cache
def environment() -> Environment:
    made = Environment(
        loader=FileSystemLoader([HERE / "pages", TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters.update(svg_address=svg_address, trail=trail_of, relative=relative)
    return made


@dataclass
class Visit:
    """A visit is one request of the browser."""

    project: Project
    token: str
    words: Words
    chosen_language: str | None = None
    """The switch on the page has chosen it. Links carry it along."""
    upload: bytes = b""

    def link(self, **query: str | None) -> str:
        query = {"token": self.token, "lang": self.chosen_language} | query
        return "/?" + urlencode({name: text for name, text in query.items() if text}, errors="replace")

    def to_new_case(self, path: Path) -> dict[str, Any]:
        name = self.project.name_of(path)
        return {"go": self.link(case=name), "created": name}

    def told(self, said: Problem | str) -> str:
        """Tell a problem or a message in the app's language. Files are named from the project's folder."""
        text = said.placed(self.words.told(said.message)) if isinstance(said, Problem) else self.words.told(said)
        return _BEFORE_PUNCTUATION.sub("\N{NO-BREAK SPACE}", text).replace(f"{self.project.root}{os.sep}", "")

    def render(self, template: str, **context: Any) -> str:
        shared = {"t": self.words, "percent": self.words.percentage, "visit": self, "told": self.told}
        page = environment().get_template(template).render(language=self.words.language, **shared, **context)
        return page.encode(errors="replace").decode()
