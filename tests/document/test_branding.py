import base64
import io

import pypdf
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image

import report_engine
from report_engine.document.colours import legible
from report_engine.document.text.wording import load_wording
from report_engine.inputs.messages import entries_in
from report_engine.resources import beside_the_code
from tests.support import calculated, example, run, write_case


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


def test_one_file_of_a_company_overrides_the_words_of_a_method_and_of_the_drive_train(tmp_path):
    files = beside_the_code("wording.yaml")
    shipped = {key: texts for file in files for key, texts in entries_in(file).items()}
    assert {"worm", "drivetrain"} <= {folder for file in files for folder in file.parts}
    write_case(tmp_path / "wording/a.yaml", {key: {"de": "Eigener Text"} for key in shipped})
    german, english = load_wording("de", tmp_path), load_wording("en", tmp_path)
    assert {german[key] for key in shipped} == {"Eigener Text"}
    assert english["method.worm-gearbox"] == shipped["method.worm-gearbox"]["en"]


def test_a_fault_in_a_wording_file_is_named_with_its_line(render):
    with pytest.raises(report_engine.InputError, match=r"own.yaml:2: is indented with a tab"):
        render({"own/wording/own.yaml": "report.kind:\n\tde: Prüfung\n"})


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("\n{{ report.__class__.__mro__ }}", r"notes.html:2: .*unsafe"),
        ("{{ t.__globals__['localizer'] }}", "unsafe"),
        ("{% include '../report-engine.yaml' %}", "no template"),
        ("\n\n{% if %}", r"notes.html:3: is not a valid template"),
        ("{{ reprot.title }}", "reprot"),
    ],
)
def test_a_faulty_or_prying_template_gets_an_error(render, template, message):
    with pytest.raises(report_engine.InputError, match=message):
        render({"own/notes.html": template})


@pytest.mark.parametrize(
    ("file", "content", "english", "german", "french"),
    [
        ("notes.html", "{% if %}", "is not a valid template: ", "keine gültige Vorlage", "pas un modèle valide"),
        ("notes.html", "{{ 1 // 0 }}", "fails: ZeroDivisionError: ", "nicht ausfüllen", "ne peut pas être rempli"),
        ("notes.html", "{% include 'x' %}", "there is no template 'x'", "keine Vorlage „x“", "pas de modèle"),
        ("wording/a.yaml", "- a", "wanted keys, each with", "Schlüssel, jeder mit", "des clés, chacune"),
        ("wording/a.yaml", "report.kind: a", "wanted its text under", "der Text unter", "le texte sous"),
        ("wording/a.yaml", "report.kind: {de: '{a}'}", "has {a}, but nothing", "Platzhalter {a}", "champ {a}"),
    ],
)
def test_a_fault_in_the_templates_is_told_in_three_languages(render, file, content, english, german, french):
    with pytest.raises(report_engine.InputError) as refused:
        render({f"own/{file}": content})
    [problem] = refused.value.problems
    assert english in problem.message
    assert german in problem.message.told_in("de") and french in problem.message.told_in("fr")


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


def font(family, characters, embedding=0):
    """Each of its glyphs is a triangle."""
    pen, names = TTGlyphPen(None), [".notdef", *(f"g{ord(character)}" for character in characters)]
    pen.moveTo((100, 0))
    pen.lineTo((500, 700))
    pen.lineTo((900, 0))
    pen.closePath()
    builder, content = FontBuilder(1000), io.BytesIO()
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1000, 100)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": family, "styleName": "Regular"})
    builder.setupOS2(fsType=embedding, usWeightClass=400)
    builder.setupPost()
    builder.save(content)
    return content.getvalue()


def first_page(pdf):
    page = pypdf.PdfReader(io.BytesIO(pdf)).pages[0]
    return page, " ".join(entry.get_object()["/BaseFont"] for entry in page["/Resources"]["/Font"].values())


def test_a_further_font_prints_what_ours_lack_and_can_be_the_companys_face(render):
    files = {
        "han.ttf": font("Han", "株式"),
        "face.ttf": font("Acme", "Rührwek"),
        "own/custom.css": "h1 { font-family: Acme }",
    }
    settings = "templates: own\nfonts: [han.ttf, face.ttf]\ncompany: {name: 株式}"
    page, fonts = first_page(render(files, settings, "pdf"))
    assert "株式" in page.extract_text() and "+Han" in fonts and "+Acme" in fonts
    html = render({}, settings).decode()
    assert 'font-family: "Acme"' in html and "unicode-range: U+5F0F, U+682A" in html


def test_the_warning_about_a_missing_glyph_names_the_setting(tmp_path):
    unit = {"ratio": 30, "rated_torque": "900 Nm", "designation": "減速 30"}  # it is also drawn in a plot
    case = write_case(tmp_path / "case.yaml", example("worm-gearbox/mixer", {"gearbox": unit, "report.title": "🛠"}))
    done = run("build", case, "-o", tmp_path, "--format", "pdf")
    assert done.returncode == 0 and "U+6E1B, U+901F, U+1F6E0; list a font that has them under 'fonts'" in done.stderr


@pytest.mark.parametrize(
    ("content", "message"), [(b"text", "is no font"), (font("A", "a", 2), "licence")], ids=["text", "licence"]
)
def test_a_font_that_cannot_be_embedded_is_an_error(render, content, message):
    with pytest.raises(report_engine.InputError, match=f"fonts.0: 'a.ttf': .*{message}"):
        render({"a.ttf": content}, "fonts: a.ttf")


@pytest.mark.parametrize(("settings", "points"), [("", (595, 842)), ("paper: letter", (612, 792))])
def test_the_paper(render, settings, points):
    page, _ = first_page(render({}, settings, "pdf"))
    assert (round(page.mediabox.width), round(page.mediabox.height)) == points


def test_a_cmyk_colour_in_a_style_sheet_prints_in_rgb(render):
    page, _ = first_page(render({"own/custom.css": "h1 { color: device-cmyk(0 100% 1 0.2) }"}, format="pdf"))
    assert b"0.8 0 0 rg" in page.get_contents().get_data() and b"CMYK" not in page.get_contents().get_data()


def test_a_template_cannot_bring_cmyk_into_the_pdf(render):
    picture = io.BytesIO()
    Image.new("CMYK", (9, 9)).save(picture, "JPEG")
    for template in (
        f'<img src="data:image/jpeg;base64,{base64.b64encode(picture.getvalue()).decode()}">',
        '<p style="--k: 1; color: device-cmyk(0 0 0 var(--k))">a</p>',
    ):
        with pytest.raises(report_engine.InputError, match="the PDF/A is in RGB"):
            render({"own/selection.html": template}, format="pdf")
