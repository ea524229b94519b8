import shutil

import pytest

from tests.app.running import running
from tests.browser import chromium, watched_page
from tests.support import CASES


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    """On a project with the examples' settings and one of them. A test that writes makes a case of its own."""
    folder = tmp_path_factory.mktemp("around") / "project"
    for name in "report-engine.yaml", "logo.svg", "cam-roller/weak-spring.yaml":
        (folder / name).parent.mkdir(exist_ok=True)
        shutil.copy(CASES / name, folder / name)
    with running(folder) as started:
        yield started


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture
def page(browser):
    with watched_page(browser) as (opened, requests, errors):
        yield opened
        # A test may end its own app while the page still loads a font.
        assert [error for error in errors if "net::ERR_" not in error] == []
        assert [address for address in requests if not address.startswith(("http://127.0.0.1:", "blob:"))] == []


@pytest.fixture
def opened(app, page, request):
    """Opens a new case with this content, and gives its file."""

    def open_case(content, language="en"):
        path = app.folder / f"{request.node.originalname[:40]}.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        page.goto(app.page_of(path.name, language))
        page.wait_for_selector("#form .field")
        return path

    return open_case
