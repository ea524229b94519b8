"""What changed between two cases or reports."""

from pathlib import Path
from typing import Any, NamedTuple

from ..study.canonical import changed_inputs
from ..study.evaluation import evaluate
from ..study.loading.loader import load_file
from ..study.records import Study
from ..study.results import result_of
from .comparison import Difference, all_differences
from .review import review


class Changes(NamedTuple):
    differences: list[Difference]
    corrections: list[str]
    information: list[str]


class _Side(NamedTuple):
    study: Study
    result: dict[str, Any]
    lacks: frozenset[str] = frozenset()
    """What only a later version would have written."""
    corrections: tuple[str, ...] = ()
    information: tuple[str, ...] = ()

    @property
    def idle_ratings(self) -> frozenset[str]:
        """Those that were shipped after a report and change nothing in it. Its extracted case lacks them."""
        return frozenset() if self.corrections else self.study.loaded.origin.later_ratings


def _side(path: Path) -> _Side:
    """A PDF's results are the archived ones, wherever today's program would contradict them."""
    if path.suffix.lower() != ".pdf":
        study = evaluate(load_file(path))
        return _Side(study, result_of(study, ""))
    from .reader import open_archive

    archive = open_archive(path)
    found = review(archive)
    return _Side(
        found.study,
        archive.result if found.differences else result_of(found.study, ""),
        frozenset(addition.key for addition in found.additions),
        tuple(f"{path}: {line}" for line in found.corrections),
        tuple(f"{path}: {line}" for line in (*found.misprints, *found.information)),
    )


def compare(old_path: Path, new_path: Path) -> Changes:
    old, new = _side(old_path), _side(new_path)
    changes = changed_inputs(old.study, new.study)
    pairs = zip(old.study.variants, new.study.variants, strict=False)
    in_variants = [
        (f"variant {number} ({name}): {change[0]}", *change[1:])
        for number, ((_, before), (name, after)) in enumerate(pairs, 1)
        for change in changed_inputs(before, after)
        if change not in changes
    ]
    results = [
        found
        for found in all_differences(old.result, new.result)
        if not (found.old is None and found.key in old.lacks) and not (found.new is None and found.key in new.lacks)
    ]
    idle = old.idle_ratings | new.idle_ratings
    differences = [
        Difference("inputs", key, was, now)
        for key, was, now in changes + in_variants
        if (was and now) or key.rpartition(".")[2] not in idle
    ]
    differences += sorted(results, key=lambda difference: difference.section)
    corrections = [*old.corrections, *new.corrections] if differences else []
    return Changes(differences, corrections, [*old.information, *new.information])
