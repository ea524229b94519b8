"""One case's files, in memory. The second step needs nothing of the first but its result."""

import datetime
import gc
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..inputs.errors import Problem, code_points
from ..inputs.locations import Dependencies
from ..study.options import Options
from .faults import contained
from .ledger import Listing, relative

if TYPE_CHECKING:
    from ..archive.report_pdf import Draft


class Order(NamedTuple):
    case: Path
    formats: tuple[str, ...]
    options: Options
    default_date: datetime.date | None


@dataclass
class Made:
    case: Path
    sources: Dependencies = field(default_factory=Dependencies)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    listing: Listing | None = None
    draft: "Draft | None" = None
    supersedes: Path | None = None


def prepare(order: Order) -> Made:
    from ..archive.contents import as_json
    from ..study.evaluation import evaluate
    from ..study.loading.loader import load_file
    from ..study.results import result_of

    made = Made(order.case)
    with contained(order.case, made.problems):
        study = evaluate(load_file(order.case, order.options, made.sources))
        made.warnings += study.loaded.warnings
        made.supersedes = Path(study.loaded.supersedes[1]) if study.loaded.supersedes else None
        if "json" in order.formats:
            made.files["json"] = as_json(result_of(study, order.case.name))
        if set(order.formats) - {"json"}:
            from ..archive.draft import compose, draft

            composition = compose(study, order.default_date)
            if "html" in order.formats:
                made.files["html"] = composition.for_screen().encode()
            if "docx" in order.formats:
                from ..document.word import as_docx

                made.files["docx"] = as_docx(composition.document)
            if "pdf" in order.formats:
                made.draft = draft(study, order.case.name, composition)
        case, look = study.loaded.case, study.loaded.origin.settings.look
        made.listing = Listing(
            title=case.report.title or order.case.stem,
            customer=case.report.customer or "",
            units=[pick.selected for pick in study.sizing.picks],
            verdict=study.sizing.verdict.value,
            expected=case.expect,
            utilisation=study.sizing.peak_utilisation,
            language=case.language,
            colour=look.company.colour,
            templates=relative(look.templates, order.case.parent) if look.templates else None,
        )
    return made


def print_pdf(made: Made) -> Made:
    if made.draft and not made.problems:
        from ..archive.report_pdf import print_draft

        with contained(made.case, made.problems):
            made.files["pdf"], unprintable = print_draft(made.draft)
            if unprintable:
                codes = code_points(unprintable)
                message = (
                    f"the PDF's fonts cannot print {codes}; list a font that has them under 'fonts' in the settings"
                )
                made.warnings.append(Problem(str(made.case), None, None, message))
    made.draft = None
    return made


def make(order: Order) -> Made:
    made = print_pdf(prepare(order))
    gc.collect()  # the laid-out pages are one large cycle
    _freeze_once()
    return made


@cache
def _freeze_once() -> None:
    """What the first report imported stays, and need not be looked through again."""
    gc.freeze()
