"""The first files of a project and of a case."""

import os
from pathlib import Path

from ..archive.contents import as_json
from ..framework.method import Method
from ..inputs.locations import SETTINGS_NAMES, path_from, settings_file
from ..methods import METHODS, starter_file
from ..resources import TEMPLATES
from ..study.loading.method_finder import is_file_name

_STARTERS = TEMPLATES / "starters"
_FIRST_METHOD = "cam-indexer"
_SCHEMA = "case.schema.json"


def first_settings() -> bytes:
    return (_STARTERS / "settings.yaml").read_bytes()


def project_files(folder: Path) -> dict[Path, bytes]:
    """Without a case."""
    from ..study.schema import case_schema

    return {
        folder / SETTINGS_NAMES[0]: first_settings(),
        folder / "Makefile": (_STARTERS / "project.mk").read_bytes(),
        folder / _SCHEMA: as_json(case_schema()),
    } | ({} if os.path.lexists(folder / ".gitignore") else {folder / ".gitignore": b"/output/\n"})


def first_case(folder: Path) -> dict[Path, bytes]:
    case = folder / "cases" / "rotary-table.yaml"
    return {case: _pointer(case, folder / _SCHEMA) + starter_of(_FIRST_METHOD, METHODS[_FIRST_METHOD], case)}


def schema_pointer(file: Path) -> bytes:
    """The line that tells an editor where the project's schema is, if it has one."""
    settings = settings_file(file.parent)
    return _pointer(file, settings.with_name(_SCHEMA)) if settings and settings.with_name(_SCHEMA).is_file() else b""


def _pointer(file: Path, schema: Path) -> bytes:
    return f"# yaml-language-server: $schema={relative(schema, file)}\n".encode()


def relative(target: Path, file: Path) -> str:
    """Give the target's path as that file names it."""
    return path_from(file.parent, target).as_posix()


def starter_of(typed: str, method: Method, file: Path) -> bytes:
    """`typed` is the method's name, or that of its file."""
    if not method.file and (path := starter_file(method.name)):
        return path.read_bytes()
    from ..language.reader import compile_text
    from ..methods.elements import shipped
    from ..study.own_methods.starters import starter

    compiled = compile_text(method.file.text, typed, METHODS) if method.file else shipped(method.name)
    return starter(compiled, relative(Path(typed), file) if is_file_name(typed) else method.name).encode()
