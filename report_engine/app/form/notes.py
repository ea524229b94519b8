"""Putting each error and warning at its field."""

from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup

from ...inputs.errors import Problem
from ..words import Words
from .controls import Control, Field, Group, Note
from .messages import is_only_missing, lacks_subject, reworded


class Placed(NamedTuple):
    """For the list beside the form."""

    place: Markup | str
    name: str | None
    """Of its control, if it has one."""
    note: Note


def trail_of(labels: Iterable[str]) -> Markup:
    return Markup(" › ").join(labels)


def keys_around(keys: Iterable[str | None]) -> set[str]:
    """These keys, and all that lead to them."""
    paths = [key.split(".") for key in keys if key]
    return {".".join(steps[: length + 1]) for steps in paths for length in range(len(steps))}


def place_notes(form: Group, file: str, problems: Iterable[Problem], are_errors: bool, words: Words) -> list[Placed]:
    controls: dict[str, tuple[Control, tuple[Markup, ...]]] = {}
    for control, trail in form.walk():
        if control.name not in controls or isinstance(control, Field):
            controls[control.name] = control, trail
    placed = []
    for problem in problems:
        key, message = problem.key or "", problem.message
        if " (in the variant " in message:
            key, message = "variants", f"{key}: {message}"
        while key and key not in controls:
            key = key.rpartition(".")[0]
        kind = "warning" if not are_errors else "missing" if is_only_missing(message) else "error"
        if problem.file != file or not key:
            place = ": ".join(filter(None, (str(problem._replace(key=None, message="")), problem.key)))
            note = Note(kind, reworded(message, form.labels, words) if problem.file == file else message)
            placed.append(Placed("" if problem.file == file and not problem.key else place, None, note))
            continue
        control, trail = controls[key]
        note = Note(kind, reworded(message, control.labels, words))
        subject = f"{control.label.striptags()} " if lacks_subject(note.text) else ""
        control.notes.append(note._replace(text=subject + note.text))
        placed.append(Placed(trail_of(trail), key, note))
    order = {name: place for place, name in enumerate(controls)}
    return sorted(placed, key=lambda one: order[one.name] if one.name else -1)
