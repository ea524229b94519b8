"""The case as calculated, written so that it needs no other file and reads the same under any settings."""

import datetime
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from itertools import count
from operator import getitem
from typing import Any

import yaml

from ..framework.method import Method
from ..framework.selection import NEIGHBOURS
from ..framework.slots import Slot
from ..inputs.errors import KeyPath, dotted
from ..inputs.model import Model
from ..inputs.quantities.measures import as_text
from ..inputs.yaml.tree import differences
from ..sheet.quantity import Quantity
from ..version import CASE_FORMAT
from .records import Study

_ROWS_EACH_SIDE = 100
_OF_THE_MACHINE = ("format", "language")


def plain(content: Any) -> Any:
    """A model as mappings, lists and text, without its defaults."""
    if isinstance(content, Model):
        given = (name for name in type(content).model_fields if name in content.model_fields_set)
        return {name: plain(value) for name in given if (value := vars(content)[name]) is not None}
    if isinstance(content, dict):  # other cases' keys, which are written from their own models
        return {}
    if isinstance(content, list | tuple):
        return [plain(entry) for entry in content]
    if isinstance(content, Quantity):
        return as_text(content)
    return str(content).lower() if isinstance(content, bool | datetime.date) else str(content)


def method_files(study: Study) -> dict[str, bytes]:
    """The company's own methods that it uses, under the names that the self-contained case has for them."""
    return {name: text.encode() for text, name in _file_names(study).items()}


def data_files(study: Study) -> dict[str, bytes]:
    """Its traces. Their names tell them apart by their content."""
    cases = (one.loaded for whole in _with_variants(study) for _, one in whole.calculations())
    attached = {found.name: found for loaded in cases if (found := loaded.method.attachment(loaded.case))}
    return {name: found.content() for name, found in attached.items()}


def _with_variants(study: Study) -> list[Study]:
    return [study, *(variant for _, variant in study.variants)]


def _file_names(study: Study) -> dict[str, str]:
    """By the method's text. A variant may use another revision of a method, which has the same name."""
    names: dict[str, str] = {}
    for whole in _with_variants(study):
        for method in (own for _, one in whole.calculations() for own in one.loaded.method.files().values()):
            spellings = (f"{method.name}{f'-{number}' if number > 1 else ''}.method.yaml" for number in count(1))
            if method.file and method.file.text not in names:
                names[method.file.text] = next(name for name in spellings if name not in names.values())
    return names


Naming = Callable[[Method], Any]
"""What to write under `method` for one that comes from a file."""


def _tree(study: Study, naming: Naming) -> dict[str, Any]:
    tree: dict[str, Any] = {"method": "", "format": ""} | _keys(study, _ROWS_EACH_SIDE, naming)
    return tree | {"format": str(CASE_FORMAT)}


def _keys(study: Study, rows_each_side: int, naming: Naming) -> dict[str, Any]:
    loaded = study.loaded
    tree = {
        name: value for name, value in plain(loaded.case).items() if name not in ("variants", "decimal", "encoding")
    }
    tree.get("report", {}).pop("supersedes", None)
    for place, method in {(): loaded.method, **loaded.method.helpers}.items():
        reduce(getitem, place, tree)["method"] = naming(method) if method.file else method.name
    if attached := loaded.method.attachment(loaded.case):
        keys = tree[attached.key] | attached.keys
        tree[attached.key] = {name: keys[name] for name in sorted(keys) if keys[name] is not None}
    if loaded.members:
        # A hundred parts must stay within the limits of one case, so each keeps only the rows that its report shows.
        parts = {name: _keys(member, NEIGHBOURS, naming) for name, member in loaded.members.items()}
        tree["parts"] = {
            name: {key: part[key] for key in part if key not in _OF_THE_MACHINE} for name, part in parts.items()
        }
    for slot in loaded.slots():
        holder, selection = slot.holder(tree), study.selections.get(slot.name)
        if named := loaded.supplies[slot.name].named:
            holder[slot.key] = plain(named)
        else:
            holder.pop(slot.key, None)  # a name with several ratios, whose rows follow
        holder.pop(slot.catalog_key, None)  # so that it comes last, wherever it stood
        holder[slot.catalog_key] = plain(selection.nearest_candidates(rows_each_side)) if selection else []
    return tree


def canonical_tree(study: Study) -> dict[str, Any]:
    names = _file_names(study)

    def naming(method: Method) -> str | None:
        return names[method.file.text] if method.file else None

    tree = _tree(study, naming)
    if study.variants:
        base = {name: content for name, content in tree.items() if name != "expect"}
        tree["variants"] = [
            {"name": name, "set": dict(_edits(base, _tree(other, naming)))} for name, other in study.variants
        ]
    return tree


def _edits(old: Any, new: Any, path: KeyPath = ()) -> Iterator[tuple[str, Any]]:
    if isinstance(old, dict) and isinstance(new, dict):
        for name in old | new:
            yield from _edits(old.get(name), new.get(name), (*path, name))
    elif (
        isinstance(old, list)
        and isinstance(new, list)
        and len(old) == len(new)
        and not str(path[-1]).endswith("catalog")
    ):
        for index, (before, after) in enumerate(zip(old, new, strict=True)):
            yield from _edits(before, after, (*path, index))
    elif old != new:
        yield dotted(path), new


class _Dumper(yaml.SafeDumper):
    def analyze_scalar(self, scalar: str) -> Any:
        """Reading tidies odd spaces and accents, so text that has any is written in escapes."""
        self.allow_unicode = scalar.isprintable() and unicodedata.is_normalized("NFC", scalar)
        return super().analyze_scalar(scalar)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def canonical_case(study: Study, supersedes: str | None = None) -> bytes:
    """`supersedes` names the record of the report before it."""
    tree = canonical_tree(study)
    if supersedes:
        tree["report"] = tree["report"] | {"supersedes": supersedes}
    return as_yaml(tree)


def as_yaml(tree: Any) -> bytes:
    return yaml.dump(
        tree, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=118
    ).encode()


def changed_inputs(old: Study, new: Study) -> list[tuple[str, str | None, str | None]]:
    """What a person changed: no catalogue rows, and of two different products only their names."""
    before, after = (_tree(study, lambda method: method.file and method.file.tree) for study in (old, new))
    for slot in _slots_of(old, new):
        holders = [slot.holder(tree) or {} for tree in (before, after)]
        products = [holder.get(slot.key) for holder in holders]
        names = [product.get("designation") if isinstance(product, dict) else None for product in products]
        for holder, name in zip(holders, names, strict=True):
            if names[0] != names[1]:
                holder[slot.key] = name or holder.get(slot.key)
            holder.pop(slot.catalog_key, None)
    return list(differences(before | {"expect": None}, after | {"expect": None}))


def changed_ratings(old: Study, new: Study) -> tuple[tuple[str, str | None, str | None], ...]:
    """Those of a product that keeps its name."""
    products = tuple(dotted((*slot.path, slot.key, "")) for slot in _slots_of(old, new))
    return tuple(change for change in changed_inputs(old, new) if change[0].startswith(products))


def _slots_of(*studies: Study) -> Iterable[Slot]:
    """Each place once."""
    slots = (
        slot._replace(path=(*(step for name in names for step in ("parts", name)), *slot.path))
        for study in studies
        for names, one in study.calculations()
        for slot in one.loaded.slots()
    )
    return {(slot.path, slot.key): slot for slot in slots}.values()
