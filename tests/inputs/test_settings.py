"""`report-engine.yaml` and the logo that it names."""

import base64
import io

import pytest
from PIL import Image

from tests.inputs.reading import TABLE, WORM, loaded, places, problems

SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'


def settle(folder, text, encoding="utf-8"):
    (folder / "report-engine.yaml").write_text(text, encoding=encoding)


def picture(mode, form):
    content = io.BytesIO()
    Image.new(mode, (4, 4)).save(content, form)
    return content.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_nearest_settings_fill_in_what_the_case_leaves_open(tmp_path, encoding):
    folder = tmp_path / "company/project"
    folder.mkdir(parents=True)
    settle(tmp_path, "language: en\n")
    settle(folder.parent, "Language: FR\ndecimal: comma\nauthor: Müller\n", encoding)
    case = loaded(folder, TABLE, "life=20.000 h").case
    assert (case.language, case.report.author, case.life) == ("fr", "Müller", 72e6)
    case = loaded(folder, TABLE, "life=20.000 h", "decimal=point", "language=de", "report.author=Roux").case
    assert (case.language, case.report.author, case.life) == ("de", "Roux", 72e3)


@pytest.mark.parametrize(("typed", "colour"), [("'#1F4E79'", "#1f4e79"), ("'#abc'", "#aabbcc"), ("Navy", "#000080")])
def test_colours(tmp_path, typed, colour):
    settle(tmp_path, f"company:\n  colour: {typed}\n")
    assert loaded(tmp_path, TABLE).origin.settings.look.company.colour == colour


def test_one_run_lists_the_errors_of_case_and_settings(tmp_path):
    settle(
        tmp_path, "company:\n  colour: #1f4e79\n  logo: gone.svg\nlanguage: it\ntemplates: gone\ncatalogs: {cf3: a}\n"
    )
    assert places(problems(tmp_path, TABLE.replace("20000 h", "20000"))) == [
        (11, "life"),
        (2, "company.colour"),
        (3, "company.logo"),
        (4, "language"),
        (5, "templates"),
        (6, "catalogs.cf3"),
    ]


def test_the_companys_catalogue_is_read_with_the_companys_decimal(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/worm.csv").write_text("designation;ratio;rated_torque [kNm]\nW;40;1.200\n")
    settle(tmp_path, "decimal: point\ncatalogs:\n  worm-gearbox: data\\worm.csv\n")
    [supply] = loaded(tmp_path, WORM, "decimal=comma").supplies.values()
    assert [unit.rated_torque for unit in supply.catalog] == [1200]


@pytest.mark.parametrize(
    ("content", "media_type"),
    [(SVG.format('<use href="#a"/>').encode(), "svg+xml"), (picture("RGB", "PNG"), "png")],
    ids=["svg", "png"],
)
def test_a_logo_is_embedded(tmp_path, content, media_type):
    (tmp_path / "logo").write_bytes(content)
    settle(tmp_path, "company: {logo: logo}\n")
    address = f"data:image/{media_type};base64,{base64.b64encode(content).decode()}"
    assert loaded(tmp_path, TABLE).origin.settings.look.logo == address


BAD_LOGOS = {
    "text": (b"a letter", "neither a PNG nor"),
    "cut off": (picture("RGB", "PNG")[:45], "cannot be used"),
    "link": (SVG.format('<image href="other.png"/>').encode(), "refers to another file"),
    "import": (SVG.format("<style>@import 'other.css';</style>").encode(), "refers to another file"),
    "entity": (b'<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG.format("&a;").encode(), "plain SVG"),
}


@pytest.mark.parametrize(("content", "message"), BAD_LOGOS.values(), ids=BAD_LOGOS)
def test_a_logo_that_would_not_print_is_an_error(tmp_path, monkeypatch, content, message):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after the first PDF
    (tmp_path / "logo").write_bytes(content)
    settle(tmp_path, "company: {logo: logo}\n")
    [problem] = problems(tmp_path, TABLE)
    assert problem.key == "company.logo"
    assert message in problem.message
