"""One case's failure must not stop the others."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..inputs.errors import Problem, collecting, stoppage
from ..inputs.messages import Message


@contextmanager
def contained(case: Path, problems: list[Problem]) -> Iterator[None]:
    try:
        with collecting(problems):
            yield
    except Exception as error:
        problems.append(Problem(str(case), None, None, stoppage(error, Message("stoppage.case"))))


def killed(case: Path) -> Problem:
    return Problem(str(case), None, None, Message("build.killed"))
