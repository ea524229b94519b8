import io

import pypdf
import pytest
from PIL import Image

import report_engine
from report_engine.document.colours import legible
from tests.support import calculated, example, write_case


@pytest.fixture
def render(tmp_path):
    def render(files, settings="templates: own", format="html"):
        for name, content in ({"report-engine.yaml": settings, "own/.keep": ""} | files).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        case = write_case(tmp_path / "cases/case.yaml", example("worm-gearbox/mixer"))
        return report_engine.render(calculated(case), format)

    return render


def test_name_address_logo_and_colour(render):
    logo = io.BytesIO()
    Image.new("RGBA", (300, 40), "red").save(logo, "PNG")
    settings = "company: {name: Łódź SA, address: Weg 1, logo: logo.png, colour: '#7a1f5c'}"
    page = render({"logo.png": logo.getvalue()}, settings).decode()
    assert all(wanted in page for wanted in ("Łódź SA", "Weg 1", "data:image/png", "color: #7a1f5c"))
    first = pypdf.PdfReader(io.BytesIO(render({}, settings, "pdf"))).pages[0]
    assert [image.image.size for image in first.images] == [(300, 40)]
    image = first.images[0].indirect_reference.get_object()
    assert [part["/Interpolate"].value for part in (image, image["/SMask"])] == [False, False], "PDF/A forbids it"


def test_a_light_colour_is_darkened_for_text():
    assert legible("#1f4e79") == "#1f4e79"
    assert int(legible("#ffffff")[1:3], 16) <= 0x76, "#767676 is the lightest grey with a contrast of 4.5"


def test_templates_and_wording_are_overridden_file_by_file(render):
    wording = "report.kind:\n  de: Antriebsprüfung\n".encode("cp1252")
    page = render({"own/notes.html": "Für {{ report.customer }}", "own/wording/own.yaml": wording}).decode()
    assert "Für Musterwerk AG" in page and "Antriebsprüfung" in page and "Zahlenwert" in page


def test_a_fault_in_a_wording_file_is_named_with_its_line(render):
    with pytest.raises(report_engine.InputError, match=r"own.yaml:2: is indented with a tab"):
        render({"own/wording/own.yaml": "report.kind:\n\tde: Prüfung\n"})


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("\n{{ report.__class__.__mro__ }}", r"notes.html:2: .*unsafe"),
        ("{{ t.__globals__['voice'] }}", "unsafe"),
        ("{% include '../report-engine.yaml' %}", "no template"),
        ("\n\n{% if %}", r"notes.html:3: is not a valid template"),
        ("{{ reprot.title }}", "reprot"),
    ],
)
def test_a_faulty_or_prying_template_gets_an_error(render, template, message):
    with pytest.raises(report_engine.InputError, match=message):
        render({"own/notes.html": template})


@pytest.mark.parametrize("template", ['<img src="{}">', '<link rel="stylesheet" href="{}">'])
@pytest.mark.parametrize("relative", [True, False])
def test_a_template_cannot_make_the_pdf_read_a_file(render, tmp_path, template, relative):
    address = "other.svg" if relative else (tmp_path / "other.svg").as_uri()
    files = {"other.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>', "own/notes.html": template.format(address)}
    with pytest.raises(report_engine.InputError, match="fetches nothing"):
        render(files, format="pdf")


def test_a_missing_logo_is_an_error(render):
    with pytest.raises(report_engine.InputError, match=r"company.logo: 'gone.png'"):
        render({}, "company: {logo: gone.png}")
