"""Differences between two results, and between two cases or reports."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ..study.canonical import changed_inputs
from ..study.evaluation import Study, evaluate
from ..study.loading import load_file
from ..study.results import result_of

# Another machine's maths library may differ in the last digits.
_SAME = 1e-9


class Difference(NamedTuple):
    section: str
    """`inputs`, `results` or `verdicts`."""
    key: str
    old: str | None
    new: str | None


def _flattened(result: dict[str, Any], prefix: str = "") -> Iterator[tuple[tuple[str, str], tuple[Any, str]]]:
    for name in "method", "verdict", "selected", "reducer_selected":
        yield ("verdicts", prefix + name), (result.get(name), "")
    for name, value in result["values"].items():
        yield ("results", prefix + name), (value["value"], value["unit"])
    for check in result["checks"]:
        name = f"{prefix}check {check['id']}"
        yield ("verdicts", name), (check["verdict"], "")
        for side in "actual", "limit":
            yield ("results", f"{name}, {side}"), (check.get(side), str(check.get("unit")))
        yield ("results", f"{name}, utilisation"), (check.get("utilisation"), "")
    for number, variant in enumerate(result.get("variants", ()) if not prefix else (), 1):
        yield from _flattened(variant, f"variant {number} ({variant['name']}): ")


def result_differences(old: dict[str, Any], new: dict[str, Any]) -> Iterator[Difference]:
    before, after = dict(_flattened(old)), dict(_flattened(new))
    for place in before | after:
        (was, old_unit), (now, new_unit) = before.get(place, (None, "")), after.get(place, (None, ""))
        digits = 6
        if isinstance(was, int | float) and isinstance(now, int | float) and old_unit == new_unit:
            if math.isclose(was, now, rel_tol=_SAME, abs_tol=1e-15):
                continue
            digits = 6 if f"{was:.6g}" != f"{now:.6g}" else 12
        elif was == now and (was is None or old_unit == new_unit):
            continue
        yield Difference(*place, _shown(was, old_unit, digits), _shown(now, new_unit, digits))


def _shown(content: Any, unit: str, digits: int) -> str | None:
    if content is None:
        return None
    return f"{content:.{digits}g} {unit}".rstrip() if isinstance(content, int | float) else str(content)


def _side(path: Path) -> tuple[Study, dict[str, Any]]:
    """A PDF's results are the archived ones, not what today's program makes of its inputs."""
    if path.suffix.lower() == ".pdf":
        from .reading import open_archive

        archive = open_archive(path)
        return archive.recalculate(), archive.result
    study = evaluate(load_file(path))
    return study, result_of(study, "")


def compare(old_path: Path, new_path: Path) -> list[Difference]:
    (old, old_result), (new, new_result) = _side(old_path), _side(new_path)
    changes = changed_inputs(old, new)
    in_variants = [
        (f"variant {number} ({name}): {change[0]}", *change[1:])
        for number, ((_, before), (name, after)) in enumerate(zip(old.variants, new.variants, strict=False), 1)
        for change in changed_inputs(before, after)
        if change not in changes
    ]
    inputs = [Difference("inputs", *change) for change in changes + in_variants]
    return inputs + sorted(result_differences(old_result, new_result), key=lambda difference: difference.section)
