import http.client
import shutil
import signal
import subprocess
from urllib.parse import urlsplit

import pytest

from tests.browser import chromium, watched_page
from tests.support import CASES, command


@pytest.fixture
def address(tmp_path):
    for name in "conveyor.yaml", "own-ratings.csv":
        shutil.copy(CASES / "worm-gearbox" / name, tmp_path)
    arguments = command("preview", "conveyor.yaml", "--no-browser")
    with subprocess.Popen(arguments, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as server:
        yield server.stdout.readline().strip()
        server.send_signal(signal.SIGINT)
    assert server.returncode == 0


def get(address, path, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as response:
        answer = response.status, response.read()
    connection.close()
    return answer


def test_it_serves_its_report_on_loopback_and_nothing_else(address):
    assert urlsplit(address).hostname == "127.0.0.1"
    assert "Gurtförderer".encode() in get(address, "/")[1]
    assert get(address, "/report.pdf")[1].startswith(b"%PDF-")
    assert [get(address, path)[0] for path in ("/conveyor.yaml", "/../own-ratings.csv", "/?after=x")] == [404] * 3
    assert get(address, "/", Host=f"other.example:{urlsplit(address).port}")[0] == 403


def test_the_page_follows_every_file_keeps_its_place_and_shows_errors(address, tmp_path):
    def edit(name, old, new):
        (tmp_path / "saving").write_text((tmp_path / name).read_text("utf-8").replace(old, new), "utf-8")
        (tmp_path / "saving").replace(tmp_path / name)  # a half-written file would show errors of its own

    with chromium() as browser, watched_page(browser) as (page, requests, errors):
        page.goto(address)
        page.evaluate("document.fonts.ready.then(() => scrollTo({top: 900, behavior: 'instant'}))")
        edit("conveyor.yaml", "Gurtförderer", "Steigband")
        page.wait_for_selector("h1:text('Steigband')")
        edit("own-ratings.csv", "Beispiel 75", "Muster 75")
        page.wait_for_selector(".verdict b:text('Muster 75-40')")
        (tmp_path / "report-engine.yaml").write_text("company: {name: Neue Firma}")
        page.wait_for_selector("header b:text('Neue Firma')")
        assert page.evaluate("scrollY") == 900
        assert page.get_attribute("#preview .pdf", "href") == "/report.pdf"

        edit("conveyor.yaml", "35 U/min", "35 <b>")
        assert "conveyor.yaml:10: load.speed: found '35 <b>'" in page.inner_text("#preview .errors")
        assert page.inner_text("h1") == "Steigband"
        assert get(address, "/report.pdf")[0] == 409
        edit("conveyor.yaml", "35 <b>", "35 rpm")
        page.wait_for_selector("#preview .errors", state="detached")
        assert errors == [] and all(request.startswith(address) for request in requests)
