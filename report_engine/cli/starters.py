"""The commands `new`, `init` and `schema` write the files that a user starts from."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

from ..archive.contents import as_json
from ..batch.atomic_files import create_files, replace_files
from ..batch.ownership import refuse_unless_replaceable
from ..inputs.errors import printable
from ..inputs.locations import SETTINGS_NAMES, settings_file
from .parameters import METHOD, Force, SchemaFile, method_named, origin_in
from .terminal import tell


def new(
    method: Annotated[str, typer.Argument(**METHOD)],
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="Default: METHOD.yaml.")] = None,
) -> None:
    """Write a commented case that builds as it is. Overwrites nothing.

    \b
    Example:
      report-engine new servo-gearbox cases/lift.yaml
    """
    from ..batch.starters import schema_pointer, starter_of

    file = file or Path()
    named = method_named(method, origin_in(file if file.is_dir() else file.parent))
    if file.is_dir():
        file /= f"{named.name}.yaml"
    elif file.suffix.lower() not in (".yaml", ".yml"):
        file = file.with_name(f"{file.name}.yaml")
    create_files({file: schema_pointer(file) + starter_of(method.strip(), named, file)})
    typer.echo(printable(str(file)))
    tell(f"Edit it, then run: report-engine build {file}")


def init(folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Default: this folder.")] = Path()) -> None:
    """Make a report project: settings, a case and a Makefile. Overwrites nothing.

    \b
    Example:
      report-engine init sizing && make -C sizing
    """
    from ..batch.starters import first_case, project_files

    files = project_files(folder) | first_case(folder)
    create_files(files)
    for path in files:
        typer.echo(printable(str(path)))
    tell(f"Put your company into {SETTINGS_NAMES[0]}, then run 'make' or 'report-engine build cases' in {folder}")


def schema(output: SchemaFile = None, force: Force = False) -> None:
    """Print the JSON Schema of a case, for editors. It has the methods that the settings list too.

    \b
    Example:
      report-engine schema -o case.schema.json
    """
    from ..study.schema import case_schema

    origin = origin_in(output.parent if output and settings_file(output.parent) else Path())
    put_schema(case_schema([method_named(name, origin) for name in origin.settings.methods]), output, force)


def put_schema(content: dict[str, Any], output: Path | None, force: bool) -> None:
    """Write a schema into its file, or print it if none is named."""
    if output is None:
        typer.echo(json.dumps(content, indent=2))
        return
    refuse_unless_replaceable(output, "schema", force)
    replace_files({output: as_json(content)})
