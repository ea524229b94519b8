"""Times against the floor, and memory. `--quick` leaves out the run of 400 reports."""

import compileall
import itertools
import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "cases"
COMMAND = [sys.executable, "-m", "report_engine"]
ROTARY_TABLE = CASES / "cam-indexer/rotary-table.yaml"
SERVO_AXIS = CASES / "servo-axis/belt.yaml"
MATHJAX = HERE.parent / ".venv/node_modules/mathjax/es5/tex-mml-chtml.js"


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the largest single process."""


def cost(*arguments: object) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, arguments)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"failed: {' '.join(map(str, arguments))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def median(measure: Callable[[], float]) -> float:
    measure()  # fills the file cache
    return statistics.median(measure() for _ in range(5))


def seconds(*arguments: object) -> float:
    return median(lambda: cost(*arguments).seconds)


def copies(folder: Path, number: int, selecting: bool = False) -> Path:
    """The examples in turn, each copy with its own report number."""
    cases = (case for case in sorted(CASES.glob("*/*.yaml")) if case.parent.name not in ("machine", "servo-axis"))
    texts = [case.read_text("utf-8") for case in cases]
    texts = [text for text in texts if not (selecting and re.search(r"(?m)^(gearbox|roller):", text))]
    folder.mkdir()
    for shared in *CASES.glob("*.*"), *CASES.glob("*/*.csv"):
        shutil.copy(shared, folder)
    for index, text in zip(range(number), itertools.cycle(texts)):
        (folder / f"{index:04}.yaml").write_text(text.replace("B-2026", f"B-{index}"), "utf-8")
    return folder


def with_own_method(folder: Path, number: int) -> Path:
    """The example of a rolling bearing, whose method is read as a company's own, examples and all."""
    method = (HERE.parent / "report_engine/methods/shipped/rolling-bearing.method.yaml").read_text("utf-8")
    case = (CASES / "rolling-bearing/spindle.yaml").read_text("utf-8").replace("rolling-bearing", "own.method.yaml")
    folder.mkdir()
    (folder / "own.method.yaml").write_text(method.replace("defines: rolling-bearing", "defines: own"), "utf-8")
    for index in range(number):
        (folder / f"{index:04}.yaml").write_text(case.replace("20000 h", f"{20000 + index} h"), "utf-8")
    return folder


def long_trace(folder: Path, samples: int) -> Path:
    """A lift that goes up and down every 4 s, measured each millisecond with some noise."""
    seconds, chance = np.arange(samples) / 1000, np.random.default_rng(1)
    speed = np.interp(seconds % 8, [0, 0.3, 1, 1.3, 4, 4.3, 5, 5.3, 8], [0, 200, 200, 0, 0, -200, -200, 0, 0])
    torque = 20 + 0.15 * np.gradient(speed, seconds) * np.pi / 30 + 3 * np.sign(speed)
    columns = seconds, speed + chance.normal(0, 0.1, samples), torque + chance.normal(0, 0.3, samples)
    np.savetxt(folder / "run.csv", np.column_stack(columns), "%.4f", ",", header="t [s],n [rpm],M [Nm]", comments="")
    trace = "{file: run.csv, time: t, speed: n, torque: M, inertia: 0.15 kgm², smooth: 20 ms}"
    (folder / "traced.yaml").write_text(
        f"method: servo-axis\ntrace: {trace}\nbearing: separate\nbrake: parking\n", "utf-8"
    )
    return folder / "traced.yaml"


def many_bodies(folder: Path, number: int) -> Path:
    lines = [
        f"    - {{name: Part {n}, shape: point, mass: {10 + n % 30} g, radius: {50 + n % 150} mm}}"
        for n in range(number)
    ]
    motion = "{stations: 8, index_angle: 180 deg, index_time: 0.3 s}"
    text = f"method: cam-indexer\nmotion: {motion}\nlife: 20000 h\nload:\n  bodies:\n" + "\n".join(lines)
    (folder / "bodies.yaml").write_text(text, "utf-8")
    return folder / "bodies.yaml"


