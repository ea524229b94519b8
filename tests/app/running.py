"""The app in a process of its own, and ways to ask it."""

import base64
import http.client
import json
import os
import signal
import subprocess
from contextlib import contextmanager
from urllib.parse import parse_qs, urlencode, urlsplit

from playwright.sync_api import expect

from tests.support import command

expect.set_options(timeout=30_000)


class Running:
    def __init__(self, folder, address):
        self.folder, self.address = folder, address
        self.host, self.token = urlsplit(address).netloc, parse_qs(urlsplit(address).query)["token"][0]

    def request(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection(self.host)
        connection.request(method, path, body, headers)
        with connection.getresponse() as response:
            answer = response.status, response.read()
        connection.close()
        return answer

    def ask(self, action, upload=None, told_in="en", **message):
        query = {"language": told_in} | ({} if upload is None else {"message": json.dumps(message)})
        body = json.dumps(message) if upload is None else upload
        return json.loads(self.request("POST", f"/{self.token}/{action}?{urlencode(query)}", body)[1])

    def draft(self, case, *edits):
        return draft_of(self.folder, case, *edits)

    def page_of(self, case, language="en"):
        return f"http://{self.host}/?{urlencode({'token': self.token, 'case': case, 'lang': language})}"


def draft_of(folder, case, *edits):
    return {"case": case, "opened": base64.b64encode((folder / case).read_bytes()).decode(), "edits": edits}


@contextmanager
def running(folder, *arguments, **environment):
    started = command("app", *(arguments or [folder]), "--no-browser")
    with subprocess.Popen(started, stdout=subprocess.PIPE, text=True, env=os.environ | environment) as server:
        try:
            yield Running(folder, server.stdout.readline().strip())
        finally:
            server.send_signal(signal.SIGINT)
    assert server.returncode == 0


def control(page, name):
    """With the folds around it opened, as a user would."""
    found = page.locator(f'#form [name="{name}"]')
    return unfolded(found)


def unfolded(element):
    element.wait_for(state="attached")
    while (closed := element.locator("xpath=ancestor::details[not(@open)]/summary")).count():
        closed.first.click()
    return element


def enter(page, name, text):
    found = control(page, name)
    if found.evaluate("element => element.tagName") == "SELECT":
        found.select_option(text)
    else:
        found.fill(text)


def saved(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("saved")


def drop(page, name, content, on="body"):
    script = """([name, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(content), (sign) => sign.charCodeAt(0))], name));
        return transfer;
    }"""
    transfer = page.evaluate_handle(script, [name, base64.b64encode(content).decode()])
    page.dispatch_event(on, "drop", {"dataTransfer": transfer})
