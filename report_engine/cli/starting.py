"""`new`, `init` and `schema`."""

import json
import os
from pathlib import Path
from typing import Annotated

import typer

from ..archive.contents import as_json
from ..batch.ownership import refuse_unless_replaceable
from ..batch.writing import create_files, replace_files
from ..inputs.errors import printable
from ..inputs.locations import SETTINGS_NAMES, settings_file
from ..resources import TEMPLATES
from .parameters import METHOD, Force, method_named
from .terminal import tell

_STARTERS = TEMPLATES / "starters"
_SCHEMA = "case.schema.json"


def _starter(method: str, file: Path, schema_file: Path | None) -> bytes:
    pointer = (
        f"# yaml-language-server: $schema={Path(os.path.relpath(schema_file, file.parent)).as_posix()}\n"
        if schema_file
        else ""
    )
    return pointer.encode() + (_STARTERS / f"{method}.yaml").read_bytes()


def new(
    method: Annotated[str, typer.Argument(**METHOD)],
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="Default: METHOD.yaml.")] = None,
) -> None:
    """Write a commented case that builds as it is. Overwrites nothing.

    \b
    Example:
      report-engine new servo-gearbox cases/lift.yaml
    """
    name = method_named(method).name
    file = file or Path()
    if file.is_dir():
        file /= f"{name}.yaml"
    elif file.suffix.lower() not in (".yaml", ".yml"):
        file = file.with_name(f"{file.name}.yaml")
    settings = settings_file(file.parent)
    schema_file = settings.with_name(_SCHEMA) if settings else None
    create_files({file: _starter(name, file, schema_file if schema_file and schema_file.is_file() else None)})
    typer.echo(printable(str(file)))
    tell(f"Edit it, then run: report-engine build {file}")


def init(folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Default: this folder.")] = Path()) -> None:
    """Make a report project: settings, a case and a Makefile. Overwrites nothing.

    \b
    Example:
      report-engine init sizing && make -C sizing
    """
    from ..study.schema import case_schema

    case = folder / "cases" / "rotary-table.yaml"
    files = {
        folder / SETTINGS_NAMES[0]: (_STARTERS / "settings.yaml").read_bytes(),
        folder / "Makefile": (_STARTERS / "project.mk").read_bytes(),
        folder / _SCHEMA: as_json(case_schema()),
        case: _starter("cam-indexer", case, folder / _SCHEMA),
    }
    if not os.path.lexists(folder / ".gitignore"):
        files[folder / ".gitignore"] = b"/output/\n"
    create_files(files)
    for path in files:
        typer.echo(printable(str(path)))
    tell(f"Put your company into {SETTINGS_NAMES[0]}, then run 'make' or 'report-engine build cases' in {folder}")


def schema(
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it into a file.")] = None,
    force: Force = False,
) -> None:
    """Print the JSON Schema of a case, for editors.

    \b
    Example:
      report-engine schema -o case.schema.json
    """
    from ..study.schema import case_schema

    if output is None:
        typer.echo(json.dumps(case_schema(), indent=2))
        return
    refuse_unless_replaceable(output, "schema", force)
    replace_files({output: as_json(case_schema())})
