"""This is the `report-engine` command. A command imports what it needs as it runs, since imports take most time."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from ..batch.interrupts import repeat_dropped_interrupts
from ..batch.own_process import quieten_libraries
from ..inputs.errors import InputError
from ..version import __version__
from . import archives, catalogs, methods, reports, servers, starters, sweep
from .code_pages import SPELLED_OUT
from .terminal import BAD_INPUT, complain

__all__ = ["app", "run"]

app = typer.Typer(
    name="report-engine",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    servers.app,
    starters.init,
    starters.new,
    reports.build,
    reports.check,
    servers.preview,
    sweep.sweep,
    archives.verify,
    archives.extract,
    archives.diff,
    starters.schema,
):
    app.command()(command)
app.add_typer(catalogs.app, name="catalog")
app.add_typer(methods.app, name="method")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"report-engine {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Gearbox sizing reports from a form in the browser, or from a short YAML file.

    \b
    Examples:
      report-engine app
      report-engine new cam-indexer table.yaml
      report-engine check table.yaml
      report-engine build table.yaml

    Exit code 0: every design passes, perhaps with warnings. 1: one does not. 2: bad input, usage or set-up.
    """


def run() -> None:
    """Run the command line. The process is ours alone here, so its streams and its collector may be set."""
    repeat_dropped_interrupts()
    quieten_libraries()
    # Imports and page layout make many objects that all stay alive, so the usual collections only cost time.
    gc.set_threshold(400_000, 3, 3)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them reads every package's metadata
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELLED_OUT)
    try:
        app(prog_name="report-engine")
    except InputError as error:
        complain(error.problems)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()  # spares the last collection at exit
