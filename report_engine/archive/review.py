"""An archived result beside what today's program makes of the same case."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from ..study.records import Study
from ..study.results import result_of
from .comparison import Difference, all_differences, result_differences
from .revisions import explain, has_only_another_nearest_miss, misprints, products_of, revisions_of

if TYPE_CHECKING:
    from .reader import Archive


class Review(NamedTuple):
    study: Study
    differences: list[Difference]
    """Where the archive is contradicted."""
    additions: list[Difference]
    corrections: list[str]
    """Sentences on why it differs, and on whether its design still holds."""
    information: list[str]
    misprints: list[str]
    """Sentences on why it must not be ordered from, whether or not its figures are right."""


def review(archive: "Archive") -> Review:
    study, written_with = archive.recalculate(), archive.manifest.revisions
    now = result_of(study, "")
    additions = [found for found in all_differences(archive.result, now) if found.only_adds]
    faults, remarks = misprints(study, written_with)
    information = [*remarks, *_what_is_new(archive.result, now, additions)]
    differences: list[Difference] = []
    corrections: list[str] = []
    if [variant["name"] for variant in archive.result.get("variants", ())] != [name for name, _ in study.variants]:
        return Review(study, list(result_differences(archive.result, now)), additions, [], information, faults)
    for label, outcome, one in _outcomes(archive.result, study):
        found = list(result_differences(outcome, result_of(one, "")))
        if found and has_only_another_nearest_miss(outcome, one, written_with):
            information.append(f"{label}its figures are right; today another unit is shown as the nearest miss")
        elif found:
            differences += [difference._replace(key=label + difference.key) for difference in found]
            corrections += [label + sentence for sentence in explain(outcome, one, written_with)]
    for method, revision in revisions_of(study).items():
        if differences and written_with.get(method, 0) > revision:
            newer = f"It was calculated with revision {written_with[method]} of {method}"
            corrections.append(f"{newer}, and this program has only revision {revision}; update it.")
    return Review(study, differences, additions, corrections, information, faults)


def _outcomes(result: dict[str, Any], study: Study) -> Iterator[tuple[str, dict[str, Any], Study]]:
    """The base case and each variant, by themselves."""
    yield "", result | {"variants": []}, study._replace(variants=())
    for number, (outcome, (_, variant)) in enumerate(zip(result.get("variants", ()), study.variants, strict=True), 1):
        yield f"variant {number} ({outcome['name']}): ", outcome, variant


def _what_is_new(archived: dict[str, Any], now: dict[str, Any], additions: list[Difference]) -> Iterator[str]:
    # What holds for the products that are selected today may not hold for those that the report names.
    has_same_products = products_of(archived) == products_of(now)
    of_base = [found for found in additions if has_same_products and not found.key.startswith("variant ")]
    if values := [f"{found.key} = {found.new}" for found in of_base if not found.key.startswith("check ")]:
        yield f"values that the report lacks: {', '.join(values)}"
    if checks := [found.key.removeprefix("check ") for found in of_base if found.section == "verdicts"]:
        yield f"checks that the report lacks, and that are met: {', '.join(checks)}"
    if omitted := [name for name in now["not_checked"] if name not in archived.get("not_checked", ())]:
        yield f"not checked, though the report does not say so: {', '.join(omitted)}"