def preview_seconds(folder: Path) -> float:
    case = Path(shutil.copy(ROTARY_TABLE, folder))
    with subprocess.Popen(
        [*COMMAND, "preview", case, "--no-browser"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        assert server.stdout
        address, versions = server.stdout.readline().strip(), itertools.count(1)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

        def save() -> float:
            version, start = next(versions), time.perf_counter()
            case.write_text(ROTARY_TABLE.read_text("utf-8").replace("15 kg", f"15.{version} kg"), "utf-8")
            with direct.open(f"{address}?after={version}") as response:
                assert f"15,{version}".encode() in response.read()
            return time.perf_counter() - start

        try:
            return median(save)
        finally:
            server.send_signal(signal.SIGINT)


def main(folder: Path) -> None:
    compileall.compile_dir(HERE.parent / "report_engine", quiet=1)  # as pip does for the floor's libraries
    floor = seconds(sys.executable, HERE / "floor.py", folder / "floor.pdf")
    print(f"Floor: {floor:.2f} s, on {os.cpu_count()} cores")

    def show(work: str, taken: float, target: float | None = None) -> None:
        judged = f"{'within' if taken <= target * floor else 'MISSES'} {target}" if target else ""
        print(f"{work:<42}{taken:7.2f} s{taken / floor:7.2f} × floor   {judged}", flush=True)

    one = seconds(*COMMAND, "build", ROTARY_TABLE, "--force", "-o", folder / "one")
    show("One indexer report, all formats", one, 1.1)
    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    if find_spec("efficalc") and chromium and MATHJAX.is_file():
        peer = seconds(sys.executable, HERE / "peer.py", chromium, MATHJAX, folder / "peer.pdf")
        show("The peer: efficalc through Chromium", peer)
        print(f"One report takes {one / peer:.2f} of the peer's time (at most 0.6)")
    else:
        print("The peer is left out. It needs Chromium, npm and: make peer")
    word = seconds(*COMMAND, "build", ROTARY_TABLE, "--force", "--format", "docx", "-o", folder / "word")
    show("Its copy for Word", word)
    build_forty = [*COMMAND, "build", copies(folder / "forty", 40), "-o", folder / "forty-output"]
    forty = cost(*build_forty)
    show("40 mixed reports, per report", forty.seconds / 40, 0.27)
    show("The same 40, nothing changed", seconds(*build_forty), 0.2)
    twenty = copies(folder / "twenty", 20)
    parts = "".join(f"  p{case.stem}: twenty/{case.name}\n" for case in sorted(twenty.glob("0*.yaml")))
    (folder / "machine.yaml").write_text(f"method: machine\nexpect: fail\nparts:\n{parts}", "utf-8")
    apart = cost(*COMMAND, "build", twenty, "-o", folder / "twenty-output")
    machine = cost(*COMMAND, "build", folder / "machine.yaml", "-o", folder / "machine-output")
    show("20 mixed reports", apart.seconds)
    show("The same 20 as one machine", machine.seconds, round(apart.seconds / floor, 2))
    show("check of one case", seconds(*COMMAND, "check", ROTARY_TABLE), 0.4)
    show("check of 1,000 cases with selection", cost(*COMMAND, "check", copies(folder / "many", 1000, True)).seconds, 5)
    own = with_own_method(folder / "own", 1000)
    show("check of a case with its own method", seconds(*COMMAND, "check", own / "0000.yaml"), 0.8)
    show("check of 1,000 such cases", cost(*COMMAND, "check", own).seconds, 3)
    show("check of a servo axis, selecting both", seconds(*COMMAND, "check", SERVO_AXIS), 0.6)
    show("Its report, all formats", seconds(*COMMAND, "build", SERVO_AXIS, "--force", "-o", folder / "axis"), 1.8)
    traced = cost(*COMMAND, "check", long_trace(folder, 1_000_000))
    show("check of a trace of 1,000,000 samples", traced.seconds, 4)
    bodies = cost(*COMMAND, "build", many_bodies(folder, 1000), "-o", folder / "bodies")
    show("A report with 1,000 bodies", bodies.seconds)
    show("Preview, from save to new page", preview_seconds(folder), 0.5)
    print(f"Memory per worker, 40 reports: {forty.megabytes:.0f} MB (at most 300)")
    print(f"Memory per process, the machine: {machine.megabytes:.0f} MB (at most 400)")
    print(f"Memory for 1,000 bodies: {bodies.megabytes:.0f} MB (at most 300)")
    print(f"Memory for the trace: {traced.megabytes:.0f} MB (at most 500)")
    if "--quick" not in sys.argv:
        many = cost(*COMMAND, "build", copies(folder / "hundreds", 400), "-o", folder / "hundreds-output")
        print(f"Memory per worker, 400 reports: {many.megabytes:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
