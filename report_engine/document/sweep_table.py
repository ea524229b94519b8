"""A sweep is written as CSV, with a line for each value that was tried."""

import csv
import io

from ..sheet.sizing import result_key
from ..sheet.sweeps import Sweep


def sweep_csv(sweep: Sweep) -> bytes:
    """Give the columns: the swept value, the verdict, each product, and each check's utilisation."""
    checks = list(dict.fromkeys(name for point in sweep.points for name in point.utilisations))
    slots = list(dict.fromkeys(slot for point in sweep.points for slot in point.selected)) or [""]
    swept = f"{sweep.key} [{sweep.unit}]" if sweep.unit else sweep.key
    table = io.StringIO()
    writer = csv.writer(table, lineterminator="\n")
    writer.writerow([swept, "verdict", *map(result_key, slots), *checks])
    for point in sweep.points:
        products = [_as_plain_text(point.selected.get(slot) or "") for slot in slots]
        utilisations = [_utilisation_cell(point.utilisations.get(check)) for check in checks]
        writer.writerow([f"{point.number:.12g}", point.verdict, *products, *utilisations])
    return table.getvalue().encode()


def _as_plain_text(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _utilisation_cell(utilisation: float | None) -> str:
    return "" if utilisation is None else f"{utilisation:.6g}"
