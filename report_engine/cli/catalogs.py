"""The commands `catalog list` and `catalog check` show our catalogues and validate the user's."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..inputs.errors import InputError, Problem, printable
from ..methods import FURTHER_CATALOGS, METHODS
from ..sheet.quantity import Quantity
from .parameters import METHOD, bad_argument, method_named, origin_in
from .terminal import BAD_INPUT, DIFFERENT, complain, show_table

if TYPE_CHECKING:
    from ..framework.slots import Slot
    from ..inputs.catalogs.sources import Reading
    from ..inputs.settings import Settings
    from ..study.loading.supplies import Origin

app = typer.Typer(help="Show and validate ratings.", no_args_is_help=True, rich_markup_mode=None)


@app.command("list")
def list_products(method: Annotated[str | None, typer.Argument(**METHOD)] = None) -> None:
    """Show the shipped units and their ratings.

    \b
    Example:
      report-engine catalog list cam-roller
    """
    from ..study.loading.supplies import shipped_products

    if method:
        slots = _slots_of(method, origin_in(Path()))
    else:
        slots = [slot for listed in METHODS.values() for slot in listed.slots]
    # Several methods may share one catalogue, which is shown once.
    by_catalog: dict[str, Slot] = {}
    for slot in slots:
        by_catalog.setdefault(slot.shipped or slot.kind, slot)
    for slot in by_catalog.values():
        if products := slot.rows or (shipped_products(slot.shipped, slot.ratings) if slot.shipped else ()):
            typer.secho(f"{slot.kind}: {len(products)} units in {'its file' if slot.rows else slot.shipped}", bold=True)
            _show(products)
            for source in dict.fromkeys(product.source for product in products if product.source):
                typer.echo(printable(f"Source: {source}"))
            typer.echo()
        elif method:
            typer.echo(f"{slot.kind} comes with no units; its ratings are yours to give.")


def _slots_of(name: str, origin: "Origin") -> list["Slot"]:
    """List a method's slots for products, without those that it borrows from another method."""
    if name in FURTHER_CATALOGS and name not in origin.settings.methods:
        return [slot for slot in METHODS[FURTHER_CATALOGS[name]].slots if slot.kind == name]
    method = method_named(name, origin)
    if slots := [slot for slot in method.slots if not slot.path]:
        return slots
    raise bad_argument("METHOD", f"{method.name} has no catalogue")


def _show(products: Sequence[Any]) -> None:
    """Print the products as a table of the ratings that any of them has."""
    rows = [
        {name: cell for name, cell in vars(product).items() if cell is not None and name != "source"}
        for product in products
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
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The workbook's sheet.")] = None,
    encoding: Annotated[str | None, typer.Option("--encoding", metavar="NAME", help="A CSV file's code page.")] = None,
) -> None:
    """Validate a catalogue, and flag duplicates and implausible rows.

    For a file that it cannot read, it prints a first mapping of the columns.

    \b
    Example:
      report-engine catalog check ratings.xlsx --method cam-indexer
    """
    from ..inputs.catalogs import read_catalog
    from ..inputs.files import read_bytes
    from ..inputs.spreadsheets import MAX_BYTES
    from ..study.loading.supplies import findings

    origin = origin_in(file.parent)
    slots, settings = _slots_of(method, origin), origin.settings
    reading = _reading_of(file, slots[0], settings, sheet, encoding)
    content = read_bytes(file, MAX_BYTES, "catalogue")
    try:
        catalog = read_catalog(content, str(file), slots[0].ratings, settings.decimal, reading)
    except InputError as error:
        _explain_refusal(error.problems, content, file, reading, slots)
        raise typer.Exit(BAD_INPUT) from None
    found = sorted(findings(catalog), key=lambda finding: finding.line or 0)
    for finding in found:
        typer.echo(printable(str(finding)))
    typer.echo(printable(f"{file}: {len(catalog.rows)} units, {len(found)} findings"))
    raise typer.Exit(DIFFERENT if found else 0)


def _reading_of(file: Path, slot: "Slot", settings: "Settings", sheet: str | None, encoding: str | None) -> "Reading":
    """Read the file as the settings do, if they list it. `--encoding` has the last word."""
    from ..inputs.catalogs.sources import Reading
    from ..inputs.encodings import code_page

    reading = Reading(sheet, settings.encoding)
    for source in settings.catalogs.get(slot.kind, ()):
        if source.path.resolve() == file.resolve() and sheet in (None, source.reading.sheet):
            reading = source.reading
            break
    try:
        return reading._replace(encoding=code_page(encoding)) if encoding else reading
    except ValueError as error:
        raise bad_argument("--encoding", str(error)) from None


def _explain_refusal(
    problems: Sequence[Problem], content: bytes, file: Path, reading: "Reading", slots: list["Slot"]
) -> None:
    """Print a refused file's faults and a first mapping. It may be a table for another of the method's slots."""
    from ..inputs.catalogs.first_mapping import first_mapping
    from ..study.loading.supplies import meant_for

    slot = slots[0]
    if meant := meant_for(content, str(file), reading, slot, slots):
        advice = f"list it under '{meant.slot.catalog_key}' in a case"
        if meant.slot.kind in FURTHER_CATALOGS:
            advice += f", and check it with '--method {meant.slot.kind}'"
        of_required = [problem for problem in problems if problem.key in slot.ratings.required_columns]
        problems = [Problem(str(file), None, None, f"{meant.finding}; {advice}"), *of_required]
        slot = meant.slot
    complain(problems)
    mapping = first_mapping(content, file.as_posix(), slot.ratings, reading, slot.catalog_key)
    if mapping and not reading.columns:
        typer.echo("# A first mapping, to correct and put into the case:")
        typer.echo("\n".join(map(printable, mapping.splitlines())))
