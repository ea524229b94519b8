"""How long the user of the preview and of the app waits."""

import base64
import itertools
import json
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from processes import COMMAND, DIRECT
from workloads import ROTARY_TABLE

# From the key going down to the frame after the one that has the new result.
UNTIL_DRAWN = """() => { window.drawn = new Promise((resolve) => addEventListener("keydown", ({ timeStamp }) => {
    const verdict = document.getElementById("verdict");
    new MutationObserver(() => verdict.matches("[aria-busy]")
        || requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)))
    ).observe(verdict, { attributes: true });
}, { once: true })); }"""


def median(measure: Callable[[], float]) -> float:
    measure()  # fills the file cache
    return statistics.median(measure() for _ in range(5))


def preview_seconds(folder: Path) -> float:
    case = Path(shutil.copy(ROTARY_TABLE, folder))
    with subprocess.Popen(
        [*COMMAND, "preview", case, "--no-browser"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        assert server.stdout
        address, versions = server.stdout.readline().strip(), itertools.count(1)

        def save() -> float:
            version, start = next(versions), time.perf_counter()
            case.write_text(ROTARY_TABLE.read_text("utf-8").replace("15 kg", f"15.{version} kg"), "utf-8")
            with DIRECT.open(f"{address}?after={version}") as response:
                assert f"15,{version}".encode() in response.read()
            return time.perf_counter() - start

        try:
            return median(save)
        finally:
            server.terminate()


def keystroke_seconds(folder: Path, chromium: str) -> float:
    from playwright.sync_api import sync_playwright

    (folder / "app").mkdir()
    case = shutil.copy(ROTARY_TABLE, folder / "app")
    started = [*COMMAND, "app", case, "--no-browser"]
    with (
        subprocess.Popen(started, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server,
        sync_playwright() as playwright,
    ):
        assert server.stdout
        page, digits = playwright.chromium.launch(executable_path=chromium).new_page(), itertools.count(1)

        def keystroke() -> float:
            page.wait_for_selector("#paper:not([hidden], [aria-busy])")
            page.evaluate(UNTIL_DRAWN)
            page.keyboard.press(str(next(digits)))
            return page.evaluate("window.drawn") / 1000

        try:
            page.goto(server.stdout.readline().strip())
            page.focus('[name="load.bodies.0.mass"]')
            page.evaluate("document.activeElement.value = '15.0000 kg'; document.activeElement.setSelectionRange(3, 3)")
            return median(keystroke)
        finally:
            server.terminate()


def second_pdf_seconds(folder: Path) -> float:
    """Ask a new app for two PDFs, with an edit between them, and time the second."""
    case = Path(shutil.copy(ROTARY_TABLE, tempfile.mkdtemp(dir=folder)))
    started = [*COMMAND, "app", case, "--no-browser"]
    with subprocess.Popen(started, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        address = urlsplit(server.stdout.readline().strip())
        action = f"http://{address.netloc}/{parse_qs(address.query)['token'][0]}/file"

        def pdf_seconds(mass: str) -> float:
            opened = base64.b64encode(case.read_bytes().replace(b"15 kg", mass.encode())).decode()
            message, start = {"case": case.name, "opened": opened, "format": "pdf"}, time.perf_counter()
            with DIRECT.open(action, json.dumps(message).encode()) as response:
                assert response.read().startswith(b"%PDF-")
            return time.perf_counter() - start

        try:
            pdf_seconds("15 kg")
            time.sleep(1)  # the edit
            return pdf_seconds("15.5 kg")
        finally:
            server.terminate()
