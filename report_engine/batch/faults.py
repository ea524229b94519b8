"""One case's failure must not stop the others."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..inputs.errors import Problem, collecting


@contextmanager
def contained(case: Path, problems: list[Problem]) -> Iterator[None]:
    try:
        with collecting(problems):
            yield
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        cause = f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"
        problems.append(Problem(str(case), None, None, f"a fault in report-engine stopped this case: {cause}"))


def killed(case: Path) -> Problem:
    return Problem(str(case), None, None, "its process was killed twice; is the machine short of memory?")
