"""The preview serves one report and its PDF."""

import asyncio
import re
import secrets
import time

from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.routing import Route

from ..document.html.templates import render
from ..document.text.localizer import Localizer
from ..inputs.errors import InputError
from ..webserver import REPORT_POLICY, as_file
from .watch import State, Watch

_EMPTY_PAGE = (
    '<!DOCTYPE html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><body></body></html>'
)
_OWN_POLICY = re.compile(r'<meta http-equiv="Content-Security-Policy"[^>]*>')
_LONGEST_WAIT, _POLL_SECONDS = 25, 0.01


def preview_of(watch: Watch) -> Starlette:
    nonce, localizer = secrets.token_hex(16), Localizer("en")
    policy = {"Content-Security-Policy": f"{REPORT_POLICY}; connect-src 'self'; script-src 'nonce-{nonce}'"}

    def page(state: State) -> Response:
        """Give the report with the preview's own bar and script at the top of its body."""
        context = {"version": state.version, "problems": state.problems, "nonce": nonce}
        overlay = render("preview.html", None, localizer, has_report=bool(state.html), **context)
        html = _OWN_POLICY.sub("", state.html or _EMPTY_PAGE, 1)
        body = re.search(r"<body[^>]*>", html)
        place = body.end() if body else len(html)
        return HTMLResponse((html[:place] + overlay + html[place:]).encode(errors="replace"), headers=policy)

    async def report(request: Request) -> Response:
        """Give the page at once, or with `?after=VERSION` as soon as there is another version."""
        if not request.url.query:
            return page(watch.state)
        if not (waiting := re.fullmatch(r"after=([0-9]{1,9})", request.url.query)):
            return _nothing_else(request)
        end = time.monotonic() + _LONGEST_WAIT
        while watch.state.version == int(waiting[1]):
            if time.monotonic() > end:
                return Response(status_code=204)
            await asyncio.sleep(_POLL_SECONDS)
        return page(watch.state)

    def pdf(request: Request) -> Response:
        try:
            return as_file(watch.pdf(), "application/pdf", f"{watch.name}.pdf", "inline")
        except InputError as error:
            return PlainTextResponse(str(error).encode(errors="replace"), 409)

    return Starlette(routes=[Route("/", report), Route("/report.pdf", pdf), Route("/{other:path}", _nothing_else)])


def _nothing_else(request: Request) -> Response:
    return PlainTextResponse("The preview serves its report and nothing else.", 404)
