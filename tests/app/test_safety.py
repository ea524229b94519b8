"""Only its own pages may ask it, and it stays inside the project."""

import base64
import json

import pytest
from playwright.sync_api import expect

from tests.app.running import control, enter
from tests.support import CASES, ROTARY_TABLE, run

SECRET = "NOT-FOR-THE-APP"
MIXER = (CASES / "worm-gearbox/mixer.yaml").read_text("utf-8")


@pytest.fixture(scope="module")
def outside(app):
    around = app.folder.parent
    (around / "secret.yaml").write_text(MIXER.replace("method:", f"{SECRET}: 1\nmethod:"), "utf-8")
    (around / "secret.csv").write_text(f"designation,ratio,rated_torque\n{SECRET},30,9000 Nm\n")
    for suffix in ".yaml", ".csv":
        (app.folder / f"link{suffix}").symlink_to(around / f"secret{suffix}")
    (app.folder / "up").symlink_to(around)
    before = {path: path.read_bytes() for path in around.iterdir() if path.is_file()}
    yield around
    assert {path: path.read_bytes() for path in around.iterdir() if path != app.folder} == before


def test_nothing_is_served_without_the_token(app):
    assert app.host.startswith("127.0.0.1:") and len(app.token) > 30
    assert app.request("GET", f"/?token={app.token}")[0] == app.request("GET", f"/{app.token}/static/app.css")[0] == 200
    for path in "/", "/?token=", f"/?token={app.token[:-1]}", "/?token=%C3%A4", "/static/app.css", "/favicon.ico":
        assert app.request("GET", path)[0] == 403
    assert app.request("POST", "/open", "{}")[0] == 403


def test_other_hosts_and_origins_are_refused_even_with_the_token(app):
    port, path = app.host.partition(":")[2], f"/?token={app.token}"
    assert app.request("GET", path, Host=f"localhost:{port}")[0] == 200
    assert app.request("GET", path, Host=f"other.example:{port}")[0] == 403
    for origin in "http://other.example", "null", "http://127.0.0.1:1":
        assert app.request("POST", f"/{app.token}/open", "{}", Origin=origin)[0] == 403


@pytest.mark.parametrize(
    "name",
    [
        "../secret.yaml",
        "{around}/secret.yaml",
        "link.yaml",
        "up/secret.yaml",
        "up/new.yaml",
        "logo.svg",
        "report-engine.yaml",
        ".ci/new.yaml",
        "a\0.yaml",
    ],
)
def test_only_the_projects_cases_are_opened_and_saved(app, outside, name):
    name = name.format(around=outside)
    assert "error" in app.ask("open", case=name) and "error" in app.ask("duplicate", case=name)
    assert "error" in app.ask("save", case=name, opened=base64.b64encode(MIXER.encode()).decode(), expected=None)
    assert SECRET.lower().encode() not in app.request("GET", f"/?token={app.token}")[1].lower()


@pytest.mark.parametrize(
    "keys",
    [
        "catalog: ../secret.csv",
        "catalog: link.csv",
        "catalog: {file: up/secret.csv}",
        "method: ../secret.yaml",
        "report: {supersedes: ../secret.csv}",
        "method: machine\nparts: {a: link.yaml}",
    ],
)
def test_a_case_cannot_have_a_file_outside_read(app, outside, keys):
    base = (
        "method: worm-gearbox\n" * ("method" not in keys)
        + "load: {torque: 9 Nm, speed: 47 rpm}\nservice: {load_class: I, hours_per_day: 8}\n"
    )
    opened = base64.b64encode(f"{base * ('machine' not in keys)}{keys}\n".encode()).decode()
    answer = app.ask("calculate", case="new.yaml", opened=opened)
    assert answer["verdict"] is None and "outside the project folder" in answer["notes"]
    assert SECRET.lower() not in json.dumps(answer).lower()


@pytest.mark.parametrize("name", ["../../x.csv", "..\\..\\x.py", "/x.csv", "..", "CON.csv", "a\0b"])
def test_an_uploads_name_decides_nothing_but_a_files_stem(app, outside, name):
    stored = app.folder / app.ask("trace", b"t,n\n", name=name, case="new.yaml")["file"]
    assert (stored.parent, stored.suffix, stored.read_bytes()) == (app.folder / "traces", ".csv", b"t,n\n")


def test_an_upload_over_its_readers_limit_is_not_even_read(app):
    status, answer = app.request("POST", f"/{app.token}/match-catalog?language=en", **{"Content-Length": "50000001"})
    assert (status, json.loads(answer)["error"]) == (413, "The file is larger than the limit of 50 MB.")
    assert "is not a PDF" in app.ask("archive", b"method: cf2", name="a.pdf")["error"]
    assert app.request("POST", f"/{app.token}/save", "[")[0] == 400


def test_saving_keeps_a_link_and_the_files_mode(app):
    (app.folder / "private.yaml").write_text(MIXER, "utf-8")
    (app.folder / "private.yaml").chmod(0o600)
    (app.folder / "alias.yaml").symlink_to("private.yaml")
    edit = {"do": "set", "path": ["load", "speed"], "value": "33 rpm"}
    app.ask("save", **app.draft("alias.yaml", edit), expected=app.ask("open", case="alias.yaml")["digest"])
    assert (app.folder / "alias.yaml").is_symlink() and "33 rpm" in (app.folder / "private.yaml").read_text("utf-8")
    assert (app.folder / "private.yaml").stat().st_mode & 0o777 == 0o600


def test_users_text_stays_text(app, page, opened):
    text = """<img src=x onerror=alert(1)></script>"'{{ 7*7 }}"""
    opened(ROTARY_TABLE.read_bytes())
    for name in "report.title", "load.bodies.0.name", "gearbox":
        enter(page, name, text)
    expect(page.locator("#notes")).to_contain_text(text)
    expect(page.locator("#title")).to_have_text(text)
    enter(page, "gearbox", "")
    expect(page.frame_locator("#report").locator("h1")).to_have_text(text)
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("saved")
    page.reload()
    expect(control(page, "report.title")).to_have_value(text)
    page.click("a.back")
    expect(page.get_by_role("link", name=text)).to_be_visible()
    assert page.locator("img[src=x]").count() == 0


def test_a_folder_that_is_not_there_and_a_port_that_is_taken(app):
    assert "is no folder and no case" in run("app", app.folder / "nowhere").stderr
    done = run("app", app.folder, "--port", app.host.partition(":")[2], "--no-browser")
    assert done.returncode == 2 and "cannot listen" in done.stderr
