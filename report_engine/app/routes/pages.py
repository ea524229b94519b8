"""The app has two pages: the project's cases, and one case."""

import base64
from functools import cache
from pathlib import Path
from typing import Any

from ...batch.faults import contained
from ...document.colours import palette
from ...document.model.checks import product_names
from ...document.pdf.pango import INSTALL_COMMAND, is_installed
from ...inputs.defaults import LANGUAGES
from ...inputs.errors import Problem, collecting
from ...inputs.fields import TABLES
from ...inputs.files import read_bytes
from ...inputs.locations import Dependencies, digest, settings_file
from ...inputs.settings import Look, load_settings
from ...inputs.yaml.editing import tree_in
from ...inputs.yaml.tree import MAX_BYTES, at, fold
from ...memory import release
from ...methods import BUILT_IN
from ...study.evaluation import evaluate
from ...study.loading.loader import load_file
from ..form.builder import method_options
from ..project.company import listed_catalogs, written_settings
from ..project.folder import Project
from .catalog_dialog import slots_in
from .views import Visit

_OFFERED_FILES = (TABLES, (".pdf",), (".yaml", ".yml"))


@cache
def pango_command() -> str | None:
    """Give the command that installs what PDFs need, if anything is missing."""
    with contained(Path(), []):  # any other problem is told when a PDF is asked for
        return None if is_installed() else INSTALL_COMMAND
    return None


def language_of(project: Project, case: str | None) -> str | None:
    """Give the language of the case, or else of the settings."""
    named = None
    with collecting([]):
        if case:
            path = project.case(case)
            content = read_bytes(path, MAX_BYTES, "case")
            named = at(tree_in(content, case, project.origin(path).settings.encoding_of(content)), ("language",))
    return fold(named) if isinstance(named, str) and fold(named) in LANGUAGES else project.origin().settings.language


def opened(project: Project, case: str) -> dict[str, str]:
    content = read_bytes(project.case(case), MAX_BYTES, "case")
    return {"opened": base64.b64encode(content).decode(), "digest": digest(content)}


def _frame(visit: Visit, look: Look) -> dict[str, Any]:
    return {"look": look, "colours": palette(look.company.colour), "project": visit.project}


def case_page(visit: Visit, name: str) -> str:
    project, path = visit.project, visit.project.case(name)
    offered = {suffixes[0]: [one for one in project.files(suffixes) if one != path] for suffixes in _OFFERED_FILES}
    context = {"case": project.name_of(path), "path": path, "offered": offered, "pango": pango_command()}
    return visit.render("case.html", **_frame(visit, project.origin(path).settings.look), **context)


def project_page(visit: Visit, problems: list[Problem]) -> str:
    """Render the project's page. `problems` are those of a case that could not be opened."""
    project, origin, written = visit.project, visit.project.origin(), None
    with collecting(problems):
        written = written_settings(project)
        load_settings(project.folder, BUILT_IN, Dependencies())
    rows = [_row(visit, path) for path in project.cases()]
    return visit.render(
        "project.html",
        **_frame(visit, origin.settings.look),
        case=None,
        rows=rows,
        problems=problems,
        is_new=not rows and settings_file(project.folder) is None,
        settings=origin.settings,
        methods=method_options(origin, visit.words),
        kinds={kind: visit.words.plain(slot.title) for kind, slot in slots_in(origin).items()},
        catalogs=list(dict.fromkeys(listed_catalogs(written))),
    )


def _row(visit: Visit, path: Path) -> dict[str, Any]:
    words, problems = visit.words, list[Problem]()
    row: dict[str, Any] = {"case": visit.project.name_of(path), "title": path.stem, "problems": problems}
    release()
    with contained(path, problems):
        study = evaluate(load_file(path))
        row |= {
            "title": study.loaded.case.report.title or path.stem,
            "method": words.phrase(study.loaded.method.title),
            "products": list(filter(None, (product_names(part, words) for part in study.sizing.parts))),
            "verdict": study.sizing.verdict.value,
            "utilisation": study.sizing.peak_utilisation,
        }
    return row
