"""A loaded case, calculated."""

from collections.abc import Iterator
from functools import partial

from ..framework.method import Sized
from ..inputs.errors import InputError, Problem, refusal
from ..memory import release
from ..sheet.expressions import Symbol
from ..sheet.sizing import Sizing
from ..sheet.text import say
from .exploring.remedies import with_true_remedies
from .light_results import lightened, without_working
from .machine.handover import not_calculated, with_handover
from .records import Loaded, Study
from .room import Room, has_long_trace


def evaluate(loaded: Loaded) -> Study:
    if not loaded.variants:
        # A report's reserves calculate further cycles, for which a long one must make room.
        return evaluate_lightly(loaded) if has_long_trace(loaded) else _study(loaded, _size(loaded))
    base = evaluate_lightly(loaded)
    return base._replace(variants=tuple(_variants_of(base)))


def _variants_of(base: Study) -> Iterator[tuple[str, Study]]:
    loaded = base.loaded
    room = Room(loaded.origin, loaded.tree, "variants")
    for one in loaded, *(variant for _, variant in loaded.variants):
        room.add_case(one)
    lightest = room.add_sheets(loaded, base.sizing)
    for done, (name, variant) in enumerate(loaded.variants, 1):
        study = evaluate_variant(variant)
        lightest = min(lightest, room.add_sheets(variant, study.sizing))
        if problem := room.shortage(lightest * (len(loaded.variants) - done)):
            raise InputError([problem])
        yield name, study


def evaluate_variant(loaded: Loaded) -> Study:
    """For a variant, or for a part of one."""
    study = evaluate_lightly(loaded)
    return study._replace(sizing=without_working(study.sizing))


def evaluate_lightly(loaded: Loaded) -> Study:
    """For one of many calculations that are kept together. It leaves variants aside."""
    return _study(loaded, lightened(partial(_size_after_release, loaded)))


def _study(loaded: Loaded, sized: Sized) -> Study:
    sizing, selections = sized
    if warnings := _of_negative_entries(sizing, loaded.origin.file):
        loaded = loaded._replace(warnings=tuple(dict.fromkeys((*loaded.warnings, *warnings))))
    for name, member in loaded.members.items():
        sizing = _joined(sizing, name, member.sizing)
    return Study(loaded, sizing, selections)


def _size_after_release(loaded: Loaded) -> Sized:
    release()
    return _size(loaded)


def _size(loaded: Loaded) -> Sized:
    if not loaded.handover.is_whole:
        return Sized(not_calculated(loaded))
    try:
        sizing, selections = loaded.method.size(loaded.case, loaded.supplies)
        return Sized(with_handover(with_true_remedies(sizing, loaded), loaded), selections)
    except ArithmeticError as error:
        raise refusal(loaded.origin.file, f"cannot be calculated: {error}; check the sizes of the inputs", 1) from None


def _of_negative_entries(sizing: Sizing, file: str) -> list[Problem]:
    """Page one has the notice. A program that reads the results must learn of it too."""
    notes = (note for part in sizing.parts for note in part.sheet.notes if note.key == "notice.own_negative_entry")
    message = "largest(…) skips a negative entry of {} with a larger magnitude; the method may need largest(abs(…))"
    lists = (symbol.name for note in notes for _, symbol in note.arguments if isinstance(symbol, Symbol))
    return [Problem(file, None, None, message.format(name)) for name in lists]


def _joined(machine: Sizing, name: str, member: Sizing) -> Sizing:
    """With the member's parts after the machine's, under its name."""
    parts = (
        part._replace(
            name=f"{name}.{part.name}" if part.name else name,
            title=say("report.labelled", label=name, text=part.title),
            picks=tuple(pick._replace(slot=f"{name}.{pick.slot}") for pick in part.picks),
            legend=None,
        )
        for part in member.parts
    )
    skipped = (one._replace(slot=f"{name}.{one.slot}") for one in member.skipped)
    return machine._replace(parts=(*machine.parts, *parts), skipped=(*machine.skipped, *skipped))
