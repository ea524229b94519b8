"""Two cases or reports are compared in their inputs, results and verdicts."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ..study.canonical import changed_inputs
from ..study.evaluation import evaluate
from ..study.loading.loader import load_file
from ..study.records import Study
from ..study.results import result_of
from .comparison import Difference, Place, all_differences
from .review import review


class Changes(NamedTuple):
    differences: list[Difference]
    corrections: list[str]
    information: list[str]


class _Side(NamedTuple):
    """A side is one of the two files that are compared."""

    study: Study
    result: dict[str, Any]
    lacks: frozenset[Place] = frozenset()
    """Only a later version would have written these entries."""
    corrections: tuple[str, ...] = ()
    information: tuple[str, ...] = ()

    @property
    def idle_ratings(self) -> frozenset[str]:
        """Name the ratings that were shipped after a report and change nothing in it. Its extracted case lacks them."""
        return frozenset() if self.corrections else self.study.loaded.origin.later_ratings


def _side(path: Path) -> _Side:
    """Read a case or a PDF. A PDF's results are the archived ones if today's program would contradict them."""
    if path.suffix.lower() != ".pdf":
        study = evaluate(load_file(path))
        return _Side(study, result_of(study, ""))
    from .reader import open_archive

    archive = open_archive(path)
    found = review(archive)
    return _Side(
        found.study,
        archive.result if found.differences else result_of(found.study, ""),
        frozenset(addition.place for addition in found.additions),
        tuple(f"{path}: {line}" for line in found.corrections),
        tuple(f"{path}: {line}" for line in (*found.misprints, *found.information)),
    )


def compare(old_path: Path, new_path: Path) -> Changes:
    """List what changed, section by section. What a later version of the program only adds is no change."""
    old, new = _side(old_path), _side(new_path)
    idle = old.idle_ratings | new.idle_ratings
    inputs = [found for found in _input_differences(old.study, new.study) if not _adds_idle_rating(found, idle)]
    results = [found for found in all_differences(old.result, new.result) if not _is_only_newer(found, old, new)]
    differences = inputs + sorted(results, key=lambda difference: difference.place.section)
    corrections = [*old.corrections, *new.corrections] if differences else []
    return Changes(differences, corrections, [*old.information, *new.information])


def _input_differences(old: Study, new: Study) -> Iterator[Difference]:
    """Give the changed inputs of the base case, and then those that a variant has besides."""
    of_base = changed_inputs(old, new)
    for key, was, now in of_base:
        yield Difference(Place("input", key), was, now)
    for number, ((_, before), (name, after)) in enumerate(zip(old.variants, new.variants, strict=False), 1):
        for key, was, now in changed_inputs(before, after):
            if (key, was, now) not in of_base:
                yield Difference(Place("input", key, (number, name)), was, now)


def _adds_idle_rating(difference: Difference, idle: frozenset[str]) -> bool:
    is_on_both_sides = difference.old and difference.new
    return not is_on_both_sides and difference.place.name.rpartition(".")[2] in idle


def _is_only_newer(difference: Difference, old: _Side, new: _Side) -> bool:
    """Tell whether a side lacks the entry only because an earlier version wrote that report."""
    place = difference.place
    return (difference.old is None and place in old.lacks) or (difference.new is None and place in new.lacks)
