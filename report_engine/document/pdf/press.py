"""A press is a process of its own in which WeasyPrint runs.

Pango finds its fonts through the environment, and WeasyPrint changes settings of other libraries. So neither is loaded
into the process that wants a PDF. A press is a new program and no fork, so any thread may start one.
"""

import os
import pickle
import shutil
import subprocess
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.util import Finalize
from pathlib import Path
from typing import TypeVar

from ...cores import usable_cores
from ...inputs.errors import printable, refusal
from ...inputs.messages import Message
from . import parcels
from .surroundings import environment_for, interpreter, new_folder

Done = TypeVar("Done")
Rest = TypeVar("Rest")

MOST_PRESSES = 8
"""Each takes over 100 MB, and stays until its owner ends."""
_PROGRAM = "report_engine.document.pdf.press_program"
_LOG = "errors.txt"


class Press:
    def __init__(self) -> None:
        python, self._folder = interpreter(), new_folder()
        # Unlike atexit, this runs in a batch's workers, and does nothing in a forked copy of the process.
        self._remove_folder = Finalize(None, shutil.rmtree, (self._folder, True), exitpriority=0)
        with (self._folder / _LOG).open("wb") as log:
            self._process = subprocess.Popen(
                [python, "-P", "-W", "ignore", "-m", _PROGRAM, str(self._folder)],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                env=environment_for(self._folder),
                # Ctrl-C is for the owner alone. On Windows, no console opens either.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        self._stop = Finalize(None, _stop, (self._process,), exitpriority=1)

    @property
    def is_ready(self) -> bool:
        """A press is of no use once it has ended, or once a cleaner of old files has removed its fonts."""
        return self._process.poll() is None and Path(self._folder, _LOG).exists()

    def send(self, content: object) -> None:
        assert self._process.stdin
        with suppress(OSError):  # that the press has ended shows when its answer is due
            if self._process.poll() is None:
                parcels.send(self._process.stdin, pickle.dumps(content))

    def receive(self) -> object:
        assert self._process.stdout
        return pickle.loads(parcels.receive(self._process.stdout))

    def last_words(self) -> str:
        with suppress(OSError, IndexError):
            return (self._folder / _LOG).read_text(errors="replace").strip().splitlines()[-1]
        return ""

    def take_warnings(self) -> list[str]:
        """Give what WeasyPrint has warned of since it was last asked."""
        with suppress(OSError), (self._folder / parcels.WARNINGS).open("r+", encoding="utf-8") as file:
            warnings = file.read().splitlines()
            file.truncate(0)
            return warnings
        return []

    def close(self) -> None:
        self._stop()
        self._remove_folder()

    def disown(self) -> None:
        """Let go of the press in a forked copy of its owner, so that it still ends with its owner."""
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            pipe.close()
        self._process.poll()  # finds that it is no child of this process


def _stop(process: "subprocess.Popen[bytes]") -> None:
    with process:
        process.kill()


class _Presses:
    """These are the presses of this process. A thread borrows one for a job, and waits if all are at work."""

    def __init__(self) -> None:
        self._all: list[Press] = []
        self.disown()

    def disown(self) -> None:
        """Begin without presses. A forked process must not use its parent's, whose pipes it has inherited."""
        for press in self._all:
            press.disown()
        self._all = []
        self._idle: list[Press] = []
        self._starting, self._places = threading.Lock(), threading.Semaphore(possible_presses())

    def start(self, count: int) -> None:
        with self._starting:
            while len(self._all) < count:
                self._idle.insert(0, self._new())

    def _new(self) -> Press:
        press = Press()
        self._all.append(press)
        return press

    def take_warnings(self) -> list[str]:
        return [warning for press in self._all for warning in press.take_warnings()]

    def discard(self, press: Press) -> None:
        press.close()
        with suppress(ValueError):
            self._all.remove(press)

    @contextmanager
    def borrowed(self) -> Iterator[Press]:
        with self._places:
            press = self._take()
            try:
                yield press
            except BaseException:  # it may be in the middle of a job
                self.discard(press)
                raise
            self._idle.append(press)

    def _take(self) -> Press:
        while True:
            try:
                press = self._idle.pop()
            except IndexError:
                return self._new()
            if press.is_ready:
                return press
            self.discard(press)


def possible_presses(wanted: int = MOST_PRESSES) -> int:
    return min(wanted, usable_cores(), MOST_PRESSES)


_PRESSES = _Presses()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_PRESSES.disown)


def start_presses(wanted: int = 1) -> None:
    """Let so many presses load WeasyPrint while this process calculates, unless it has them already."""
    _PRESSES.start(possible_presses(wanted))


def in_a_press(
    job: Callable[[Callable[[], Rest]], Done], rest: Callable[[], Rest], meanwhile: Callable[[], None] = lambda: None
) -> Done:
    """Run a job in a press, and give its result or raise its error. A press that is killed gets a second try.

    While the press begins, this process makes the `rest` of what the job needs, and then does what is `meanwhile`. The
    job is given a function that waits for that rest.
    """
    last_words = ""
    for is_first_try in True, False:
        with _PRESSES.borrowed() as press:
            press.send(job)
            press.send(rest())
            if is_first_try:
                meanwhile()
            try:
                answer = press.receive()
            except EOFError:
                last_words = press.last_words()
                press.close()
                continue
        if isinstance(answer, Exception):
            raise answer
        return answer  # type: ignore[return-value]
    if last_words:
        raise refusal("PDF", Message("pdf.press_failed", cause=printable(last_words[:300])))
    raise refusal("PDF", Message("pdf.press_killed"))


def take_warnings() -> list[str]:
    """Give what WeasyPrint has warned of in this process's presses. The tests let none pass."""
    return _PRESSES.take_warnings()
