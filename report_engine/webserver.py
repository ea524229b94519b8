"""`app` and `preview` share this web server. It listens on loopback only, and answers only its own pages."""

import contextlib
import gc
import os
import socket
import threading
from collections.abc import Iterator
from urllib.parse import quote

import uvicorn
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from .inputs.defaults import LANGUAGES
from .inputs.errors import refusal
from .inputs.messages import Message

_HOSTS = ("127.0.0.1", "localhost")
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'none'"


def browsers_language(request: Request) -> str | None:
    """Give the first of the browser's languages that we speak."""
    accepted = (entry.strip()[:2].lower() for entry in request.headers.get("accept-language", "").split(","))
    return next((language for language in accepted if language in LANGUAGES), None)


def refused(request: Request, message: Message, status: int) -> Response:
    """Refuse a request that belongs to no page, in the browser's language."""
    return PlainTextResponse(message.told_in(browsers_language(request) or "en"), status)


class _OwnPagesOnly:
    """Another site can make a browser send requests here, under its own name for this address too."""

    def __init__(self, inner: ASGIApp, port: int) -> None:
        self._inner = inner
        self._hosts = {f"{host}:{port}" for host in _HOSTS} | set(_HOSTS if port == 80 else ())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(event: Event) -> None:
            if event["type"] == "http.response.start":
                for name, value in _HEADERS.items():
                    MutableHeaders(scope=event).setdefault(name, value)
            await send(event)

        request = Request(scope)
        headers = request.headers
        host = headers.get("host", "").lower()
        is_own = host in self._hosts and headers.get("origin", f"http://{host}").lower() == f"http://{host}"
        answer = self._inner if is_own else refused(request, Message("server.only_own_pages"), 403)
        await answer(scope, receive, with_headers)


def _listening(port: int, or_any: bool) -> socket.socket:
    try:
        return socket.create_server((_HOSTS[0], port))
    except OSError as error:
        if or_any and port:
            return _listening(0, or_any)
        cause = Message("problems.foreign", text=os.strerror(error.errno or 0))
        raise refusal("--port", Message("server.cannot_listen", port=port, cause=cause)) from None


@contextlib.contextmanager
def serving(application: ASGIApp, port: int, preferred: int = 0) -> Iterator[str]:
    """Serve in the background until Ctrl-C, and give the address. Port 0 is any free one, at best `preferred`."""
    listener = _listening(port or preferred, or_any=not port)
    # Without it, a small answer waits 40 ms for the acknowledgement of its header.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    port = listener.getsockname()[1]
    configuration = uvicorn.Config(
        _OwnPagesOnly(application, port),
        log_level="error",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
    )
    server = uvicorn.Server(configuration)
    thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
    gc.collect()
    gc.freeze()  # what is imported stays, so the collections between requests need not look through it
    thread.start()
    try:
        with contextlib.suppress(KeyboardInterrupt):
            yield f"http://{_HOSTS[0]}:{port}/"
    finally:
        server.should_exit = True
        thread.join(0.5)  # time for a save to finish


def as_file(content: bytes, media_type: str, name: str, disposition: str = "attachment") -> Response:
    named = f"{disposition}; filename*=UTF-8''{quote(name, safe='', errors='replace')}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": named})
