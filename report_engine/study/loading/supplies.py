"""The products that a case can have: the one that it names, and its catalogues."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from ...framework.case import Ratings
from ...framework.name_clashes import as_row_of
from ...framework.slots import Slot, Supply
from ...inputs.catalogs import Catalog, read_catalog, shipped_catalog
from ...inputs.catalogs.misplaced import columns_of_other_kind
from ...inputs.catalogs.sources import FileEntry, Reading, Source, source_of
from ...inputs.errors import InputError, KeyPath, Problem, capped, dotted, printable, quoted, refusal, suggestion
from ...inputs.files import read_bytes
from ...inputs.locations import Dependencies, digest
from ...inputs.settings import Settings
from ...inputs.spreadsheets import MAX_BYTES, MAX_ROWS
from ...inputs.yaml.tree import fold, problem_at
from ...sheet.text import Text
from .later_ratings import with_later_ratings
from .repeated_rows import differ, disputed, in_agreement

_MOST_WARNINGS = 10


class Origin(NamedTuple):
    """Where a case is from, and with that what it may refer to."""

    file: str
    folder: Path | None
    """None for a case that must stand alone, as one from a PDF."""
    settings: Settings
    dependencies: Dependencies
    embedded: Mapping[str, bytes] = {}
    """The methods and the data that came with a case from a PDF, by their file names."""
    later_ratings: frozenset[str] = frozenset()
    """The ratings that the shipped catalogues have gained since a case from a PDF was written."""


@lru_cache(maxsize=32)
def shipped_products(catalog: str, model: type[Ratings]) -> tuple[Ratings, ...]:
    if model.keys_of_ours:  # a column of ours must not be read as the company's of that name
        return tuple(as_row_of(model, product) for product in shipped_products(catalog, model.__bases__[0]))
    return tuple(product.completed() for product in shipped_catalog(catalog, model).rows)


def findings(catalog: Catalog[Any]) -> Iterator[Problem]:
    """What a catalogue's owner should look at, though the file can be read."""
    yield from catalog.warnings
    yield from (problem for problem, _ in _duplicates(catalog))
    for product, line in zip(catalog.rows, catalog.lines, strict=True):
        doubts = [f"{name}: {cell.doubt}" for name, cell in vars(product).items() if getattr(cell, "doubt", None)]
        for text in doubts + product.implausible():
            yield Problem(catalog.file, line, product.designation, f"implausible: {text}")


def contradictions(catalog: Catalog[Any]) -> list[Problem]:
    """Rows of one name with different ratings. No case can use such a catalogue."""
    return capped((problem for problem, differs in _duplicates(catalog) if differs), catalog.file)


def _duplicates(catalog: Catalog[Any]) -> Iterator[tuple[Problem, bool]]:
    """Each repeated designation, and whether its ratings differ."""
    first: dict[object, tuple[Ratings, int]] = {}
    for product, line in zip(catalog.rows, catalog.lines, strict=True):
        earlier, earlier_line = first.setdefault(product.identity, (product, line))
        if earlier is not product:
            differs = differ(earlier, product)
            how = "with other ratings" if differs else _in_dispute(earlier, product) or "with the same ratings"
            message = f"{quoted(product.designation)} is a duplicate of line {earlier_line}, {how}; keep one"
            message += ", or give both their own designation by a pattern under 'columns'" if differs else ""
            yield Problem(catalog.file, line, "designation", message), differs


def _in_dispute(one: Ratings, other: Ratings) -> str | None:
    names = " and ".join(map(repr, disputed(one, other)))
    return f"with another {names}, which therefore counts as missing" if names else None


class Meant(NamedTuple):
    """The slot that a table's columns fit."""

    slot: Slot
    finding: str


def meant_for(content: bytes, file: str, reading: Reading, listed_for: Slot, slots: Sequence[Slot]) -> Meant | None:
    """Another of the `slots` that the table fits better, if there is one."""
    for slot in slots:
        if names := columns_of_other_kind(content, file, reading, listed_for.ratings, slot.ratings):
            return Meant(slot, f"seems to be a {slot.kind} catalogue, as it has {' and '.join(map(repr, names[:2]))}")
    return None


class _File(NamedTuple):
    products: Sequence[Ratings] = ()
    problems: Sequence[Problem] = ()
    warnings: Sequence[Problem] = ()
    left_out: Sequence[Text] = ()


@lru_cache(maxsize=8)
def _read_file(source: Source, expected: str | None, model: type[Ratings], decimal: str | None) -> _File:
    """Kept by digest, as each variant and each case of a folder asks again. Raises only if the file won't open."""
    content, file = read_bytes(source.path, MAX_BYTES, "catalogue"), str(source.path)
    if digest(content) != expected:
        raise refusal(file, "changed while it was read; try again")
    try:
        catalog = read_catalog(content, file, model, decimal, source.reading)
    except InputError as error:
        return _File(problems=error.problems)
    if problems := contradictions(catalog):
        return _File(problems=problems)
    warnings = list(islice(findings(catalog), _MOST_WARNINGS + 1))
    if len(warnings) > _MOST_WARNINGS:
        warnings[-1] = Problem(file, None, None, "has further findings, which 'report-engine catalog check' lists")
    products = [product.completed() for product in in_agreement(catalog.rows)]
    return _File(products, (), warnings, tuple(catalog.left_out.sentences(source.path.name)))


