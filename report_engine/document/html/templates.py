"""Jinja, in its sandbox, over the shipped templates and a company's overrides."""

import base64
import html
import re
import traceback
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from ...inputs.errors import InputError, printable, refusal
from ...inputs.files import MEGABYTE, decode, read_bytes
from ...resources import TEMPLATES
from ..colours import with_rgb_for_cmyk
from ..text.localizer import Localizer, shortened


class _Loader(BaseLoader):
    """Reads a template as a case is read, in any of the usual encodings, and only from the two folders."""

    def __init__(self, overrides: Path | None) -> None:
        self._folders = [folder for folder in (overrides, TEMPLATES) if folder]

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        def current() -> tuple[Path, bytes]:
            for folder in self._folders:
                if (path := folder / template).is_file() and path.resolve().is_relative_to(folder.resolve()):
                    return path, read_bytes(path, MEGABYTE, "template")
            raise TemplateNotFound(template, f"there is no template '{template}'")

        path, content = current()
        return with_rgb_for_cmyk(decode(content, str(path))), str(path), lambda: current() == (path, content)


def _css_string(markup: str) -> Markup:
    text = " ".join(html.unescape(markup).split()) if isinstance(markup, Markup) else " ".join(markup.split())
    return Markup('"' + re.sub(r"[^\w .·-]", lambda match: f"\\{ord(match[0]):06x} ", text) + '"')


def svg_address(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _clipped(markup: str, most: int) -> str:
    return shortened(html.unescape(markup), most)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> Environment:
    environment = ImmutableSandboxedEnvironment(
        loader=_Loader(overrides), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(css_string=_css_string, svg_address=svg_address, clipped=_clipped)
    del environment.globals["lipsum"], environment.filters["random"]
    return environment


def render(template: str, overrides: Path | None, localizer: Localizer, **context: Any) -> str:
    helpers = {
        "t": lambda key, **arguments: localizer(key, **arguments),
        "percent": lambda use: localizer.percentage(use),
    }
    try:
        return _environment(overrides).get_template(template).render(language=localizer.language, **helpers, **context)
    except TemplateSyntaxError as error:
        raise refusal(error.filename, f"is not a valid template: {error.message}", error.lineno) from None
    except Exception as error:
        if overrides is None or isinstance(error, InputError):
            raise
        own = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(str(overrides))
        ]
        file, line = (own[-1].filename, own[-1].lineno) if own else (overrides, None)
        raise refusal(file, f"the template fails: {type(error).__name__}: {printable(str(error))}", line) from None
