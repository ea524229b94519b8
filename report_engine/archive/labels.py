"""A result's entries and verdicts are named here for a person, in messages that the app can translate."""

from ..inputs.messages import Message
from .comparison import MOST_DIGITS, Difference, Figure, Place, Variant


def label_of(place: Place) -> str:
    """Name an entry of a result. The names of values and checks are those of `result.json` in every language."""
    label = _label_within_case(place)
    return in_variant(place.variant, label) if place.variant else label


def _label_within_case(place: Place) -> str:
    match place.kind:
        case "overview":
            return _overview_label(place.name)
        case "check":
            return Message("result.check", check=place.name)
        case "actual":
            return Message("result.actual", check=place.name)
        case "limit":
            return Message("result.limit", check=place.name)
        case "utilisation":
            return Message("result.utilisation", check=place.name)
        case _:
            return place.name


def _overview_label(name: str) -> str:
    part, _, key = name.rpartition(".")
    if key == "method":
        label = Message("result.method")
    elif key == "verdict":
        label = Message("result.verdict")
    elif key == "selected":
        label = Message("result.selected")
    elif key.endswith("_selected"):
        label = Message("result.selected_for", slot=key.removesuffix("_selected"))
    else:
        return name
    return Message("result.of_part", part=part, what=label) if part else label


def in_variant(variant: Variant, what: str) -> Message:
    """Put a variant's number and name before a label or a sentence."""
    number, name = variant
    return Message("result.in_variant", number=number, name=name, what=what)


def verdict_label(verdict: str) -> str:
    """Name a verdict. A word that is none of ours, as in a file that someone has changed, is given back."""
    keys = {
        "pass": "result.pass",
        "warning": "result.warning",
        "incomplete": "result.incomplete",
        "fail": "result.fail",
    }
    return Message(keys[verdict]) if verdict in keys else verdict


def contradiction(difference: Difference) -> Message:
    """Say what an archived report has in one place, and what is recalculated there."""
    place = difference.place
    archived, now = _side_label(difference.old, place), _side_label(difference.new, place)
    return Message("verify.differs", entry=label_of(place), archived=archived, now=now)


def _side_label(side: Figure | str | None, place: Place) -> str:
    if not side:
        return Message("result.nothing")
    if isinstance(side, Figure):
        key = "result.precise_figure" if side.digits == MOST_DIGITS else "result.figure"
        return Message(key, number=side.number, unit=f" {side.unit}".rstrip())
    is_verdict = place.kind == "check" or place.name.rpartition(".")[2] == "verdict"
    return verdict_label(side) if is_verdict else side
