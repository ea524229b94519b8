"""A review sets an archived result beside what today's program makes of the same case."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from ..inputs.messages import Message
from ..study.records import Study
from ..study.results import result_of
from .comparison import Difference, Variant, all_differences, result_differences
from .labels import in_variant
from .revisions import explain, has_only_another_nearest_miss, misprints, products_of, revisions_of

if TYPE_CHECKING:
    from .reader import Archive


class Review(NamedTuple):
    study: Study
    differences: list[Difference]
    """In these places the archive is contradicted."""
    additions: list[Difference]
    """These entries are new since the archive was written, and contradict nothing in it."""
    corrections: list[Message]
    """These sentences say why it differs, and whether its design still holds."""
    information: list[str]
    """Only the command line prints these lines."""
    misprints: list[Message]
    """These sentences say why it must not be ordered from, whether or not its figures are right."""


def review(archive: "Archive") -> Review:
    """Recalculate an archived report, and compare its base case and each variant."""
    study, written_with = archive.recalculate(), archive.manifest.revisions
    now = result_of(study, "")
    additions = [found for found in all_differences(archive.result, now) if found.only_adds]
    faults, remarks = misprints(study, written_with)
    information = [*remarks, *_what_is_new(archive.result, now, additions)]
    if [variant["name"] for variant in archive.result.get("variants", ())] != [name for name, _ in study.variants]:
        return Review(study, list(result_differences(archive.result, now)), additions, [], information, faults)
    differences: list[Difference] = []
    corrections: list[Message] = []
    for variant, outcome, recalculated in _outcomes(archive.result, study):
        found = list(result_differences(outcome, result_of(recalculated, "")))
        if not found:
            continue
        if has_only_another_nearest_miss(outcome, recalculated, written_with):
            remark = "its figures are right; today another unit is shown as the nearest miss"
            information.append(in_variant(variant, remark) if variant else remark)
            continue
        differences += [one._replace(place=one.place._replace(variant=variant)) for one in found]
        for sentence in explain(outcome, recalculated, written_with):
            corrections.append(in_variant(variant, sentence) if variant else sentence)
    if differences:
        corrections += _newer_revisions(study, written_with)
    return Review(study, differences, additions, corrections, information, faults)


def _outcomes(result: dict[str, Any], study: Study) -> Iterator[tuple[Variant | None, dict[str, Any], Study]]:
    """Give the base case and each variant by itself, as archived and as recalculated."""
    yield None, result | {"variants": []}, study._replace(variants=())
    pairs = zip(result.get("variants", ()), study.variants, strict=True)
    for number, (outcome, (name, variant)) in enumerate(pairs, 1):
        yield (number, name), outcome, variant


def _newer_revisions(study: Study, written_with: Mapping[str, int]) -> Iterator[Message]:
    """Name each method of which the report had a later revision than this program has."""
    for method, revision in revisions_of(study).items():
        if written_with.get(method, 0) > revision:
            yield Message("verify.newer_revision", method=method, theirs=written_with[method], ours=revision)


def _what_is_new(archived: dict[str, Any], now: dict[str, Any], additions: list[Difference]) -> Iterator[str]:
    """Say what today's report of the base case would have, and the archived one lacks."""
    # What holds for the products that are selected today may not hold for those that the report names.
    has_same_products = products_of(archived) == products_of(now)
    of_base = [found for found in additions if has_same_products and not found.place.variant]
    if values := [f"{found.place.name} = {found.new}" for found in of_base if found.place.kind == "value"]:
        yield f"values that the report lacks: {', '.join(values)}"
    if checks := [found.place.name for found in of_base if found.place.kind == "check"]:
        yield f"checks that the report lacks, and that are met: {', '.join(checks)}"
    if omitted := [name for name in now["not_checked"] if name not in archived.get("not_checked", ())]:
        yield f"not checked, though the report does not say so: {', '.join(omitted)}"
