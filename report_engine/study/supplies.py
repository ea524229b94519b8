"""The units that a case can have: the one that it names, and its catalogues."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ..inputs.catalogs import Catalog, read_catalog, shipped_catalog
from ..inputs.errors import InputError, KeyPath, Problem, collecting, quoted, suggestion
from ..inputs.files import read_bytes
from ..inputs.locations import Dependencies, named_file
from ..inputs.settings import Settings
from ..inputs.spreadsheets import MAX_BYTES
from ..inputs.tree import fold, problem_at
from ..methods.case import Ratings
from ..methods.method import Method
from ..methods.selection import Supply


class Origin(NamedTuple):
    """Where a case is from, and with that what it may refer to."""

    file: str
    folder: Path | None
    """None for a case that must stand alone, as one from a PDF."""
    settings: Settings
    dependencies: Dependencies


@cache
def shipped_units(catalog: str, model: type[Ratings]) -> tuple[Ratings, ...]:
    return tuple(unit.completed() for unit in shipped_catalog(catalog, model).rows)


def duplicates(catalog: Catalog[Any]) -> list[tuple[Problem, bool]]:
    """Each repeated designation, and whether its ratings differ."""
    first: dict[str, tuple[Ratings, int]] = {}
    found = []
    for unit, line in zip(catalog.rows, catalog.lines, strict=True):
        earlier, earlier_line = first.setdefault(fold(unit.designation), (unit, line))
        if earlier is not unit:
            differs = vars(earlier) | {"designation": ""} != vars(unit) | {"designation": ""}
            how = "with other ratings" if differs else "with the same ratings"
            message = f"{quoted(unit.designation)} is a duplicate of line {earlier_line}, {how}; keep one"
            found.append((Problem(catalog.file, line, "designation", message), differs))
    return found


@lru_cache(maxsize=8)
def _units_in(content: bytes, file: str, model: type[Ratings], decimal: str | None) -> tuple[list[Any], list[Problem]]:
    catalog = read_catalog(content, file, model, decimal)
    repeated = duplicates(catalog)
    if contradictions := [problem for problem, differs in repeated if differs]:
        raise InputError(contradictions[:100])
    warnings = [*catalog.warnings, *(problem for problem, _ in repeated)]
    return [unit.completed() for unit in catalog.rows], warnings[:100]


class Supplier:
    """Resolves one case's designations and catalogue files. It gathers faults and does not stop at them."""

    def __init__(self, origin: Origin, tree: Any, decimal: str | None) -> None:
        self._origin, self._tree, self._decimal = origin, tree, decimal
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def complain(self, path: KeyPath, message: str) -> None:
        self.problems.append(problem_at(self._origin.file, self._tree, path, message))

    def supply(self, method: Method[Any, Any], path: KeyPath, named: Any, listed: Sequence[Any] | None) -> Supply[Any]:
        faults = len(self.problems)
        if listed is None:
            listed = self._origin.settings.catalogs.get(method.name)
        shipped = shipped_units(method.catalog, method.ratings)
        units = shipped if listed is None else self._listed(method, (*path, "catalog"), listed)
        if isinstance(named, str):
            readable = len(self.problems) == faults
            return Supply(self._find((*path, method.unit_key), named, units, shipped) if readable else None, units)
        return Supply(named and named.completed(), units)

    def _listed(self, method: Method[Any, Any], path: KeyPath, listed: Sequence[Any]) -> list[Ratings]:
        units: list[Ratings] = []
        for index, entry in enumerate(listed):
            if not isinstance(entry, Ratings):
                with collecting(self.problems):
                    units += self._from_file(method, path, entry)
                continue
            for name in entry.required_columns:
                if name not in entry.model_fields_set:
                    self.complain((*path, index, name), "is missing; a row of a catalogue needs it")
            units.append(entry.completed())
        return units

    def _from_file(self, method: Method[Any, Any], path: KeyPath, name: str | Path) -> list[Ratings]:
        if self._origin.folder is None:
            self.complain(path, "names a file, but this case has to stand alone")
            return []
        file = self._origin.dependencies.add(name if isinstance(name, Path) else named_file(self._origin.folder, name))
        try:
            content = read_bytes(file, MAX_BYTES, "catalogue")
        except InputError as error:
            self.complain(path, str(error))
            return []
        units, warnings = _units_in(content, str(file), method.ratings, self._decimal)
        self.warnings += warnings
        return units

    def _find(self, path: KeyPath, name: str, *catalogs: Sequence[Ratings]) -> Ratings | None:
        wanted = fold(name)
        for units in catalogs:
            matches = [unit for unit in units if fold(unit.designation) == wanted]
            if any(vars(unit) != vars(matches[0]) for unit in matches):
                self.complain(path, f"{quoted(name)} is in the catalogues twice, with different ratings; keep one")
            if matches:
                return matches[0]
        known = [unit.designation for units in catalogs for unit in units[:2000]]
        hint = suggestion(name, known) or "; 'report-engine catalog list' shows the shipped units"
        self.complain(path, f"found {quoted(name)}, which is in no catalogue{hint}")
        return None
