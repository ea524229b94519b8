"""The command `sweep` varies one input of a case."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..inputs.errors import printable
from .parameters import CasePath, Force, LanguageOption, OutputFolder, Settings, options_of
from .terminal import designations, show_table, tell, warn

if TYPE_CHECKING:
    from ..sheet.sweeps import Point, Sweep


def sweep(
    case: CasePath,
    vary: Annotated[str, typer.Option("--vary", metavar="KEY=FROM..TO", help="The input and its range, with units.")],
    steps: Annotated[int, typer.Option("--steps", min=2, max=1000, help="The points, both ends included.")] = 41,
    output: OutputFolder = Path("output"),
    force: Force = False,
    language: LanguageOption = None,
    settings: Settings = None,
) -> None:
    """Vary one input, and find where the verdict and the unit change.

    \b
    Examples:
      report-engine sweep table.yaml --vary 'motion.index_time=0.15 s..0.5 s'
      report-engine sweep table.yaml --vary 'load.bodies.1.mass=1..12 kg'
    """
    from ..batch.atomic_files import replace_files
    from ..batch.ownership import refuse_unless_replaceable
    from ..document.figures.sweep_plot import sweep_plot
    from ..document.sweep_table import sweep_csv
    from ..document.text.localizer import Localizer
    from ..study.exploring.sweep import sweep as run
    from ..study.loading import loader

    loaded = loader.load_file(case, options_of(language, settings))
    warn(loaded.warnings, set())
    swept = run(loaded, vary, steps)
    plot = sweep_plot(swept, Localizer(loaded.case.language, loaded.origin.settings.look.templates))
    files = {output / f"{case.stem}-sweep.csv": sweep_csv(swept), output / f"{case.stem}-sweep.svg": plot.encode()}
    for path in files:
        refuse_unless_replaceable(path, path.suffix[1:], force)
    replace_files(files)
    _show_points(swept)
    _show_changes(swept)
    tell(f"Wrote {' and '.join(map(str, files))}")


def _products(point: "Point") -> str:
    return designations(point.products) if point.products else point.refusal


def _show_points(swept: "Sweep") -> None:
    from ..document.text.numbers import percentage

    rows = []
    for point in swept.points:
        utilisation = point.sizing.peak_utilisation if point.sizing else None
        shown = "" if utilisation is None or utilisation > 1000 else f"{percentage(utilisation).mantissa} %"
        rows.append((f"{point.number:.6g} {swept.unit}", point.verdict, shown, _products(point)))
    show_table((swept.key, "verdict", "utilisation", "unit"), rows, numeric=(0, 2))


def _input_at(point: "Point", swept: "Sweep") -> str:
    """Write the varied input with its value at one point, rounded as in a report."""
    from ..document.text.numbers import rounded

    numeral = rounded(float(f"{point.number:.6g}"))
    exponent = f"e{numeral.exponent}" if numeral.exponent else ""
    return f"{swept.key} = {numeral.mantissa}{exponent} {swept.unit}".strip()


def _cause(before: "Point", after: "Point") -> str:
    """Name in brackets the checks that the worse of two neighbouring points misses."""
    if not before.sizing or not after.sizing:
        return ""
    worse = after if after.sizing.verdict.rank > before.sizing.verdict.rank else before
    return f" ({', '.join(sorted(worse.missed))})" if worse.missed else ""


def _show_changes(swept: "Sweep") -> None:
    for before, after in swept.product_changes:
        if before.sizing and after.sizing:
            place = _input_at(after, swept)
            typer.echo(printable(f"The unit changes from {_products(before)} to {_products(after)} at {place}."))
    for before, after in swept.verdict_changes:
        place = _input_at(after, swept)
        typer.echo(f"The verdict changes from {before.verdict} to {after.verdict} at {place}{_cause(before, after)}.")
    if not swept.verdict_changes:
        typer.echo(f"The verdict is {swept.points[0].verdict} at every point.")
