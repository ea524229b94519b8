"""A machine's rebuild lays out only what has changed, and gives the bytes of a full build."""

import datetime
import io
import os

import pytest
from pypdf import PdfReader

from report_engine.batch import kept_parts
from report_engine.batch.kept_parts import read_kept, save_kept
from report_engine.batch.outputs import Order, make
from report_engine.document.figures.plots import Plot
from report_engine.document.pdf import section_queue
from report_engine.study.options import Options
from tests.support import example, run, write_case


@pytest.fixture(autouse=True)
def own_secret(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


class Machine:
    """Two mixers, and a count of the parts that a build lays out and of the plots that it draws."""

    def __init__(self, folder, monkeypatch):
        self.folder, self.laid_out, self.drawn = folder, [], []
        self.change("first")
        self.change("second", {"load.torque": "120 Nm"})
        (folder / "look/wording").mkdir(parents=True)
        (folder / "report-engine.yaml").write_text("templates: look")
        self.case = write_case(
            folder / "m.yaml", {"method": "machine", "parts": {"a": "first.yaml", "b": "second.yaml"}}
        )
        in_a_press, draw = section_queue.in_a_press, Plot._draw
        monkeypatch.setattr(section_queue, "in_a_press", lambda *job: self.laid_out.append(job) or in_a_press(*job))
        monkeypatch.setattr(Plot, "_draw", lambda plot: self.drawn.append(plot) or draw(plot))

    def change(self, part, changes=None):
        write_case(self.folder / f"{part}.yaml", example("worm-gearbox/mixer", changes))

    def build(self, afresh=False):
        self.laid_out.clear()
        self.drawn.clear()
        order = Order(self.case, ("pdf", "html"), Options(), datetime.date(2026, 1, 1), self.folder / "m.parts", afresh)
        made = make(order, presses=2)
        assert made.problems == []
        return made.files


@pytest.fixture
def machine(tmp_path, monkeypatch):
    return Machine(tmp_path, monkeypatch)


def pages(files):
    return [page.extract_text() for page in PdfReader(io.BytesIO(files["pdf"])).pages]


def test_only_the_changed_part_is_laid_out_and_drawn(machine):
    before = machine.build()
    all_plots = len(machine.drawn)
    machine.change("first", {"load.torque": "181 Nm"})
    rebuilt = machine.build()
    assert len(machine.laid_out) == 1 and 0 < len(machine.drawn) < all_plots
    assert rebuilt == machine.build(afresh=True) != before and len(machine.laid_out) == 2


def test_the_page_numbers_move_when_a_part_grows(machine):
    before = machine.build()
    machine.change("first", {"report.notes": "A line.\n" * 70})
    rebuilt = machine.build()
    assert len(machine.laid_out) == 1 and len(pages(rebuilt)) > len(pages(before))
    assert all(f"Seite {number} von {len(pages(rebuilt))}" in text for number, text in enumerate(pages(rebuilt), 1))
    assert rebuilt == machine.build(afresh=True)


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("look/custom.css", "td { color: green }"),
        ("look/wording/own.yaml", "report.axis: {de: '{symbol} [{unit}]'}"),
        ("report-engine.yaml", "templates: look\ncompany: {colour: '#802020'}"),
    ],
    ids=["styles", "a plot's words", "colour"],
)
def test_a_changed_look_reaches_every_part(machine, file, text):
    before = machine.build()
    (machine.folder / file).write_text(text)
    rebuilt = machine.build()
    assert len(machine.laid_out) == 2 and rebuilt == machine.build(afresh=True) != before


def test_another_pango_lays_out_every_part(machine, monkeypatch):
    machine.build()
    monkeypatch.setattr(section_queue, "library_versions", lambda: "another")
    machine.build()
    assert len(machine.laid_out) == 2


def test_the_command_keeps_one_file_that_does_not_grow(machine):
    sizes = []
    for torque in "181 Nm", "182 Nm":
        machine.change("first", {"load.torque": torque})
        assert run("build", "m.yaml", cwd=machine.folder).returncode == 0
        [kept] = machine.folder.glob("output/.report-engine/*.parts")
        sizes.append(kept.stat().st_size)
    run("build", "m.yaml", "-o", "full", "-j", 1, cwd=machine.folder)
    assert (machine.folder / "output/m.pdf").read_bytes() == (machine.folder / "full/m.pdf").read_bytes()
    assert sizes[1] == pytest.approx(sizes[0], rel=0.05)


@pytest.fixture
def kept(tmp_path):
    save_kept(tmp_path / "a.parts", {"key": "fail"})
    assert read_kept(tmp_path / "a.parts") == {"key": "fail"}
    return tmp_path / "a.parts"


@pytest.mark.parametrize(
    "harm",
    [lambda content: content.replace(b"fail", b"pass"), lambda content: content[:-3], lambda content: b""],
    ids=["altered", "cut", "emptied"],
)
def test_a_harmed_file_counts_as_empty(kept, harm):
    kept.write_bytes(harm(kept.read_bytes()))
    assert read_kept(kept) == {}


def test_so_does_that_of_another_user(kept, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "other"))
    assert read_kept(kept) == {}


def test_so_does_that_of_another_program(kept, monkeypatch):
    monkeypatch.setattr(kept_parts, "program_digest", lambda: "another")
    assert read_kept(kept) == {}


def test_without_a_place_for_the_secret_nothing_is_kept(kept, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(kept))
    save_kept(tmp_path / "b.parts", {"key": "text"})
    assert read_kept(kept) == {} and not (tmp_path / "b.parts").exists()


def test_the_oldest_files_make_room(kept, tmp_path, monkeypatch):
    monkeypatch.setattr(kept_parts, "MOST_BYTES", 2 * kept.stat().st_size)
    os.utime(kept, (0, 0))
    for name in "bc":
        save_kept(tmp_path / f"{name}.parts", {"key": "fail"})
    assert sorted(file.stem for file in tmp_path.glob("*.parts")) == ["b", "c"]
