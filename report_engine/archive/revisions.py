"""A method's later corrections may bear on an archived result. This says which do, and whether its design holds."""

from collections.abc import Mapping
from typing import Any

from ..framework.corrections import FIRST_REVISION, OTHER_UNIT, Correction, Reach
from ..framework.slots import Supply
from ..inputs.messages import Message
from ..methods import METHODS
from ..methods.revisions import corrections_of, revised_in, signs_on
from ..sheet.equations import exceeds
from ..sheet.sizing import Part, result_key
from ..sheet.verdicts import Verdict
from ..study.evaluation import evaluate
from ..study.machine.parts import load_alone
from ..study.records import Loaded, Study
from ..study.results import result_of
from .comparison import overview_of, result_differences
from .labels import verdict_label

Outcome = dict[str, Any]
"""An outcome is the result of one case, without its variants."""


def revisions_of(study: Study) -> dict[str, int]:
    """Give today's revision of each method that the study or one of its variants uses."""
    studies = (study, *(variant for _, variant in study.variants))
    names = (name for one in studies for part in one.sizing.parts for name in revised_in(part))
    return {name: max((one.revision for one in corrections_of(name)), default=FIRST_REVISION) for name in names}


def _since(method: str, written_with: Mapping[str, int]) -> list[Correction]:
    """List the method's corrections that are later than the report. `written_with` are the report's revisions."""
    revision = written_with.get(method, FIRST_REVISION)
    return [correction for correction in corrections_of(method) if correction.revision > revision]


def _of_part_since(part: Part, written_with: Mapping[str, int]) -> list[Correction]:
    return [correction for name in revised_in(part) for correction in _since(name, written_with)]


def _is_older(study: Study, written_with: Mapping[str, int]) -> bool:
    return any(_of_part_since(part, written_with) for part in study.sizing.parts)


def ratings_shipped_since(written_with: Mapping[str, int]) -> frozenset[str]:
    """Name the ratings that our catalogues have gained since a report. The oldest manifests name no method."""
    methods = written_with or METHODS
    return frozenset(name for method in methods for one in _since(method, written_with) for name in one.ships)


def misprints(study: Study, written_with: Mapping[str, int]) -> tuple[list[Message], list[str]]:
    """Give the corrections that change no result: those that make the report unfit to order from, and the others."""
    is_machine = bool(study.loaded.members)
    owners: dict[Correction, list[str]] = {}
    for part in study.sizing.parts:
        for correction in _of_part_since(part, written_with):
            is_printed = correction.reach is Reach.ORDER or (correction.reach is Reach.ORDER_LIST and is_machine)
            if is_printed and not set(correction.signs).isdisjoint(signs_on(part.sheet)):
                owners.setdefault(correction, []).append(part.name)
    faults, remarks = [], []
    for correction, names in owners.items():
        parts = ", ".join(names)
        if not is_machine:
            remarks.append(f"corrected since: {correction.sentence}")
        elif correction.reach is Reach.ORDER:
            faults.append(Message("verify.corrected_in_parts", correction=correction.sentence, parts=parts))
        else:
            remarks.append(f"corrected since: {correction.sentence} This concerns {parts}.")
    return faults, remarks


def _count_differences(outcome: Outcome, study: Study) -> int:
    return len(list(result_differences(outcome, result_of(study, ""))))


def products_of(outcome: Outcome) -> dict[str, str]:
    """Give the designations of the selected products by their keys."""
    return {key: name for key, name in overview_of(outcome) if name and key.endswith("selected")}


def _as_built(outcome: Outcome, study: Study) -> Study:
    """Recalculate with the products that the report names. Someone may have ordered those, whatever we select today."""

    def part_as_built(names: tuple[str, ...], part: Loaded) -> Study:
        return _as_built(_of_part(outcome, names), evaluate(part))

    if study.loaded.members:
        return evaluate(load_alone(study.loaded.tree, study.loaded.origin, part_as_built))
    for place, supply in study.loaded.supplies.items():
        if supply.named:
            continue
        if name := outcome.get(result_key(place)):
            pins = [Supply(product, supply.catalog) for product in supply.catalog if product.designation == name]
        else:  # a result does not name its nearest miss
            pins = [Supply(None, [product]) for product in supply.catalog]
        trials = (_with_supply(study, place, pin) for pin in pins)
        study = min(trials, key=lambda trial: _count_differences(outcome, trial), default=study)
    return study


