"""From a file or a tree to a typed case with its units."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..inputs.errors import InputError, Problem, collecting, quoted, refusal
from ..inputs.fields import Choice
from ..inputs.files import decode, read_bytes
from ..inputs.locations import Dependencies
from ..inputs.model import doubts, validate
from ..inputs.overrides import apply_overrides, parse_override
from ..inputs.settings import Settings, load_settings, one_or_more
from ..inputs.tree import MAX_BYTES, Block, Null, fold, problem_at
from ..inputs.yaml_reader import read_yaml
from ..methods import METHODS, worm
from ..methods.method import Method
from ..methods.selection import Supply
from ..methods.train import MAIN, REDUCER
from ..version import CASE_FORMAT, __version__
from .options import Options
from .supplies import Origin, Supplier

_METHOD_NAMES = Choice(*METHODS)


class Loaded(NamedTuple):
    origin: Origin
    tree: Block
    decimal: str | None
    method: Method[Any, Any]
    case: Any
    """The method's case model, with the language and the author of the settings filled in."""
    supplies: Mapping[str, Supply[Any]]
    warnings: tuple[Problem, ...]
    variants: tuple[tuple[str, "Loaded"], ...] = ()


def load_file(path: Path, options: Options = Options(), dependencies: Dependencies | None = None) -> Loaded:
    dependencies = Dependencies() if dependencies is None else dependencies
    file = str(path)
    tree, problems = read_yaml(decode(read_bytes(dependencies.add(path), MAX_BYTES, "case"), file), file)
    settings = Settings()
    with collecting(problems):
        settings = load_settings(path.parent, METHODS, dependencies)
    with collecting(problems):
        loaded = load_tree(tree, Origin(file, path.parent, settings, dependencies), options)
    if problems:
        raise InputError(sorted(problems, key=lambda problem: (problem.file != file, problem.file, problem.line or 0)))
    return loaded


def load_standalone(content: bytes, file: str) -> Loaded:
    """A case that refers to no file and takes no settings."""
    tree, problems = read_yaml(decode(content, file), file)
    if problems:
        raise InputError(problems)
    return load_tree(tree, Origin(file, None, Settings(), Dependencies()))


def load_tree(tree: Any, origin: Origin, options: Options = Options()) -> Loaded:
    if not isinstance(tree, Block):
        found = "is empty" if tree is None else f"holds {quoted(tree)}"
        raise refusal(origin.file, f"{found}; wanted a case, which 'report-engine new METHOD' begins for you", 1)
    overrides = [parse_override(setting) for setting in options.settings]
    tree = apply_overrides(tree, overrides + [("language", options.language)] * bool(options.language), origin.file)
    base = load_alone(tree, origin)
    problems: list[Problem] = []
    variants, warnings = [], base.warnings
    for index, entry in enumerate(base.case.variants):
        changes = tree["variants"][index]["set"]
        try:
            variant = load_alone(
                apply_overrides(without_variants(tree), changes.items(), origin.file, changes.lines), origin
            )
            variants.append((entry.name, variant))
            warnings += variant.warnings
        except InputError as error:
            where = f" (in the variant {quoted(entry.name)})"
            problems += [problem._replace(message=problem.message + where) for problem in error.problems]
    if problems:
        raise InputError(problems[:200])
    return base._replace(variants=tuple(variants), warnings=tuple(dict.fromkeys(warnings)))


def without_variants(tree: Block) -> Block:
    return apply_overrides(tree, [(name, None) for name in ("variants", "expect") if name in tree], "")


def load_alone(tree: Block, origin: Origin) -> Loaded:
    """Leaves the variants aside."""
    method = _method_of(tree, origin.file)
    decimal = fold(tree["decimal"]) if isinstance(tree.get("decimal"), str) else None
    decimal = decimal if decimal in ("comma", "point") else origin.settings.decimal
    supplier = Supplier(origin, tree, decimal)
    try:
        case = validate(method.case, tree, origin.file, decimal)
    except InputError as error:
        _check_names(supplier, method, tree)
        raise InputError([*error.problems, *supplier.problems]) from None
    supplies = {MAIN: supplier.supply(method, (), getattr(case, method.unit_key), case.catalog)}
    if method.drive and case.reducer:
        supplies[REDUCER] = supplier.supply(worm.METHOD, (REDUCER,), case.reducer.gearbox, case.reducer.catalog)
    for path, message in method.conflicts(case, supplies[MAIN].named) if supplies[MAIN].named else ():
        supplier.complain(path, message)
    if supplier.problems:
        raise InputError(supplier.problems)
    warnings = (*doubts(case, tree, origin.file), *supplier.warnings)
    return Loaded(origin, tree, decimal, method, _with_settings(case, origin.settings), supplies, warnings)


def _method_of(tree: Block, file: str) -> Method[Any, Any]:
    version = str(tree.get("format")).strip()
    if version.isascii() and version.isdecimal() and float(version) > CASE_FORMAT:
        message = f"found {quoted(version)}, but report-engine {__version__} reads format {CASE_FORMAT}; update it"
        raise InputError([problem_at(file, tree, ("format",), message)])
    try:
        if not isinstance(tree.get("method"), str):
            raise ValueError(f"is missing; wanted one of {', '.join(METHODS)}")
        return METHODS[_METHOD_NAMES.read(tree["method"], {})]
    except ValueError as error:
        raise InputError([problem_at(file, tree, ("method",), str(error))]) from None


def _check_names(supplier: Supplier, method: Method[Any, Any], tree: Block) -> None:
    """Look up designations and files even in a faulty case, so that the next run brings no new errors."""
    for path, part_method, part in ((), method, tree), ((REDUCER,), worm.METHOD, tree.get(REDUCER)):
        if isinstance(part, Block):
            named, listed = part.get(part_method.unit_key), part.get("catalog")
            listed = None if listed is None or isinstance(listed, Null) else one_or_more(listed)
            if all(type(entry) is str for entry in listed or ()):
                supplier.supply(part_method, path, named if type(named) is str else None, listed)


def _with_settings(case: Any, settings: Settings) -> Any:
    changes = {"language": case.language or settings.language or "de"}
    if settings.author and not case.report.author:
        changes["report"] = case.report.model_copy(update={"author": settings.author})
    return case.model_copy(update=changes)
