"""`catalog list` and `catalog check`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from ..inputs.errors import printable
from ..inputs.locations import Dependencies
from ..sheet.quantity import Quantity
from .parameters import METHOD, method_named
from .terminal import DIFFERENT, show_table

app = typer.Typer(help="Show and validate ratings.", no_args_is_help=True, rich_markup_mode=None)


@app.command("list")
def list_units(method: Annotated[str | None, typer.Argument(**METHOD)] = None) -> None:
    """Show the shipped units and their ratings.

    \b
    Example:
      report-engine catalog list cam-roller
    """
    from ..methods import METHODS
    from ..study.supplies import shipped_units

    for listed in [method_named(method)] if method else METHODS.values():
        units = shipped_units(listed.catalog, listed.ratings)
        typer.secho(f"{listed.name}: {len(units)} units in {listed.catalog}", bold=True)
        _show(units)
        for source in dict.fromkeys(unit.source for unit in units):
            typer.echo(f"Source: {source}")
        typer.echo()


def _show(units: Sequence[Any]) -> None:
    rows = [
        {name: cell for name, cell in vars(unit).items() if cell is not None and name != "source"} for unit in units
    ]
    samples = {name: cell for row in rows for name, cell in row.items()}
    names = [*(name for name in samples if name != "basis"), "basis"]
    heads = [f"{name} [{unit}]" if (unit := getattr(samples[name], "given_unit", "")) else name for name in names]
    cells = [
        [f"{cell.given:g}" if isinstance(cell, Quantity) else cell or "" for cell in map(row.get, names)]
        for row in rows
    ]
    show_table(heads, cells, [index for index, name in enumerate(names) if isinstance(samples[name], Quantity)])


@app.command()
def check(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV or XLSX file.")],
    method: Annotated[str, typer.Option("--method", **METHOD)],
) -> None:
    """Validate a catalogue, and flag duplicates and implausible rows.

    \b
    Example:
      report-engine catalog check ratings.xlsx --method cam-indexer
    """
    from ..inputs.catalogs import read_catalog
    from ..inputs.files import read_bytes
    from ..inputs.settings import load_settings
    from ..inputs.spreadsheets import MAX_BYTES
    from ..methods import METHODS
    from ..study.supplies import findings

    ratings, decimal = method_named(method).ratings, load_settings(file.parent, METHODS, Dependencies()).decimal
    catalog = read_catalog(read_bytes(file, MAX_BYTES, "catalogue"), str(file), ratings, decimal)
    found = sorted(findings(catalog), key=lambda finding: finding.line or 0)
    for finding in found:
        typer.echo(printable(str(finding)))
    typer.echo(printable(f"{file}: {len(catalog.rows)} units, {len(found)} findings"))
    raise typer.Exit(DIFFERENT * bool(found))
