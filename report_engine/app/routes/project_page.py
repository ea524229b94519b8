"""The project's page makes these requests. An upload becomes a file of the project."""

from typing import Any

from pydantic import BaseModel

from ...archive.reader import archive_in
from ...batch.starters import relative
from ...inputs.files import read_bytes
from ...inputs.yaml.tree import MAX_BYTES
from ..project import new_cases
from ..project.company import Details, set_company
from .views import Visit


class New(BaseModel):
    method: str
    title: str = ""
    start: str = "starter"


class Copy(BaseModel):
    case: str
    title: str = ""


class Upload(BaseModel):
    name: str


class ForCase(Upload):
    case: str


def company(visit: Visit, sent: Details) -> dict[str, Any]:
    set_company(visit.project, sent, visit.upload)
    return {"go": visit.link()}


def new(visit: Visit, sent: New) -> dict[str, Any]:
    project, language = visit.project, visit.words.language
    path = new_cases.new_case(project, sent.method, sent.title.strip(), language, sent.start == "empty")
    return visit.to_new_case(path)


def duplicate(visit: Visit, sent: Copy) -> dict[str, Any]:
    project, case = visit.project, visit.project.case(sent.case)
    path = new_cases.copy_of(project, case, read_bytes(case, MAX_BYTES, "case"), sent.title.strip())
    return visit.to_new_case(path)


def archive(visit: Visit, sent: Upload) -> dict[str, Any]:
    case, findings = new_cases.recovered(visit.project, sent.name, visit.upload)
    said = visit.words("app.differs" if findings else "app.verified", file=sent.name).unescape()
    message = {"text": "\n".join([said, *map(visit.told, findings[:12])]), "is_fault": bool(findings)}
    return visit.to_new_case(case) | {"message": message}


def trace(visit: Visit, sent: ForCase) -> dict[str, Any]:
    return _beside_the_case(visit, sent, "traces", new_cases.table_suffix(visit.upload))


def predecessor(visit: Visit, sent: ForCase) -> dict[str, Any]:
    archive_in(visit.upload, sent.name)
    return _beside_the_case(visit, sent, "archive", ".pdf")


def _beside_the_case(visit: Visit, sent: ForCase, folder: str, suffix: str) -> dict[str, Any]:
    project, case = visit.project, visit.project.case(sent.case)
    return {"file": relative(new_cases.stored(project, project.root / folder, sent.name, visit.upload, suffix), case)}
