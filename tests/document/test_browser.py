import pytest

from tests.browser import chromium, watched_page
from tests.support import CASES, ONE_PER_METHOD, example, run, write_case

LONG = "Überlängenbezeichnung" * 5


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def output(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    changes = {"report.title": LONG, "report.customer": LONG, "load.bodies.0.name": LONG, "variants.0.name": LONG}
    write_case(folder / "cases/long.yaml", example("cam-indexer/chain-conveyor", changes))
    others = [*ONE_PER_METHOD[1:], CASES / "cam-indexer/swing-arm.yaml"]
    assert run("build", folder / "cases", *others, "--format", "html", "-o", folder).returncode == 0
    return folder


@pytest.mark.parametrize("width", [390, 800, 1500])
def test_no_request_no_error_and_no_sideways_scrolling(browser, output, width):
    files = sorted(output.glob("*.html"))
    assert len(files) == 7
    for file in files:
        with watched_page(browser, width) as (page, requests, errors):
            page.goto(file.as_uri())
            assert page.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)") <= width, file
            assert (requests, errors) == ([file.as_uri()], [])


def test_a_check_leads_to_its_step_and_a_symbol_explains_itself(browser, output):
    with watched_page(browser) as (page, _, _):
        page.goto((output / "swing-arm.html").as_uri())
        page.click(".checks a:text('Spitzenmoment')")
        assert "Spitzenmoment am Abtrieb" in page.inner_text(":target")
        assert page.locator(":target var").nth(1).get_attribute("title") == "Torsionsfaktor"
        page.emulate_media(media="print")
        assert not page.is_visible("nav")
