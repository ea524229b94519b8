"""A case's method: a built-in one, one that the settings list, or a file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...framework.method import Method
from ...inputs.errors import InputError, nearest, quoted, refusal
from ...inputs.fields import Choice
from ...inputs.locations import named_file
from ...inputs.method_files import IS_A_METHOD
from ...inputs.quantities.numbers import split_number
from ...inputs.settings import load_settings
from ...inputs.yaml.tree import Block, fold, problem_at
from ...methods import BUILT_IN, METHODS, RESERVED
from ...version import CASE_FORMAT, __version__
from .supplies import Origin


def method_of(tree: Block, origin: Origin) -> Method:
    file, version = origin.file, str(tree.get("format")).strip()
    if "defines" in tree:
        raise refusal(file, IS_A_METHOD, tree.lines.get("defines"))
    if _number_in(version) > CASE_FORMAT:
        message = f"found {quoted(version)}, but report-engine {__version__} reads format {CASE_FORMAT}; update it"
        raise InputError([problem_at(file, tree, ("format",), message)])

    def find(place: tuple[str, ...], base: str | None) -> Method:
        holder: Any = tree
        for step in place:
            holder = holder[step]
        try:
            method = method_named(_name_in(holder), origin)
            if base and base not in (method.name, method.extends):
                raise ValueError(f"found {quoted(method.name)}; wanted a method that has 'extends: {base}'")
            return method
        except InputError:
            raise
        except ValueError as error:
            raise InputError([problem_at(file, tree, (*place, "method"), str(error))]) from None

    method = find((), None)
    return method.with_helpers(method, tree, find) if method.with_helpers else method


def _name_in(keys: Block) -> str:
    if isinstance(keys.get("method"), str):
        return str(keys["method"]).strip()
    found = "is missing" if keys.get("method") is None else f"found {quoted(keys['method'])}"
    typed = None if "method" in keys else nearest("method", (key[:80] for key in keys))
    hint = f"; is {quoted(typed)} meant to be it?" if typed else ""
    raise ValueError(f"{found}; wanted one of {', '.join(METHODS)}{hint}")


def method_named(name: str, origin: Origin) -> Method:
    """Raises a plain ValueError if there is none, and an InputError for faults in its file."""
    if fold(name) in RESERVED:
        return METHODS[fold(name)]
    if not is_file_name(name):
        listed = _listed_methods(origin, may_do_without=fold(name) in METHODS)
        if fold(name) in METHODS and fold(name) not in listed:
            return METHODS[fold(name)]
        try:
            path = listed[Choice(*dict.fromkeys((*METHODS, *listed))).read(name, {})]
        except ValueError as error:
            raise ValueError(
                f"{error} (a method of your own needs its file's name, or 'methods' in the settings)"
            ) from None
    elif origin.folder is None:
        if name not in origin.embedded:
            raise ValueError("names a file, but this case has to stand alone")
    else:
        path = named_file(origin.folder, name)
    from ..own_methods import reader as own_methods  # it loads Pint

    if origin.folder is None:
        return own_methods.from_archive(origin.embedded[name], name)
    return own_methods.from_file(path, origin).method


def _listed_methods(origin: Origin, may_do_without: bool) -> Mapping[str, Path]:
    """A case that a program gives takes no settings, but may use the methods of the project that it runs in."""
    if origin.folder is None or origin.settings.file is not None:
        return origin.settings.methods
    try:
        return load_settings(origin.folder, BUILT_IN, origin.dependencies).methods
    except InputError:
        if may_do_without:
            return {}
        raise


def is_file_name(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml")) or "/" in name or "\\" in name


def _number_in(text: str) -> float:
    """0 for anything else, which the case's model then refuses."""
    try:
        return split[0].pure_value() if (split := split_number(text)) else 0
    except ValueError:
        return 0