class Supplier:
    """Resolves one case's designations and catalogue files. It gathers faults and does not stop at them."""

    def __init__(
        self, origin: Origin, tree: Any, decimal: str | None, encoding: str | None, slots: Sequence[Slot] = ()
    ) -> None:
        """`slots` are all those of the case's method, so that a table under the wrong key is noticed."""
        self._slots = slots
        self._origin, self._tree, self._decimal, self._encoding = origin, tree, decimal, encoding
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.left_out: list[Text] = []

    def complain(self, path: KeyPath, message: str) -> None:
        self.problems.append(problem_at(self._origin.file, self._tree, path, message))

    def supply(self, slot: Slot, named: Any, listed: Sequence[Any] | None) -> Supply[Any]:
        faults, decimal = len(self.problems), self._decimal
        if listed is None:
            # The company's files mean the same whichever case uses them.
            catalogs, decimal = self._origin.settings.catalogs, self._origin.settings.decimal or decimal
            listed = catalogs.get(slot.kind)
            if listed is None and slot.rows is None and slot.borrows_from:
                listed = catalogs.get(slot.borrows_from)
        shipped = shipped_products(slot.shipped, slot.ratings) if slot.shipped else ()
        own = shipped if slot.rows is None else slot.rows
        products = own if listed is None else self._listed(slot, listed, decimal)
        if later := self._origin.later_ratings:
            products = [with_later_ratings(product, shipped, later) for product in products]
            named = with_later_ratings(named.completed(), shipped, later) if isinstance(named, Ratings) else named
        place = (*slot.path, slot.key)
        if isinstance(named, str):
            found = self._find(place, named, products, own, shipped) if len(self.problems) == faults else []
            # A name with several ratios leaves the choice among them to selection.
            return Supply(None, found) if len(found) > 1 else Supply(next(iter(found), None), products)
        for text in named.implausible() if named else ():
            self.warnings.append(problem_at(self._origin.file, self._tree, place, f"implausible: {text}"))
        return Supply(named and named.completed(), products)

    def _listed(self, slot: Slot, listed: Sequence[Any], decimal: str | None) -> list[Ratings]:
        path = (*slot.path, slot.catalog_key)
        products: list[Ratings] = []
        for index, entry in enumerate(listed):
            if isinstance(entry, Ratings):
                for name in entry.required_columns:
                    if name not in entry.model_fields_set:
                        self.complain((*path, index, name), "is missing; a row of a catalogue needs it")
                products.append(entry.completed())
            else:
                products += self._from_file(slot, path, entry, decimal)
            if len(products) > MAX_ROWS:
                self.complain(path, f"the catalogues together have more than the limit of {MAX_ROWS:,} rows")
                return []
        if len(listed) > 1:
            self._compare(path, products)
            return list(in_agreement(products))
        return products

    def _from_file(
        self, slot: Slot, path: KeyPath, entry: str | FileEntry | Source, decimal: str | None
    ) -> Sequence[Ratings]:
        if self._origin.folder is None:
            self.complain(path, "names a file, but this case has to stand alone")
            return ()
        dependencies = self._origin.dependencies
        source = entry if isinstance(entry, Source) else source_of(entry, self._origin.folder, self._encoding)
        file = dependencies.add(source.path)
        try:
            products, problems, warnings, left_out = _read_file(source, dependencies.get(file), slot.ratings, decimal)
            if problems and len(self._slots) > 1:
                content = read_bytes(source.path, MAX_BYTES, "catalogue")
                if meant := meant_for(content, str(source.path), source.reading, slot, self._slots):
                    self.problems.append(self._misplaced(meant, path, entry, source))
                    problems = [problem for problem in problems if problem.key in slot.ratings.required_columns]
        except InputError as error:
            self.complain(path, printable(str(error)))
            return ()
        self.problems += problems
        self.warnings += warnings
        self.left_out += left_out
        return products

    def _misplaced(self, meant: Meant, path: KeyPath, entry: object, source: Source) -> Problem:
        if isinstance(entry, Source):
            advice = f"list it under 'catalogs.{meant.slot.kind}' in the settings"
            return Problem(str(source.path), None, None, f"{meant.finding}; {advice}")
        advice = f"list it under '{dotted((*meant.slot.path, meant.slot.catalog_key))}'"
        return problem_at(self._origin.file, self._tree, path, f"{quoted(source.path.name)} {meant.finding}; {advice}")

    def _compare(self, path: KeyPath, products: Sequence[Ratings]) -> None:
        """Of an old and a corrected row with one name, selection would take whichever holds."""
        first: dict[object, Ratings] = {}
        for product in products:
            earlier = first.setdefault(product.identity, product)
            if earlier is product or "designation" not in product.model_fields_set:
                continue
            if differ(earlier, product):
                self.complain(path, f"{quoted(product.designation)} is listed twice, with different ratings; keep one")
            elif dispute := _in_dispute(earlier, product):
                message = f"{quoted(product.designation)} is listed twice, {dispute}; keep one"
                self.warnings.append(problem_at(self._origin.file, self._tree, path, message))

    def _find(self, path: KeyPath, name: str, *catalogs: Sequence[Ratings]) -> list[Ratings]:
        wanted = fold(name)
        for products in catalogs:
            if found := {product.identity: product for product in products if fold(product.designation) == wanted}:
                return list(found.values())
        known = [product.designation for products in catalogs for product in products[:2000]]
        hint = suggestion(name, known) or ("; 'report-engine catalog list' shows the shipped units" if known else "")
        self.complain(path, f"found {quoted(name)}, which is in no catalogue{hint}")
        return []
