"""From the paths on the command line to the cases and the names of their reports."""

import os
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from ..inputs.errors import Problem
from ..inputs.locations import SETTINGS_NAMES, case_files
from ..inputs.messages import Message
from ..inputs.method_files import name_defined_in

INDEX = "index"


class Job(NamedTuple):
    case: Path
    stem: str
    """The report's path below the output folder, with forward slashes and no suffix."""


def find_jobs(paths: Iterable[Path]) -> tuple[list[Job], list[Problem]]:
    jobs: dict[str, Job] = {}
    problems = []
    for path in paths:
        if path.is_dir():
            found = [
                Job(case, case.relative_to(path).with_suffix("").as_posix())
                for case in case_files(path)
                if name_defined_in(case) is None
            ]
            if not found:
                problems.append(Problem(str(path), None, None, Message("build.no_cases")))
        else:
            # macOS leaves a `._` file beside each file that it copies to a foreign disk.
            is_no_case = (
                path.name.lower() in SETTINGS_NAMES or path.name.startswith("._") or name_defined_in(path) is not None
            )
            found = [] if is_no_case and path.is_file() else [Job(path, path.stem)]
        for job in found:
            jobs.setdefault(os.path.normpath(job.case.absolute()), job)
    if not jobs and not problems:
        no_case = Message("build.macos_data") if path.name.startswith("._") else Message("build.settings_are_no_case")
        is_method = name_defined_in(path) is not None
        problems.append(Problem(str(path), None, None, Message("case.is_a_method") if is_method else no_case))
    return list(jobs.values()), problems


def without_clashes(jobs: Sequence[Job], with_index: bool) -> tuple[list[Job], list[Problem]]:
    """Names that differ only in letter case are one file on Windows and macOS."""
    by_name = defaultdict(list)
    for job in jobs:
        by_name[unicodedata.normalize("NFC", job.stem).casefold()].append(job)
    clear, problems = [], []
    for name, (first, *others) in by_name.items():
        if others:
            message = Message("build.same_report", name=first.stem, others=", ".join(str(job.case) for job in others))
            problems.append(Problem(str(first.case), None, None, message))
        elif with_index and name == INDEX:
            problems.append(Problem(str(first.case), None, None, Message("build.same_as_index")))
        else:
            clear.append(first)
    return clear, problems
