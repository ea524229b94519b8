"""Each choice needs an example, and no case may fall between the `when`s of the checks."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ....inputs.errors import quoted
from ....inputs.messages import Listed, Message, either
from ....inputs.model import Fault
from ....language.compiler import Compiled
from ....language.names import NamedChoice
from ....language.program import CheckStep, ChoiceIs, Comparison, Program, needs_of
from ....sheet.equations import CalculationError, is_met
from ....sheet.expressions import Symbol, Value
from .declarations import inputs_of, ratings_of
from .evidence import Evidence
from .reach import behind

_MIRRORED = {"≤": "≥", "<": ">", "≥": "≤", ">": "<"}
_Bound = tuple[Symbol, str, float]


def without_example(compiled: Compiled, evidence: Sequence[Evidence]) -> Iterator[Fault]:
    read = {need for step in compiled.program.steps for need in needs_of(step)}
    for path, _, key in *inputs_of(compiled), *ratings_of(compiled):
        if isinstance(key.named, NamedChoice) and key.name in read:
            taken = {word for one in evidence if one.trial.figures for word in one.words(key.named)}
            if lacking := [quoted(word) for word in key.named.words if word not in taken]:
                yield (*path, "choices"), Message("proof.choice_without_example", words=either(lacking))


def without_check(compiled: Compiled, evidence: Sequence[Evidence]) -> list[Fault]:
    """Find the cases that are left out where several checks of one value take turns by their `when`."""
    found: dict[str, Fault] = {}
    for family in _families(compiled.program):
        leaving_out = [one for one in evidence if all(one.names(step) and not one.check(step) for step in family)]
        gaps = list(_words_left_out(family, leaving_out))
        gaps += () if leaving_out else _numbers_left_out(family, compiled.program)
        names = [step.condition.id for step in family]
        stated = ", ".join(f"{name}: none" for name in names)
        for gap in gaps:
            message = Message("proof.gap_between_checks", checks=Listed(names), gap=gap, stated=stated)
            found.setdefault(gap, (("steps", family[0].place, "when"), message))
    return list(found.values())


def _families(program: Program) -> list[list[CheckStep]]:
    """Give the checks that rest on one value, for each value that only checks with a `when` rest on."""
    if sum(bool(step.when) for step in program.checks) < 2:
        return []
    by_value: dict[Symbol | str, list[CheckStep]] = {}
    for step in program.checks:
        for need in behind(needs_of(step._replace(when=())), program):
            by_value.setdefault(need, []).append(step)
    by_places = {tuple(step.place for step in family): family for family in by_value.values()}
    return [family for _, family in sorted(by_places.items()) if len(family) > 1 and all(step.when for step in family)]


def _words_left_out(family: Sequence[CheckStep], leaving_out: Sequence[Evidence]) -> Iterator[str]:
    choices = {when.choice.name: when.choice for step in family for when in step.when if isinstance(when, ChoiceIs)}
    for choice in choices.values():
        allowed = [frozenset(word for word in choice.words if _allows(step, choice, word)) for step in family]
        covered = set[str]().union(*allowed, *(one.words(choice) for one in leaving_out))
        if len(set(allowed)) > 1:
            yield from (f"{choice.name} == {word}" for word in choice.words if word not in covered)


def _allows(step: CheckStep, choice: NamedChoice, word: str) -> bool:
    own = (when for when in step.when if isinstance(when, ChoiceIs) and when.choice is choice)
    return all((word == when.word) != when.is_negated for when in own)


def _numbers_left_out(family: Sequence[CheckStep], program: Program) -> Iterator[str]:
    """Name a number in each gap between the checks' ranges. Below or above all of them, no check may be needed."""
    bounds = [list(_bounds(step, program)) for step in family]
    for symbol in dict.fromkeys(symbol for of_step in bounds for symbol, _, _ in of_step):
        ranges = [[(relation, edge) for one, relation, edge in of_step if one is symbol] for of_step in bounds]
        edges = sorted({edge for of_step in ranges for _, edge in of_step})
        beyond = edges[0] - 1 - abs(edges[0]), edges[-1] + 1 + abs(edges[-1])
        probes = sorted((*edges, *beyond, *((low + high) / 2 for low, high in pairwise(edges))))
        covered = [x for x in probes if any(all(is_met(x, *bound) for bound in of_step) for of_step in ranges)]
        if gaps := [x for x in probes if covered and covered[0] < x < covered[-1] and x not in covered]:
            yield f"{symbol.name} = {gaps[len(gaps) // 2]:g} {symbol.unit.label}".rstrip()


def _bounds(step: CheckStep, program: Program) -> Iterator[_Bound]:
    """Give each `when` that holds one symbol against a fixed number."""
    constants = {symbol: Value(symbol, quantity.to(symbol.unit)) for symbol, quantity in program.constants}
    for when in (when for when in step.when if isinstance(when, Comparison)):
        mirrored = when.right, _MIRRORED.get(when.relation, when.relation), when.left
        for side, relation, other in when, mirrored:
            is_fixed = all(need in constants for need in needs_of(other))
            if is_fixed and isinstance(side.expr, Symbol) and side.expr not in constants:
                try:
                    yield side.expr, relation, other.solve(constants, {})
                except CalculationError:
                    continue
