"""One case's files are made in memory."""

import datetime
import gc
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..document.keeping import Keep
from ..inputs.errors import InputError, Problem, code_points
from ..inputs.locations import Dependencies
from ..inputs.messages import Message
from ..study.options import Options
from .faults import contained
from .ledger import Listing, relative

if TYPE_CHECKING:
    from ..archive.report_pdf import Draft
    from ..document.html.pages import Composition
    from ..study.records import Study


class Order(NamedTuple):
    case: Path
    formats: tuple[str, ...]
    options: Options
    default_date: datetime.date | None
    kept_parts: Path | None = None
    """This is the file in which a machine's laid-out parts are kept."""
    afresh: bool = False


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


def make(order: Order, presses: int = 1) -> Made:
    """Make all files of an order. A press loads WeasyPrint while the case is calculated."""
    made = Made(order.case)
    with contained(order.case, made.problems):
        if "pdf" in order.formats:
            _start_presses(1)
        study = _calculate(order, made)
        if "pdf" in order.formats:
            _write_with_pdf(order, study, made, presses)
        elif set(order.formats) - {"json"}:
            from ..archive.draft import compose

            _write_copies(order, compose(study, order.default_date), made)
    return made


def make_in_a_worker(order: Order) -> Made:
    made = make(order)
    gc.collect()  # a calculation leaves large arrays in cycles
    _freeze_once()
    return made


def prepare(order: Order) -> Made:
    """Make an order's files, but of the PDF only the draft."""
    from ..archive.draft import compose, draft

    made = Made(order.case)
    with contained(order.case, made.problems):
        study = _calculate(order, made)
        composition = compose(study, order.default_date)
        _write_copies(order, composition, made)
        made.draft = draft(study, order.case.name, composition)
    return made


def _start_presses(count: int) -> None:
    from ..document.pdf.press import start_presses

    with suppress(InputError):  # the case's own errors come first, and printing will say it again
        start_presses(count)


def _calculate(order: Order, made: Made) -> "Study":
    """Calculate the case, and note in `made` all that needs no report."""
    from ..archive.contents import as_json
    from ..study.evaluation import evaluate
    from ..study.loading.loader import load_file
    from ..study.results import result_of

    study = evaluate(load_file(order.case, order.options, made.sources))
    made.warnings += study.loaded.warnings
    made.supersedes = Path(study.loaded.supersedes[1]) if study.loaded.supersedes else None
    if "json" in order.formats:
        made.files["json"] = as_json(result_of(study, order.case.name))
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
    return study


def _write_copies(order: Order, composition: "Composition", made: Made) -> None:
    """Write the report for the screen and for Word, as far as they are ordered."""
    if "html" in order.formats:
        made.files["html"] = composition.for_screen().encode()
    if "docx" in order.formats:
        from ..document.word import as_docx

        made.files["docx"] = as_docx(composition.document)


def _write_with_pdf(order: Order, study: "Study", made: Made, presses: int) -> None:
    from ..archive.draft import compose, draft
    from ..archive.report_pdf import print_draft
    from .kept_parts import read_kept, save_kept

    keep = None
    if study.loaded.members:
        _start_presses(min(presses, len(study.loaded.members) + 1))
        keep = Keep(read_kept(order.kept_parts) if order.kept_parts and not order.afresh else {})
    composition = compose(study, order.default_date, keep)
    made.files["pdf"], unprintable = print_draft(
        draft(study, order.case.name, composition), presses, keep, lambda: _write_copies(order, composition, made)
    )
    if keep and order.kept_parts and keep.used != keep.before:
        save_kept(order.kept_parts, keep.used)
    if unprintable:
        message = Message("build.unprintable", codes=code_points(unprintable))
        made.warnings.append(Problem(str(order.case), None, None, message))


@cache
def _freeze_once() -> None:
    """What the first report imported stays, and need not be looked through again."""
    gc.freeze()
