"""A build: skip what is current, make the rest, and write it."""

import datetime
import os
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..cores import usable_cores
from ..inputs.errors import Problem, collecting, quoted, refusal
from ..inputs.locations import digest, digest_of
from ..inputs.messages import Message
from ..study.options import Options
from .atomic_files import replace_files
from .faults import killed
from .index import has_index, update_index
from .jobs import Job
from .ledger import PARTS_SUFFIX, Ledger, Listing, Record, program_digest, relative
from .outputs import Made, Order, make, make_in_a_worker
from .ownership import refuse_unless_replaceable

FORMATS = ("pdf", "html", "json", "docx")


class Built(NamedTuple):
    job: Job
    listing: Listing | None
    problems: Sequence[Problem] = ()
    warnings: Sequence[str] = ()
    skipped: bool = False


def default_date() -> datetime.date | None:
    """No clock is read, so that the same inputs give the same bytes."""
    text = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    try:
        return datetime.datetime.fromtimestamp(int(text), datetime.UTC).date() if text else None
    except (ValueError, OverflowError, OSError):
        raise refusal("SOURCE_DATE_EPOCH", Message("build.bad_epoch", found=quoted(text))) from None


class Build:
    def __init__(self, output: Path, formats: tuple[str, ...], options: Options, force: bool, with_index: bool) -> None:
        self._ledger, self._formats, self._options, self._force = Ledger(output), formats, options, force
        self._date = default_date()
        self._recipe = digest(repr((program_digest(), options, self._date)).encode())
        self.with_index = with_index or has_index(self._ledger)
        self.problems: list[Problem] = []
        """Those that belong to no single case."""

    def run(
        self, jobs: Sequence[Job], workers: int | None, on_start: Callable[[int], None]
    ) -> Generator[Built, None, None]:
        pending: dict[str, Job] = {}
        for job in jobs:
            if record := self._current(job):
                yield Built(job, record.listing, warnings=record.warnings, skipped=True)
            else:
                pending[job.stem] = job
        try:
            if any(map(self._ledger.get, pending)):
                self._update_index(pending)
            for job, made in self._make(list(pending.values()), workers, on_start) if pending else ():
                built = self._store(job, made)
                if not built.problems:
                    del pending[job.stem]
                yield built
        finally:
            self._ledger.forget_digests()
            self._update_index(pending)

    def _update_index(self, pending: dict[str, Job]) -> None:
        if self.with_index:
            with collecting(self.problems):
                update_index(self._ledger, pending, self._force)

    def _current(self, job: Job) -> Record | None:
        record = None if self._force else self._ledger.get(job.stem)
        if not record or record.recipe != self._recipe or not self._ledger.is_current(record, job.case):
            return None
        if record.case != relative(job.case, self._ledger.output):
            record = replace(record, case=relative(job.case, self._ledger.output))
            with collecting(self.problems), self._ledger.locked():
                replace_files(self._ledger.entry(record))
        files = ((record.files.get(suffix, ""), self._ledger.report(job.stem, suffix)) for suffix in self._formats)
        return record if all(then == digest_of(path) for then, path in files) else None

    def _make(
        self, jobs: list[Job], workers: int | None, on_start: Callable[[int], None]
    ) -> Iterator[tuple[Job, Made]]:
        from .workers import run_all

        kept = (self._ledger.path_of(job.stem).with_suffix(PARTS_SUFFIX) for job in jobs)
        orders = [
            Order(job.case, self._formats, self._options, self._date, file, self._force)
            for job, file in zip(jobs, kept, strict=True)
        ]
        workers = workers or usable_cores()
        if len(jobs) == 1 and "pdf" in self._formats:
            on_start(1)
            yield jobs[0], make(orders[0], presses=workers)
            return
        for number, made in run_all(make_in_a_worker, orders, workers, lambda: on_start(len(jobs))):
            yield jobs[number], made or Made(jobs[number].case, problems=[killed(jobs[number].case)])

    def _store(self, job: Job, made: Made) -> Built:
        ledger, warnings = self._ledger, [str(warning) for warning in made.warnings]
        with collecting(made.problems), ledger.locked():
            case = relative(job.case, ledger.output)
            old = ledger.get(job.stem) or Record(job.stem, case, Listing(job.case.stem))
            if made.listing and not made.problems:
                sources = {relative(path, job.case.parent): then for path, then in made.sources.items()}
                with collecting(made.problems):
                    self._write(
                        Record(job.stem, case, made.listing, self._recipe, sources, warnings=warnings), old, made
                    )
            if made.problems:
                replace_files(ledger.entry(replace(old, failed=True)))
            elif left := [f"{job.stem}.{suffix}" for suffix in self._left_behind(job.stem)]:
                warnings = [
                    *warnings,
                    f"{job.case}: {' and '.join(left)}, from an earlier build, may say otherwise; build all formats",
                ]
        return Built(job, None if made.problems else made.listing, list(dict.fromkeys(made.problems)), warnings)

    def _left_behind(self, stem: str) -> list[str]:
        record = self._ledger.get(stem)
        return [suffix for suffix in (record.outdated if record else ()) if self._ledger.report(stem, suffix).is_file()]

    def _write(self, record: Record, old: Record, made: Made) -> None:
        paths = {suffix: self._ledger.report(record.stem, suffix) for suffix in made.files}
        if made.supersedes and "pdf" in paths and paths["pdf"].resolve() == made.supersedes.resolve():
            raise refusal(paths["pdf"], Message("build.would_overwrite_superseded"))
        for suffix, path in paths.items():
            if (digest_of(path) or "") != (old.outdated | old.files).get(suffix):
                refuse_unless_replaceable(path, suffix, self._force, was_written=suffix in old.written)
        kept = old.files if (old.recipe, old.sources) == (record.recipe, record.sources) else {}
        record.files = kept | {suffix: digest(content) for suffix, content in made.files.items()}
        record.written = sorted({*old.written, *paths})
        record.outdated = {
            suffix: then for suffix, then in (old.outdated | old.files).items() if suffix not in record.files
        }
        replace_files(
            {**{paths[suffix]: content for suffix, content in made.files.items()}, **self._ledger.entry(record)}
        )
