"""One report by itself, with the other cores put to use."""

import contextlib
import gc
from collections.abc import Callable
from functools import partial

from ..inputs.errors import InputError
from .faults import contained, killed
from .outputs import Made, Order, prepare, print_pdf
from .workers import run_all


def make_alone(order: Order, workers: int, once_forked: Callable[[], None]) -> Made:
    """`once_forked` may start a thread, as no process is forked after it."""
    [(_, made)] = run_all(prepare, [order], 1, _load_printer)
    if made is None:
        return Made(order.case, problems=[killed(order.case)])
    with contained(order.case, made.problems):
        _print_sections(made, workers, once_forked)
    return print_pdf(made)


def _load_printer() -> None:
    """WeasyPrint loads here while the worker calculates and draws. Not its fonts: Pango's thread survives no fork."""
    from ..archive import report_pdf  # noqa: F401
    from ..document.pdf.pango import load_weasyprint

    with contextlib.suppress(InputError):  # printing will say it again
        load_weasyprint()


def _print_sections(made: Made, workers: int, once_forked: Callable[[], None]) -> None:
    from ..document.pdf.sections import print_section, sections_of

    texts = sections_of(made.draft.html) if made.draft and workers > 1 else []
    if not made.draft or len(texts) < 2:
        once_forked()
        return
    gc.freeze()  # or each worker would look through, and so copy, all that is imported
    # The longest first, so that the workers end together.
    order = sorted(range(len(texts)), key=lambda place: -texts[place].count("<td"))
    printed = run_all(
        partial(print_section, fonts=made.draft.fonts), [texts[place] for place in order], workers, once_forked
    )
    by_place = {order[number]: section for number, section in printed}
    sections = [section for place in range(len(texts)) if (section := by_place[place])]
    if len(sections) < len(texts):
        raise InputError([killed(made.case)])
    made.draft = made.draft._replace(sections=sections)
