"""Several commands share these arguments and options."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..inputs.errors import InputError, Problem
from ..inputs.locations import Dependencies
from ..methods import BUILT_IN, METHODS
from ..study.options import Options

if TYPE_CHECKING:
    from ..framework.method import Method
    from ..study.loading.supplies import Origin


class Language(StrEnum):
    DE = "de"
    EN = "en"
    FR = "fr"


def _method_names(incomplete: str) -> list[str]:
    return [name for name in METHODS if name.startswith(incomplete)]


METHOD: dict[str, Any] = {
    "help": f"One of {', '.join(METHODS)}; or the name or file of your own.",
    "metavar": "METHOD",
    "autocompletion": _method_names,
}

CasePaths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Case files, or folders of them.", readable=False)
]
CasePath = Annotated[Path, typer.Argument(metavar="CASE", help="A case file.")]
OutputFolder = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write into.")]
LanguageOption = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, help="Overrides the language.")
]
Force = Annotated[bool, typer.Option("--force", help="Replace a file that report-engine did not write.")]
SchemaFile = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it into a file.")]
Settings = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Changes a key. Repeatable.")]


def bad_argument(name: str, message: str) -> InputError:
    """Refuse an argument or an option. Only the command line prints this, so plain English is enough."""
    return InputError([Problem(name, None, None, message)])


def options_of(language: Language | None, settings: list[str] | None) -> Options:
    if settings:
        from ..inputs.yaml.overrides import parse_override

        for setting in settings:  # a malformed one is said once, not for each case
            parse_override(setting)
    return Options(language.value if language else None, tuple(settings or ()))


def origin_in(folder: Path) -> "Origin":
    """Give an origin that has this folder's settings, and names files from the working folder."""
    from ..inputs.settings import load_settings
    from ..study.loading.supplies import Origin

    dependencies = Dependencies()
    return Origin("METHOD", Path(), load_settings(folder, BUILT_IN, dependencies), dependencies)


def method_named(name: str, origin: "Origin") -> "Method":
    from ..study.loading import method_finder

    try:
        return method_finder.method_named(name.strip(), origin)
    except InputError:
        raise
    except ValueError as error:
        raise bad_argument("METHOD", str(error)) from None
