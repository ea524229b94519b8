"""The dialog for a maker's catalogue makes these requests."""

import contextlib
from typing import Any

from pydantic import BaseModel

from ...batch.starters import relative
from ...framework.slots import Slot
from ...inputs.errors import quoted, refusal
from ...inputs.messages import Message
from ...inputs.spreadsheets import is_workbook
from ...inputs.yaml.tree import fold
from ...methods import METHODS
from ...study.loading.method_finder import method_named
from ...study.loading.supplies import Origin
from ..form.column_mapping import MakersTable, Matching
from ..project.company import change_settings
from ..project.edits import Edit
from ..project.new_cases import stored, table_suffix
from .views import Visit


class Mapping(BaseModel):
    name: str
    kind: str = ""
    case: str | None = None
    method: str = ""
    """The method is spelled as in the case."""
    decimal: str = ""
    sheet: str = ""
    encoding: str = ""
    columns: dict[str, Matching] = {}


class Keeping(Mapping):
    path: list[int | str] | None = None
    """This is the path of the case's key. Without one, the catalogue goes into the settings."""


class Dropping(BaseModel):
    kind: str
    file: str


def slots_in(origin: Origin, *further: str) -> dict[str, Slot]:
    """Give the methods' slots by the name of their catalogue. A method with faults has none."""
    slots: dict[str, Slot] = {}
    for name in *METHODS, *origin.settings.methods, *filter(None, further):
        with contextlib.suppress(ValueError):
            slots |= {slot.kind: slot for slot in method_named(name, origin).slots if not slot.path}
    return slots


def _table(visit: Visit, sent: Mapping) -> MakersTable:
    origin = visit.project.origin(visit.project.case(sent.case) if sent.case else None)
    if not (slot := slots_in(origin, sent.method).get(sent.kind)):
        raise refusal("", Message("request.no_catalog", kind=quoted(sent.kind)))
    decimal = fold(sent.decimal) if fold(sent.decimal) in ("comma", "point") else origin.settings.decimal
    encoding = sent.encoding or origin.settings.encoding
    return MakersTable(visit.upload, sent.name, slot.ratings, sent.sheet, encoding, decimal)


def match(visit: Visit, sent: Mapping) -> dict[str, Any]:
    slots = slots_in(visit.project.origin())
    kinds = {kind: visit.words.plain(slot.title) for kind, slot in slots.items()}
    table = _table(visit, sent) if sent.kind else None
    view = table.view(sent.columns, visit.words) if table else None
    context = {"sent": sent, "kinds": kinds, "table": table, "view": view, "is_workbook": is_workbook(visit.upload)}
    return {"html": visit.render("catalog.html", **context)}


def keep(visit: Visit, sent: Keeping) -> dict[str, Any]:
    """Store the file. For a case, give the edits, which the page then saves."""
    project, table = visit.project, _table(visit, sent)
    columns = table.mapped(sent.columns)
    table.read(columns)
    file = stored(project, project.root / "catalogs", sent.name, visit.upload, table_suffix(visit.upload))
    if sent.case and sent.path:
        entry = table.entry(columns, relative(file, project.case(sent.case)), sent.encoding)
        return {"edits": [Edit(do="list_file", path=sent.path, value=entry).model_dump()]}
    entry = table.entry(columns, project.name_of(file), sent.encoding)
    change_settings(project, [Edit(do="list_file", path=["catalogs", sent.kind], value=entry)])
    return {"edits": []}


def drop(visit: Visit, sent: Dropping) -> dict[str, Any]:
    """Take a catalogue out of the settings. Its file stays."""
    change_settings(visit.project, [Edit(do="unlist_file", path=["catalogs", sent.kind], value=sent.file)])
    return {"go": visit.link()}
