"""The commands `verify`, `extract` and `diff` read archived reports."""

from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from ..inputs.errors import Problem, printable
from ..inputs.locations import digest, digest_of
from ..version import __version__
from .parameters import OutputFolder
from .terminal import BAD_INPUT, DIFFERENT, complain


def verify(reports: Annotated[list[Path], typer.Argument(metavar="REPORT.pdf...", help="Reports.")]) -> None:
    """Recalculate a PDF from what it carries, and compare.

    \b
    Example:
      report-engine verify output/table.pdf
    """
    from ..archive import verification
    from ..archive.reader import open_archive
    from ..batch.faults import contained

    code = 0
    for path in reports:
        problems: list[Problem] = []
        with contained(path, problems):
            archive = open_archive(path)
            found, information = verification.verify(archive)
            versions = f"written by report-engine {archive.manifest.version}, recalculated by {__version__}"
            state = "DIFFERS" if found else f"verified, verdict {archive.result['verdict']}"
            typer.echo(printable(f"{path}: {state} ({versions})"))
            _indented([*found, *(f"For information, {line}" for line in information)])
            code = max(code, DIFFERENT if found else 0)
        complain(problems)
        code = max(code, BAD_INPUT if problems else 0)
    raise typer.Exit(code)


def extract(
    report: Annotated[Path, typer.Argument(metavar="REPORT.pdf", help="A report.")], output: OutputFolder = Path()
) -> None:
    """Give back the case inside a PDF, with its trace and any method of your own. Overwrites nothing.

    \b
    Example:
      report-engine extract archive/table.pdf -o recovered
    """
    from ..archive.reader import open_archive
    from ..batch.atomic_files import create_files

    archive = open_archive(report)
    case = {output / f"{report.stem}.yaml": archive.case}
    further = {output / name: text for name, text in archive.files.items()}
    # Another report may have brought the same file here already.
    create_files(case | {path: text for path, text in further.items() if digest_of(path) != digest(text)})
    for path in case | further:
        typer.echo(printable(str(path)))


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A case or a PDF.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="A case or a PDF.")],
) -> None:
    """Show changed inputs, results and verdicts.

    \b
    Example:
      report-engine diff archive/table.pdf table.yaml
    """
    from ..archive.diff import compare
    from ..archive.labels import label_of

    differences, corrections, information = compare(old, new)
    _section("Corrections", corrections)
    for section, listed in groupby(differences, lambda difference: difference.place.section):
        lines = [f"{label_of(place)}: {was or 'none'} -> {now or 'none'}" for place, was, now in listed]
        _section(section.capitalize(), lines)
    if not differences:
        typer.echo("No differences.")
    _section("For information", information)
    raise typer.Exit(DIFFERENT if differences else 0)


def _section(heading: str, lines: list[str]) -> None:
    if lines:
        typer.secho(heading, bold=True)
        _indented(lines)


def _indented(lines: list[str]) -> None:
    for line in lines:
        typer.echo(printable(f"  {line}"))
