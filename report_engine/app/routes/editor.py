"""The page of a case makes these requests."""

import posixpath
from typing import Any, Literal

from pydantic import BaseModel, Field
from starlette.responses import Response

from ...archive.draft import compose, draft
from ...archive.report_pdf import print_draft
from ...batch.build import default_date
from ...batch.faults import contained
from ...cores import usable_cores
from ...inputs.errors import KeyPath, Problem, code_points, collecting, refusal
from ...inputs.locations import digest, digest_of
from ...inputs.messages import Message
from ...inputs.model import Model
from ...inputs.yaml.tree import at
from ...webserver import as_file
from ..form import controls, pasted_cells
from ..form.builder import FormMaker, method_options
from ..form.notes import keys_around, place_notes
from ..form.variants import changeable_in, name_changes
from ..project import new_cases
from ..project.drafts import Draft, Sent
from ..project.edits import Edit
from ..results.candidates import candidate_tables
from ..results.outcome import outcome_of
from ..results.sweep import first_range, sweep_view
from .pages import opened
from .views import Visit

_WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


class Opening(BaseModel):
    case: str


class Calculating(Sent):
    unfolded: tuple[str, ...] = ()


class Listing(Sent):
    each_side: int = Field(4, ge=1, le=1000)


class Saving(Sent):
    expected: str | None
    """Only a file with this digest may be replaced."""


class Printing(Sent):
    format: Literal["pdf", "docx"]


class Sweeping(Sent):
    key: str = ""
    first: str = ""
    last: str = ""
    is_wanted: bool = True
    """If the sweep is not wanted yet, the answer has only the range that it would take."""


class Pasting(Sent):
    path: list[int | str]
    text: str = ""
    columns: list[pasted_cells.Column] | None = None
    has_headings: bool = False
    is_confirmed: bool = False


def open_case(visit: Visit, sent: Opening) -> dict[str, Any]:
    return opened(visit.project, sent.case)


def _form(visit: Visit, case: Draft, unfolded: set[str]) -> controls.Group:
    form = FormMaker(case.origin, visit.words, unfolded).case(case.tree)
    name_changes(form)
    return form


def _as_html(visit: Visit, case: Draft, form: controls.Group) -> str:
    def sibling(name: str) -> str:
        return posixpath.normpath(posixpath.join(visit.project.name_of(case.path), "..", name.replace("\\", "/")))

    changeable = changeable_in(form) if case.tree.get("variants") else {}
    methods = method_options(case.origin, visit.words)
    return visit.render("form.html", form=form, sibling=sibling, changeable=changeable, methods=methods)


def calculate(visit: Visit, sent: Calculating) -> dict[str, Any]:
    case, words = Draft(visit.project, sent), visit.words
    problems, warnings, outcome = list[Problem](), list[Problem](), None
    with contained(case.path, problems):
        outcome = outcome_of(case.study, words)
        warnings += case.loaded.warnings
    form = _form(visit, case, {*sent.unfolded, *keys_around(one.key for one in problems or warnings)})
    placed = place_notes(form, str(case.path), problems or warnings, bool(problems), words)
    title = at(case.tree, ("report", "title"))
    return {
        "form": _as_html(visit, case, form),
        "notes": visit.render("notes.html", notes=placed, are_errors=bool(problems)),
        "verdict": outcome and visit.render("verdict.html", summary=outcome),
        "checks": outcome and visit.render("checks.html", summary=outcome),
        "title": title if isinstance(title, str) else case.path.stem,
        "digest": digest(case.content),
        "on_disk": digest_of(case.path),
    }


def candidates(visit: Visit, sent: Listing) -> dict[str, Any]:
    case = Draft(visit.project, sent)
    tables = candidate_tables(case.study, case.tree, sent.each_side, visit.words)
    results = [name for name, _ in case.study.sizing.results()] if case.loaded.members else []
    return {"html": visit.render("candidates.html", tables=tables, results=results)}


def report(visit: Visit, sent: Sent) -> dict[str, Any]:
    return {"html": compose(Draft(visit.project, sent).study, default_date()).for_screen()}


