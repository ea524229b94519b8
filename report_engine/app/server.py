"""These are the app's addresses. Nothing is served without the token."""

import json
import secrets
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.types import Receive, Scope, Send

from ..document.text import fonts
from ..inputs import spreadsheets
from ..inputs.assets.logos import MAX_LOGO_BYTES
from ..inputs.confinement import confined_to
from ..inputs.defaults import DEFAULT_LANGUAGE, LANGUAGES
from ..inputs.errors import InputError, Problem, collecting, refusal, stoppage
from ..inputs.files import MAX_PDF_BYTES, MAX_TRACE_BYTES, MEGABYTE
from ..inputs.locations import is_folder
from ..inputs.messages import Message
from ..memory import release
from ..methods import METHODS
from ..webserver import browsers_language, refused
from .project.company import Details
from .project.drafts import RejectedEditError, Sent
from .project.folder import ChangedOnDiskError, Project
from .routes import catalog_dialog, editor, pages, project_page
from .routes.views import Visit
from .words import HERE, words_in

_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; font-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_LONGEST_MESSAGE = 8 * MEGABYTE
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".ttf": "font/ttf"}


class _Action(NamedTuple):
    work: Callable[[Visit, Any], dict[str, Any] | Response]
    message: type[BaseModel]
    largest_upload: int | None = None
    """With this limit, the request's body is a file, and the message stands in the address."""


_ACTIONS = {
    "open": _Action(editor.open_case, editor.Opening),
    "calculate": _Action(editor.calculate, editor.Calculating),
    "candidates": _Action(editor.candidates, editor.Listing),
    "report": _Action(editor.report, Sent),
    "file": _Action(editor.file, editor.Printing),
    "save": _Action(editor.save, editor.Saving),
    "save-copy": _Action(editor.save_copy, Sent),
    "sweep": _Action(editor.sweep, editor.Sweeping),
    "paste": _Action(editor.paste, editor.Pasting),
    "new": _Action(project_page.new, project_page.New),
    "duplicate": _Action(project_page.duplicate, project_page.Copy),
    "company": _Action(project_page.company, Details, MAX_LOGO_BYTES),
    "archive": _Action(project_page.archive, project_page.Upload, MAX_PDF_BYTES),
    "predecessor": _Action(project_page.predecessor, project_page.ForCase, MAX_PDF_BYTES),
    "trace": _Action(project_page.trace, project_page.ForCase, MAX_TRACE_BYTES),
    "match-catalog": _Action(catalog_dialog.match, catalog_dialog.Mapping, spreadsheets.MAX_BYTES),
    "keep-catalog": _Action(catalog_dialog.keep, catalog_dialog.Keeping, spreadsheets.MAX_BYTES),
    "drop-catalog": _Action(catalog_dialog.drop, catalog_dialog.Dropping),
}


