"""Which corrections to a method bear on an archived result, and whether its design survives them."""

from collections.abc import Mapping
from typing import Any

from ..framework.corrections import FIRST_REVISION, OTHER_UNIT, Correction, Reach
from ..framework.slots import Supply
from ..methods import METHODS
from ..methods.revisions import corrections_of, revised_in, signs_on
from ..sheet.equations import exceeds
from ..sheet.sizing import Part, result_key
from ..sheet.verdicts import Verdict
from ..study.evaluation import evaluate
from ..study.machine.parts import load_alone
from ..study.records import Study
from ..study.results import result_of
from .comparison import overview_of, result_differences

Outcome = dict[str, Any]
"""The result of one case, without its variants."""


def revisions_of(study: Study) -> dict[str, int]:
    studies = (study, *(variant for _, variant in study.variants))
    names = (name for one in studies for part in one.sizing.parts for name in revised_in(part))
    return {name: max((one.revision for one in corrections_of(name)), default=FIRST_REVISION) for name in names}


def _since(method: str, written_with: Mapping[str, int]) -> list[Correction]:
    revision = written_with.get(method, FIRST_REVISION)
    return [correction for correction in corrections_of(method) if correction.revision > revision]


def _of_part_since(part: Part, written_with: Mapping[str, int]) -> list[Correction]:
    return [correction for name in revised_in(part) for correction in _since(name, written_with)]


def _is_older(study: Study, written_with: Mapping[str, int]) -> bool:
    return any(_of_part_since(part, written_with) for part in study.sizing.parts)


def ratings_shipped_since(written_with: Mapping[str, int]) -> frozenset[str]:
    """A manifest names the methods of its report. The oldest manifests name none, and may be of any."""
    methods = written_with or METHODS
    return frozenset(name for method in methods for one in _since(method, written_with) for name in one.ships)


def misprints(study: Study, written_with: Mapping[str, int]) -> tuple[list[str], list[str]]:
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
        sentence = correction.sentence + (f" This concerns {', '.join(names)}." if is_machine else "")
        if is_machine and correction.reach is Reach.ORDER:
            faults.append(f"Corrected since: {sentence}")
        else:
            remarks.append(f"corrected since: {sentence}")
    return faults, remarks


def _differences(outcome: Outcome, study: Study) -> int:
    return len(list(result_differences(outcome, result_of(study, ""))))


def products_of(outcome: Outcome) -> dict[str, str]:
    return {key: name for key, name in overview_of(outcome) if name and key.endswith("selected")}


def _as_built(outcome: Outcome, study: Study) -> Study:
    """With the products that the report names. Someone may have ordered those, whatever would be selected today."""
    if study.loaded.members:
        tree, origin = study.loaded.tree, study.loaded.origin
        return evaluate(
            load_alone(tree, origin, lambda names, part: _as_built(_of_part(outcome, names), evaluate(part)))
        )
    for place, supply in study.loaded.supplies.items():
        if supply.named:
            continue
        if name := outcome.get(result_key(place)):
            pins = [Supply(product, supply.catalog) for product in supply.catalog if product.designation == name]
        else:  # a result does not name its nearest miss
            pins = [Supply(None, [product]) for product in supply.catalog]
        trials = (
            evaluate(study.loaded._replace(supplies={**study.loaded.supplies, place: pin}, variants=())) for pin in pins
        )
        study = min(trials, key=lambda trial: _differences(outcome, trial), default=study)
    return study


def _of_part(outcome: Outcome, names: tuple[str, ...]) -> Outcome:
    """What a machine's result says of one part, as that part's own result would."""
    overview, prefix = outcome, ".".join(names) + "."
    for name in names:
        overview = next((part for part in overview.get("parts", ()) if part["name"] == name), {})
    values = {name.removeprefix(prefix): value for name, value in outcome["values"].items() if name.startswith(prefix)}
    checks = [check for check in outcome["checks"] if check["id"].startswith(prefix)]
    return overview | {"values": values, "checks": [one | {"id": one["id"].removeprefix(prefix)} for one in checks]}


def has_only_another_nearest_miss(outcome: Outcome, study: Study, written_with: Mapping[str, int]) -> bool:
    now = result_of(study, "")
    same_answer = products_of(now) == products_of(outcome) and now["verdict"] == outcome["verdict"]
    if not same_answer or study.sizing.verdict.holds or not _is_older(study, written_with):
        return False
    return not _differences(outcome, _as_built(outcome, study))


def explain(outcome: Outcome, study: Study, written_with: Mapping[str, int]) -> list[str]:
    """Nothing where no correction accounts for the difference."""
    if not _is_older(study, written_with):
        return []
    built = _as_built(outcome, study)
    now, is_affected = result_of(study, ""), _differences(outcome, built) > 0
    found: list[tuple[str, Correction]] = []
    for part in built.sizing.parts:
        signs = set(signs_on(part.sheet)) if is_affected else set()
        if products_of(now) != products_of(outcome) and built.sizing.verdict.holds and not _is_better(study, built):
            signs.add(OTHER_UNIT)
        of_results = (one for one in _of_part_since(part, written_with) if one.reach is Reach.RESULT)
        found += [(part.prefix, one) for one in of_results if signs & set(one.signs)]
    if not found:
        return []
    sentences = [f"Corrected since: {sentence}" for sentence in dict.fromkeys(one.sentence for _, one in found)]
    enlarged = [prefix + one.enlarges for prefix, one in found if one.enlarges]
    sentences.append(_standing(outcome, result_of(built, ""), enlarged))
    if products_of(now) and products_of(now) != products_of(outcome):
        selection = f"Selection now takes {_named(now)}, with the verdict {now['verdict']}."
        sentences.append(f"{selection} It has tried only the units that the report carries.")
    return sentences


def _is_better(study: Study, built: Study) -> bool:
    """Today's product then replaces one that a correction has marked down, and would by the old selection too."""
    return study.sizing.verdict is Verdict.PASS and built.sizing.verdict is not Verdict.PASS


def _named(outcome: Outcome) -> str:
    return " + ".join(products_of(outcome).values())


def _standing(outcome: Outcome, built: Outcome, enlarged: list[str]) -> str:
    verdict = f"the verdict is now {built['verdict']}"
    verdict = f"with {_named(built)} {verdict}" if _named(built) else verdict
    if not Verdict(built["verdict"]).holds:
        if outcome["verdict"] not in (Verdict.PASS, Verdict.WARNING):
            return "The design did not hold then, and does not now."
        missed = ", ".join(check["id"] for check in built["checks"] if check["verdict"] == built["verdict"])
        return f"The design no longer holds: {verdict} ({missed})."
    for name in enlarged:
        was, needed = outcome["values"].get(name), built["values"].get(name)
        if was and needed and exceeds(needed["value"], was["value"]):
            figures = f"{needed['value']:g} {needed['unit']}, not {was['value']:g} {was['unit']}"
            return f"The design no longer holds: {name} must be {figures}."
    return f"The design still holds: {verdict}."
