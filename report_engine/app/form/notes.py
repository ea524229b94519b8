"""Each error and warning is put at its field."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from markupsafe import Markup

from ...inputs.errors import Problem
from ...inputs.messages import Message, key_of
from ..words import Words
from .controls import Control, Field, Group, Listing, Note
from .messages import is_only_missing, short_text

IN_A_VARIANT = "variant.fault_within"
"""A problem with this key belongs to a variant, although it names a key of the case."""


class Placed(NamedTuple):
    """A note with its place stands in the list beside the form."""

    place: Markup | str
    name: str | None
    """This is the name of its control, if it has one."""
    note: Note


def trail_of(labels: Iterable[str]) -> Markup:
    return Markup(" › ").join(labels)


def keys_around(keys: Iterable[str | None]) -> set[str]:
    """Give these keys, and all that lead to them."""
    paths = [key.split(".") for key in keys if key]
    return {".".join(steps[: length + 1]) for steps in paths for length in range(len(steps))}


def place_notes(form: Group, file: str, problems: Iterable[Problem], are_errors: bool, words: Words) -> list[Placed]:
    """Add each problem to the notes of its control, and list them all in the order of the form."""
    controls = _controls_by_name(form)
    labels = {name: control.label.striptags() for name, (control, _) in controls.items() if control.label}
    placed = []
    for problem in problems:
        message: str = problem.message
        kind = "warning" if not are_errors else "missing" if is_only_missing(message) else "error"
        if problem.file != file:
            placed.append(Placed(problem.placed(), None, Note(kind, words.told(message))))
            continue
        name = problem.key or ""
        if key_of(message) == IN_A_VARIANT:
            name, message = "variants", _with_subject(labels.get(name, name), message)
        while name and name not in controls:
            name = name.rpartition(".")[0]
        if name:
            control, trail = controls[name]
            text = _note_at(control, kind, message, {**labels, **control.labels}, words)
            placed.append(Placed(trail_of(trail), name, Note(kind, text)))
        else:
            text = short_text(message, form.labels, words) or words.told(message, form.labels)
            placed.append(Placed(problem.placed() if problem.key else "", None, Note(kind, text)))
    order = {name: place for place, name in enumerate(controls)}
    return sorted(placed, key=lambda one: order[one.name] if one.name else -1)


def _controls_by_name(form: Group) -> dict[str, tuple[Control, tuple[Markup, ...]]]:
    """Give each control with the labels that lead to it. Where a field and a group share a name, the field counts."""
    controls: dict[str, tuple[Control, tuple[Markup, ...]]] = {}
    for control, trail in form.walk():
        if control.name not in controls or isinstance(control, Field):
            controls[control.name] = control, trail
    return controls


def _note_at(control: Control, kind: str, message: str, labels: Mapping[str, str], words: Words) -> str:
    """Add a note to a control, and give its text for the list beside the form, which names the control itself."""
    if short := short_text(message, labels, words, isinstance(control, Listing)):
        control.notes.append(Note(kind, short))
        return short
    # A reader's message goes on from the name of its key.
    control.notes.append(Note(kind, words.told(_with_subject(control.label.striptags(), message), labels)))
    return words.told(message, labels)


def _with_subject(subject: str, message: str) -> str:
    return Message("problems.at", place=subject, message=message) if subject else message
