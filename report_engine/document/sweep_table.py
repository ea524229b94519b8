"""A sweep as CSV."""

import csv
import io

from ..sheet.sweeps import Sweep


def _inert(text: str) -> str:
    """A spreadsheet would take text that begins like this for a formula."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def sweep_csv(sweep: Sweep) -> bytes:
    checks = list(dict.fromkeys(name for point in sweep.points for name in point.utilisations))
    selections = ["selected", "reducer_selected"][: max(len(point.units) for point in sweep.points)]
    table = io.StringIO()
    writer = csv.writer(table, lineterminator="\n")
    writer.writerow([f"{sweep.key} [{sweep.unit}]" if sweep.unit else sweep.key, "verdict", *selections, *checks])
    for point in sweep.points:
        units = [_inert(unit or "") for unit in (*point.units, None)[: len(selections)]]
        uses = map(point.utilisations.get, checks)
        writer.writerow(
            [f"{point.number:.12g}", point.verdict, *units, *("" if use is None else f"{use:.6g}" for use in uses)]
        )
    return table.getvalue().encode()