class App:
    """A page has the token in its query, and all that it loads has it as the first step of the path.

    There is no cookie: a browser would send that to every other port of this computer too.
    """

    def __init__(self, path: Path) -> None:
        if not is_folder(path) and not path.is_file():
            raise refusal(path, Message("project.no_folder"))
        self.project, self._token = Project(path if is_folder(path) else path.parent), secrets.token_urlsafe(24)
        case = None if is_folder(path) else self.project.name_of(self.project.folder / path.name)
        if case:
            self.project.case(case)
        self.first_page = Visit(self.project, self._token, words_in(DEFAULT_LANGUAGE)).link(case=case)
        self._files = {file.name: file for file in (*(HERE / "static").iterdir(), *(face.path for face in fonts.FACES))}
        below = [Route("/static/{name}", self._static), Route("/{action}", self._act, methods=["POST"])]
        self._routes = Starlette(routes=[Route("/", self._page), Mount(f"/{self._token}", routes=below)])
        # What is slow to load is loaded now, and not at the first keystroke.
        pages.pango_command()
        list(METHODS.values())

    @property
    def usual_port(self) -> int:
        """The browser keeps unsaved edits by address. On the same port they outlast a restart."""
        return 20_000 + zlib.crc32(bytes(self.project.root)) % 10_000

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        given = Request(scope).query_params.get("token", ""), scope["path"].lstrip("/").partition("/")[0]
        is_let_in = any(secrets.compare_digest(one.encode(errors="replace"), self._token.encode()) for one in given)
        with confined_to(self.project.root):
            answer = self._routes if is_let_in else refused(Request(scope), Message("request.no_token"), 403)
            await answer(scope, receive, send)

    def _static(self, request: Request) -> Response:
        if not (file := self._files.get(request.path_params["name"])):
            return refused(request, Message("request.no_file"), 404)
        kept = {"Cache-Control": "private, max-age=86400"}  # the token makes it a new address at each start
        return Response(file.read_bytes(), media_type=_MEDIA_TYPES[file.suffix], headers=kept)

    def _page(self, request: Request) -> Response:
        case, chosen = request.query_params.get("case"), _language(request.query_params.get("lang", ""))
        language = chosen or pages.language_of(self.project, case) or browsers_language(request) or DEFAULT_LANGUAGE
        visit, problems, page = Visit(self.project, self._token, words_in(language), chosen), list[Problem](), None
        with collecting(problems):
            page = pages.case_page(visit, case) if case else None
        status = 404 if problems else 200
        return HTMLResponse(page or pages.project_page(visit, problems), status, {"Content-Security-Policy": _POLICY})

    async def _act(self, request: Request) -> Response:
        if not (action := _ACTIONS.get(request.path_params["action"])):
            return refused(request, Message("request.no_action"), 404)
        query, limit = request.query_params, action.largest_upload or _LONGEST_MESSAGE
        words = words_in(_language(query.get("language", "")) or DEFAULT_LANGUAGE)
        if (body := await _body(request, limit)) is None:
            return JSONResponse({"error": words("app.too_large", limit=str(limit // MEGABYTE)).unescape()}, 413)
        try:
            message = action.message.model_validate_json(query.get("message", "") if action.largest_upload else body)
        except ValidationError as error:
            cause = Message("problems.foreign", text=error.errors()[0]["msg"])
            return JSONResponse({"error": words.told(Message("request.malformed", cause=cause))}, 400)
        visit = Visit(self.project, self._token, words, _language(query.get("lang", "")), body)
        answer = await run_in_threadpool(_answer, action, visit, message)
        answer.background = BackgroundTask(release)  # once the browser has its answer
        return answer


def _language(named: str) -> str | None:
    return named.lower() if named.lower() in LANGUAGES else None


async def _body(request: Request, limit: int) -> bytes | None:
    """Read a request's body, or give None if it is larger than the limit."""
    if int(request.headers.get("content-length", 0)) > limit:
        return None
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                return None
    except ClientDisconnect:
        return None
    return bytes(body)


def _first_of(error: InputError, visit: Visit) -> str:
    """Tell as many problems as the banner has room for."""
    return "\n".join(map(visit.told, error.problems[:12]))


def _answer(action: _Action, visit: Visit, message: BaseModel) -> Response:
    """What the user can mend is an answer like any other, and no fault of the request."""
    try:
        answer = action.work(visit, message)
    except ChangedOnDiskError as error:
        answer = {"error": visit.words.plain_of("app.changed_on_disk"), "is_conflict": True, "on_disk": error.digest}
    except RejectedEditError as error:
        answer = {"error": _first_of(error, visit), "is_rejected": True}
    except InputError as error:
        answer = {"error": _first_of(error, visit)}
    except Exception as error:
        told = visit.words.told(stoppage(error, Message("stoppage.request")))
        return JSONResponse({"error": told.encode(errors="replace").decode()}, 500)
    return answer if isinstance(answer, Response) else Response(json.dumps(answer), media_type="application/json")
