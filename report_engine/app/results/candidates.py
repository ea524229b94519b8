"""The products around the selected one, each calculated as if the case named it."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...document.model.checks import check_view
from ...framework.case import UNNAMED, Ratings
from ...framework.selection import Selection
from ...framework.slots import Slot, Supply
from ...inputs.errors import InputError, KeyPath, dotted
from ...inputs.yaml.tree import Block, fold
from ...memory import release
from ...sheet.sizing import Part
from ...sheet.verdicts import Verdict
from ...study.canonical import plain
from ...study.evaluation import evaluate
from ...study.records import Study
from ..words import Words


def candidate_tables(study: Study, tree: Block, each_side: int, words: Words) -> list[dict[str, Any]]:
    """`tree` is the case as it is written: a part in a file of its own is pinned there."""
    return [
        _table(one, selection, path, each_side, words)
        for path, one in _written_here(study, tree, ())
        for selection in one.selections.values()
    ]


def _written_here(study: Study, tree: Block, path: KeyPath) -> Iterator[tuple[KeyPath, Study]]:
    yield path, study
    for name, member in study.loaded.members.items():
        if isinstance(part := tree["parts"][name], Block):
            yield from _written_here(member, part, (*path, "parts", name))


def _table(study: Study, selection: Selection[Any], path: KeyPath, each_side: int, words: Words) -> dict[str, Any]:
    slot, product = selection.slot, selection.product
    catalog = study.loaded.supplies[slot.name].catalog
    part = _part_with(study, slot)
    companions = {pick.slot: study.selections[pick.slot].product for pick in part.picks if pick.slot != slot.name}
    ranked = _ranked(study, selection) if part.comparison else list(selection.candidates)
    if product is not None and product not in ranked:
        ranked.insert(sum(one.order < product.order for one in ranked), product)
    place = 0 if product is None else ranked.index(product)
    shown = ranked[max(place - each_side, 0) : place + each_side + 1]
    key = (*path, *slot.path, slot.key)
    return {
        "title": words.phrase(slot.title),
        "part": dotted(path[1::2]),
        "path": key,
        "name": dotted(key),
        "is_pinned": getattr(slot.holder(study.loaded.case), slot.key) is not None,
        "companions": [words.phrase(one.label().name) for one in companions.values() if one],
        "rows": [
            _row(study, slot, one, companions, words) | {"is_taken": one == product, "pin": _pin(one, catalog)}
            for one in shown
        ],
        "hidden": len(ranked) - len(shown),
        "designations": list(dict.fromkeys(one.designation for one in (ranked or catalog)[:500])),
    }


def _ranked(study: Study, selection: Selection[Any]) -> list[Ratings]:
    """Products that are selected in pairs have no order of trial. Those of the same ratio compare best."""
    loaded, name = study.loaded, selection.slot.name
    alike = selection.product.identity[1:] if selection.product else None
    held = {slot: Supply(one.product, ()) for slot, one in study.selections.items()}

    def fits(product: Ratings) -> bool:
        supplies = held | {name: Supply(product, ())}
        return alike in (None, product.identity[1:]) and not any(loaded.method.unfit_supplies(loaded.case, supplies))

    return sorted(filter(fits, loaded.supplies[name].catalog), key=lambda product: product.order)


def _part_with(study: Study, slot: Slot) -> Part:
    return next(part for part in study.sizing.parts if any(pick.slot == slot.name for pick in part.picks))


def _row(study: Study, slot: Slot, product: Ratings, companions: dict[str, Any], words: Words) -> dict[str, Any]:
    loaded, named = study.loaded, {**companions, slot.name: product}
    supplies = {name: Supply(named.get(name, one.named), one.catalog) for name, one in loaded.supplies.items()}
    row: dict[str, Any] = {"name": words.phrase(product.label().name)}
    release()
    try:
        sheet = _part_with(evaluate(loaded._replace(supplies=supplies, variants=())), slot).sheet
    except InputError:
        return row | {"verdict": Verdict.INCOMPLETE.value, "utilisation": None, "checks": []}
    use = sheet.peak_utilisation
    missed = sorted((one for one in sheet.checks if one.verdict is not Verdict.PASS), key=lambda one: -one.verdict.rank)
    governing = [check for check in sheet.checks if use is not None and check.utilisation == use][:1]
    checks = [check_view(check, words) for check in missed or governing]
    return row | {"verdict": sheet.verdict.value, "utilisation": use, "checks": checks}


def _pin(product: Ratings, catalog: Sequence[Ratings]) -> Any:
    """Its designation, unless that would leave a choice, as among the ratios of one size."""
    namesakes = {one.identity for one in catalog if fold(one.designation) == fold(product.designation)}
    return product.designation if len(namesakes) == 1 and product.designation != UNNAMED else plain(product)
