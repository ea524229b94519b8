"""The project's page: starting, listing, copying, archived PDFs and catalogues."""

import io

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect

from report_engine.methods import METHODS
from tests.app.running import drop, running
from tests.support import CASES, ROOT, calculated, run

CONVEYOR = "method: worm-gearbox\nload: {torque: 100 Nm, speed: 47 rpm}\nservice: {load_class: I, hours_per_day: 8}\n"


def test_an_empty_folder_becomes_a_project_that_the_commands_can_build(page, tmp_path):
    with running(tmp_path) as app:
        page.goto(f"{app.address}&lang=fr")
        page.fill('[name="company.name"]', "Atelier: Nº 1 #2")
        page.fill('[name="company.colour"]', "#aa3300")
        page.set_input_files('[name="company.logo"]', {"name": "l.png", "mimeType": "image/png", "buffer": b"none"})
        page.click("text=Créer le projet")
        expect(page.locator("[data-fault]")).to_contain_text("l.png")
        assert list(tmp_path.iterdir()) == []
        page.set_input_files('[name="company.logo"]', CASES / "logo.svg")
        page.click("text=Créer le projet")
        page.click("button:has-text('Nouveau cas')")
        page.fill("[name=title]", "../Convoyeur à bande")
        page.check("[value=worm-gearbox]")
        page.keyboard.press("Enter")
        expect(page.frame_locator("#report").locator("header b")).to_have_text("Atelier: Nº 1 #2")
    company = {"name": "Atelier: Nº 1 #2", "colour": "#aa3300", "logo": "logo.svg"}
    assert yaml.safe_load((tmp_path / "report-engine.yaml").read_bytes()) == {"company": company, "language": "fr"}
    assert (tmp_path / "Makefile").is_file() and (tmp_path / "cases/convoyeur-à-bande.yaml").is_file()
    assert run("check", "cases", cwd=tmp_path).returncode == 0


@pytest.mark.parametrize("method", METHODS)
def test_each_starter_is_calculated_as_it_is(app, method):
    app.ask("new", method=method, title=f"Start {method}")
    assert calculated(app.folder / f"start-{method}.yaml").verdict in ("pass", "warning")


def test_the_list_has_the_verdicts_and_a_copy_differs_in_its_title(app, page):
    (app.folder / "broken.yaml").write_text("method: cf2\nmotion: [")
    page.goto(f"{app.address}&lang=en")
    expect(page.locator('[data-case="broken.yaml"]')).to_contain_text("is not valid YAML")
    row = page.locator('[data-case="cam-roller/weak-spring.yaml"]')
    expect(row).to_contain_text("fail")
    row.get_by_text("Duplicate").click()
    page.fill("dialog [name=title]", "Second")
    page.keyboard.press("Enter")
    expect(page.locator("#title")).to_have_text("Second")
    original, copy = (
        (app.folder / "cam-roller" / name).read_text("utf-8") for name in ("weak-spring.yaml", "second.yaml")
    )
    assert copy == original.replace("Stößel mit Federrückstellung", "Second")


@pytest.mark.parametrize(
    "report", ["format-1/case.pdf", "machine-1/machine.pdf", "axis-1/axis.pdf", "superseding-1/revised.pdf"]
)
def test_a_dropped_pdf_opens_as_a_case(app, page, report):
    pdf = ROOT / "tests/archive" / report
    page.goto(f"{app.address}&lang=en")
    drop(page, pdf.name, pdf.read_bytes())
    archived = yaml.safe_load(pdf.with_suffix(".json").read_bytes())["verdict"]
    expect(page.locator("#verdict .verdict")).to_have_class(f"verdict {archived}")
    page.wait_for_selector("#paper:not([hidden]) #report-fault[hidden]", state="attached")


def test_a_makers_csv_is_matched_and_its_mapping_saved_with_the_case(app, page, opened):
    file = opened(CONVEYOR)
    drop(
        page, "Preisliste 2026.csv", "Artikel;Getriebe i;Mx;eta\nW 50;30;85,5;0,7\nW 63;30;160;0,72\n".encode("cp1252")
    )
    expect(page.locator("dialog .primary")).to_be_disabled()
    for name, heading in ("designation", "Artikel"), ("ratio", "Getriebe i"), ("rated_torque", "Mx"):
        page.select_option(f'[name="columns.{name}.from"]', heading)
    page.fill('[name="columns.rated_torque.unit"]', "Nm")
    expect(page.locator("[data-column=rated_torque] .read")).to_have_text("85.5 Nm · 160 Nm")
    page.click("dialog .primary")
    expect(page.locator("#verdict")).to_contain_text("W 63")
    expect(page.locator("#state")).to_have_text("saved")
    [entry] = yaml.safe_load(file.read_bytes())["catalog"]
    assert (entry["file"], entry["columns"]["rated_torque"]) == (
        "catalogs/Preisliste-2026.csv",
        {"from": "Mx", "unit": "Nm"},
    )
    assert calculated(file).selected == "W 63"


def test_a_workbook_becomes_the_projects_catalogue_and_is_taken_out_again(page, tmp_path):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, torque in ("900", 190), ("1400", 150):
        sheet = book.create_sheet(name)
        for row in ["Size", "i", "Rated torque [Nm]"], [63, 30, torque], [75, 30, 2 * torque]:
            sheet.append(row)
    book.save(content)
    (tmp_path / "conveyor.yaml").write_text(CONVEYOR)
    (tmp_path / "report-engine.yaml").write_text("# ours\nlanguage: en\n")
    with running(tmp_path) as app:
        page.goto(app.address)
        drop(page, "maker.xlsx", content.getvalue())
        page.select_option("[name=kind]", "worm-gearbox")
        page.select_option("[name=sheet]", "1400")
        expect(page.locator("dialog .cells")).to_contain_text("150")
        page.fill('[name="columns.designation.value"]', "W{Size}-{i}")
        expect(page.locator("[data-column=designation] .read")).to_have_text("W63-30 · W75-30")
        page.click("dialog .primary")
        expect(page.locator(".cases")).to_contain_text("W63-30")
        assert calculated(tmp_path / "conveyor.yaml").checks["torque"].limit.magnitude == 150
        page.click("text=Stop using it")
        expect(page.locator(".cases")).to_contain_text("DKM")
    assert (tmp_path / "report-engine.yaml").read_text().startswith("# ours\nlanguage: en\n")
