import shutil

import pytest

import report_engine
from tests.support import CASES, calculated, example, run


def test_the_same_bytes_whatever_the_surroundings(tmp_path):
    names = ["cam-indexer/chain-conveyor.yaml", "cam-roller/slide.yaml"]
    here, there = tmp_path / "here", tmp_path / "wö anders/tiefer"
    for folder in here, there:
        shutil.copytree(CASES, folder / "cases")
    (there / "fonts.conf").write_text("<fontconfig/>")
    run("build", *(f"cases/{name}" for name in names), "-j", 1, cwd=here, PYTHONHASHSEED="1", TZ="UTC")
    elsewhere = {"TZ": "Pacific/Kiritimati", "LC_ALL": "C", "FONTCONFIG_FILE": str(there / "fonts.conf")}
    run("build", *(there / "cases" / name for name in names[::-1]), "-j", 2, cwd=there, PYTHONHASHSEED="2", **elsewhere)
    first, second = ({file.name: file.read_bytes() for file in folder.glob("output/[!.]*")} for folder in (here, there))
    assert len(first) == 6
    assert [name for name in first if first[name] != second[name]] == []
    assert report_engine.render(calculated(CASES / names[1])) == first["slide.pdf"]


@pytest.mark.parametrize(
    ("date", "epoch", "shown"),
    [("1.2.2027", "0", "1. Februar 2027"), (None, "1797811200", "21. Dezember 2026"), (None, "", "")],
)
def test_no_clock_is_read(monkeypatch, date, epoch, shown):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
    page = report_engine.render(calculated(example("worm-gearbox/mixer", {"report.date": date})), "html").decode()
    assert f"<small>Datum</small>{shown}</td>" in page