def _with_supply(study: Study, place: str, supply: Supply[Any]) -> Study:
    supplies = {**study.loaded.supplies, place: supply}
    return evaluate(study.loaded._replace(supplies=supplies, variants=()))


def _of_part(outcome: Outcome, names: tuple[str, ...]) -> Outcome:
    """Give what a machine's result says of one part, as that part's own result would."""
    overview, prefix = outcome, ".".join(names) + "."
    for name in names:
        overview = next((part for part in overview.get("parts", ()) if part["name"] == name), {})
    values = {name.removeprefix(prefix): value for name, value in outcome["values"].items() if name.startswith(prefix)}
    checks = [check for check in outcome["checks"] if check["id"].startswith(prefix)]
    return overview | {"values": values, "checks": [one | {"id": one["id"].removeprefix(prefix)} for one in checks]}


def has_only_another_nearest_miss(outcome: Outcome, study: Study, written_with: Mapping[str, int]) -> bool:
    """Tell whether a failed selection differs only in which product it shows as the nearest miss."""
    now = result_of(study, "")
    same_answer = products_of(now) == products_of(outcome) and now["verdict"] == outcome["verdict"]
    if not same_answer or study.sizing.verdict.holds or not _is_older(study, written_with):
        return False
    return not _count_differences(outcome, _as_built(outcome, study))


def explain(outcome: Outcome, study: Study, written_with: Mapping[str, int]) -> list[Message]:
    """Name the corrections that account for a difference, and say how the design stands. There may be none."""
    if not _is_older(study, written_with):
        return []
    built, now = _as_built(outcome, study), result_of(study, "")
    has_other_figures = _count_differences(outcome, built) > 0
    has_other_products = products_of(now) != products_of(outcome)
    found: list[tuple[str, Correction]] = []
    for part in built.sizing.parts:
        signs = set(signs_on(part.sheet)) if has_other_figures else set()
        if has_other_products and built.sizing.verdict.holds and not _is_better(study, built):
            signs.add(OTHER_UNIT)
        of_results = (one for one in _of_part_since(part, written_with) if one.reach is Reach.RESULT)
        found += [(part.prefix, one) for one in of_results if signs & set(one.signs)]
    if not found:
        return []
    corrected = dict.fromkeys(correction.sentence for _, correction in found)
    sentences = [Message("verify.corrected", correction=sentence) for sentence in corrected]
    enlarged = [prefix + correction.enlarges for prefix, correction in found if correction.enlarges]
    sentences.append(_standing(outcome, result_of(built, ""), enlarged))
    if has_other_products and products_of(now):
        verdict = verdict_label(now["verdict"])
        sentences.append(Message("verify.selection_now", products=_designations(now), verdict=verdict))
    return sentences


def _is_better(study: Study, built: Study) -> bool:
    """Tell whether today's product replaces one that a correction has marked down, as the old selection would too."""
    return study.sizing.verdict is Verdict.PASS and built.sizing.verdict is not Verdict.PASS


def _designations(outcome: Outcome) -> str:
    return " + ".join(products_of(outcome).values())


def _standing(outcome: Outcome, built: Outcome, enlarged: list[str]) -> Message:
    """Say whether the design holds as it was built. `enlarged` are results that someone may have ordered by."""
    if not Verdict(built["verdict"]).holds:
        if outcome["verdict"] not in (Verdict.PASS, Verdict.WARNING):
            return Message("verify.never_held")
        missed = ", ".join(check["id"] for check in built["checks"] if check["verdict"] == built["verdict"])
        return Message("verify.no_longer_holds", verdict=_verdict_now(built), checks=missed)
    for name in enlarged:
        was, needed = outcome["values"].get(name), built["values"].get(name)
        if was and needed and exceeds(needed["value"], was["value"]):
            return Message(
                "verify.must_be_larger",
                name=name,
                needed=needed["value"],
                unit=needed["unit"],
                was=was["value"],
                old_unit=was["unit"],
            )
    return Message("verify.still_holds", verdict=_verdict_now(built))


def _verdict_now(built: Outcome) -> Message:
    verdict = verdict_label(built["verdict"])
    if products := _designations(built):
        return Message("verify.verdict_now_with", products=products, verdict=verdict)
    return Message("verify.verdict_now", verdict=verdict)
