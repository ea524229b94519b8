"""Jinja fills the shipped templates and a company's overrides, in its sandbox."""

import base64
import html
import re
import traceback
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from ...inputs.errors import InputError, printable, refusal
from ...inputs.files import MEGABYTE, decode, read_bytes
from ...inputs.messages import Message
from ...resources import TEMPLATES
from ..colours import with_rgb_for_cmyk
from ..text.localizer import Localizer, shortened


class _Loader(BaseLoader):
    """A template is read as a case is, in any of the usual encodings, and only from the two folders."""

    def __init__(self, overrides: Path | None) -> None:
        self._folders = [folder for folder in (overrides, TEMPLATES) if folder]

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        path, content = self._read(template)

        def is_up_to_date() -> bool:
            return self._read(template) == (path, content)

        return with_rgb_for_cmyk(decode(content, str(path))), str(path), is_up_to_date

    def _read(self, template: str) -> tuple[Path, bytes]:
        for folder in self._folders:
            path = folder / template
            if path.is_file() and path.resolve().is_relative_to(folder.resolve()):
                return path, read_bytes(path, MEGABYTE, "template")
        raise TemplateNotFound(template, Message("template.missing", name=printable(template)))


def _css_string(text: str) -> Markup:
    """Quote a text for CSS, on one line. Every character that could end the string or the style is escaped."""
    if isinstance(text, Markup):
        text = html.unescape(text)
    one_line = " ".join(text.split())
    escaped = re.sub(r"[^\w .·-]", lambda match: f"\\{ord(match[0]):06x} ", one_line)
    return Markup(f'"{escaped}"')


def svg_address(svg: str) -> str:
    """Give a drawing as a `data:` address."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _clipped(markup: str, most: int) -> str:
    return shortened(html.unescape(markup), most)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> Environment:
    environment = ImmutableSandboxedEnvironment(
        loader=_Loader(overrides), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(css_string=_css_string, svg_address=svg_address, clipped=_clipped)
    # These two would make a report differ from one build to the next.
    del environment.globals["lipsum"], environment.filters["random"]
    return environment


def render(template: str, overrides: Path | None, localizer: Localizer, **context: object) -> str:
    """Fill a template. A fault in one of a company's is refused with its file and line."""
    # A template gets plain functions, through which it cannot reach the localizer.
    helpers = {
        "t": lambda key, **arguments: localizer(key, **arguments),
        "percent": lambda use: localizer.percentage(use),
    }
    try:
        return _environment(overrides).get_template(template).render(language=localizer.language, **helpers, **context)
    except TemplateSyntaxError as error:
        raise refusal(error.filename, Message("template.invalid", cause=str(error.message)), error.lineno) from None
    except Exception as error:
        if overrides is None or isinstance(error, InputError):
            raise
        raise _refusal_of(error, overrides) from None


def _refusal_of(error: Exception, overrides: Path) -> InputError:
    """Blame the last line of the company's templates that ran, or else their folder."""
    if isinstance(error, TemplateNotFound) and isinstance(error.message, Message):
        cause: str = error.message
    else:
        cause = printable(str(error))
    message = Message("template.fails", kind=type(error).__name__, cause=cause)
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if frame.filename.startswith(str(overrides)):
            return refusal(frame.filename, message, frame.lineno)
    return refusal(overrides, message)
