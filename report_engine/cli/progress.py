"""A build shows its progress in a bar, if it runs in a terminal."""

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress


class ProgressBar:
    """The bar starts late, as its thread must not exist when the workers are forked."""

    def __init__(self) -> None:
        self._bar: Progress | None = None

    def start(self, total: int) -> None:
        if sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import Progress

            self._bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty())
            self._bar.start()
            self._bar.add_task("Building", total=total)

    def advance(self) -> None:
        if self._bar:
            self._bar.advance(self._bar.task_ids[0])

    def close(self) -> None:
        if self._bar:
            self._bar.stop()
