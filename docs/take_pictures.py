"""Walks through the first case in Chromium, and writes the manual's pictures of the app."""

import io
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

PICTURES = Path(__file__).resolve().parent / "pictures"
MOTION = {"motion.stations": "4", "motion.index_angle": "180 deg", "motion.index_time": "0.5 s"}
BODIES = [
    ("cylinder", {"name": "Table", "diameter": "600 mm", "mass": "20 kg"}),
    ("point", {"name": "Fixture with part", "mass": "4 kg", "radius": "250 mm", "count": "4"}),
]


def picture(page: Page, name: str, of: str = "body") -> None:
    page.wait_for_timeout(1500)
    with Image.open(io.BytesIO(page.locator(of).screenshot())) as taken:
        taken.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2).save(PICTURES / name, optimize=True)


def walk(page: Page) -> None:
    page.fill('[name="company.name"]', "Example Works Ltd")
    page.click("text=Start the project")
    page.click("button:has-text('New case')")
    page.fill("[name=title]", "Inspection table")
    page.check("[value=cf2]")
    picture(page, "new-case.png", "dialog")
    page.click("text=Start empty")
    for name, text in MOTION.items():
        page.fill(f'[name="{name}"]', text)
    for place, (shape, keys) in enumerate(BODIES):
        page.click('[id="append:load.bodies"]')
        page.wait_for_selector(f'[id="box:load.bodies.{place}"] :focus')
        page.select_option(f'[name="load.bodies.{place}.shape"]', shape)
        for name, text in keys.items():
            page.fill(f'[name="load.bodies.{place}.{name}"]', text)
    page.click("#save")
    page.focus('[name="load.bodies.1.radius"]')
    page.locator('[id="box:load.bodies.1"]').evaluate("box => box.scrollIntoView({block: 'center'})")
    picture(page, "app.png")
    page.click('[data-sweep="load.bodies.1.mass"]')
    page.wait_for_selector(".plot")
    page.fill("dialog [name=last]", "20 kg")
    page.keyboard.press("Enter")
    picture(page, "sweep.png", "dialog")


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        started = [sys.executable, "-m", "report_engine", "app", folder, "--no-browser"]
        with subprocess.Popen(started, stdout=subprocess.PIPE, text=True) as server:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            tab = browser.new_page(viewport={"width": 1280, "height": 720}, locale="en-GB")
            try:
                tab.goto(server.stdout.readline().strip())
                walk(tab)
            finally:
                server.terminate()
