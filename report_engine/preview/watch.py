"""A watch rebuilds a case whenever one of its files is saved."""

import time
from pathlib import Path
from typing import NamedTuple

from ..archive.report_pdf import Draft, print_draft
from ..batch.build import default_date
from ..batch.outputs import Order, prepare
from ..inputs.errors import Problem, refusal
from ..inputs.locations import Dependencies, digest_of, settings_file
from ..inputs.messages import Message
from ..memory import release
from ..study.options import Options

_POLL_SECONDS = 0.04


class State(NamedTuple):
    """A state has the last good report, and the problems of the latest save."""

    version: int = 0
    html: str | None = None
    draft: Draft | None = None
    problems: tuple[Problem, ...] = ()


class Watch:
    def __init__(self, case: Path, options: Options) -> None:
        if not case.is_file():
            raise refusal(case, Message("file.not_a_file", what=Message("file.kind.case")))
        self._order = Order(case, ("html", "pdf"), options, default_date())
        self.name = case.stem
        self.state = State()
        self._rebuild()

    def _rebuild(self) -> None:
        self._settings = settings_file(self._order.case.parent)
        made = prepare(self._order)
        self._sources: Dependencies = made.sources
        state = self.state._replace(version=self.state.version + 1, problems=tuple(made.problems))
        if not made.problems:
            state = state._replace(html=made.files["html"].decode(), draft=made.draft)
        self.state = state

    def _is_outdated(self) -> bool:
        changed = any(digest_of(path) != then for path, then in self._sources.items())
        return changed or self._settings != settings_file(self._order.case.parent)

    def follow(self) -> None:
        """Rebuild after each save, until the program is ended."""
        while True:
            time.sleep(_POLL_SECONDS)
            if self._is_outdated():
                time.sleep(_POLL_SECONDS / 2)  # an editor may still be writing
                self._rebuild()
                release()

    def pdf(self) -> bytes:
        """Print the latest save. An earlier one is never printed, as it could be taken for the present one."""
        state = self.state
        if state.problems or not state.draft:
            raise refusal(self._order.case, Message("preview.has_errors"))
        return print_draft(state.draft).pdf
