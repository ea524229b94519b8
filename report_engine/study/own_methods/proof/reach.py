"""A report may print values that change nothing, such as a factor that is looked up and never used."""

from collections.abc import Iterable, Iterator

from ....inputs.messages import Message
from ....inputs.model import Fault
from ....language.compiler import Compiled
from ....language.program import Program, ValueStep, needs_of
from ....sheet.expressions import Symbol
from .declarations import inputs_of, ratings_of


def behind(needs: Iterable[Symbol | str], program: Program) -> set[Symbol | str]:
    """Give these symbols and choices, with all that they are calculated from."""
    reached = set(needs)
    for step in reversed(program.values):
        if step.symbol in reached:
            reached.update(needs_of(step))
    return reached


def unused(compiled: Compiled) -> Iterator[Fault]:
    used, definition, program = _used(compiled), compiled.definition, compiled.program
    for path, entry, key in inputs_of(compiled):
        if key.name not in used and not entry.for_information:
            yield path, Message("proof.unused_input", advice=Message("proof.if_only_printed"))
    for name, (symbol, _) in zip(definition.constants, program.constants, strict=True):
        if symbol not in used:
            yield ("constants", name), Message("proof.unused_constant")
    for step in program.values:
        if step.symbol not in used:
            advice = Message("proof.if_only_printed")
            yield ("steps", step.place), Message("proof.unused_step", name=step.name, advice=advice)


def unused_ratings(compiled: Compiled) -> Iterator[Fault]:
    used = _used(compiled)
    for path, entry, key in ratings_of(compiled):
        if key.name not in used and not entry.for_information and key.key not in ("size", "ratio"):
            yield path, Message("proof.unused_rating", advice=Message("proof.if_only_printed"))


def _used(compiled: Compiled) -> set[Symbol | str]:
    program = compiled.program
    checked = (need for check in program.checks for need in needs_of(check))
    shown = (step.symbol for step in program.values if _is_an_outcome(step, compiled))
    return behind((*checked, *shown, *(plot.y for plot in program.plots)), program)


def _is_an_outcome(step: ValueStep, compiled: Compiled) -> bool:
    """Tell whether a step is there to be printed.

    Page one shows the last steps by default. One that stands before a check may still have been meant for it.
    """
    definition, program = compiled.definition, compiled.program
    if definition.steps[step.place].for_information:
        return True
    if definition.key_figures is not None:
        return step.symbol in program.key_figures or step.name in definition.key_figures
    return not step.entries and all(check.place < step.place for check in program.checks)
