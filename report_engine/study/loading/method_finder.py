"""A case's method is a built-in one, one that the settings list, or a file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...framework.method import Method
from ...inputs.errors import InputError, message_of, nearest, quoted, refusal
from ...inputs.fields import Choice
from ...inputs.locations import named_file
from ...inputs.messages import Listed, Message
from ...inputs.quantities.numbers import split_number
from ...inputs.settings import load_settings
from ...inputs.yaml.tree import Block, fold, problem_at
from ...methods import BUILT_IN, METHODS, RESERVED
from ...version import CASE_FORMAT, __version__
from .supplies import Origin


def method_of(tree: Block, origin: Origin) -> Method:
    file, version = origin.file, str(tree.get("format")).strip()
    if "defines" in tree:
        raise refusal(file, Message("case.is_a_method"), tree.lines.get("defines"))
    if _number_in(version) > CASE_FORMAT:
        message = Message("format.too_new", found=quoted(version), version=__version__, latest=CASE_FORMAT)
        raise InputError([problem_at(file, tree, ("format",), message)])

    def find(place: tuple[str, ...], bases: Sequence[str]) -> Method:
        holder: Any = tree
        for step in place:
            holder = holder[step]
        try:
            method = method_named(_name_in(holder), origin)
            if bases and (method.extends if method.file else method.name) not in bases:
                found = quoted(method.name)
                raise ValueError(Message("case.method_must_extend", found=found, base=bases[0], methods=Listed(bases)))
            return method
        except InputError:
            raise
        except ValueError as error:
            raise InputError([problem_at(file, tree, (*place, "method"), message_of(error))]) from None

    method = find((), ())
    return method.with_helpers(method, tree, find) if method.with_helpers else method


def _name_in(keys: Block) -> str:
    if isinstance(keys.get("method"), str):
        return str(keys["method"]).strip()
    if keys.get("method") is not None:
        raise ValueError(Message("case.method_no_name", found=quoted(keys["method"]), methods=Listed(METHODS)))
    typed = None if "method" in keys else nearest("method", (key[:80] for key in keys))
    hint = Message("case.method_misspelt", found=quoted(typed)) if typed else ""
    raise ValueError(Message("case.method_missing", methods=Listed(METHODS), hint=hint))


def method_named(name: str, origin: Origin) -> Method:
    """Find a method. Raise a plain ValueError if there is none, and an InputError for faults in its file."""
    if fold(name) in RESERVED:
        return METHODS[fold(name)]
    if not is_file_name(name):
        listed = _listed_methods(origin, may_do_without=fold(name) in METHODS)
        if fold(name) in METHODS and fold(name) not in listed:
            return METHODS[fold(name)]
        known_names = dict.fromkeys((*METHODS, *listed))
        try:
            path = listed[Choice(*known_names).read(name, {})]
        except ValueError as error:
            raise ValueError(Message("case.method_unknown", fault=message_of(error))) from None
    elif origin.folder is None:
        if name not in origin.embedded:
            raise ValueError(Message("case.must_stand_alone"))
    else:
        path = named_file(origin.folder, name)
    from ..own_methods import reader as own_methods  # it loads Pint

    if origin.folder is None:
        return own_methods.from_archive(origin.embedded[name], name)
    return own_methods.from_file(path, origin).method


def _listed_methods(origin: Origin, may_do_without: bool) -> Mapping[str, Path]:
    """Give the files of the methods that the settings list.

    A case that a program gives takes no settings, but may use the methods of the project that it runs in.
    """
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
    """Give the number that the text is, and 0 for any other text, which the case's model then refuses."""
    try:
        return split[0].pure_value() if (split := split_number(text)) else 0
    except ValueError:
        return 0