def file(visit: Visit, sent: Printing) -> Response:
    case = Draft(visit.project, sent)
    composition, name = compose(case.study, default_date()), f"{case.path.stem}.{sent.format}"
    if sent.format == "docx":
        from ...document.word import as_docx

        return as_file(as_docx(composition.document), _WORD, name)
    pdf, unprintable = print_draft(draft(case.study, case.path.name, composition), usable_cores())
    response = as_file(pdf, "application/pdf", name)
    response.headers["Unprintable"] = code_points(unprintable)
    return response


def save(visit: Visit, sent: Saving) -> dict[str, Any]:
    case = Draft(visit.project, sent)
    visit.project.save(case.path, case.content, sent.expected)
    return {"digest": digest(case.content)}


def save_copy(visit: Visit, sent: Sent) -> dict[str, Any]:
    case = Draft(visit.project, sent)
    return visit.to_new_case(new_cases.copy_of(visit.project, case.path, case.content))


def sweep(visit: Visit, sent: Sweeping) -> dict[str, Any]:
    case, problems, swept = Draft(visit.project, sent), list[Problem](), None
    form = _form(visit, case, keys_around([sent.key]))
    numbers = {
        one.name: (one, trail)
        for one, trail in form.walk()
        if isinstance(one, controls.Field) and one.is_number and (one.is_filled or one.name == sent.key)
    }
    if not numbers:
        raise refusal("", Message("request.nothing_to_sweep"))
    field = numbers.get(sent.key, next(iter(numbers.values())))[0]
    first, last = sent.first, sent.last
    if not (first or last):
        first, last = first_range(field, case.loaded.decimal, visit.words)
    if first and last and sent.is_wanted:
        with collecting(problems):
            swept = sweep_view(case.loaded, field, first, last, visit.words)
    context = {"numbers": numbers, "key": field.name, "first": first, "last": last, "swept": swept}
    return {"html": visit.render("sweep.html", problems=problems, **context)}


def paste(visit: Visit, sent: Pasting) -> dict[str, Any]:
    """Give the edits once every column is settled, and until then the dialog that asks."""
    case = Draft(visit.project, sent)
    listing, model = _list_at(_form(visit, case, set()), tuple(sent.path))
    rows = pasted_cells.rows_in(sent.text)
    has_headings, columns = sent.has_headings, sent.columns
    if columns is None or not rows or len(columns) != len(rows[0]):
        has_headings = pasted_cells.has_headings(rows, model)
        columns = [pasted_cells.column_named(cell if has_headings else "", model) for cell in next(iter(rows), [])]
    keys = [column.key for column in columns if column.key != pasted_cells.IGNORED]
    fitting = [pasted_cells.unit_fits(column, model) for column in columns]
    is_settled = bool(keys and rows[has_headings:]) and all([*keys, *fitting]) and len(set(keys)) == len(keys)
    if is_settled and sent.is_confirmed:
        present = at(case.tree, listing.path)
        blank = [index for index, entry in enumerate(present) if not entry] if isinstance(present, list) else []
        entries: Any = pasted_cells.entries_of(rows[has_headings:], columns, model)
        edits = [Edit(do="append", path=sent.path, value=entries)]
        edits += [Edit(do="remove", path=[*sent.path, index]) for index in reversed(blank)]
        return {"edits": [edit.model_dump() for edit in edits], "count": len(entries)}
    labels = {name: visit.words.label(key) for name, key in pasted_cells.columns_of(model).items()}
    context = {"rows": rows, "columns": columns, "has_headings": has_headings, "is_settled": is_settled}
    return {
        "html": visit.render("paste.html", listing=listing, labels=labels, fitting=fitting, text=sent.text, **context)
    }


def _list_at(form: controls.Group, path: KeyPath) -> tuple[controls.Listing, type[Model]]:
    for control, _ in form.walk():
        if isinstance(control, controls.Listing) and control.path == path and control.model:
            return control, control.model
    raise refusal("", Message("paste.no_list"))
