"""One report that has every kind of chapter, block and row: a machine with a variant, which supersedes a report."""

import shutil

from tests.machines import machine
from tests.support import ROOT, example, write_case

CHAPTERS = {"changes", "order", "part", "inputs", "table", "selection", "alternatives", "variants", "notes"}


def write_every_chapter(folder):
    bodies = [{"name": f"B{mass}", "shape": "point", "mass": f"{mass} kg", "radius": "0.1 m"} for mass in range(1, 6)]
    case = machine(
        table=example("cam-indexer/rotary-table", {"load.bodies": bodies}),
        axis=example("servo-axis/belt"),
        mixer=example("worm-gearbox/mixer", {"load.torque": "9000 Nm"}),
    )
    case["report"] = {"title": "Cell", "customer": "Acme", "supersedes": "sent.pdf"}
    case["variants"] = [{"name": "Longer life", "set": {"parts.table.life": "30000 h"}}]
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(ROOT / "tests/archive/superseding-1/old.pdf", folder / "sent.pdf")
    return write_case(folder / "cell.yaml", case)
