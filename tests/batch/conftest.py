import re

import pytest

from tests.support import CASES, example, run, write_case


class Project:
    """Two cases, of which one has a catalogue, under settings with a logo and templates."""

    def __init__(self, folder):
        self.folder, self.output = folder, folder / "output"
        write_case(folder / "cases/mixer.yaml", example("worm-gearbox/mixer"))
        write_case(folder / "cases/line/conveyor.yaml", example("worm-gearbox/conveyor"))
        self.write("cases/line/own-ratings.csv", (CASES / "worm-gearbox/own-ratings.csv").read_text())
        self.write("logo.svg", (CASES / "logo.svg").read_text())
        self.write("look/custom.css", "")
        self.write("report-engine.yaml", "company: {logo: logo.svg}\ntemplates: look\n")

    def write(self, name, text, mode="w"):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (self.folder / name).open(mode, encoding="utf-8") as file:
            file.write(text)

    def build(self, *arguments, formats="json", **environment):
        return run("build", "cases", "--format", formats, *arguments, cwd=self.folder, **environment)

    def rebuilt(self, *arguments, **options):
        return int(re.search(r"(\d+) built", self.build(*arguments, **options).stderr)[1])

    def reports(self):
        files = (path for path in self.output.rglob("*.*") if path.is_file() and path.parent.name != ".report-engine")
        return {path.relative_to(self.output).as_posix(): path.read_bytes() for path in files if path.stem != "index"}

    def index(self):
        rows = (self.output / "index.html").read_text("utf-8").split("<tr>")[2:]
        return [" ".join(re.sub(r"<[^>]*>|&nbsp;", " ", row).split()) for row in rows]


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path / "project")
