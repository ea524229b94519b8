"""The app changes the company's look and its catalogues in the settings."""

import os
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any

from pydantic import BaseModel

from ...batch.starters import first_settings, project_files
from ...inputs.assets.logos import read_logo
from ...inputs.errors import KeyPath, message_of, refusal
from ...inputs.files import read_bytes
from ...inputs.locations import SETTINGS_NAMES, digest, settings_file
from ...inputs.model import validate
from ...inputs.settings import SettingsFile, one_or_more
from ...inputs.yaml.editing import rewritten, tree_in
from ...inputs.yaml.tree import MAX_BYTES, at
from .edits import Edit, edited, file_of
from .folder import Project
from .new_cases import stored

_PICTURES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".tif", ".tiff", ".bmp")


class Details(BaseModel):
    """These are the fields of the company's dialog. One that is None leaves its key as it is."""

    name: str | None = None
    address: str | None = None
    colour: str | None = None
    language: str | None = None
    decimal: str | None = None
    logo: str = ""
    """This is the name of the uploaded file."""


def _path(project: Project) -> Path:
    return settings_file(project.root) or project.root / SETTINGS_NAMES[0]


def written_settings(project: Project) -> Any:
    path = _path(project)
    return tree_in(read_bytes(path, MAX_BYTES, "settings file"), str(path), None) if path.exists() else None


def change_settings(project: Project, edits: list[Edit]) -> None:
    path = _path(project)
    content = read_bytes(path, MAX_BYTES, "settings file") if os.path.lexists(path) else None
    before = first_settings() if content is None else content
    old = tree_in(before, str(path), None)
    new = edited(old, edits, project.origin())
    validate(SettingsFile, new, str(path), None)
    project.save(path, rewritten(before, str(path), None, old, new), None if content is None else digest(content))


def set_company(project: Project, details: Details, logo: bytes) -> None:
    """Save the company's details. In an empty folder this starts the project."""
    is_new = not os.path.lexists(_path(project)) and not project.cases()
    keys: dict[KeyPath, str | None] = {
        ("company", name): getattr(details, name) for name in ("name", "address", "colour")
    }
    keys |= {("language",): details.language, ("decimal",): details.decimal}
    edits = [Edit(do="set", path=list(path), value=value) for path, value in keys.items() if value is not None]
    validate(SettingsFile, edited(None, edits, project.origin()), SETTINGS_NAMES[0], None)
    if logo:
        try:
            read_logo(logo)
        except ValueError as error:
            raise refusal(details.logo, message_of(error)) from None
        suffix = PurePosixPath(details.logo.lower()).suffix
        picture = stored(project, project.root, "logo", logo, suffix if suffix in _PICTURES else "")
        edits.append(Edit(do="set", path=["company", "logo"], value=picture.name))
    change_settings(project, edits)
    if is_new:
        project.create({path: text for path, text in project_files(project.root).items() if not os.path.lexists(path)})


def listed_catalogs(tree: Any) -> Iterator[tuple[str, str]]:
    """List each kind of catalogue in the settings with each of its files."""
    catalogs = at(tree, ("catalogs",))
    for kind, entries in catalogs.items() if isinstance(catalogs, dict) else ():
        yield from ((kind, file_of(entry)) for entry in one_or_more(entries))
