"""A method's examples: each figure beside the wanted one, and what they leave unproved."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...inputs.errors import InputError, KeyPath, Problem, collecting, dotted, quoted, suggestion
from ...inputs.locations import Dependencies
from ...inputs.model import Fault
from ...inputs.quantities.numbers import split_number
from ...inputs.settings import Settings
from ...inputs.yaml.overrides import apply_overrides
from ...inputs.yaml.tree import Null, fold, line_of, problem_at
from ...language.compiler import Compiled
from ...language.declared import declared
from ...language.definition import LEFT_OUT, Example
from ...language.keys import read_value
from ...language.program import needs_of
from ...sheet.expressions import Symbol, Value
from ...sheet.records import Step
from ...sheet.verdicts import Verdict
from ..evaluation import evaluate
from ..loading.cases import load_keys
from ..loading.supplies import Origin
from ..records import Study

TOLERANCE = 0.005


class Figure(NamedTuple):
    path: KeyPath
    name: str
    wanted: str
    found: str
    agrees: bool
    symbol: Symbol | None = None
    check: str | None = None
    """The id of the check whose verdict it is."""


class Trial(NamedTuple):
    """One example, calculated."""

    name: str
    study: Study
    figures: list[Figure]


def run_examples(compiled: Compiled, file: str) -> list[Trial]:
    """Raises for an example that is no valid case, and for a wanted figure that cannot be read."""
    trials, problems = [], list[Problem]()
    decimal = compiled.definition.decimal or _decimal_of_results(compiled)
    for place, example in enumerate(compiled.definition.examples):
        with collecting(problems):
            study = _calculated(compiled, place, file)
            trials.append(Trial(example.name, study, list(_figures(compiled, place, example, study, file, decimal))))
    if problems:
        raise InputError(problems)
    return trials


def _calculated(compiled: Compiled, place: int, file: str) -> Study:
    """With no settings and no other file, so that it comes out the same in every project."""
    path = ("examples", place, "case")
    inherited = [("method", compiled.method.name), ("decimal", compiled.definition.decimal)]
    tree = compiled.tree["examples"][place]["case"]
    tree = apply_overrides(tree, [(key, text) for key, text in inherited if text and key not in tree], file)
    try:
        return evaluate(load_keys(compiled.method, tree, Origin(file, None, Settings(), Dependencies())))
    except InputError as error:
        line = line_of(compiled.tree, path)
        raise InputError(
            Problem(
                file,
                line if fault.line in (1, None) else fault.line,
                dotted((*path, *filter(None, [fault.key]))),
                fault.message,
            )
            for fault in error.problems
        ) from None


def _figures(
    compiled: Compiled, place: int, example: Example, study: Study, file: str, decimal: str | None
) -> Iterator[Figure]:
    results, problems = dict(study.sizing.results()), []
    steps = {step.name: step.symbol for step in compiled.program.values}
    symbols = {name: value.symbol for name, value in results.items()} | dict(compiled.program.taken) | steps
    tolerance = TOLERANCE if example.tolerance is None else example.tolerance
    for name, wanted in example.results.items():
        path = ("examples", place, "results", name)
        try:
            if name not in symbols and fold(name) in ("verdict", "selected"):
                yield _word(path, fold(name), wanted, study)
            elif name not in symbols:
                raise ValueError(f"is no result of this method{suggestion(name, [*symbols, 'verdict', 'selected'])}")
            else:
                for key, text in (
                    _by_entry(name, wanted, results) if name in steps and steps[name].per_item else [(name, wanted)]
                ):
                    yield _number(path, key, text, symbols[name], results.get(key), tolerance, decimal)
        except ValueError as error:
            problems.append(problem_at(file, compiled.tree, path, str(error)))
    verdicts = {step.condition.id: LEFT_OUT for step in compiled.program.checks}
    verdicts |= {name: check.verdict.value for name, check in study.sizing.checks()}
    for typed, wanted in example.checks.items():
        path = ("examples", place, "checks", typed)
        if known := next((name for name in verdicts if fold(name) == fold(typed)), None):
            yield Figure(path, f"check {known}", wanted, verdicts[known], wanted == verdicts[known], check=known)
        else:
            message = f"is no check of this method{suggestion(typed, verdicts)}"
            problems.append(problem_at(file, compiled.tree, path, message))
    if problems:
        raise InputError(problems)


def _decimal_of_results(compiled: Compiled) -> str | None:
    """A wanted 1.571 that is meant as 1571 shows as a miss, unless a numerical equation has lost a 1000 too."""
    if not any(step.numeric or step.empirical for step in compiled.definition.steps):
        return "point"
    texts = (text for example in compiled.definition.examples for text in example.results.values())
    numbers = filter(None, (split_number(text) for text in texts if isinstance(text, str)))
    return "point" if {numeral.decimal_sign for numeral, _ in numbers} - {None} == {"point"} else None


def _by_entry(name: str, wanted: Any, results: dict[str, Value]) -> list[tuple[str, Any]]:
    texts = wanted if isinstance(wanted, list) else [wanted]
    if not texts or f"{name}.{len(texts) + 1}" in results:
        raise ValueError("has a value for each entry of a list; wanted a list of them all")
    return [(f"{name}.{number}", text) for number, text in enumerate(texts, 1)]


def _word(path: KeyPath, name: str, wanted: Any, study: Study) -> Figure:
    found = study.sizing.verdict.value if name == "verdict" else study.sizing.selected().get("") or "none"
    wanted = "none" if wanted is None or isinstance(wanted, Null) else wanted
    if not isinstance(wanted, str) or (name == "verdict" and fold(wanted) not in list(Verdict)):
        raise ValueError(
            f"found {quoted(wanted)}; wanted {'a designation' if name == 'selected' else ', '.join(Verdict)}"
        )
    return Figure(path, name, wanted, found, fold(wanted) == fold(found))


def _number(
    path: KeyPath, name: str, text: Any, symbol: Symbol, found: Value | None, tolerance: float, decimal: str | None
) -> Figure:
    if not isinstance(text, str):
        raise ValueError(f"found {'nothing' if text is None else quoted(text)}; wanted a value")
    unit = declared(symbol.unit.typed or symbol.unit.label, symbol.name)
    wanted = read_value(text, unit, decimal).to(unit.unit)
    if found is None:
        return Figure(path, name, text, "no value", False, symbol)
    agrees = math.isclose(found.number, wanted) or abs(found.number - wanted) <= (
        tolerance * abs(wanted) if wanted else 1e-9
    )
    return Figure(path, name, text, f"{found.number:.6g} {symbol.unit.label}".rstrip(), agrees, symbol)


def faults_of(trials: list[Trial], compiled: Compiled) -> list[Fault]:
    """A lost factor of 2 has the right dimension, so only a figure can show it."""
    faults: list[Fault] = [
        (figure.path, f"the example {quoted(trial.name)} wants {figure.wanted}, but {figure.name} is {figure.found}")
        for trial in trials
        for figure in trial.figures
        if not figure.agrees
    ]
    given = {figure.symbol for trial in trials for figure in trial.figures}
    proved = {row.equation for trial in trials for row in rows_behind(trial, compiled)}
    compared = {need for check in compiled.program.checks for need in needs_of(check._replace(when=()))}
    for step in compiled.program.values:
        if step.symbol in compared and step.symbol not in given:
            faults.append(
                (("steps", step.place), f"a check compares {step.name}, but no example has it under 'results'")
            )
        for place, (_, equation) in enumerate(step.branches):
            if compiled.definition.steps[step.place].cases and equation not in proved:
                message = f"no example takes this branch of {step.name} and has a result that follows from it; add one"
                faults.append((("steps", step.place, "cases", place), message))
    return faults


def rows_behind(trial: Trial, compiled: Compiled) -> list[Step]:
    """Give the rows that the example's figures were calculated with."""
    rows = [row for part in trial.study.sizing.parts for table in part.sheet.tables for row in table.rows]
    columns = {step.symbol: step.table.over for step in compiled.program.values if step.table}
    needed, used = {figure.symbol for figure in trial.figures}, []
    for row in reversed(rows):
        if isinstance(row, Step) and row.value.symbol in needed:
            needed.update(row.scope, row.spans, filter(None, [columns.get(row.value.symbol)]))
            used.append(row)
    return used
